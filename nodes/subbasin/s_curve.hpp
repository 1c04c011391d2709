#pragma once

#include "core/curve.hpp"
#include "subbasin/subbasin.hpp"

// Unit hydrographs as things in themselves (Chow, Maidment and Mays 1988, Applied Hydrology, chapter 7).
namespace stormgraph {

/// The flow from one unit of excess over a duration, and the S-curve: the flow if such units never stopped.
struct UnitResponse {
  double step = 0;      // s
  double duration = 0;  // s
  Series flow;
  Series s_curve;
  std::vector<Warning> warnings;
};

/// Of a subbasin, for `depth` of excess, until all but 0.001% of it has passed.
UnitResponse unit_response(const Subbasin& subbasin, double depth, double duration, double step);

/// Lags the S-curve of `flow`, a unit hydrograph of duration `from`. Durations are in whole steps.
UnitResponse change_duration(const Series& flow, double step, std::size_t from, std::size_t to);

}  // namespace stormgraph
