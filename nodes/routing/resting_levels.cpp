#include "routing/resting_levels.hpp"

#include <algorithm>
#include <utility>

namespace stormgraph {
namespace {

double lowest_tailwater_to_come(const PoolLink& link, double time) {
  if (link.tailwater.empty()) return -out_of_reach;
  double lowest = link.tailwater(time);
  for (const Point& point : link.tailwater.points()) {
    if (link.tailwater_repeats || point.x > time) lowest = std::min(lowest, point.y);
  }
  return lowest;
}

bool lower(double& level, double other) { return other < level && std::exchange(level, other) > other; }

}  // namespace

PoolLevels resting_levels(const PoolNetwork& network, const NetworkHistory& history, double end) {
  PoolLevels levels{{}, std::vector(network.pools.size(), out_of_reach)};
  for (const PoolRecord& pool : history.pools) levels.resting.push_back(pool.stage.back());
  std::vector<const PoolLink*> felt;
  for (std::size_t index = 0; index < network.links.size(); ++index) {
    const PoolLink& link = network.links[index];
    if (link.feels_to) felt.push_back(&link);
    if (link.feels_to || link.is_overflow()) continue;
    const double level = std::max({network.pools[link.from].bottom, link.sill, lowest_tailwater_to_come(link, end)});
    lower(levels.lowest[link.from], level);
    if (!link.pump || history.links[index].ends_running) lower(levels.resting[link.from], level);
  }

  const auto drain = [&](std::size_t pool, double own_sill, std::size_t into) {
    const double sill = std::max(own_sill, network.pools[pool].bottom);
    const bool rests_lower = lower(levels.resting[pool], std::max(sill, levels.resting[into]));
    return lower(levels.lowest[pool], levels.resting[into] <= sill ? sill : std::max(sill, levels.lowest[into])) ||
           rests_lower;
  };
  for (bool changed = true; std::exchange(changed, false); std::reverse(felt.begin(), felt.end())) {
    for (const PoolLink* link : felt) {
      changed |= drain(link->from, link->sill, link->to.value());
      changed |= drain(link->to.value(), link->back_sill, link->from);
    }
  }
  return levels;
}

}  // namespace stormgraph
