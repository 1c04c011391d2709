#pragma once

#include <functional>
#include <map>

#include "network/abridgment.hpp"
#include "network/node_model.hpp"
#include "network/prepared_node.hpp"

namespace stormgraph {

/// One caller's earlier runs of one storm. With it, a group is run again only if one of its nodes, or one upstream, has
/// changed. Every run must be given the same StormResult, which still holds the results of the others.
class RunMemory {
 public:
  /// The nodes of one catchment, run for one length of time.
  struct Round {
    const Supply* supply = nullptr;
    std::vector<SharedNode> nodes;     // by index; null until it has been run
    std::vector<Evaluated> evaluated;  // likewise
  };

  using NodeNow = std::function<const SharedNode&(std::size_t node)>;

  /// What is left to do in a round.
  struct Work {
    std::vector<std::size_t> nodes;  // in pull order
    Inflows waiting;                 // from all the others
  };

  /// Puts what a round found last time into `results`, where those hold another's.
  Round& resume(std::span<const std::size_t> nodes, std::size_t steps, std::vector<NodeResult>& results);

  /// The nodes to run are forgotten at once, in case their run fails.
  static Work work_in(Round& round, const DrainageGraph& graph, std::span<const std::size_t> nodes,
                      const NodeNow& node_now);

 private:
  std::map<std::pair<std::size_t, std::size_t>, Round> rounds_;  // by first node and steps
  std::map<std::size_t, Round*> shown_;                          // by first node
};

}  // namespace stormgraph
