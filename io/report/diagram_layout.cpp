#include "report/diagram_layout.hpp"

#include <algorithm>

namespace stormgraph {
namespace {

constexpr Point app_pitch{166, 68};

/// Each node hangs from the farthest upstream of those that it drains to, which makes trees with outfalls as roots.
struct CardForest {
  std::vector<std::vector<std::size_t>> branches;  // by node
  std::vector<int> depths;                         // columns from its root; -1 until it is known
  std::vector<std::size_t> roots;
};

CardForest forest_of(const Scenario& scenario, const std::vector<bool>& is_placed) {
  const std::size_t count = scenario.nodes.size();
  CardForest forest{std::vector<std::vector<std::size_t>>(count), std::vector<int>(count, -1), {}};
  for (const Catchment& catchment : scenario.graph.catchments()) {
    // Downstream first, so that the link that closes a ring leads to a node without a depth, and is passed over.
    for (std::size_t i = catchment.size(); i-- > 0;) {
      const std::size_t node = catchment[i];
      if (is_placed[node]) continue;
      std::size_t parent = node;
      for (const std::optional<std::size_t>& target : scenario.graph.targets(node)) {
        if (target && forest.depths[*target] > forest.depths[parent]) parent = *target;
      }
      forest.depths[node] = forest.depths[parent] + 1;
      (parent == node ? forest.roots : forest.branches[parent]).push_back(node);
    }
  }
  std::ranges::sort(forest.roots);
  for (std::vector<std::size_t>& nodes : forest.branches) std::ranges::sort(nodes);
  return forest;
}

int deepest_in(const CardForest& forest, std::size_t node) {
  int deepest = forest.depths[node];
  for (const std::size_t branch : forest.branches[node]) deepest = std::max(deepest, deepest_in(forest, branch));
  return deepest;
}

/// Each source takes the next row, and each other node the row of its middle branch.
void place_tree(const CardForest& forest, std::size_t node, Point& next, std::vector<Point>& places) {
  const std::vector<std::size_t>& branches = forest.branches[node];
  for (const std::size_t branch : branches) place_tree(forest, branch, next, places);
  places[node] = {next.x - forest.depths[node] * card_pitch.x,
                  branches.empty() ? next.y : places[branches[branches.size() / 2]].y};
  if (branches.empty()) next.y += card_pitch.y;
}

}  // namespace

std::vector<Point> card_places(const Scenario& scenario, const std::map<std::string, Point>& layout) {
  std::vector<Point> places(scenario.nodes.size());
  std::vector<bool> is_placed(places.size());
  Point corner{never, -never};  // beneath the cards that are placed
  for (std::size_t node = 0; node < places.size(); ++node) {
    const auto given = layout.find(scenario.nodes[node].name);
    if (given == layout.end()) continue;
    is_placed[node] = true;
    places[node] = {given->second.x * card_pitch.x / app_pitch.x, given->second.y * card_pitch.y / app_pitch.y};
    corner = {std::min(corner.x, places[node].x), std::max(corner.y, places[node].y + card_pitch.y)};
  }
  if (corner.x == never) corner = {0, 0};
  const CardForest forest = forest_of(scenario, is_placed);
  Point next = corner;
  for (const std::size_t root : forest.roots) {
    next.x = corner.x + deepest_in(forest, root) * card_pitch.x;
    place_tree(forest, root, next, places);
  }
  return places;
}

}  // namespace stormgraph
