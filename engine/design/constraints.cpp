#include "design/constraints.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {
namespace {

constexpr double floor_of_limit = 0.01;  // so that a result of 0 has a logarithm

/// How many lie at or before a time.
std::size_t ordinates_by(double time, const Clock& clock) {
  if (clock.uneven == nullptr) return std::min(static_cast<std::size_t>(time / clock.step) + 1, clock.ordinates());
  const Series& times = clock.uneven->times;
  return static_cast<std::size_t>(std::ranges::upper_bound(times, time) - times.begin());
}

/// The peak stage as if the walls went on up and held what spilled.
double unbounded_stage(const Pond& pond, const Metrics& metrics) {
  return metrics[Metric::PeakStage] + metrics[Metric::OverflowVolume] / pond.storage.footprint();
}

double lowest_discharge_level(const Pond& pond) {
  double lowest = pond.storage.top();
  for (const Outlet& outlet : pond.outlets) {
    if (!outlet.blocked && !pond.is_barrel(outlet)) lowest = std::min(lowest, outlet.elevation().value_or(lowest));
  }
  return lowest;
}

/// The stage that a rule comes down to, if it does.
std::optional<double> highest_allowed_stage(const Criterion& rule, double limit, const Pond& pond) {
  const double top = pond.storage.top();
  if (rule.metric == Metric::Freeboard && !rule.is_maximum) return std::min(top, top - limit);
  if (!rule.is_maximum) return std::nullopt;
  if (rule.metric == Metric::PeakStage) return std::min(top, limit);
  if (rule.metric == Metric::OverflowVolume) return top + limit / pond.storage.footprint();
  if ((rule.metric == Metric::PeakFlow || rule.metric == Metric::Volume) && limit == 0)
    return lowest_discharge_level(pond);
  return std::nullopt;
}

/// A time that did not come within the run is the further off, the more water is left.
double constraint_of_never(double limit, const NodeResult& result, const Storm& storm) {
  const double held = result.metrics[Metric::PeakStorage] - result.water.initial_storage;
  const double left = held > 0 ? (result.water.final_storage - result.water.initial_storage) / held : 1;
  return std::log(std::max(1.0, (result.clock.end() - storm.duration()) / std::max(limit, 1.0))) + 0.01 +
         2 * std::max(0.0, left);
}

double constraint_on(double value, const Criterion& rule, double limit, const Node& node, const NodeResult& result,
                     const Storm& storm) {
  if (const auto* pond = node.as<Pond>()) {
    if (const std::optional<double> allowed = highest_allowed_stage(rule, limit, *pond)) {
      const double constraint = std::asinh((unbounded_stage(*pond, result.metrics) - *allowed) /
                                           (pond->storage.top() - pond->storage.bottom()));
      const bool is_dry =
          limit == 0 && value == 0 && rule.metric != Metric::Freeboard && rule.metric != Metric::PeakStage;
      return is_dry ? std::min(constraint, -1e-9) : constraint;
    }
  }
  const double sign = rule.is_maximum ? 1 : -1;
  if (limit == never) return value == never ? -1 : -sign;
  if (value == never) return rule.is_maximum ? constraint_of_never(limit, result, storm) : -1;
  if (rule.metric == Metric::PeakStage || rule.metric == Metric::Freeboard) return sign * (value - limit);
  if (limit <= 0) {
    const double noticeable = info_of(rule.metric).dimension == Dimension::Volume ? 10 : 1e-3;  // m3, or m3/s
    return value == limit ? -0.02 : sign * std::asinh((value - limit) / noticeable);
  }
  return sign * std::log((std::max(0.0, value) / limit + floor_of_limit) / (1 + floor_of_limit));
}

}  // namespace

double constraint_of(const Criterion& rule, const Limit& limit, const Node& node, const NodeResult& result,
                     const Storm& storm) {
  double value = judged_value(rule, result);
  if (const double highest = highest_value(rule, result); rule.is_maximum && highest > value && limit.value > 0)
    value = std::max(value, highest * limit.value / limit.highest);
  const double constraint = constraint_on(value, rule, limit.value, node, result, storm);
  constexpr double unproven = 0.01;
  return is_cut_short(rule, result) || result.evens_out_pulses ? std::max(constraint, unproven) : constraint;
}

std::vector<double> periods_of(const Storm& storm) {
  std::vector<double> ends;
  // Ponds peak after the heaviest rain, which is seldom over before this fraction has fallen.
  constexpr double first = 0.45;
  constexpr int count = 6;
  for (int i = 0; i < count && storm.depth() > 0; ++i) {
    const double fallen = std::lerp(first, 1.0, static_cast<double>(i) / count) * storm.depth();
    ends.push_back(std::ranges::lower_bound(storm.mass.points(), fallen, {}, &Point::y)->x);
  }
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  return ends;
}

void add_by_period(double constraint, std::span<const double> period_ends, double limit, const NodeResult& result,
                   std::vector<double>& constraints) {
  const std::span flow(result.flow);
  const auto lowered = [&](std::span<const double> part) {
    return std::max(0.0, largest(part)) + floor_of_limit * limit;
  };
  const double peak = lowered(flow);
  std::size_t begin = 0;
  for (std::size_t period = 0; period <= period_ends.size(); ++period) {
    const std::size_t end = period < period_ends.size() ? ordinates_by(period_ends[period], result.clock) : flow.size();
    constraints.push_back(constraint + std::log(lowered(flow.subspan(begin, end - begin)) / peak));
    begin = end;
  }
}

double constraint_of_draining(const NodeResult& pond) {
  const double held = pond.metrics[Metric::InflowVolume] + pond.water.initial_storage;
  return held > 0 ? 3 * (pond.water.still_to_leave / held - 0.01) : -1;
}

}  // namespace stormgraph
