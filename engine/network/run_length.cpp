#include "network/run_length.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "network/limits.hpp"

namespace stormgraph {
namespace {

double first_tail(double end_of_input) { return std::clamp(end_of_input / 2, units::hour, longest_tail); }

bool flows_forever(const NodeTraits& node, const Storm& storm) {
  const GivenSeries* flow = node.inflow != nullptr ? &node.inflow->in(storm) : nullptr;
  return flow != nullptr && (flow->repeats || (flow->is_constant() && flow->values(0) > 0));
}

/// The time at which the rain, and any series that the node is given, have ended; for one that repeats, have ended
/// once.
double end_of_input(const NodeTraits& node, const Storm& storm) {
  double end = storm.duration();
  for (const Given* given : node.given_series()) {
    if (!given->empty()) end = std::max(end, storm.time_of(given->in(storm).start) + given->in(storm).values.back().x);
  }
  return flows_forever(node, storm) && end == 0 ? 16 * units::hour : end;  // so that steady flow alone runs for a day
}

double end_of_rain(const Storm& storm) {
  return std::ranges::lower_bound(storm.mass.points(), storm.depth(), {}, &Point::y)->x;
}

double own_end_of_supply(const NodeTraits& node, const Storm& storm) {
  if (node.area > 0) return end_of_rain(storm);
  if (node.inflow == nullptr || flows_forever(node, storm)) return 0;
  const GivenSeries& flow = node.inflow->in(storm);
  const auto points = flow.values.points();
  const auto last = std::find_if(points.rbegin(), points.rend(), [](const Point& point) { return point.y > 0; });
  if (last == points.rend()) return 0;
  return storm.time_of(flow.start) + (last == points.rbegin() ? last : last - 1)->x;
}

/// m3 that have left a node, by any way.
double volume_gone(const NodeResult& result) {
  const double came_back = result.metrics.has(Metric::ReverseVolume) ? result.metrics[Metric::ReverseVolume] : 0;
  return std::max(0.0, result.metrics[Metric::Volume] + came_back) + result.water.infiltrated +
         result.water.sent_upstream;
}

}  // namespace

std::vector<double> ends_of_supply(const Scenario& scenario, const Storm& storm) {
  std::vector<double> ends(scenario.nodes.size());
  for (const Catchment& catchment : scenario.graph.catchments()) {
    for_each_group(scenario.graph, catchment, [&](std::span<const std::size_t> group) {
      double end = 0;
      for (const std::size_t node : group) {
        end = std::max(end, own_end_of_supply(scenario.nodes[node].traits(), storm));
        for (const std::size_t source : scenario.graph.sources(node)) end = std::max(end, ends[source]);
      }
      for (const std::size_t node : group) ends[node] = end;
    });
  }
  return ends;
}

double first_run_length(const Scenario& scenario, std::span<const std::size_t> storms) {
  if (scenario.duration) return *scenario.duration;
  double end = 0;
  for (const Node& node : scenario.nodes) {
    const NodeTraits traits = node.traits();
    for (const std::size_t storm : storms) end = std::max(end, end_of_input(traits, scenario.storms[storm].storm));
  }
  return end + first_tail(end);
}

RunLength::RunLength(const Scenario& scenario, const Catchment& catchment, const Storm& storm)
    : fixed_(scenario.duration.has_value()),
      times_draining_(std::ranges::count(scenario.criteria, Metric::DrainTime, &Criterion::metric) > 0) {
  double end = 0;
  for (const std::size_t node : catchment) {
    const NodeTraits traits = scenario.nodes[node].traits();
    end = std::max(end, end_of_input(traits, storm));
    sustained_ |= flows_forever(traits, storm);
    if (traits.inflow != nullptr) period_ = std::max(period_, traits.inflow->in(storm).period());
    for (const Given* tide : traits.levels) {
      if (traits.feels_level) period_ = std::max(period_, tide->in(storm).period());
    }
    sustained_ |= period_ > 0;
  }
  const auto clock_for = [&](double span) {
    return Clock{scenario.time_step, std::max<std::size_t>(1, steps_to_cover(span, scenario.time_step))};
  };
  const double affordable =
      scenario.time_step * std::min({most_steps, most_node_steps / static_cast<double>(catchment.size()),
                                     most_linked_steps / largest_group(scenario.graph, catchment)});
  const double longest = scenario.duration.value_or(std::min(affordable, end + longest_tail));
  for (double tail = first_tail(end); !fixed_ && end + tail < longest;) {
    clocks_.push_back(clock_for(end + tail));
    tail *= 4;
  }
  clocks_.push_back(clock_for(longest));
  const double first = clocks_.front().end();
  for (const double multiple : {1.5, 1.1}) {
    const Clock shorter = clock_for(multiple * end + units::hour);
    if (shorter.end() >= 0.8 * first) continue;
    clocks_.insert(clocks_.begin(), shorter);
    ++short_ones_;
  }
}

double RunLength::still_to_leave(const NodeResult& result) const {
  return has_settled(result) && result.water.stores_inflow ? 0 : result.water.still_to_leave;
}

bool RunLength::holds_much(const NodeResult& result) const {
  const NodeWater& water = result.water;
  const double left = still_to_leave(result) - water.may_keep;
  constexpr double drop = 1e-3;  // m3
  return left > drop + 0.01 * (left + volume_gone(result));
}

bool RunLength::has_drained(std::span<const std::size_t> nodes, std::span<const NodeResult> results) const {
  if (results[nodes.front()].clock.end() < clocks_[short_ones_].end() - clocks_[0].step / 2) return false;
  double left = 0;
  double gone = 0;
  for (const std::size_t node : nodes) {
    const NodeResult& result = results[node];
    const bool is_being_timed = result.min_drawdown != never || (times_draining_ && result.min_drain_time != never);
    if (holds_much(result) || result.still_rising || result.peak_to_come || (!has_settled(result) && is_being_timed))
      return false;
    left += still_to_leave(result);
    gone += result.leaving + result.water.infiltrated +
            std::max(0.0, result.water.final_storage - result.water.still_to_leave - result.water.initial_storage);
  }
  return left <= 1e-3 * (left + gone);
}

void RunLength::mark_what_is_to_come(const DrainageGraph& graph, std::span<const std::size_t> group,
                                     std::span<NodeResult> results) const {
  bool peak_to_come = false;
  bool peak_unknown = false;
  double volume_to_come = 0;
  for (const std::size_t node : group) {
    peak_to_come |= results[node].peak_to_come;
    peak_unknown |= results[node].still_rising;
    if (holds_much(results[node])) volume_to_come += still_to_leave(results[node]);
    for (const std::size_t source : graph.sources(node)) {
      if (graph.are_grouped(node, source)) continue;
      peak_to_come |= results[source].peak_to_come;
      peak_unknown |= results[source].peak_unknown && results[source].final_flow > 0;
      volume_to_come += results[source].volume_to_come;
    }
  }
  for (const std::size_t node : group) {
    results[node].peak_to_come = peak_to_come;
    results[node].peak_unknown = peak_unknown || peak_to_come;
    results[node].volume_to_come = results[node].final_flow > 0 ? volume_to_come : 0;
  }
}

std::optional<Warning> RunLength::check_ending(const NodeResult& result) const {
  const Measure end = measure::time(result.clock.end());
  const std::string fix = fixed_ ? "lengthen the `duration` or leave it out" : "set a `duration` to run for longer";
  const double left = still_to_leave(result);
  if (result.still_rising || (result.peak_to_come && !holds_much(result))) {
    const double held = std::max(left, result.water.final_storage - result.water.initial_storage);
    if (held <= 0) return Warning{warn::peak_cut_off, {"the run ends at {}, before the peak; {}", {end, fix}}};
    return Warning{
        warn::peak_cut_off,
        {"the run ends at {}, before the peak, with {} left to come; {}", {end, measure::volume(held), fix}}};
  }
  if (!holds_much(result)) return std::nullopt;
  const double fraction = left / (left + volume_gone(result));
  return Warning{warn::not_drained,
                 {"the run ends at {} with {} ({}) left to drain; {}",
                  {end, measure::volume(left), measure::fraction(fraction), fix}}};
}

}  // namespace stormgraph
