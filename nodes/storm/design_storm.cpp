#include "storm/design_storm.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>

#include "core/series.hpp"
#include "core/units.hpp"
#include "storm/distribution_tables.hpp"

namespace stormgraph {
namespace {

/// In tables such as Types II and III the intensity turns sharply at the peak, which an ordinary cubic would round off.
/// It is carried in linearly from the gentle flank instead: each slope is the one that gives its interval the right
/// mean.
void keep_sharp_peak(std::span<const Point> points, std::vector<double>& intensities) {
  const auto span = [&](std::ptrdiff_t i) { return points[i + 1].x - points[i].x; };
  const auto mean = [&](std::ptrdiff_t i) { return (points[i + 1].y - points[i].y) / span(i); };
  const std::ptrdiff_t count = std::ssize(points) - 1;
  std::ptrdiff_t peak = 0;
  for (std::ptrdiff_t i = 1; i < count; ++i) peak = mean(i) > mean(peak) ? i : peak;
  for (const std::ptrdiff_t way : {1, -1}) {
    const std::ptrdiff_t next = peak + way;
    const std::ptrdiff_t flank = next + way;
    if (std::min(peak - 2 * way, flank + way) < 0 || std::max(peak - 2 * way, flank + way) >= count) continue;
    const auto is_gentle = [&](std::ptrdiff_t i, std::ptrdiff_t outer) {
      return mean(outer) < mean(i) && mean(i) < 1.5 * mean(outer);
    };
    // The point at which an interval begins, going away from the peak.
    const auto start_of = [&](std::ptrdiff_t i) -> double& { return intensities[way > 0 ? i : i + 1]; };
    const auto carried_in = [&](std::ptrdiff_t i, std::ptrdiff_t outer) {
      return mean(i) + (mean(i) - mean(outer)) * span(i) / (span(i) + span(outer));
    };
    const bool is_cliff = mean(next) >= mean(peak) / 2 && mean(next) >= 4 * mean(flank);
    const bool is_cusp =
        mean(next) >= 0.95 * mean(peak) && mean(next) >= 1.6 * mean(flank) && is_gentle(peak - way, peak - 2 * way);
    if (!is_gentle(flank, flank + way) || (!is_cliff && !is_cusp)) continue;
    start_of(flank) = carried_in(flank, flank + way);
    start_of(next) = 2 * mean(next) - start_of(flank);
    // Within three times the means on either side, the cubic never falls (Fritsch and Butland 1984).
    start_of(peak) = std::clamp(is_cusp ? carried_in(peak - way, peak - 2 * way) : 2 * mean(peak) - start_of(next), 0.0,
                                3 * mean(peak - way));
    return;
  }
}

/// That rule's slopes for Types II and III, as they were rounded when their results were released.
struct Corner {
  std::string_view distribution;
  std::size_t first_point;
  std::array<double, 3> fractions_per_hour;
};
constexpr std::array corners{Corner{"type-ii", 118, {1.04, 1.70, 0.201}},
                             Corner{"type-iii", 119, {0.471, 1.209, 0.471}}};

/// Compares the figures, not the name, so that a user's copy of a table is read like the original.
bool has_shape(const Curve& mass, const Curve& fractions) {
  return std::ranges::equal(mass.points(), fractions.points(), [&](const Point& point, const Point& fraction) {
    return std::abs(point.x / mass.back().x - fraction.x) < 1e-6 &&
           std::abs(point.y / mass.back().y - fraction.y) < 1e-4;
  });
}

}  // namespace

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

std::vector<double> smooth_intensities(const Curve& mass) {
  const auto points = mass.points();
  const auto span = [&](std::size_t i) { return points[i + 1].x - points[i].x; };
  const auto mean = [&](std::size_t i) { return (points[i + 1].y - points[i].y) / span(i); };

  // The harmonic mean of the two sides, weighted for uneven rows (Fritsch and Butland 1984).
  std::vector<double> intensities{mean(0)};
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    const double before = 2 * span(i) + span(i - 1);
    const double after = span(i) + 2 * span(i - 1);
    const bool wet = mean(i - 1) > 0 && mean(i) > 0;
    intensities.push_back(wet ? (before + after) / (before / mean(i - 1) + after / mean(i)) : 0);
  }
  intensities.push_back(mean(points.size() - 2));

  keep_sharp_peak(points, intensities);
  for (const Corner& corner : corners) {
    if (!has_shape(mass, distribution_named(corner.distribution).value().fractions)) continue;
    for (std::size_t i = 0; i < corner.fractions_per_hour.size(); ++i) {
      intensities[corner.first_point + i] = corner.fractions_per_hour.at(i) * 24 * mass.back().y / mass.back().x;
    }
  }
  return intensities;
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
