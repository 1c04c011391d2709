#pragma once

#include "design/trial.hpp"

namespace stormgraph {

struct Candidate {
  Values values;
  std::vector<bool> fixed;  // by variable
  Score score;
  double cost = never;  // the logarithm of the objective, and half a percent for each opening

  /// The cost, with a price on what is violated. It ranks designs that are not yet on the grid.
  double merit() const;
};

/// Scores a candidate.
void evaluate(const Trial& trial, Candidate& candidate, bool rounded, Trial::Cache& cache);

double log_objective(const Score& score);

/// Of a violated constraint, so high that no saving makes up for it.
inline constexpr double strict_price = 300;

/// A design that passes is better than any that fails; of two that fail, the better has the lower cost + `price` x
/// violation.
bool is_better(const Candidate& a, const Candidate& b, double price);

/// Takes out an opening for good, by the index of its size. Without its lowest orifice a pond has none.
void remove_opening(const DesignSpace& space, Candidate& candidate, std::size_t opening);

}  // namespace stormgraph
