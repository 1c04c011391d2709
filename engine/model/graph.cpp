#include "model/graph.hpp"

#include <algorithm>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/topological_sort.hpp>

namespace stormgraph {
namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

/// Pulls from each outfall in turn, depth first. Taking the longest branch first leaves few
/// hydrographs waiting; names break ties, so that the order of the file plays no part.
std::vector<std::size_t> pull_order(const std::vector<Vertex>& nodes, const Edges& edges) {
  Graph graph(edges.size());
  for (std::size_t node = 0; node < edges.size(); ++node) {
    for (const std::size_t target : edges[node]) boost::add_edge(node, target, graph);
  }
  std::vector<std::size_t> upstream_first(nodes.size());
  boost::topological_sort(graph, upstream_first.rbegin());
  std::vector<std::size_t> height(nodes.size());
  for (const std::size_t node : upstream_first) {
    for (const std::size_t target : edges[node]) height[target] = std::max(height[target], height[node] + 1);
  }

  std::vector<std::size_t> by_rank = std::move(upstream_first);
  std::ranges::sort(by_rank, [&](std::size_t a, std::size_t b) {
    return height[a] != height[b] ? height[a] > height[b] : nodes[a].name < nodes[b].name;
  });
  std::vector<std::size_t> rank(nodes.size());
  for (std::size_t i = 0; i < by_rank.size(); ++i) rank[by_rank[i]] = i;

  Graph pulls(nodes.size());
  for (const std::size_t node : by_rank) {
    for (const std::size_t target : edges[node]) boost::add_edge(rank[target], rank[node], pulls);
  }
  std::vector<std::size_t> order(nodes.size());
  boost::topological_sort(pulls, order.begin());  // writes each vertex as the search finishes with it
  for (std::size_t& node : order) node = by_rank[node];
  return order;
}

/// Every ring has a pond in it, so none is left without the edges by which a ring enters its ponds.
Edges with_rings_opened(const std::vector<Vertex>& vertices) {
  Edges edges = edges_of(vertices);
  if (std::ranges::none_of(vertices, [](const Vertex& vertex) { return vertex.has_level; })) return edges;
  const std::vector<std::size_t> ring = strong_components_of(edges);
  for (std::size_t node = 0; node < edges.size(); ++node)
    std::erase_if(edges[node],
                  [&](std::size_t target) { return vertices[target].has_level && ring[target] == ring[node]; });
  return edges;
}

}  // namespace

DrainageGraph::DrainageGraph(const std::vector<Vertex>& vertices) : sources_(vertices.size()) {
  for (const Vertex& vertex : vertices) targets_.push_back(vertex.targets);
  const std::vector<std::size_t> upstream_first = pull_order(vertices, with_rings_opened(vertices));
  find_levels(vertices, upstream_first);
  find_groups(vertices, upstream_first);

  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> joined(vertices.size());
  for (const std::size_t node : order_) {
    for (const auto& target : targets_[node]) {
      if (!target) continue;
      sources_[*target].push_back(node);
      boost::add_edge(node, *target, joined);
    }
  }
  std::vector<std::size_t> catchment_of(vertices.size());
  catchments_.resize(boost::connected_components(joined, catchment_of.data()));
  for (const std::size_t node : order_) catchments_[catchment_of[node]].push_back(node);
}

void DrainageGraph::find_levels(const std::vector<Vertex>& vertices, std::span<const std::size_t> upstream_first) {
  for (std::size_t node = 0; node < vertices.size(); ++node)
    levels_.push_back(vertices[node].has_level ? std::optional(node) : std::nullopt);
  for (std::size_t i = upstream_first.size(); i-- > 0;) {
    if (vertices[upstream_first[i]].passes_level) levels_[upstream_first[i]] = pond_below(upstream_first[i], 0);
  }
}

std::optional<std::size_t> DrainageGraph::pond_below(std::size_t node, std::size_t port) const {
  const std::optional<std::size_t> target = targets_[node][port];
  return target ? levels_[*target] : std::nullopt;
}

// With an edge back from each pond to those that feel it, the groups are the strongly connected components.
void DrainageGraph::find_groups(const std::vector<Vertex>& vertices, std::span<const std::size_t> upstream_first) {
  Edges edges = edges_of(vertices);
  for (std::size_t node = 0; node < vertices.size(); ++node) {
    for (std::size_t port = 0; port < targets_[node].size(); ++port) {
      if (const auto pond = pond_below(node, port); pond && vertices[node].feels[port]) edges[*pond].push_back(node);
    }
  }
  const std::vector<std::size_t> group = strong_components_of(edges);
  Edges members(vertices.size());
  for (const std::size_t node : upstream_first) members[group[node]].push_back(node);

  // The first member of each group stands for it.
  Edges between(vertices.size());
  for (const std::size_t node : upstream_first) {
    for (const std::size_t target : edges[node]) {
      if (group[target] != group[node]) between[members[group[node]].front()].push_back(members[group[target]].front());
    }
  }
  const bool has_groups = std::ranges::any_of(members, [](const auto& each) { return each.size() > 1; });
  groups_.resize(vertices.size());
  for (const std::size_t first :
       has_groups ? pull_order(vertices, between) : Catchment(upstream_first.begin(), upstream_first.end())) {
    const std::vector<std::size_t>& own = members[group[first]];
    if (first != own.front()) continue;
    for (const std::size_t node : own) groups_[node] = {order_.size(), own.size()};
    order_.insert(order_.end(), own.begin(), own.end());
  }
}

std::vector<bool> DrainageGraph::spread(std::span<const std::size_t> nodes, bool downstream) const {
  std::vector<bool> marked(targets_.size());
  for (std::vector<std::size_t> open(nodes.begin(), nodes.end()); !open.empty();) {
    const std::size_t reached = open.back();
    open.pop_back();
    if (marked[reached]) continue;
    for (const std::size_t node : group_of(reached)) {
      marked[node] = true;
      if (!downstream) open.insert(open.end(), sources_[node].begin(), sources_[node].end());
      for (const auto& target : targets_[node]) {
        if (downstream && target) open.push_back(*target);
      }
    }
  }
  return marked;
}

std::vector<bool> DrainageGraph::upstream_of(std::span<const std::size_t> nodes) const { return spread(nodes, false); }
std::vector<bool> DrainageGraph::downstream_of(std::span<const std::size_t> nodes) const { return spread(nodes, true); }

}  // namespace stormgraph
