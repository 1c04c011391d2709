#include "model/vertex.hpp"

#include <unordered_map>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

namespace stormgraph {

std::vector<Vertex> vertices_of(std::span<const Node> nodes) {
  std::unordered_map<std::string_view, std::size_t> index_of(nodes.size());
  for (std::size_t i = 0; i < nodes.size(); ++i) index_of.emplace(nodes[i].name, i);
  const auto find = [&](const std::string& name) {
    const auto found = index_of.find(name);
    return found == index_of.end() ? std::nullopt : std::optional(found->second);
  };
  std::vector<Vertex> vertices;
  vertices.reserve(nodes.size());
  for (const Node& node : nodes) {
    const NodeTraits traits = node.traits();
    Vertex& vertex =
        vertices.emplace_back(Vertex{node.name, {find(node.to)}, {}, traits.has_level, traits.passes_level});
    for (const std::string& name : traits.further_destinations) vertex.targets.push_back(find(name));
    vertex.feels.assign(vertex.targets.size(), traits.feels_level);
  }
  return vertices;
}

Edges edges_of(std::span<const Vertex> vertices) {
  Edges edges(vertices.size());
  for (std::size_t node = 0; node < vertices.size(); ++node) {
    for (const auto& target : vertices[node].targets) {
      if (target) edges[node].push_back(*target);
    }
  }
  return edges;
}

std::vector<std::size_t> strong_components_of(const Edges& edges) {
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> graph(edges.size());
  for (std::size_t from = 0; from < edges.size(); ++from) {
    for (const std::size_t to : edges[from]) boost::add_edge(from, to, graph);
  }
  std::vector<std::size_t> components(edges.size());
  if (!edges.empty()) boost::strong_components(graph, components.data());
  return components;
}

}  // namespace stormgraph
