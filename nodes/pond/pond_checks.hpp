#pragma once

#include <vector>

#include "core/metrics.hpp"
#include "core/warning.hpp"
#include "pond/pond_routing.hpp"
#include "pond/structure.hpp"

namespace stormgraph {

/// What is doubtful about a pond in any storm.
std::vector<Warning> check_layout(const Pond& pond);

/// What went wrong, or is doubtful, in one storm.
std::vector<Warning> check_routing(const Pond& pond, const Structure& structure, const PondRouting& routing,
                                   const Clock& clock, const Metrics& metrics);

}  // namespace stormgraph
