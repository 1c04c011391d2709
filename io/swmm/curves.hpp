#pragma once

#include <functional>
#include <span>

#include "core/curve.hpp"

namespace stormgraph::swmm {

/// A function of the stage as a table against the depth over the first of `stages`, with points added between them
/// until straight lines follow it.
std::vector<Point> traced(std::span<const double> stages, const std::function<double(double)>& function);

}  // namespace stormgraph::swmm
