#pragma once

#include <array>
#include <chrono>

#include "core/curve.hpp"
#include "core/series.hpp"

namespace stormgraph {

/// Potential evapotranspiration. It is tied to dates, so it keeps its place wherever a run begins.
struct Evaporation {
  std::array<double, 12> monthly{};  // m in each month, from January
  Curve recorded;                    // m by each time in s from 1970; if it has points, it replaces `monthly`

  /// m in the step that ends at each ordinate, so the first is 0.
  Series in_steps(std::chrono::sys_seconds start, const Clock& clock) const;
};

}  // namespace stormgraph
