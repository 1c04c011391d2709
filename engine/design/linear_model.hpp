#pragma once

#include <span>
#include <vector>

namespace stormgraph {

/// An objective and its constraints near one point, each as a value and a slope along each variable.
class LinearModel {
 public:
  /// The objective comes first among the `values`.
  LinearModel(std::vector<double> values, std::size_t variables)
      : values_(std::move(values)), variables_(variables), slopes_(values_.size() * variables) {}

  const std::vector<double>& values() const { return values_; }
  std::vector<double> values_after(std::span<const double> step) const;

  /// From the values that were found a short way along one variable.
  void set_slopes(std::size_t variable, double step, std::span<const double> values);
  /// Moves to the end of a step, and corrects the slopes along it to give what was found there (Broyden's update).
  void move(std::span<const double> step, std::vector<double> values);
  /// The model that gives these values at the end of a step, with the same slopes.
  LinearModel shifted_to(std::span<const double> step, std::span<const double> values) const;

  struct Bounds {
    std::vector<double> lower;
    std::vector<double> upper;
  };

  /// The step d that minimizes the objective + `price` x the sum of the violations + |d|^2 / (2 `pace`).
  std::vector<double> best_step(const Bounds& bounds, double price, double pace) const;

 private:
  std::vector<double> best_step_within(std::span<const std::size_t> rows, const Bounds& bounds, double price,
                                       double pace) const;
  std::span<const double> slopes_of(std::size_t row) const {
    return std::span(slopes_).subspan(row * variables_, variables_);
  }

  std::vector<double> values_;
  std::size_t variables_;
  std::vector<double> slopes_;  // by value, then by variable
};

}  // namespace stormgraph
