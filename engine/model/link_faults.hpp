#pragma once

#include <span>
#include <vector>

#include "model/node.hpp"

namespace stormgraph {

/// Why some nodes do not form a network.
struct LinkFault {
  enum class Kind { UnknownTarget, IntoSubbasin, Loop };
  Kind kind;
  std::size_t node;
  std::string target;
  std::vector<std::size_t> loop;  // in the direction of flow, from `node`
};

/// A loop is a fault unless it passes through two or more ponds that feel backwater.
std::vector<LinkFault> find_link_faults(std::span<const Node> nodes);

}  // namespace stormgraph
