#pragma once

#include <functional>

#include "model/graph.hpp"
#include "network/node_model.hpp"

namespace stormgraph {

/// What a group of nodes is run with, in one storm.
struct GroupSetting {
  const DrainageGraph& graph;
  std::function<const Node&(std::size_t node)> node_at;
  std::function<Forcing(std::size_t node)> forcing_at;
  /// Runs and checks one node, with its own runner unless it is given another.
  std::function<Evaluated(std::size_t node, const NodeRunner* runner, Hydrograph inflow)> evaluate;
  std::function<void()> interrupt;
};

/// Runs ponds that may feel each other, and the nodes between them. `inflows` come to each from outside the group.
///
/// Ponds are routed one way, each in its turn, wherever no water reaches an outlet above. Only the rest are solved
/// together. Throws Refusal.
std::vector<Evaluated> run_group(const GroupSetting& setting, std::span<const std::size_t> group,
                                 std::vector<Hydrograph> inflows);

}  // namespace stormgraph
