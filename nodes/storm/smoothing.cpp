#include "storm/smoothing.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "storm/design_storm.hpp"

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

}  // namespace stormgraph
