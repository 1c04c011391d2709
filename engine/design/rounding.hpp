#pragma once

#include "design/candidate.hpp"

namespace stormgraph {

/// The best design on the grid that can be made of these optima, which are in order; or else the nearest that fails.
Candidate round_to_grid(const Trial& trial, const Sketch& sketch, std::span<const Candidate> optima,
                        const Monitor& monitor);

}  // namespace stormgraph
