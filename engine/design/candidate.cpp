#include "design/candidate.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {

double log_objective(const Score& score) { return std::log(std::max(score.objective, 1e-9)); }

double Candidate::merit() const {
  constexpr double within_reach = 3e-4;  // rounding up the footprint will cure this much
  return cost + 3 * score.violation() + 300 * std::max(0.0, score.violation() - within_reach);
}

void evaluate(const Trial& trial, Candidate& candidate, bool rounded, Trial::Cache& cache) {
  const DesignSpace& space = trial.space();
  candidate.score = trial.score(candidate.values, rounded, cache);
  candidate.cost = log_objective(candidate.score) - std::log(0.995) * space.opening_count(candidate.values);
  // Of designs that hold the same, the one with the smaller values wins.
  for (std::size_t i = 0; i < candidate.values.size(); ++i) {
    const DesignVariable& variable = space.variables()[i];
    if (variable.role == DesignVariable::Role::Varied && variable.high > variable.low)
      candidate.cost += 1e-6 * (candidate.values[i] - variable.low) / (variable.high - variable.low);
  }
}

bool is_better(const Candidate& a, const Candidate& b, double price) {
  if (a.score.feasible() != b.score.feasible()) return a.score.feasible();
  return a.cost + price * a.score.violation() < b.cost + price * b.score.violation() - 1e-14;
}

void remove_opening(const DesignSpace& space, Candidate& candidate, std::size_t opening) {
  std::vector<std::size_t> openings{opening};
  for (const PondSpace& sized : space.ponds()) {
    if (!sized.diameters().empty() && sized.diameters().front() == opening) openings = sized.diameters();
  }
  for (const std::size_t variable : openings) {
    candidate.values[variable] = 0;
    candidate.fixed[variable] = true;
  }
}

}  // namespace stormgraph
