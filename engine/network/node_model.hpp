#pragma once

#include "model/node.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// What one node did in one run.
struct Evaluated {
  NodeResult result;
  std::vector<Hydrograph> ports;
  Series stage;
};

enum class Kept { NoSeries, Flow, AllSeries };

/// Runs a node that `runner` was prepared from. An empty inflow is one of no flow.
Evaluated evaluate_node(const Node& node, const NodeRunner& runner, Forcing forcing, Hydrograph inflow,
                        Kept kept = Kept::NoSeries);

/// The results that a node has, found by running it for one dry step. Their values mean nothing.
Metrics results_of(const Node& node);

}  // namespace stormgraph
