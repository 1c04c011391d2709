#pragma once

#include <vector>

#include "pond/pond.hpp"
#include "routing/level_pool.hpp"

namespace stormgraph {

/// What a pond did in one run, however it was routed. The channels of its history are net flows.
struct PondRouting {
  PoolHistory history;
  double resting_stage = 0;  // m that it would fall to if nothing more came in
  double lowest_level = 0;   // m that its outlets can draw it down to; out of reach if there is none

  /// Of one outlet, where the pond was solved implicitly.
  struct Downstream {
    Series backflow;   // m3/s; empty if none comes back
    Series tailwater;  // m, of a barrel or for the calculations; empty for a free fall
    bool is_pond = false;
    double highest_backflow = 0;  // m3/s
  };
  std::vector<Downstream> downstream;  // by outlet; empty for storage indication
  double sent_upstream = 0;            // m3, back through the outlets of other ponds
  bool overflow_leaves = false;        // the network, as the pond's `to` leads back to it
  bool overflow_returns = false;       // because the water downstream stands above its top

  bool is_implicit() const { return !downstream.empty(); }
};

/// By every way out, with a barrel counted and its feeders not.
inline Series total_outflow(const Pond& pond, const PoolHistory& history) {
  Series outflow = history.spill();
  for (std::size_t k = 0; k < pond.outlets.size(); ++k) {
    if (pond.outlets[k].through.empty()) add_to(outflow, history.channels[k]);
  }
  return outflow;
}

}  // namespace stormgraph
