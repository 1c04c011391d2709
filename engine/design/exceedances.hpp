#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "core/series.hpp"
#include "model/flow_duration.hpp"

namespace stormgraph {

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

/// One for each of eight bands of levels, then one for `most_above`. A search follows several that are each nearly
/// smooth much better than it does their maximum.
using DurationConstraints = std::array<double, 9>;

/// A count moves in steps, which a search cannot follow. But at most n ordinates reach a flow exactly when the
/// (n + 1)th highest is below it, and that ordinate moves continuously with the design.
class ExceedanceMargin {
 public:
  /// The levels count ordinates that are `time_step` apart. On a clock of longer steps, one stands for several.
  ExceedanceMargin(std::span<const DurationLevel> levels, double factor, const Series& flow, const Clock& clock,
                   double time_step);

  /// Each is the logarithm of that ordinate over its flow, at the level that governs. All are below 0 just where the
  /// rule is met.
  DurationConstraints constraints(const DurationRule& rule) const;

 private:
  struct Ranked {
    double flow = 0;   // m3/s
    double count = 0;  // of the ordinates at or above it
  };

  /// That ordinate over the level's flow.
  double excess_at(const DurationLevel& level, double factor) const;

  std::span<const DurationLevel> levels_;
  double factor_;
  double floor_;  // m3/s; lower flows are taken as this
  std::vector<Ranked> ranked_;
};

/// How many levels may have a ratio over 1.
std::size_t levels_allowed_above(const DurationRule& rule);

}  // namespace stormgraph
