#pragma once

#include "design/candidate.hpp"

namespace stormgraph {

/// Local optima off the grid, from random starts and then from changes to the best ones. The best come first. They are
/// scored on a rough sketch. `seeds` are starts too.
std::vector<Candidate> explore(const Trial& trial, std::span<const Values> seeds, const Monitor& monitor);

/// The best of each kind, in order.
std::vector<Candidate> distinct(const DesignSpace& space, std::vector<Candidate> candidates);

}  // namespace stormgraph
