#pragma once

#include "network/abridgment.hpp"
#include "network/run_length.hpp"

namespace stormgraph {

/// What is worked out once for a storm, before any node is run.
struct StormPlan {
  Hyetograph rain;
  std::vector<double> ends_of_supply;  // by node
  std::vector<RunLength> lengths;      // by catchment that is run
  std::shared_ptr<LandRuns> lands;     // null for trials in which no land changes, as they take much memory
};

/// One storm on its way through one catchment.
struct Passage {
  StormResult* result;
  const StormPlan* plan;
  const RunLength* length;
  std::span<const Clock> clocks;  // the first is being run; the rest are longer
  LandRuns* lands;
  const Supply* supply = nullptr;  // of a trial
  std::size_t ordinates_before = 0;

  const Clock& clock() const { return supply != nullptr ? supply->clock : clocks[0]; }
};

}  // namespace stormgraph
