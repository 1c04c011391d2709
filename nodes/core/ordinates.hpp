#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include "core/curve.hpp"
#include "core/series.hpp"
#include "core/warning.hpp"

namespace stormgraph {

/// What a flow did during one time step, where it is known in finer detail than the step.
class FlowWithinStep {
 public:
  explicit FlowWithinStep(double first = 0) : first_(first), last_(first), low_(first), high_(first) {}

  /// Takes in the next part of the step: its fraction of the step, its mean flow and the flow at its end.
  void add(double fraction, double mean, double last) {
    mean_ += fraction * mean;
    last_ = last;
    low_ = std::min({low_, mean, last});
    high_ = std::max({high_, mean, last});
  }

  /// Writes the step that begins at ordinate `index`. Samples alone would gain or lose volume, so both ends are moved
  /// until the line between them carries the step's true volume, without leaving the range that the flow covered.
  void write(Series& series, std::size_t index) const {
    const double shift = mean_ - (first_ + last_) / 2;
    const double last = std::clamp(2 * mean_ - std::clamp(first_ + shift, low_, high_), low_, high_);
    write_line(series, index, std::clamp(2 * mean_ - last, low_, high_), last);
  }

  /// Writes a step as a line from `first` to `last`. Two steps that disagree about the ordinate between them meet
  /// halfway, which leaves the trapezoidal volume of the series equal to the sum of theirs.
  static void write_line(Series& series, std::size_t index, double first, double last) {
    series[index] = index == 0 ? first : (series[index] + first) / 2;
    series[index + 1] = last;
  }

  double last() const { return last_; }
  double high() const { return high_; }

 private:
  double first_;
  double last_;
  double low_;
  double high_;
  double mean_ = 0;
};

/// A hydrograph on the clock's steps, with the same volume and no higher peak.
Series resample(const Curve& flow, const Clock& clock);
Series resample(const Series& flow, double spacing, const Clock& clock);

/// A warning if the largest ordinate falls well short of a peak that is known to lie between two steps.
std::optional<Warning> check_peak_kept(double true_peak, double largest_ordinate);

}  // namespace stormgraph
