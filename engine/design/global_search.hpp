#pragma once

#include "design/local_search.hpp"

namespace stormgraph {

/// Of a violated constraint, so high that no saving makes up for it.
inline constexpr double strict_price = 300;

/// The best design on the grid that can be found, or else the nearest that fails. Every random choice has a fixed
/// seed and every batch a fixed size, so the answer does not depend on the number of threads.
Candidate search_designs(const Trial& trial, const Monitor& monitor);

}  // namespace stormgraph
