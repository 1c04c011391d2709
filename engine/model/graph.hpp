#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/vertex.hpp"

namespace stormgraph {

/// Nodes that are connected to each other, in pull order: each group after all that drain to it.
using Catchment = std::vector<std::size_t>;

/// The links between nodes that have no link faults.
///
/// Ponds that feel each other form a group, together with the nodes on any path from one of them to another. Every
/// other node is a group by itself. The groups have no loops among them.
class DrainageGraph {
 public:
  DrainageGraph() = default;
  explicit DrainageGraph(std::span<const Node> nodes) : DrainageGraph(vertices_of(nodes)) {}
  explicit DrainageGraph(const std::vector<Vertex>& vertices);

  /// The node that each port discharges to; none where it leaves the network.
  const std::vector<std::optional<std::size_t>>& targets(std::size_t node) const { return targets_[node]; }
  const std::vector<std::size_t>& sources(std::size_t node) const { return sources_[node]; }

  /// The pond whose level stands at a port: the one that it discharges to, directly or through junctions.
  std::optional<std::size_t> pond_below(std::size_t node, std::size_t port) const;

  /// In pull order, which puts each after those that drain to it, except where a ring comes back to a pond.
  std::span<const std::size_t> group_of(std::size_t node) const {
    return std::span(order_).subspan(groups_[node].first, groups_[node].second);
  }
  bool are_grouped(std::size_t node, std::size_t other) const { return groups_[node] == groups_[other]; }

  /// The order within each depends only on its own links and names, and so does every sum taken in that order.
  const std::vector<Catchment>& catchments() const { return catchments_; }

  /// By node: whether it is one of these, can affect one (upstream), or can be affected by one (downstream).
  std::vector<bool> upstream_of(std::span<const std::size_t> nodes) const;
  std::vector<bool> downstream_of(std::span<const std::size_t> nodes) const;

 private:
  void find_levels(const std::vector<Vertex>& vertices, std::span<const std::size_t> upstream_first);
  void find_groups(const std::vector<Vertex>& vertices, std::span<const std::size_t> upstream_first);
  std::vector<bool> spread(std::span<const std::size_t> nodes, bool downstream) const;

  std::vector<std::vector<std::optional<std::size_t>>> targets_;
  std::vector<std::vector<std::size_t>> sources_;
  std::vector<std::optional<std::size_t>> levels_;  // by node, the pond whose level stands there
  std::vector<std::size_t> order_;
  std::vector<std::pair<std::size_t, std::size_t>> groups_;  // by node: its first place in that order, and its size
  std::vector<Catchment> catchments_;
};

/// Calls `visit` with each group of some nodes that are in pull order.
template <class Visit>
void for_each_group(const DrainageGraph& graph, std::span<const std::size_t> nodes, const Visit& visit) {
  for (std::size_t i = 0; i < nodes.size(); i += graph.group_of(nodes[i]).size()) visit(graph.group_of(nodes[i]));
}

}  // namespace stormgraph
