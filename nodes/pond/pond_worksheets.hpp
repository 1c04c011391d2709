#pragma once

#include "core/worksheet.hpp"
#include "pond/pond_routing.hpp"
#include "pond/structure.hpp"
#include "routing/pool_table.hpp"

namespace stormgraph {

/// Stage, storage, the flow of each outlet and the total, at even steps of stage and at every outlet. The
/// figures are read from `table` if the pond is routed on one.
Worksheet rating_worksheet(const Pond& pond, const Structure& structure, const PoolTable* table);
/// The same at these stages.
Worksheet rating_worksheet(const Pond& pond, const Structure& structure, const PoolTable* table,
                           std::span<const double> stages);

Worksheet routing_worksheet(const Pond& pond, const PondRouting& routing, const Series& inflow, const Clock& clock);

}  // namespace stormgraph
