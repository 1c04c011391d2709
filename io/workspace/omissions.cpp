#include "workspace/omissions.hpp"

#include <algorithm>
#include <cmath>
#include <map>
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
    warnings.push_back(
        {omission, {"it is an outfall and no criterion uses it, so its runoff is not checked; connect it"}, node.name});
  }
}

void find_unchecked_ponds(const Scenario& scenario, std::vector<Warning>& warnings) {
  std::set<std::string_view> checked;
  for (const Criterion& criterion : scenario.criteria) {
    if (criterion.metric == Metric::Freeboard || criterion.metric == Metric::PeakStage) checked.insert(criterion.at);
  }
  for (const Node& node : scenario.nodes) {
    if (checked.empty() || node.detention_pond() == nullptr || checked.contains(node.name)) continue;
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

void find_unequal_areas(const Scenario& scenario, std::vector<Warning>& warnings) {
  constexpr double tolerance = 0.01;
  std::set<std::string_view> named;
  for (const Criterion& criterion : scenario.criteria) {
    const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
    const Dimension dimension = info_of(criterion.metric).dimension;
    if (other == nullptr || (dimension != Dimension::Flow && dimension != Dimension::Volume)) continue;
    const double own = scenario.drained_area(scenario.find_node(criterion.at).value());
    const double compared = scenario.drained_area(scenario.find_node(other->node).value());
    if (compared == 0 || std::abs(own - compared) <= tolerance * compared || !named.insert(criterion.at).second)
      continue;
    warnings.push_back({omission,
                        {"{} drains to it, but its limit comes from the {} of {}; check that no land is {}",
                         {Measure{Dimension::BasinArea, own}, Measure{Dimension::BasinArea, compared}, other->node,
                          own < compared ? "left out" : "counted twice, or left out of the limit"}},
                        criterion.at});
  }
}

/// An outfall that takes more land than any node above it at which the peak flow is limited.
void find_unchecked_outfalls(const Scenario& scenario, std::vector<Warning>& warnings) {
  std::map<std::size_t, double> checked;  // the area that drains to each
  for (const Criterion& criterion : scenario.criteria) {
    if (criterion.metric != Metric::PeakFlow || !criterion.is_maximum) continue;
    const std::size_t node = scenario.find_node(criterion.at).value();
    if (!checked.contains(node)) checked[node] = scenario.drained_area(node);
  }
  for (std::size_t outfall = 0; outfall < scenario.nodes.size() && !checked.empty(); ++outfall) {
    if (!scenario.is_outfall(outfall) || checked.contains(outfall) || scenario.graph.sources(outfall).empty()) continue;
    const std::vector<bool> drains = scenario.draining_to(outfall);
    std::size_t lowest = outfall;
    double covered = -1;
    for (const auto& [node, area] : checked) {
      if (!drains[node] || area <= covered) continue;
      lowest = node;
      covered = area;
    }
    const double joining = scenario.drained_area(outfall) - covered;
    if (lowest == outfall || joining <= 1e-9 * covered) continue;
    warnings.push_back(
        {omission,
         {"its peak flow is not checked, although {} joins downstream of the check at {}; if the limit is "
          "for the whole site, move that criterion to {}",
          {Measure{Dimension::BasinArea, joining}, scenario.nodes[lowest].name, scenario.nodes[outfall].name}},
         scenario.nodes[outfall].name});
  }
}

}  // namespace

std::vector<Warning> find_omissions(const Scenario& scenario) {
  std::vector<Warning> warnings;
  if (scenario.criteria.empty()) return warnings;
  find_loose_subbasins(scenario, warnings);
  find_unchecked_ponds(scenario, warnings);
  find_mixed_methods(scenario, warnings);
  find_unequal_areas(scenario, warnings);
  find_unchecked_outfalls(scenario, warnings);
  return warnings;
}

}  // namespace stormgraph
