#pragma once

#include <optional>
#include <span>
#include <vector>

#include "model/node.hpp"

namespace stormgraph {

/// A node as its graph sees it.
struct Vertex {
  std::string_view name;
  std::vector<std::optional<std::size_t>> targets;  // by port; none where it leaves, or names no node
  std::vector<bool> feels;                          // by port: the level of a pond there holds it back
  bool has_level = false;
  bool passes_level = false;
};

std::vector<Vertex> vertices_of(std::span<const Node> nodes);

/// The vertices that each vertex leads to.
using Edges = std::vector<std::vector<std::size_t>>;

Edges edges_of(std::span<const Vertex> vertices);

/// By vertex, the number of its strongly connected component: those that can all be reached from each other.
std::vector<std::size_t> strong_components_of(const Edges& edges);

}  // namespace stormgraph
