#pragma once

#include <functional>
#include <unordered_map>

#include "model/graph.hpp"

namespace stormgraph {

/// The hydrographs at one place in several storms. An empty bundle has no flow in any.
using Bundle = std::vector<Hydrograph>;

/// The sum so far of what drains to each node that has not taken it yet.
using Inflows = std::unordered_map<std::size_t, Bundle>;

/// The hydrographs at the ports of one node.
using Ports = std::vector<Bundle>;

/// Turns what drains to each node of a group from outside it into the hydrographs at their ports.
using Transform = std::function<std::vector<Ports>(std::span<const std::size_t> group, std::vector<Bundle> inflows)>;

/// Evaluates the groups of `nodes`, which are in pull order, once each. A hydrograph is added to its target's inflow as
/// soon as it is known, and is freed when the target takes it. `waiting` brings in flow from other nodes, and is left
/// holding what these nodes send to others. `ordinates` are those of a bundle.
///
/// Independent branches run in parallel, with the very same sums. docs/performance.md gives the gain.
void pull(const DrainageGraph& graph, std::span<const std::size_t> nodes, Inflows& waiting, std::size_t ordinates,
          const Transform& transform);

}  // namespace stormgraph
