#pragma once

#include "pond/pond.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// The outlets side by side in elevation, each with its size and its height above the floor. Empty if none of them has
/// an elevation.
std::string structure_drawing(const Pond& pond, const Formatter& format);

}  // namespace stormgraph
