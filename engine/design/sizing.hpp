#pragma once

#include "design/design_space.hpp"
#include "tools/monitor.hpp"

namespace stormgraph {

/// The outcome of sizing. Every number is on its grid.
struct Design {
  bool feasible = false;
  bool is_as_given = false;        // the scenario's own design passes, and none was found that is smaller
  double objective = 0;            // m3 or m2
  std::vector<SizedPond> ponds;    // as in the request
  std::vector<double> varied;      // likewise
  std::vector<Message> governing;  // the limits that keep it from being smaller
  std::vector<Message> reasons;    // why nothing passes
  std::optional<Message> note;     // why the scenario's own design was not kept, though it passes and is smaller
};

/// Throws Refusal.
Design size_design(const Scenario& scenario, const SizingRequest& request, const Monitor& monitor = {});

}  // namespace stormgraph
