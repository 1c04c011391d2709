#pragma once

#include <vector>

#include "core/curve.hpp"

namespace stormgraph {

/// The intensities that make a mass curve a smooth one that never falls; see Storm::intensities.
std::vector<double> smooth_intensities(const Curve& mass);

}  // namespace stormgraph
