#pragma once

#include "design/candidate.hpp"

namespace stormgraph {

/// When an optimization stops.
struct Effort {
  int most_rounds = 0;     // each of which finds the slopes anew
  int patience = 0;        // rounds in a row without a gain
  double gain = 0;         // of the cost
  double pace = 1;         // of its first step, as in LinearModel::best_step
  double to_beat = never;  // a cost; the further behind that it is, the more it must gain to go on
};

/// Moves the variables that are not fixed, off the grid, to a local optimum .
Candidate optimize_off_grid(const Trial& trial, const Sketch& sketch, Candidate start, const Effort& effort);

/// Each from its own start, in parallel. The best come first.
std::vector<Candidate> optimize_each(const Trial& trial, const Sketch& sketch, std::vector<Candidate> starts,
                                     const Effort& effort, const Monitor& monitor = {});

}  // namespace stormgraph
