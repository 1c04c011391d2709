#pragma once

#include "core/worksheet.hpp"
#include "pond/pond_routing.hpp"
#include "pond/structure.hpp"
#include "routing/pool_table.hpp"

namespace stormgraph {

/// Stage, area, storage, the flow of each outlet and the total, at even steps of stage and at every outlet. The
/// figures are read from `table` if the pond is routed on one.
Worksheet rating_worksheet(const Pond& pond, const Structure& structure, const PoolTable* table);

Worksheet routing_worksheet(const Pond& pond, const PondRouting& routing, const Series& inflow, const Clock& clock);

/// By every way out, with a barrel counted and its feeders not.
Series total_outflow(const Pond& pond, const PoolHistory& history);

}  // namespace stormgraph
