#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace stormgraph {

/// One end of a range: a flow, or a multiple of a flood at the node that is compared with.
struct RangeEnd {
  double value = 0;          // m3/s, or the multiple
  double return_period = 0;  // years; 0 for a flow

  bool is_flood() const { return return_period > 0; }
};

/// What a flow-duration criterion has beyond its node and its factor.
struct DurationRule {
  RangeEnd low;
  RangeEnd high;
  std::size_t levels = 100;
  double most_above = 1;  // the fraction of the levels at which the ratio may be over 1
};

/// The ordinates at or above one flow.
struct DurationLevel {
  double flow = 0;  // m3/s
  std::size_t reference = 0;
  std::size_t count = 0;

  /// 0 where neither node reaches the flow, and infinite where only the checked one does.
  double ratio() const { return count == 0 ? 0 : static_cast<double>(count) / static_cast<double>(reference); }

  /// The highest count that passes.
  std::size_t allowed(double factor) const {
    constexpr double rounding = 1e-12;  // 1.15 x 20 is 23
    return static_cast<std::size_t>(factor * static_cast<double>(reference) * (1 + rounding));
  }
};

struct DurationTable {
  std::vector<DurationLevel> levels;  // from the lowest flow; empty for any other criterion
  std::size_t years = 0;              // that the floods were fitted to; 0 if the range has none
  std::size_t reference_steps = 0;    // in the run of the node that is compared with
  bool reference_ends_in_range = false;
  bool is_cut_short = false;  // the scenario's duration ends before the rain or the inflows do

  /// The first with the highest ratio.
  const DurationLevel& worst() const { return *std::ranges::max_element(levels, {}, &DurationLevel::ratio); }

  std::size_t levels_above() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(levels, [](const DurationLevel& level) { return level.count > level.reference; }));
  }
};

}  // namespace stormgraph
