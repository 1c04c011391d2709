#include "storm/hyetograph.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/units.hpp"

namespace stormgraph {
namespace {

constexpr double daily_factor = 0.9;  // Stubchaer 1975, step 2

double antecedent_index_at(const Storm& storm, double time) {
  std::array<double, antecedent_days> daily{};
  double day_end = time;
  for (double& depth : daily) {
    depth = storm.depth_by(day_end) - storm.depth_by(day_end - units::day);
    day_end -= units::day;
  }
  const double days = std::max(0.0, time - storm.lead) / units::day;
  const double carried = days < antecedent_days ? storm.antecedent_index * std::pow(daily_factor, days) : 0;
  return antecedent_index_of(daily) + carried;
}

std::vector<RainEvent> events_of(const Storm& storm, const Series& depths, double step) {
  std::vector<RainEvent> events;
  for (std::size_t i = 1; i < depths.size(); ++i) {
    if (depths[i] <= 0) continue;
    if (events.empty() ||
        (storm.dry_gap && i - events.back().end >= std::max<std::size_t>(1, steps_to_cover(*storm.dry_gap, step)))) {
      const double start = static_cast<double>(i - 1) * step;
      events.push_back({i, i, storm.dry_gap ? antecedent_index_at(storm, start) : storm.antecedent_index});
    }
    events.back().end = i + 1;
  }
  return events;
}

}  // namespace

double antecedent_index_of(std::span<const double> daily_depths) {
  double index = 0;
  double weight = 1;
  for (const double depth : daily_depths.first(std::min(daily_depths.size(), antecedent_days))) {
    weight *= daily_factor;
    index += weight * depth;
  }
  return index;
}

Hyetograph hyetograph_of(const Storm& storm, double step) {
  const Clock clock{step, std::max<std::size_t>(1, steps_to_cover(storm.duration(), step))};
  Series depths(clock.ordinates());
  double fallen = 0;
  for (std::size_t i = 1; i <= clock.steps; ++i) {
    const double by_now = std::max(fallen, i == clock.steps ? storm.depth() : storm.depth_by(clock.time(i)));
    depths[i] = by_now - fallen;
    fallen = by_now;
  }
  std::vector<RainEvent> events = events_of(storm, depths, step);
  return {step, std::move(depths), std::move(events)};
}

}  // namespace stormgraph
