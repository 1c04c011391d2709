#pragma once

#include <map>

#include "core/curve.hpp"
#include "workspace/editor.hpp"

// The routing diagram, as the text gives it. A scenario with errors has one too.
namespace stormgraph {

/// A key by which a node sends water on: its own `to`, an outlet's, or a diversion's second branch.
struct Link {
  Steps path;
  std::string from;
  std::string to;     // empty if it is not connected
  std::string label;  // empty for the node's own
};

/// As `folded` gives it; empty if the node has none.
std::string type_of_node(const Yaml& node);

/// Those that are connected, and those that could be.
std::vector<Link> links_in(const Yaml& root);

/// The nodes that one may not drain to, each with the reason. With backwater, a loop through two ponds is allowed.
std::map<std::string, std::string> refused_targets(const Yaml& root, const std::string& from);

/// Sets the key of a link. Throws InputError if the target is refused.
void connect(Editor& editor, const Steps& link, const std::string& to);

/// Writes where nodes are drawn, to whole numbers.
void place_nodes(Editor& editor, const std::vector<std::pair<std::string, Point>>& places);

}  // namespace stormgraph
