#pragma once

#include "model/scenario.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// A criterion as a permit would state it: "In the 2-yr storm, the release from pond is at most half the peak flow at
/// existing."
std::string describe_rule(const Criterion& criterion, const Scenario& scenario, const Formatter& format);

}  // namespace stormgraph
