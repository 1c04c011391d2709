#pragma once

#include <functional>

#include "core/node_output.hpp"
#include "storm/forcing.hpp"
#include "storm/given.hpp"

namespace stormgraph {

// Every kind of node has traits_of() and prepare(). They are all that the engine needs to run it.

/// What a node says about itself before it is run.
struct NodeTraits {
  std::string_view type;
  bool takes_inflow = true;
  bool supplies_water = false;
  double area = 0;                                // m2 of land
  double impervious_area = 0;                     // m2 of that
  const Given* inflow = nullptr;                  // that it is given
  std::vector<const Given*> levels;               // likewise; none is empty
  std::vector<std::string> further_destinations;  // of the ports after the first
  std::size_t main_port = 0;                      // the one that low flows take, and so the drainage area
  std::function<std::vector<Warning>()> doubts;   // that hold in any storm
  bool has_level = false;                         // that can hold back the outlets that discharge to it
  bool passes_level = false;                      // from the node below it to those above
  bool feels_level = false;                       // below it

  std::vector<const Given*> given_series() const {
    std::vector<const Given*> all = levels;
    if (inflow != nullptr) all.push_back(inflow);
    return all;
  }
};

/// A node with its tables built, ready for any storm. The node must outlive it.
using NodeRunner = std::function<NodeOutput(const Forcing&, Series inflow)>;

// A kind that stores or divides flow also has as_pools(), for where it lies among linked ponds. See pooled_node.hpp.
struct PooledNode;
struct ExpectedInflow;

}  // namespace stormgraph
