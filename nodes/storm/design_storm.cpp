#include "storm/design_storm.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>

#include "core/series.hpp"
#include "core/units.hpp"
#include "storm/distribution_tables.hpp"

namespace stormgraph {

std::optional<Distribution> distribution_named(std::string_view name) {
  const auto& tables = distribution_tables();
  const auto table = std::ranges::find(tables, name, &DistributionTable::name);
  if (table == tables.end()) return std::nullopt;

  std::vector<Point> fractions;
  const auto last = static_cast<double>(table->millionths.size() - 1);
  for (const int millionths : table->millionths) {
    fractions.push_back({static_cast<double>(fractions.size()) / last, millionths / 1e6});
  }
  Distribution distribution{Curve(std::move(fractions)), std::nullopt};
  if (table->hours > 0) distribution.duration = table->hours * units::hour;
  return distribution;
}

Curve wettest_window(const Curve& fractions, double length) {
  const auto depth_from = [&](double start) { return fractions(start + length) - fractions(start); };
  double best = 0;
  for (const Point& point : fractions.points()) {  // it begins or ends at a row
    for (const double start : {point.x, point.x - length}) {
      const double within = std::clamp(start, 0.0, 1 - length);
      if (depth_from(within) > depth_from(best) + 1e-12) best = within;
    }
  }
  std::vector<Point> window{{0, 0}};
  for (const Point& point : fractions.points()) {
    const double time = (point.x - best) / length;
    if (time > 1e-9 && time < 1 - 1e-9) window.push_back({time, (point.y - fractions(best)) / depth_from(best)});
  }
  window.push_back({1, 1});
  return Curve(std::move(window));
}

Storm design_storm(const Curve& fractions, double depth, double duration) {
  std::vector<Point> mass;
  for (const Point& fraction : fractions.points()) mass.push_back({fraction.x * duration, fraction.y * depth});
  return {.mass = Curve(std::move(mass))};
}

double depth_for_duration(const Curve& depth_by_duration, double duration) {
  const Point& shortest = depth_by_duration.front();
  if (duration <= shortest.x) return shortest.y * duration / shortest.x;
  if (duration >= depth_by_duration.back().x) return depth_by_duration.back().y;
  const std::size_t i = depth_by_duration.segment(duration);
  const Point& a = depth_by_duration.points()[i];
  const Point& b = depth_by_duration.points()[i + 1];
  return a.y * std::pow(b.y / a.y, std::log(duration / a.x) / std::log(b.x / a.x));
}

std::vector<double> durations_to_search(double shortest, double longest, std::vector<double> turns) {
  // Up to this many minutes, a duration every so many. Peak flows turn within the first hours, so those are closer.
  constexpr auto spacings = std::to_array<Point>({{30, 1},
                                                  {70, 2},
                                                  {120, 5},
                                                  {240, 15},
                                                  {480, 30},
                                                  {960, 60},
                                                  {1920, 120},
                                                  {2880, 240},
                                                  {5760, 720},
                                                  {14'400, 1440}});
  std::vector<double> durations = std::move(turns);
  for (double minutes = 1; minutes * units::minute < longest;) {
    durations.push_back(minutes * units::minute);
    const auto* const spacing = std::ranges::upper_bound(spacings, minutes, {}, &Point::x);
    minutes += spacing != spacings.end() ? spacing->y : 1440 * std::round(minutes / 1440 / 8);
  }
  constexpr double alike = 1e-6;  // s
  std::erase_if(durations,
                [&](double duration) { return !(duration > shortest + alike && duration < longest - alike); });
  durations.insert(durations.end(), {shortest, longest});
  std::ranges::sort(durations);
  durations.erase(std::unique(durations.begin(), durations.end(), [](double a, double b) { return b - a < alike; }),
                  durations.end());
  return durations;
}

Storm nested_storm(const Curve& depth_by_duration, double duration, double block, double peak_at) {
  const std::size_t count = std::max<std::size_t>(1, steps_to_cover(duration, block));
  const double length = duration / static_cast<double>(count);
  const auto depth_of = [&](std::size_t blocks) {
    return depth_for_duration(depth_by_duration, static_cast<double>(blocks) * length);
  };

  std::deque<double> blocks{depth_of(1)};
  double before_peak = 0;
  for (std::size_t placed = 1; placed < count; ++placed) {
    const double depth = depth_of(placed + 1) - depth_of(placed);
    if (before_peak + 1 <= peak_at * static_cast<double>(placed)) {
      blocks.push_front(depth);
      ++before_peak;
    } else {
      blocks.push_back(depth);
    }
  }

  Series fallen{0};
  for (const double depth : blocks) fallen.push_back(fallen.back() + depth);
  return {.mass = curve_through(fallen, length)};
}

}  // namespace stormgraph
