#pragma once

#include "kind/pooled_node.hpp"

namespace stormgraph {

// Pools that stand in for a reach or a diversion which carries water from one linked pond to another.

/// A linear reservoir, S = delay x Q, whose stage is its outflow as a fraction of the expected peak. It has no link
/// yet.
NetworkPool linear_reservoir(double delay, const ExpectedInflow& inflow);

/// The output of the node as it runs by itself, with the flows and the storage of the pools that stood in for it.
NodeOutput with_pooled_flows(NodeOutput alone, const RoutedPools& routed);

}  // namespace stormgraph
