#pragma once

#include "routing/pool_network.hpp"

namespace stormgraph {

/// By pool, in m.
struct PoolLevels {
  /// The stage that it would fall to from where the run left it, if nothing more came in.
  std::vector<double> resting;
  /// The lowest level that its outlets can draw it down to; out of reach if its water has nowhere to go.
  std::vector<double> lowest;
};

/// Follows every way out of each pool, forward and back, to the highest sill or tailwater on it. `end` is that of the
/// run.
PoolLevels resting_levels(const PoolNetwork& network, const NetworkHistory& history, double end);

}  // namespace stormgraph
