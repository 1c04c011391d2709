#include "network/results.hpp"

#include <algorithm>

namespace stormgraph {

WaterBalance balance_of(const DrainageGraph& graph, const StormResult& storm) {
  WaterBalance balance;
  for (const Catchment& catchment : graph.catchments()) {
    for (const std::size_t node : catchment) balance.add(storm.nodes[node]);
  }
  return balance;
}

bool Results::overtops(std::size_t node) const {
  return std::ranges::any_of(storms, [&](const StormResult& storm) { return storm.nodes[node].metrics.overtops(); });
}

bool Results::overtops() const {
  return std::ranges::any_of(storms, [](const StormResult& storm) {
    return std::ranges::any_of(storm.nodes, [](const NodeResult& node) { return node.metrics.overtops(); });
  });
}

bool Results::passes() const { return !overtops() && std::ranges::all_of(verdicts, &Verdict::pass); }

}  // namespace stormgraph
