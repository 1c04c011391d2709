#pragma once

#include "core/series.hpp"
#include "core/surge.hpp"
#include "storm/hyetograph.hpp"

namespace stormgraph {

class LandRuns;

/// What every node of one run is given.
struct Forcing {
  Clock clock;
  const Storm& storm;
  const Hyetograph& rain;  // the storm at the clock's step
  bool show_calculations = false;
  double period = 0;              // s, of the longest inflow or tide in the network that repeats
  std::span<const Surge> surges;  // of this node's inflow
  double end_of_supply = 0;       // s, of the rain and the given inflows that reach this node
  LandRuns* lands = nullptr;      // of this storm and step, where subbasins share them
  bool wants_details = true;      // a pond's times and the results of its outlets, and a reach's hydraulics
};

}  // namespace stormgraph
