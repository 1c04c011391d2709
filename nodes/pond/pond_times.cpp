#include "pond/pond_times.hpp"

#include <algorithm>

namespace stormgraph {
namespace {

constexpr double last_part = 0.01;  // of the water, which may take any time to leave

double drawn_down_storage(double start, double peak) { return start + last_part * (peak - start); }

/// From the peak until the storage above the starting level is down to 1% of its peak.
double drawdown_of(const Series& storage, const Peak& peak, const Clock& clock) {
  const double start = storage.front();
  if (peak.value - start <= 1e-12 * peak.value) return 0;
  const double target = drawn_down_storage(start, peak.value);
  for (std::size_t i = peak.ordinate + 1; i < storage.size(); ++i) {
    if (storage[i] > target) continue;
    const double early = (target - storage[i]) / (storage[i - 1] - storage[i]);
    return clock.time(i) - clock.time(peak.ordinate) - early * clock.step_before(i);
  }
  return never;
}

/// From the end of the supply until the stage stays at or below a level.
double drain_time_of(const Series& stage, double level, const Forcing& forcing) {
  const Clock& clock = forcing.clock;
  if (stage.back() > level || clock.end() < forcing.end_of_supply - clock.step / 2) return never;
  std::size_t i = clock.steps;
  while (i > 0 && stage[i - 1] <= level) --i;
  if (i == 0) return 0;
  const double early = (level - stage[i]) / (stage[i - 1] - stage[i]);
  return std::max(0.0, clock.time(i) - early * clock.step_before(i) - forcing.end_of_supply);
}

void report_drain_time(const Pond& pond, const PondRouting& routing, const Forcing& forcing, NodeSummary& summary) {
  // A pond with no way out has drained only if it has stayed empty.
  const double lowest = routing.lowest_level < pond.storage.top() ? routing.lowest_level : pond.starting_stage();
  const double level = lowest + pond.drained_depth;
  summary.metrics.set(Metric::DrainTime, drain_time_of(routing.history.stage, level, forcing));
  if (summary.metrics[Metric::DrainTime] == never && routing.resting_stage < level)
    summary.min_drain_time = std::max(0.0, forcing.clock.end() - forcing.end_of_supply);
}

/// Water that leaves, in m3, and the sum of each part times its time.
struct Departure {
  double volume = 0;
  double moment = 0;

  void add(double part, double time) {
    volume += part;
    moment += part * time;
  }
};

Departure all_that_left(const Pond& pond, const PoolHistory& history, const NodeSummary& summary, const Clock& clock) {
  Departure left;
  for (std::size_t k = 0; k < history.channels.size(); ++k) {
    const bool spill = k == pond.outlets.size();
    const double volume = spill ? summary.metrics[Metric::OverflowVolume] : summary.outlets[k].volume;
    if (volume > 0 && (spill || pond.outlets[k].through.empty()))
      left.add(volume, centroid_of(history.channels[k], clock));
  }
  return left;
}

/// With the last 1% of `whole` taken to leave as soon as the rest has.
Departure without_the_tail(const Series& outflow, double whole, const Clock& clock) {
  Departure left;
  std::size_t i = 0;
  for (; i < clock.steps && left.volume < (1 - last_part) * whole; ++i) {
    const double step = clock.step_before(i + 1);
    left.add((outflow[i] + outflow[i + 1]) / 2 * step, clock.time(i) + step / 2);
  }
  left.add(whole - left.volume, clock.time(i));
  return left;
}

}  // namespace

void report_times(const Pond& pond, const PondRouting& routing, const Series& inflow, const Forcing& forcing,
                  NodeSummary& summary) {
  const PoolHistory& history = routing.history;
  const Clock& clock = forcing.clock;
  const NodeWater& water = summary.water;
  const Peak peak = peak_of(history.storage);
  summary.metrics.set(Metric::Drawdown, drawdown_of(history.storage, peak, clock));
  const double drawn_down = drawn_down_storage(water.initial_storage, summary.metrics[Metric::PeakStorage]);
  if (summary.metrics[Metric::Drawdown] == never && water.final_storage - water.still_to_leave < drawn_down)
    summary.min_drawdown = clock.end() - clock.time(peak.ordinate);
  report_drain_time(pond, routing, forcing, summary);

  // Water that moves back and forth has no one time of arrival or of leaving. It is known only to be above 0.
  const double came = summary.metrics[Metric::InflowVolume];
  const double came_back = water.sent_upstream + (pond.backwater ? summary.metrics[Metric::ReverseVolume] : 0);
  if (came_back > last_part * std::max(0.0, came) + 1e-6) {
    summary.min_detention = 0;
    summary.metrics.set(Metric::DetentionTime, never);
    return;
  }

  // From the centroid of the inflow to that of all that leaves. Starting water that leaves counts as having come at
  // time 0.
  const double arrival = came > 0 ? centroid_of(inflow, clock) : 0;
  const auto detention_of = [&](const Departure& left) {
    return came > 0 && left.volume > 0 ? left.moment / left.volume - arrival * came / std::max(came, left.volume)
                                       : never;
  };
  Departure left = all_that_left(pond, history, summary, clock);
  const bool is_cut_off = water.still_to_leave > last_part * came;
  // Under an outlet such as a V-notch at the floor, the last water takes so long that the centroid grows with the run.
  const bool has_long_tail =
      water.still_to_leave * (clock.end() - arrival) > 0.1 * came * std::max(detention_of(left), clock.step);
  if (is_cut_off) left.add(water.still_to_leave, clock.end());
  if (!is_cut_off && has_long_tail)
    left = without_the_tail(total_outflow(pond, history), left.volume + water.still_to_leave, clock);
  // A manhole that a pond keeps full lets its first water through and holds the last.
  summary.min_detention = routing.is_implicit() ? std::max(0.0, detention_of(left)) : detention_of(left);
  summary.metrics.set(Metric::DetentionTime, is_cut_off ? never : summary.min_detention);
}

}  // namespace stormgraph
