#pragma once

#include <map>
#include <memory>

#include "model/node.hpp"

namespace stormgraph {

/// A node with its tables built.
struct PreparedNode {
  explicit PreparedNode(Node from) : node(std::move(from)), runner(node.runner()) {}
  PreparedNode(const PreparedNode&) = delete;
  PreparedNode& operator=(const PreparedNode&) = delete;

  Node node;
  NodeRunner runner;
};

using SharedNode = std::shared_ptr<const PreparedNode>;

/// Nodes that stand in for the scenario's own, by index. They keep to its links.
using Replacements = std::map<std::size_t, SharedNode>;

}  // namespace stormgraph
