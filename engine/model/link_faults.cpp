#include "model/link_faults.hpp"

#include <algorithm>
#include <unordered_map>

#include "model/vertex.hpp"

namespace stormgraph {
namespace {

using Loop = std::vector<std::size_t>;

/// Follows links within one strongly connected group until they come round.
Loop loop_from(std::size_t start, const Edges& edges, const std::vector<std::size_t>& group) {
  Loop path;
  std::unordered_map<std::size_t, std::ptrdiff_t> place;
  std::size_t node = start;
  while (place.emplace(node, std::ssize(path)).second) {
    path.push_back(node);
    const auto next = std::ranges::find_if(edges[node], [&](std::size_t to) { return group[to] == group[start]; });
    if (next == edges[node].end()) return {};
    node = *next;
  }
  return {path.begin() + place[node], path.end()};
}

std::vector<Loop> loops_in(const Edges& edges) {
  const std::vector<std::size_t> group = strong_components_of(edges);
  std::vector<bool> seen(edges.size());
  std::vector<Loop> loops;
  for (std::size_t node = 0; node < edges.size(); ++node) {
    if (seen[group[node]]) continue;
    seen[group[node]] = true;
    if (Loop loop = loop_from(node, edges, group); !loop.empty()) loops.push_back(std::move(loop));
  }
  return loops;
}

bool may_be_in_a_ring(const Vertex& vertex) { return vertex.feels.front(); }

/// A way from a pond back to itself that meets no other pond.
Loop own_loop(std::size_t pond, std::span<const Vertex> vertices, const Edges& edges,
              const std::vector<std::size_t>& group) {
  std::unordered_map<std::size_t, std::size_t> came_from;
  for (std::vector<std::size_t> open{pond}; !open.empty() && !came_from.contains(pond);) {
    const std::size_t node = open.back();
    open.pop_back();
    for (const std::size_t next : edges[node]) {
      const bool is_on_the_way = next == pond || (group[next] == group[pond] && !may_be_in_a_ring(vertices[next]));
      if (is_on_the_way && came_from.emplace(next, node).second) open.push_back(next);
    }
  }
  if (!came_from.contains(pond)) return {};
  Loop loop{came_from[pond]};
  while (loop.back() != pond) loop.push_back(came_from[loop.back()]);
  return {loop.rbegin(), loop.rend()};
}

std::vector<Loop> forbidden_loops(std::span<const Vertex> vertices) {
  const Edges edges = edges_of(vertices);
  if (std::ranges::none_of(vertices, may_be_in_a_ring)) return loops_in(edges);
  Edges without_ponds = edges;
  for (std::size_t node = 0; node < edges.size(); ++node) {
    if (may_be_in_a_ring(vertices[node])) without_ponds[node].clear();
  }
  std::vector<Loop> loops = loops_in(without_ponds);
  const std::vector<std::size_t> group = strong_components_of(edges);
  for (std::size_t node = 0; node < edges.size(); ++node) {
    if (Loop loop = may_be_in_a_ring(vertices[node]) ? own_loop(node, vertices, edges, group) : Loop(); !loop.empty())
      loops.push_back(std::move(loop));
  }
  return loops;
}

}  // namespace

std::vector<LinkFault> find_link_faults(std::span<const Node> nodes) {
  const std::vector<Vertex> vertices = vertices_of(nodes);
  std::vector<LinkFault> faults;
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    const std::vector<std::string> names = nodes[node].destinations();
    for (std::size_t port = 0; port < names.size(); ++port) {
      const std::optional<std::size_t> target = vertices[node].targets[port];
      if (!target && !names[port].empty()) faults.push_back({LinkFault::Kind::UnknownTarget, node, names[port]});
      if (target && !nodes[*target].traits().takes_inflow)
        faults.push_back({LinkFault::Kind::IntoSubbasin, node, names[port]});
    }
  }
  for (const Loop& loop : forbidden_loops(vertices))
    faults.push_back({LinkFault::Kind::Loop, loop.front(), nodes[loop[1 % loop.size()]].name, loop});
  return faults;
}

}  // namespace stormgraph
