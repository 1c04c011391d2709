#include "workspace/omissions.hpp"

#include <algorithm>
#include <set>

#include "subbasin/sbuh.hpp"

namespace stormgraph {
namespace {

constexpr WarningCode omission{"omission"};

void find_loose_subbasins(const Scenario& scenario, std::vector<Warning>& warnings) {
  std::set<std::string_view> used;
  for (const Criterion& criterion : scenario.criteria) {
    used.insert(criterion.at);
    if (const auto* other = std::get_if<LimitFromResult>(&criterion.limit)) used.insert(other->node);
  }
  for (const Node& node : scenario.nodes) {
    if (node.as<Subbasin>() == nullptr || !node.to.empty() || used.contains(node.name)) continue;
    warnings.push_back({omission,
                        {"it drains nowhere and no criterion uses it, so its runoff is not checked; connect it"},
                        node.name});
  }
}

void find_unchecked_ponds(const Scenario& scenario, std::vector<Warning>& warnings) {
  std::set<std::string_view> checked;
  for (const Criterion& criterion : scenario.criteria) {
    if (criterion.metric == Metric::Freeboard || criterion.metric == Metric::PeakStage) checked.insert(criterion.at);
  }
  for (const Node& node : scenario.nodes) {
    if (checked.empty() || node.as<Pond>() == nullptr || node.as<Pond>()->is_manhole || checked.contains(node.name))
      continue;
    warnings.push_back(
        {omission, {"its freeboard is not checked, although another pond's is; add a criterion for it"}, node.name});
  }
}

void find_mixed_methods(const Scenario& scenario, std::vector<Warning>& warnings) {
  const Node* by_sbuh = nullptr;
  const Node* by_another = nullptr;
  for (const Node& node : scenario.nodes) {
    if (const auto* subbasin = node.as<Subbasin>())
      (dynamic_cast<const Sbuh*>(subbasin->method.get()) != nullptr ? by_sbuh : by_another) = &node;
  }
  if (by_sbuh == nullptr || by_another == nullptr) return;
  warnings.push_back({omission,
                      {"it uses the SBUH method, but {} uses another, which usually gives higher peaks; "
                       "check the method of each",
                       {by_another->name}},
                      by_sbuh->name});
}

void find_missing_land(const Scenario& scenario, std::vector<Warning>& warnings) {
  std::set<std::string_view> named;
  for (const Criterion& criterion : scenario.criteria) {
    const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
    if (other == nullptr) continue;
    const double own = scenario.drained_area(scenario.find_node(criterion.at).value());
    const double compared = scenario.drained_area(scenario.find_node(other->node).value());
    if (own >= 0.75 * compared || !named.insert(criterion.at).second) continue;
    warnings.push_back({omission,
                        {"{} drains to it, but its limit comes from the {} of {}; check that no land is left out",
                         {Measure{Dimension::BasinArea, own}, Measure{Dimension::BasinArea, compared}, other->node}},
                        criterion.at});
  }
}

}  // namespace

std::vector<Warning> find_omissions(const Scenario& scenario) {
  std::vector<Warning> warnings;
  if (scenario.criteria.empty()) return warnings;
  find_loose_subbasins(scenario, warnings);
  find_unchecked_ponds(scenario, warnings);
  find_mixed_methods(scenario, warnings);
  find_missing_land(scenario, warnings);
  return warnings;
}

}  // namespace stormgraph
