#include "core/series.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace stormgraph {
namespace {

constexpr std::size_t lane_count = 8;

// Several running results side by side, which the compiler may keep in vector registers. A single one would wait
// for each addition in turn. docs/performance.md gives the gain.
template <class Combine>
double reduce_in_lanes(std::span<const double> values, double start, Combine combine) {
  std::array<double, lane_count> lanes{};
  lanes.fill(start);
  std::size_t i = 0;
  for (; i + lane_count <= values.size(); i += lane_count) {
#pragma GCC unroll 8
    for (std::size_t lane = 0; lane < lane_count; ++lane) lanes[lane] = combine(lanes[lane], values[i + lane]);
  }
  double result = start;
  for (; i < values.size(); ++i) result = combine(result, values[i]);
  for (const double lane : lanes) result = combine(result, lane);
  return result;
}

}  // namespace

Series Clock::times() const {
  Series result(ordinates());
  for (std::size_t i = 0; i < result.size(); ++i) result[i] = time(i);
  return result;
}

std::size_t steps_to_cover(double duration, double step) {
  constexpr double rounding = 1e-7;  // of a step: 24 h at 0.1 h is 240 steps, not 241
  constexpr double most = 1e15;      // keeps the conversion defined; callers refuse far fewer
  return static_cast<std::size_t>(std::clamp(std::ceil(duration / step - rounding), 0.0, most));
}

double largest(std::span<const double> series) {
  if (series.empty()) return 0;
  return reduce_in_lanes(series, series.front(), [](double a, double b) { return a > b ? a : b; });
}

double sum_of(std::span<const double> series) {
  return reduce_in_lanes(series, 0, [](double a, double b) { return a + b; });
}

Peak peak_of(std::span<const double> series) {
  const double top = largest(series);
  const double level_with_top = top - 1e-13 * std::abs(top);
  const auto first = std::find_if(series.begin(), series.end(), [&](double value) { return value >= level_with_top; });
  return {top, first == series.end() ? 0 : static_cast<std::size_t>(first - series.begin())};
}

double volume_of(std::span<const double> flow, double step) {
  if (flow.size() < 2) return 0;
  return (sum_of(flow) - (flow.front() + flow.back()) / 2) * step;
}

double centroid_of(std::span<const double> flow, double step) {
  double moment = 0;
  for (std::size_t i = 0; i < flow.size(); ++i) moment += static_cast<double>(i) * flow[i];
  moment -= static_cast<double>(flow.size() - 1) * flow.back() / 2;
  return moment * step * step / volume_of(flow, step);
}

double volume_of(std::span<const double> flow, const Clock& clock) {
  if (clock.uneven == nullptr) return volume_of(flow, clock.step);
  return std::transform_reduce(flow.begin(), flow.end(), clock.uneven->weights.begin(), 0.0);
}

double centroid_of(std::span<const double> flow, const Clock& clock) {
  if (clock.uneven == nullptr) return centroid_of(flow, clock.step);
  double moment = 0;
  for (std::size_t i = 0; i < flow.size(); ++i) moment += clock.time(i) * clock.uneven->weights[i] * flow[i];
  return moment / volume_of(flow, clock);
}

void add_to(Series& total, Series part) {
  if (total.empty()) {
    total = std::move(part);
    return;
  }
  for (std::size_t i = 0; i < part.size(); ++i) total[i] += part[i];
}

}  // namespace stormgraph
