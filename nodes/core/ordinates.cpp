#include "core/ordinates.hpp"

#include <cmath>

#include "core/surge.hpp"

namespace stormgraph {
namespace {

/// `point(i)` gives the corners of the hydrograph in order of time. It is level before the first and after the last.
template <class PointAt>
Series resample_points(std::size_t count, const PointAt& point, const Clock& clock) {
  std::size_t next = 0;
  const auto flow_at = [&](double time) {
    if (next == 0 || next == count) return point(next == 0 ? 0 : count - 1).y;
    const Point a = point(next - 1);
    const Point b = point(next);
    return a.y + (b.y - a.y) * (time - a.x) / (b.x - a.x);
  };
  while (next < count && point(next).x <= 0) ++next;

  double first = flow_at(0);
  Series series(clock.ordinates(), first);
  for (std::size_t index = 0; index < clock.steps; ++index) {
    const double end = clock.time(index + 1);
    FlowWithinStep within(first);
    double time = clock.time(index);
    const auto extend_to = [&](const Point& later) {
      within.add((later.x - time) / clock.step, (within.last() + later.y) / 2, later.y);
      time = later.x;
    };
    for (; next < count && point(next).x <= end; ++next) extend_to(point(next));
    extend_to({end, flow_at(end)});
    within.write(series, index);
    first = within.last();
  }
  return series;
}

}  // namespace

Series resample(const Curve& flow, const Clock& clock) {
  return resample_points(
      flow.points().size(), [&](std::size_t i) { return flow.points()[i]; }, clock);
}

Series resample(const Series& flow, double spacing, const Clock& clock) {
  return resample_points(
      flow.size(),
      [&](std::size_t i) {
        return Point{static_cast<double>(i) * spacing, flow[i]};
      },
      clock);
}

std::optional<Warning> check_peak_kept(double true_peak, double largest_ordinate) {
  constexpr double trickle = 1e-7;  // m3/s
  if (largest_ordinate >= (1 - noticeable_surge) * true_peak - trickle) return std::nullopt;
  return Warning{warn::peak_between_steps,
                 {"the flow reaches {} between two time steps, but the hydrograph's highest ordinate is {}; use a "
                  "shorter `time_step`",
                  {measure::flow(true_peak), measure::flow(largest_ordinate)}}};
}

}  // namespace stormgraph
