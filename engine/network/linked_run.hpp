#pragma once

#include "kind/pooled_node.hpp"
#include "network/group_run.hpp"

namespace stormgraph {

/// Nothing for a kind that only adds to the flow that passes through it.
std::optional<PooledNode> pools_of(const Node& node, const Forcing& forcing, const ExpectedInflow& expected);

/// Solves one of the groups of the setting's graph as a single network of pools. `waiting` and `results` are by node:
/// it takes its nodes' inflows from the first and adds their outflows to it, and fills in their results.
void run_linked(const GroupSetting& setting, std::span<const std::size_t> group, std::vector<Hydrograph>& waiting,
                std::vector<Evaluated>& results);

}  // namespace stormgraph
