#pragma once

#include <map>

#include "model/scenario.hpp"

namespace stormgraph {

// In pixels: the size of a node's card, and the distance from one column or row to the next.
inline constexpr Point card_size{92, 34};
inline constexpr Point card_pitch{114, 54};

/// The top left corner of each node's card. Nodes that `layout` places keep the arrangement that the app shows. The
/// rest go beneath them, from left to right as the water flows.
std::vector<Point> card_places(const Scenario& scenario, const std::map<std::string, Point>& layout);

}  // namespace stormgraph
