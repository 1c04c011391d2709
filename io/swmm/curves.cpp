#include "swmm/curves.hpp"

#include <cmath>

namespace stormgraph::swmm {
namespace {

using OfStage = std::function<double(double)>;

/// Adds points up to `end`. A jump becomes a ramp about 1 mm high.
void trace_to(const Point& end, const OfStage& function, int halvings, std::vector<Point>& points) {
  const Point start = points.back();
  const Point middle{(start.x + end.x) / 2, function((start.x + end.x) / 2)};
  const bool straight = std::abs(middle.y - (start.y + end.y) / 2) <= 2e-3 * middle.y;
  // The middle of a whole span could meet an S-shaped curve by chance.
  if (end.x - start.x < 0.002 || (straight && halvings > 0)) {
    points.push_back(end);
    return;
  }
  trace_to(middle, function, halvings + 1, points);
  trace_to(end, function, halvings + 1, points);
}

}  // namespace

std::vector<Point> traced(std::span<const double> stages, const OfStage& function) {
  std::vector<Point> points{{stages.front(), function(stages.front())}};
  for (const double stage : stages.subspan(1)) {
    // SWMM refuses a curve whose depths, as printed, do not rise.
    if (stage > points.back().x + 1e-6) trace_to({stage, function(stage)}, function, 0, points);
  }
  for (Point& point : points) point.x -= stages.front();
  return points;
}

}  // namespace stormgraph::swmm
