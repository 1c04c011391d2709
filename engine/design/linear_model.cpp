#include "design/linear_model.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <stdexcept>

#include <nlopt.hpp>

namespace stormgraph {
namespace {

double dot(std::span<const double> a, std::span<const double> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Minimize costs.x + |x|^2 / 2, where offsets + rows x <= 0. SLSQP's first estimate of the curvature is just that of
/// this objective, so its first step is the solution.
struct QuadraticProgram {
  std::vector<double> costs;
  std::vector<double> offsets;
  std::vector<double> rows;
  LinearModel::Bounds bounds;
  std::vector<double> reached;

  void solve(std::vector<double> start) {
    nlopt::opt optimizer(nlopt::LD_SLSQP, static_cast<unsigned>(costs.size()));
    optimizer.set_lower_bounds(bounds.lower);
    optimizer.set_upper_bounds(bounds.upper);
    optimizer.set_min_objective(objective, this);
    if (!offsets.empty()) optimizer.add_inequality_mconstraint(constraints, this, std::vector(offsets.size(), 0.0));
    optimizer.set_maxeval(2);
    reached = start;
    double least = 0;
    try {
      optimizer.optimize(start, least);
    } catch (const std::runtime_error&) {  // it can go no further
    }
  }

  static double objective(unsigned size, const double* point, double* slopes, void* self) {
    auto& program = *static_cast<QuadraticProgram*>(self);
    const std::span x(point, size);
    if (std::ranges::all_of(x, [](double value) { return std::isfinite(value); }))
      program.reached.assign(x.begin(), x.end());
    if (slopes != nullptr) std::ranges::transform(program.costs, x, slopes, std::plus());
    return dot(program.costs, x) + dot(x, x) / 2;
  }

  static void constraints(unsigned count, double* values, unsigned size, const double* point, double* slopes,
                          void* self) {
    const auto& program = *static_cast<const QuadraticProgram*>(self);
    for (std::size_t row = 0; row < count; ++row)
      values[row] = program.offsets[row] + dot(std::span(program.rows).subspan(row * size, size), {point, size});
    if (slopes != nullptr) std::ranges::copy(program.rows, slopes);
  }
};

}  // namespace

std::vector<double> LinearModel::values_after(std::span<const double> step) const {
  std::vector<double> after = values_;
  for (std::size_t row = 0; row < after.size(); ++row) after[row] += dot(slopes_of(row), step);
  return after;
}

void LinearModel::set_slopes(std::size_t variable, double step, std::span<const double> values) {
  for (std::size_t row = 0; row < values_.size(); ++row)
    slopes_[row * variables_ + variable] = (values[row] - values_[row]) / step;
}

void LinearModel::move(std::span<const double> step, std::vector<double> values) {
  const std::vector<double> expected = values_after(step);
  const double squared_length = dot(step, step);
  for (std::size_t row = 0; row < values_.size(); ++row) {
    const double missed = (values[row] - expected[row]) / squared_length;
    for (std::size_t k = 0; k < variables_; ++k) slopes_[row * variables_ + k] += missed * step[k];
  }
  values_ = std::move(values);
}

LinearModel LinearModel::shifted_to(std::span<const double> step, std::span<const double> values) const {
  LinearModel shifted = *this;
  for (std::size_t row = 0; row < values_.size(); ++row) shifted.values_[row] = values[row] - dot(slopes_of(row), step);
  return shifted;
}

std::vector<double> LinearModel::best_step(const Bounds& bounds, double price, double pace) const {
  // Most constraints are far off, and are taken in only if the step would break them.
  constexpr double near = -0.04;
  std::vector<std::size_t> rows;
  std::vector<double> step;
  for (std::vector<double> reached = values_;; reached = values_after(step)) {
    const std::size_t before = rows.size();
    bool is_broken = step.empty();
    for (std::size_t row = 1; row < reached.size(); ++row) {
      if (reached[row] < near || std::ranges::count(std::span(rows).first(before), row) > 0) continue;
      rows.push_back(row);
      is_broken |= reached[row] > 0;
    }
    if (!is_broken) return step;
    step = best_step_within(rows, bounds, price, pace);
  }
}

std::vector<double> LinearModel::best_step_within(std::span<const std::size_t> rows, const Bounds& bounds, double price,
                                                  double pace) const {
  // Each constraint that is broken now has a variable for how far it may stay so. That is on a large scale, so that its
  // square adds next to nothing.
  constexpr double slack_scale = 3;
  const double scale = std::sqrt(pace);
  const auto broken = static_cast<std::size_t>(
      std::count_if(values_.begin() + 1, values_.end(), [](double value) { return value > 0; }));
  QuadraticProgram program;
  std::vector<double> start(variables_);
  for (std::size_t k = 0; k < variables_; ++k) {
    program.costs.push_back(scale * slopes_[k]);
    program.bounds.lower.push_back(bounds.lower[k] / scale);
    program.bounds.upper.push_back(bounds.upper[k] / scale);
  }
  for (const std::size_t row : rows) {
    program.offsets.push_back(values_[row]);
    for (const double slope : slopes_of(row)) program.rows.push_back(scale * slope);
    program.rows.resize(program.rows.size() + broken);
    if (values_[row] <= 0) continue;
    program.rows[program.rows.size() - broken + start.size() - variables_] = -slack_scale;
    start.push_back(values_[row] / slack_scale);
    program.costs.push_back(price * slack_scale);
    program.bounds.lower.push_back(0);
    program.bounds.upper.push_back(std::numeric_limits<double>::infinity());
  }
  program.solve(std::move(start));
  std::vector<double> step(variables_);
  for (std::size_t k = 0; k < variables_; ++k)
    step[k] = std::clamp(scale * program.reached[k], bounds.lower[k], bounds.upper[k]);
  return step;
}

}  // namespace stormgraph
