#pragma once

#include "pond/pond.hpp"
#include "pond/pond_routing.hpp"

namespace stormgraph {

/// Adds the drawdown, drain and detention times to a summary that has its volumes, peaks and outlets.
void report_times(const Pond& pond, const PondRouting& routing, const Series& inflow, const Forcing& forcing,
                  NodeSummary& summary);

}  // namespace stormgraph
