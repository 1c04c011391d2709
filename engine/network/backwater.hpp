#pragma once

#include <functional>

#include "model/graph.hpp"
#include "network/results.hpp"

namespace stormgraph {

using NodeAt = std::function<const Node&(std::size_t)>;

/// Where a pond does not feel the next one downstream, water that rises above its outlet makes that outlet's flow
/// doubtful. Adds a warning to the lower pond's result for each such pond.
void check_backwater(const DrainageGraph& graph, const NodeAt& node_at, std::size_t node, const Forcing& forcing,
                     const Series& stage, NodeResult& result);

}  // namespace stormgraph
