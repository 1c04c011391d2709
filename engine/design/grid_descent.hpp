#pragma once

#include "design/candidate.hpp"

namespace stormgraph {

/// Puts every variable on its grid, then takes steps along the grid while they make the design better at this price.
Candidate descend_on_grid(const Trial& trial, const Sketch& sketch, Candidate start, double price);

}  // namespace stormgraph
