#pragma once

#include <functional>

#include "kind/kind.hpp"
#include "routing/pool_network.hpp"

namespace stormgraph {

/// A node as pools and links, to be solved together with linked ponds. The node must outlive it.
struct PooledNode {
  PoolNetwork network;  // its inflow enters the first pool
  std::function<NodeOutput(const Forcing&, Series inflow, const RoutedPools&)> report;
  bool depends_on_peak = false;  // of its inflow, which it had to be told beforehand
};

/// m3/s into a node, as far as they are known before it is solved.
struct ExpectedInflow {
  double first = 0;
  double peak = 0;
};

}  // namespace stormgraph
