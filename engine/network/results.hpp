#pragma once

#include <string>
#include <vector>

#include "core/node_output.hpp"
#include "model/criterion.hpp"
#include "model/graph.hpp"

namespace stormgraph {

struct NodeResult : NodeSummary {
  Clock clock;  // networks that are not connected drain, and so end, each in its own time

  // Kept only on request.
  Series flow;                // all of its surface outflow
  Series inflow;              // of a pond or a reach
  Series stage;               // of a pond
  std::vector<Series> ports;  // unless it has just one, which carries its flow

  double leaving = 0;         // m3 that it discharges out of the network
  double final_flow = 0;      // m3/s, at the end of the run
  bool still_rising = false;  // its flow or stage, at the end of the run
  bool peak_unknown = false;  // the run ends before its peak, or before one that is on its way to it
  double volume_to_come = 0;  // m3 that may yet flow from it, if the run ends too soon
  double highest_flow = 0;    // m3/s that it may reach between two steps
  double highest_inflow = 0;  // likewise
  bool steady = false;        // it ends by passing on just what it receives
};

/// m3 over one storm.
struct WaterBalance {
  double inflow = 0;  // runoff, base flow and given inflows
  double initial_storage = 0;
  double outflow = 0;
  double infiltrated = 0;
  double final_storage = 0;  // with any water that had not arrived by the end of the run

  void add(const NodeResult& node) {
    inflow += node.water.supplied;
    initial_storage += node.water.initial_storage;
    outflow += node.leaving;
    infiltrated += node.water.infiltrated;
    final_storage += node.water.final_storage;
  }

  double error() const {
    const double had = inflow + initial_storage;
    return had > 0 ? std::abs(had - outflow - infiltrated - final_storage) / had : 0;
  }

  bool closes() const { return error() <= 1e-6; }
};

struct StormResult {
  std::size_t storm = 0;          // in Scenario::storms
  std::vector<NodeResult> nodes;  // as in Scenario::nodes
  WaterBalance balance;
};

WaterBalance balance_of(const DrainageGraph& graph, const StormResult& storm);

struct Results {
  std::vector<StormResult> storms;
  std::vector<Verdict> verdicts;
  std::vector<Warning> warnings;
  std::size_t checks_not_run = 0;  // because their storms were not

  /// In any storm.
  bool overtops(std::size_t node) const;
  bool overtops() const;

  /// Every criterion is met and no pond overtops.
  bool passes() const;
};

}  // namespace stormgraph
