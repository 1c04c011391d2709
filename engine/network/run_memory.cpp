#include "network/run_memory.hpp"

#include <algorithm>
#include <utility>

namespace stormgraph {

RunMemory::Round& RunMemory::resume(std::span<const std::size_t> nodes, std::size_t steps,
                                    std::vector<NodeResult>& results) {
  Round& round = rounds_[{nodes.front(), steps}];
  round.nodes.resize(results.size());
  round.evaluated.resize(results.size());
  Round* const shown = std::exchange(shown_[nodes.front()], &round);
  if (shown == &round || shown == nullptr) return round;
  for (const std::size_t node : nodes)
    shown->evaluated[node].result = std::exchange(results[node], std::move(round.evaluated[node].result));
  return round;
}

RunMemory::Work RunMemory::work_in(Round& round, const DrainageGraph& graph, std::span<const std::size_t> nodes,
                                   const NodeNow& node_now) {
  Work work;
  const auto has_changed = [&](std::size_t node) { return round.nodes[node] != node_now(node); };
  for_each_group(graph, nodes, [&](std::span<const std::size_t> group) {
    if (std::ranges::none_of(group, has_changed)) return;
    for (const std::size_t node : group) {  // a change anywhere in a group reaches all of it, upstream too
      work.nodes.push_back(node);
      round.nodes[node] = nullptr;
      for (const std::optional<std::size_t>& target : graph.targets(node)) {
        if (target) round.nodes[*target] = nullptr;
      }
    }
  });
  const Inflows& from_outside = round.supply->inflows;
  for (const std::size_t node : work.nodes) {
    if (const auto found = from_outside.find(node); found != from_outside.end()) work.waiting.insert(*found);
  }
  for (const std::size_t node : nodes) {
    for (std::size_t port = 0; round.nodes[node] && port < graph.targets(node).size(); ++port) {
      const std::optional<std::size_t> target = graph.targets(node)[port];
      if (!target || round.nodes[*target]) continue;
      Bundle& inflow = work.waiting[*target];
      inflow.resize(1);
      add_to(inflow[0], round.evaluated[node].ports[port]);
    }
  }
  return work;
}

}  // namespace stormgraph
