#include "design/grid_descent.hpp"

#include <cmath>

namespace stormgraph {

namespace {

using Role = DesignVariable::Role;

/// Steps along the grid.
class GridDescent {
 public:
  GridDescent(const Trial& trial, const Sketch& sketch, Candidate start, double price)
      : trial_(trial), variables_(trial.space().variables()), cache_{&sketch}, best_(std::move(start)), price_(price) {
    evaluate(trial_, best_, true, cache_);
  }

  Candidate run() {
    constexpr int most_passes = 20;
    for (int pass = 0; pass < most_passes && improve(); ++pass) {
    }
    return best_;
  }

 private:
  bool improve() {
    bool improved = !best_.score.feasible() && grow_all_footprints();
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const bool can_pay = variables_[i].role == Role::Footprint || variables_[i].role == Role::Varied;
      if (can_pay || !best_.score.feasible()) improved |= line_search(i, -1) || line_search(i, 1);
    }
    if (trial_.is_large(*cache_.sketch)) return improved;  // what follows takes many trials for each small step
    for (std::size_t i = 0; i < variables_.size() && !improved && best_.score.feasible(); ++i)
      improved = shrink_with_compensation(i);
    return improved;
  }

  bool attempt(const Values& values) {
    if (values == best_.values) return false;
    Candidate candidate{values, best_.fixed};
    evaluate(trial_, candidate, true, cache_);
    if (!is_better(candidate, best_, price_)) return false;
    best_ = std::move(candidate);
    return true;
  }

  Values moved(Values values, std::size_t variable, double steps) const {
    const bool is_absent = variables_[variable].role == Role::Opening && values[variable] == 0;
    if (!is_absent) values[variable] = variables_[variable].stepped(values[variable], steps);
    return values;
  }

  /// In strides that double while they help, and then halve.
  bool line_search(std::size_t variable, double direction) {
    bool improved = false;
    for (double stride = 1; stride >= 1;) {
      const bool helped = attempt(moved(best_.values, variable, direction * stride));
      improved |= helped;
      stride = helped ? 2 * stride : std::floor(stride / 2);
    }
    return improved;
  }

  /// A step that fails alone may pass with a step of another variable of its node.
  bool shrink_with_compensation(std::size_t paying) {
    if (variables_[paying].role != Role::Footprint && variables_[paying].role != Role::Varied) return false;
    const Values smaller = moved(best_.values, paying, -1);
    if (smaller == best_.values) return false;
    for (std::size_t other = 0; other < variables_.size(); ++other) {
      if (other == paying || variables_[other].node != variables_[paying].node) continue;
      for (const double steps : {1, -1, 2, -2, 3, -3}) {
        if (std::abs(steps) > 1 && variables_[other].role != Role::Elevation) break;  // whose steps are the finest
        if (attempt(moved(smaller, other, steps))) return true;
      }
    }
    return false;
  }

  bool grow_all_footprints() {
    const Values start = best_.values;
    bool improved = false;
    for (int doubling = 0; doubling < 8 && !best_.score.feasible(); ++doubling) {
      Values values = start;
      for (std::size_t i = 0; i < variables_.size(); ++i) {
        if (variables_[i].role == Role::Footprint)
          values[i] = variables_[i].round_up(values[i] * (1 + std::ldexp(0.001, doubling)));
      }
      improved |= attempt(values);
    }
    return improved;
  }

  const Trial& trial_;
  const std::vector<DesignVariable>& variables_;
  Trial::Cache cache_;
  Candidate best_;
  double price_;
};

}  // namespace

Candidate descend_on_grid(const Trial& trial, const Sketch& sketch, Candidate start, double price) {
  const std::vector<DesignVariable>& variables = trial.space().variables();
  const auto round_up = [&](Role role) {
    for (std::size_t i = 0; i < variables.size(); ++i) {
      if (variables[i].role == role && start.values[i] != 0) start.values[i] = variables[i].round_up(start.values[i]);
    }
  };
  round_up(Role::Varied);
  round_up(Role::Opening);
  trial.space().round_elevations(start.values);
  round_up(Role::Footprint);
  return GridDescent(trial, sketch, std::move(start), price).run();
}

}  // namespace stormgraph
