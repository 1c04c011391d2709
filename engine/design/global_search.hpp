#pragma once

#include "design/candidate.hpp"

namespace stormgraph {

/// The best design on the grid that can be found, or else the nearest that fails. It is scored with no shortcuts.
/// `seeds` are designs to start from, besides random ones. Every random choice has a fixed seed and every batch a fixed
/// size, so the answer does not depend on the number of threads.
Candidate search_designs(const Trial& trial, std::span<const Values> seeds, const Monitor& monitor);

}  // namespace stormgraph
