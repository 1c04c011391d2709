#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "model/flow_duration.hpp"

namespace stormgraph {

// Both take one ordinate at a time, in any order, and ignore flows well below the range. Neither needs the series.

/// Counts the ordinates at or above each of a rising list of flows.
class ExceedanceCounter {
 public:
  explicit ExceedanceCounter(std::span<const DurationLevel> levels) : levels_(levels), reaching_(levels.size()) {}

  void add(double flow) {
    if (flow < levels_.front().flow) return;
    const auto above = std::ranges::upper_bound(levels_, flow, {}, &DurationLevel::flow);
    ++reaching_[static_cast<std::size_t>(above - levels_.begin()) - 1];
  }

  std::vector<std::size_t> counts() const;

 private:
  std::span<const DurationLevel> levels_;
  std::vector<std::size_t> reaching_;  // by the highest level that is reached
};

/// One for each of four bands of levels, then one for `most_above`. A search follows several that are each nearly
/// smooth much better than it does their maximum.
using DurationConstraints = std::array<double, 5>;

/// A count moves in steps, which a search cannot follow. But at most n ordinates reach a flow exactly when the
/// (n + 1)th highest is below it, and that ordinate moves continuously with the design.
class ExceedanceMargin {
 public:
  explicit ExceedanceMargin(std::span<const DurationLevel> levels) : levels_(levels), floor_(levels.front().flow / 2) {}

  void add(double flow) {
    if (flow > floor_) flows_.push_back(flow);
  }

  /// Each is the logarithm of that ordinate over its flow, at the level that governs. All are below 0 just where the
  /// rule is met.
  DurationConstraints constraints(const DurationRule& rule, double factor);

 private:
  double excess_at(const DurationLevel& level, double factor) const;

  std::span<const DurationLevel> levels_;
  double floor_;  // m3/s; lower flows are taken as this
  std::vector<double> flows_;
};

/// How many levels may have a ratio over 1.
std::size_t levels_allowed_above(const DurationRule& rule);

}  // namespace stormgraph
