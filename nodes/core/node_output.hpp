#pragma once

#include <string>
#include <vector>

#include "core/land_balance.hpp"
#include "core/metrics.hpp"
#include "core/series.hpp"
#include "core/surge.hpp"
#include "core/warning.hpp"
#include "core/worksheet.hpp"

namespace stormgraph {

/// The water that a node adds, removes and holds, in m3. Each node works these out from its own state, not as the
/// difference of its inflow and outflow, so that the water balance is a real check.
struct NodeWater {
  double supplied = 0;  // runoff, base flow, a given inflow, or what comes in from a tailwater
  double infiltrated = 0;
  double spilled_away = 0;   // over its top and out of the network, though it has a `to`
  double sent_upstream = 0;  // back through the outlets of other ponds
  double initial_storage = 0;
  double final_storage = 0;
  double still_to_leave = 0;  // if the run went on
  double may_keep = 0;  // of that, what it can end with and still have drained: the steady flow that it began with
  bool stores_inflow = false;  // so that it keeps some for as long as a steady inflow lasts
};

struct OutletResult {
  std::string name;
  double peak_flow = 0;  // m3/s
  double volume = 0;     // m3
};

/// What a node reports, apart from its series.
struct NodeSummary {
  Metrics metrics;
  NodeWater water;
  // s. Where the run ended too soon to find these times, they are known only to be at least so long.
  double min_drawdown = never;
  double min_drain_time = never;
  double min_detention = never;
  bool peak_to_come = false;      // the run ends before the heaviest part of what it supplies or carries
  bool evens_out_pulses = false;  // its results depend on how its inflow comes within a step
  std::vector<OutletResult> outlets;
  std::vector<Warning> warnings;
  std::vector<Worksheet> calculations;  // only on request
  std::vector<LandBalance> lands;       // by area, where soil moisture is followed
};

struct NodeOutput {
  NodeSummary summary;
  std::vector<Series> ports;   // m3/s; the first goes to the node's `to`, the rest to its further destinations
  Series net_flow;             // m3/s, where that is not the sum of the ports
  Series backflow;             // m3/s that come in through its outlets; empty if none does
  Series stage;                // m; ponds only
  Series storage;              // m3; ponds only
  std::vector<Surges> surges;  // by port; it may be shorter
  bool is_pumped = false;      // as a pump's rate is known exactly
};

inline NodeOutput output_of(Series flow) {
  NodeOutput output;
  output.ports.push_back(std::move(flow));
  return output;
}

}  // namespace stormgraph
