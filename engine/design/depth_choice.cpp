#include "design/depth_choice.hpp"

#include <algorithm>

#include "design/control_structure.hpp"
#include "design/footprint.hpp"

namespace stormgraph {

std::optional<DesignVariable> depth_variable(const Pond& pond, const PondToSize& limits, const Increments& increments) {
  const double step = increments.length;
  const Storage& storage = pond.storage;
  const double floor = std::max(pond.starting_stage(), storage.parts[deepen(storage, 0).part].shape->bottom());
  double most_lowered = storage.top() - floor - step;
  const std::vector<std::string> replaced = replaced_outlets(pond, limits);
  for (const Outlet& outlet : pond.outlets) {
    if (!follows_the_top(pond, outlet) || std::ranges::count(replaced, outlet.name) > 0) continue;
    most_lowered = std::min(most_lowered, std::max(0.0, outlet.gravity()->invert() - pond.starting_stage()));
  }
  const DepthRange& range = limits.depth.value();
  const double low = range.min + ceil_to(std::max(0.0, depth_of(storage) - most_lowered - range.min), step);
  const double high = range.min + floor_to(range.max - range.min, step);
  if (low > high + grid_rounding * step) return std::nullopt;
  return DesignVariable{DesignVariable::Role::Varied, limits.node, low, high, step};
}

std::optional<std::string> why_depth_is_fixed(const Pond& pond, const PondToSize& limits,
                                              const Increments& increments) {
  if (deepen(pond.storage, 0).outer.shape == nullptr)
    return "only a trapezoid or a cone with nothing in it has a depth to choose; remove `depth`, or list the dimension "
           "to change under `vary`";
  if (!depth_variable(pond, limits, increments))
    return "the risers and weirs keep their distance below the top, so at these depths the pond would have no room "
           "above its floor or starting level; raise `max`";
  return std::nullopt;
}

}  // namespace stormgraph
