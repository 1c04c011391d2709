#include "kind/stand_in.hpp"

#include <algorithm>

namespace stormgraph {

NetworkPool linear_reservoir(double delay, const ExpectedInflow& inflow) {
  constexpr double never_full = 1e9;
  return {0, never_full, inflow.first / inflow.peak,
          [area = delay * inflow.peak](double stage) { return area * stage; }};
}

NodeOutput with_pooled_flows(NodeOutput alone, const RoutedPools& routed) {
  for (Series& port : alone.ports) std::ranges::fill(port, 0);
  for (std::size_t link = routed.first_link; link < routed.first_link + routed.links; ++link) {
    if (const std::optional<std::size_t> port = routed.network.links[link].port)
      add_to(alone.ports[*port], routed.history.links[link].forward);
  }
  NodeWater& water = alone.summary.water;
  water.initial_storage = water.final_storage = 0;
  for (const PoolRecord& pool : std::span(routed.history.pools).subspan(routed.first_pool, routed.pools)) {
    water.initial_storage += pool.storage.front();
    water.final_storage += pool.storage.back();
  }
  water.still_to_leave = water.stores_inflow ? water.final_storage : 0;
  water.may_keep = water.initial_storage;
  return alone;
}

}  // namespace stormgraph
