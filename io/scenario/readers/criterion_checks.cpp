#include "scenario/readers/criterion_checks.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "network/worst_case.hpp"

namespace stormgraph {
namespace {

/// Impervious area that is not counted makes a required volume too small.
void check_impervious_area(const Value& limit, const Scenario& scenario, std::size_t node,
                           const std::vector<bool>& upstream) {
  const Measure area{Dimension::BasinArea, scenario.drained_area(node, &NodeTraits::impervious_area)};
  for (std::size_t other = 0; other < scenario.nodes.size(); ++other) {
    const auto* subbasin = scenario.nodes[other].as<Subbasin>();
    if (!upstream[other] || subbasin == nullptr || !may_hide_impervious_area(subbasin->loss)) continue;
    const bool is_rational = rational_tc(*subbasin).has_value();
    return limit.warn(
        warn::impervious_area,
        {"the limit at {} counts {} of impervious area, but {} may have more within a composite {}; {}",
         {scenario.nodes[node].name, area, scenario.nodes[other].name, is_rational ? "C" : "curve number",
          is_rational ? "give its `impervious` fraction" : "list its roofs and pavement under `areas` with `cn: 98`"}});
  }
  if (area.value > 0) return;
  limit.warn(
      warn::impervious_area,
      {"no impervious area drains to {}, so this limit is 0; list roofs and pavement under `areas` with `cn: 98`",
       {scenario.nodes[node].name}});
}

/// Diverted flow brings no area with it, though an off-line basin is meant to treat that land.
void check_diverted_area(const Value& limit, const Scenario& scenario, std::size_t node) {
  const std::vector<bool> counted = scenario.draining_to(node);
  for (std::size_t other = 0; other < scenario.nodes.size(); ++other) {
    if (scenario.nodes[other].as<Diversion>() == nullptr || counted[other] ||
        !counted[scenario.graph.targets(other)[1].value_or(other)])
      continue;
    if (const double area = scenario.drained_area(other); area > 0) {
      return limit.warn(
          warn::nothing_drains,
          {"the limit at {} leaves out the {} that {} diverts flow to it from; give a quantity if that land counts",
           {scenario.nodes[node].name, Measure{Dimension::BasinArea, area}, scenario.nodes[other].name}});
    }
  }
}

/// A result is its worst over a storm's durations, which is the wrong end for a limit on its other side.
void check_side_of_limit(const Value& limit, const Criterion& criterion, const Scenario& scenario) {
  const bool is_same_in_all = criterion.metric == Metric::Tc || criterion.metric == Metric::Capacity ||
                              criterion.metric == Metric::RetainedVolume;
  if (is_same_in_all || criterion.is_maximum != is_worst_when_least(criterion.metric)) return;
  for (const std::string& name : criterion.storms) {
    if (scenario.storms[scenario.find_storm(name).value()].durations.size() < 2) continue;
    return limit.warn(
        warn::critical_duration,
        {"the `{}` at {} is its {} over the durations of {}, so this limit is met if any one duration meets "
         "it; check it in a storm of one duration",
         {std::string(info_of(criterion.metric).name), criterion.at, criterion.is_maximum ? "minimum" : "maximum",
          name}});
  }
}

void check_drawdown_in_search(const Value& limit, const Criterion& criterion, const Scenario& scenario) {
  if (criterion.metric != Metric::Drawdown || !criterion.is_maximum) return;
  for (const std::string& name : criterion.storms) {
    if (!scenario.storms[scenario.find_storm(name).value()].is_searched) continue;
    return limit.warn(warn::critical_duration,
                      {"over all the durations of {}, the drawdown at {} is longest where a long rain is still falling "
                       "or a short one leaves a film of water; check `drain_time` instead",
                       {name, criterion.at}});
  }
}

}  // namespace

void check_meaning(Fields& fields, const Value& limit, const Criterion& criterion, const Scenario& scenario) {
  const std::size_t node = scenario.find_node(criterion.at).value();
  const std::vector<bool> upstream = scenario.graph.upstream_of({&node, 1});
  if (std::holds_alternative<LimitPerArea>(criterion.limit) && scenario.drained_area(node) == 0) {
    const auto is_land_above = [&](const Node& other) {
      return upstream[static_cast<std::size_t>(&other - scenario.nodes.data())] && other.traits().area > 0;
    };
    if (std::ranges::none_of(scenario.nodes, is_land_above))
      return limit.error(
          fmt::format("no subbasin drains to {}, so a limit per area means nothing; give a quantity", criterion.at));
    limit.warn(
        warn::nothing_drains,
        {"only overflow or diverted flow reaches {}, so its drainage area is 0, and so is this limit; give a quantity",
         {criterion.at}});
  } else if (std::holds_alternative<LimitPerArea>(criterion.limit)) {
    check_diverted_area(limit, scenario, node);
  }
  if (const auto* per_area = std::get_if<LimitPerArea>(&criterion.limit);
      per_area != nullptr && per_area->is_over_impervious)
    check_impervious_area(limit, scenario, node, upstream);
  check_side_of_limit(limit, criterion, scenario);
  check_drawdown_in_search(limit, criterion, scenario);
  const auto* fixed = std::get_if<FixedLimit>(&criterion.limit);
  if (fixed != nullptr && criterion.metric == Metric::CapacityUsed && fixed->value >= 5 && limit.is_bare())
    fields.doubt(criterion.is_maximum ? "max" : "min", measure::fraction(fixed->value),
                 "add \"%\" if it is a percentage");
  const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
  if (other != nullptr && other->node == criterion.at && criterion.blocked.empty() &&
      (other->storm.empty() || criterion.storms == std::vector{other->storm}))
    limit.warn(warn::no_effect,
               {"this compares {} with itself in the same storm; name another `node` or `storm`", {criterion.at}});
  if (other != nullptr && other->factor != 1 && criterion.metric == Metric::PeakStage)
    limit.warn(
        warn::unit_slip,
        {"`factor` multiplies an elevation, not a depth, so this limit depends on the datum; use `plus` instead"});
  for (const OutletName& name : criterion.blocked) {
    if (!upstream[scenario.find_node(name.pond).value()])
      fields.warn("blocked", warn::no_effect,
                  {"blocking {}.{} has no effect at {}, which it does not drain to; check `at` and `blocked`",
                   {name.pond, name.outlet, criterion.at}});
  }
}

}  // namespace stormgraph
