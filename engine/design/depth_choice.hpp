#pragma once

#include "design/design_variable.hpp"
#include "design/sizing_request.hpp"

namespace stormgraph {

/// The depths of a range, in steps from its minimum, that leave the top layer some depth, and every riser and weir at
/// or above the starting level. Nothing if there is none.
std::optional<DesignVariable> depth_variable(const Pond& pond, const PondToSize& limits, const Increments& increments);

/// Why the depth cannot be chosen, and what to do instead; nothing if it can. The storage must be one that can be
/// scaled.
std::optional<std::string> why_depth_is_fixed(const Pond& pond, const PondToSize& limits, const Increments& increments);

inline double depth_of(const Storage& storage) { return storage.top() - storage.bottom(); }

}  // namespace stormgraph
