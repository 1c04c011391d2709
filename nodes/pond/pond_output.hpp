#pragma once

#include "pond/pond_routing.hpp"
#include "pond/structure.hpp"

namespace stormgraph {

/// The results and warnings of a pond that has been routed, and its hydrographs by port. Its calculations lack only the
/// rating.
NodeOutput output_of(const Pond& pond, const Structure& structure, PondRouting routing, const Forcing& forcing,
                     const Series& inflow);

}  // namespace stormgraph
