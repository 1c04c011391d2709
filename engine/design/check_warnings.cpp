#include "design/check_warnings.hpp"

#include <algorithm>
#include <cmath>

#include "network/run_length.hpp"

namespace stormgraph {
namespace {

std::optional<Message> drawdown_leaves_out_starting_water(const NodeResult& pond) {
  const NodeWater& water = pond.water;
  const double at_rest = water.final_storage - water.still_to_leave;
  if (water.initial_storage - at_rest <= 0.1 * std::max(1e-6, pond.metrics[Metric::PeakStorage] - at_rest))
    return std::nullopt;
  return Message{
      "drawdown is timed only to the starting level, and this pond drains far below that; check its `drain_time` "
      "instead"};
}

/// As behind a tailwater or a blocked outlet, or below an outlet that is set high.
std::optional<Message> water_stays(const Pond& pond, const NodeResult& result) {
  const double kept = result.water.final_storage - result.water.still_to_leave;
  if (result.metrics[Metric::DrainTime] == never ||
      kept <= pond.storage.volume(pond.starting_stage() + pond.drained_depth))
    return std::nullopt;
  return Message{
      "its drain time is only to the lowest level that its outlets can reach, and {} of the storm stays in it for "
      "good; "
      "if it must empty, check its `final_storage` too",
      {measure::volume(kept - result.water.initial_storage)}};
}

std::optional<Message> clock_starts_late(const Scenario& scenario, const Storm& storm, std::size_t node) {
  if (storm.depth() <= 0) return std::nullopt;
  const double start = ends_of_supply(scenario, storm)[node];
  if (start <= storm.duration() + units::hour) return std::nullopt;
  return Message{
      "its drain time is counted from {}, when a given inflow ends, and not from the end of the rain at {}; give a "
      "base flow as a constant",
      {measure::time(start), measure::time(storm.duration())}};
}

std::optional<Message> volume_includes_backflow(const Scenario& scenario, Metric metric, std::size_t node,
                                                const StormResult& run) {
  const NodeResult& result = run.nodes[node];
  const double noticeable = 0.01 * std::abs(result.metrics[metric]);
  const double back = metric == Metric::Volume ? result.metrics[Metric::ReverseVolume] : result.water.sent_upstream;
  if (back > noticeable)
    return Message{"its volume is net of {} that flow the other way; check a release at a junction below the ponds",
                   {measure::volume(back)}};
  const std::vector<bool> upstream = scenario.graph.upstream_of({&node, 1});
  double from_outside = 0;
  for (std::size_t other = 0; other < upstream.size(); ++other) {
    if (upstream[other] && run.nodes[other].metrics.has(Metric::ReverseVolume))
      from_outside += run.nodes[other].water.supplied;
  }
  if (from_outside <= noticeable) return std::nullopt;
  return Message{
      "its volume counts some of the {} that come in from a tailwater, which depends on the length of the run",
      {measure::volume(from_outside)}};
}

}  // namespace

std::vector<Warning> warnings_about_check(const Scenario& scenario, const Criterion& criterion,
                                          const StormResult& run) {
  const std::size_t node = scenario.find_node(criterion.at).value();
  const NodeResult& result = run.nodes[node];
  const NamedStorm& storm = scenario.storms[run.storm];
  const Metric metric = criterion.metric;
  std::vector<Warning> warnings;
  const auto add = [&](WarningCode code, std::optional<Message> message) {
    if (message) warnings.push_back({code, std::move(*message), criterion.at, storm.name});
  };
  if (metric == Metric::Drawdown) add(warn::starts_full, drawdown_leaves_out_starting_water(result));
  if (metric == Metric::DrainTime && criterion.is_maximum) {
    add(warn::not_drained, water_stays(*scenario.nodes[node].as<Pond>(), result));
    if (storm.durations.empty()) add(warn::not_drained, clock_starts_late(scenario, storm.storm, node));
  }
  if (metric == Metric::Volume || metric == Metric::InflowVolume)
    add(warn::backwater, volume_includes_backflow(scenario, metric, node, run));
  if (metric == Metric::DetentionTime && result.min_detention == 0 && result.metrics[metric] == never)
    add(warn::backwater, Message{"water flows both ways through it, so it has no detention time; check its "
                                 "`drain_time`, or model the linked ponds as one"});
  return warnings;
}

}  // namespace stormgraph
