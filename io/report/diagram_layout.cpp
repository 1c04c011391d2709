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

/// Follows the water from a node. The link that closes a ring leads to a node that has no depth yet, and is passed
/// over.
void grow_forest(const DrainageGraph& graph, std::size_t node, std::vector<bool>& is_seen, CardForest& forest) {
  if (is_seen[node]) return;
  is_seen[node] = true;
  std::size_t parent = node;
  for (const std::optional<std::size_t> target : graph.targets(node)) {
    const std::size_t next = target.value_or(node);
    grow_forest(graph, next, is_seen, forest);
    if (forest.depths[next] > forest.depths[parent]) parent = next;
  }
  forest.depths[node] = forest.depths[parent] + 1;
  (parent == node ? forest.roots : forest.branches[parent]).push_back(node);
}

/// Of the nodes that are not seen yet.
CardForest forest_of(const DrainageGraph& graph, std::vector<bool> is_seen) {
  const std::size_t count = is_seen.size();
  CardForest forest{std::vector<std::vector<std::size_t>>(count), std::vector<int>(count, -1), {}};
  for (const Catchment& catchment : graph.catchments()) {
    for (const std::size_t node : catchment) {
      if (graph.sources(node).empty()) grow_forest(graph, node, is_seen, forest);
    }
    for (const std::size_t node : catchment) grow_forest(graph, node, is_seen, forest);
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

/// Each node goes beside its middle branch, and no higher than `origin`. `free` has the next free y of each column,
/// counted from the root's.
void place_tree(const CardForest& forest, std::size_t node, Point origin, std::vector<double>& free,
                std::vector<Point>& places) {
  const std::vector<std::size_t>& branches = forest.branches[node];
  const auto column = static_cast<std::size_t>(forest.depths[node]);
  double y = std::max(origin.y, free[column]);
  for (const std::size_t branch : branches)
    place_tree(forest, branch, {origin.x, branches.size() == 1 ? y : origin.y}, free, places);
  if (!branches.empty()) y = std::max(y, places[branches[branches.size() / 2]].y);
  places[node] = {origin.x - forest.depths[node] * card_pitch.x, y};
  free[column] = y + card_pitch.y;
  // The next node's links must not run along this one's.
  if (!branches.empty()) free[column + 1] = std::max(free[column + 1], free[column]);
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
  const CardForest forest = forest_of(scenario.graph, std::move(is_placed));
  for (const std::size_t root : forest.roots) {
    const int deepest = deepest_in(forest, root);
    std::vector<double> free(static_cast<std::size_t>(deepest) + 1, corner.y);
    place_tree(forest, root, {corner.x + deepest * card_pitch.x, corner.y}, free, places);
    corner.y = std::ranges::max(free);
  }
  return places;
}

}  // namespace stormgraph
