#include "network/backwater.hpp"

#include <algorithm>
#include <set>

namespace stormgraph {
namespace {

struct LowestOutlet {
  const Outlet* outlet = nullptr;
  double level = never;     // above which water would hold it back by more than the scenario allows for
  bool could_feel = false;  // the pond below, with backwater
};

/// Of those that discharge to one of these nodes, and do not feel the level there.
LowestOutlet lowest_outlet(const DrainageGraph& graph, std::size_t node, const Pond& pond, const Storm& storm,
                           const std::set<std::size_t>& conveying) {
  LowestOutlet lowest;
  for (const Outlet& outlet : pond.outlets) {
    const std::optional<std::size_t> port = pond.port_of(outlet);
    const std::optional<std::size_t> target = port ? graph.targets(node)[*port] : std::nullopt;
    if (std::holds_alternative<Pump>(outlet.device) || !target || !conveying.contains(*target)) continue;
    if (outlet.gravity() == nullptr) {  // a filter, which feels no tailwater
      if (pond.storage.bottom() < lowest.level) lowest = {&outlet, pond.storage.bottom()};
      continue;
    }
    const bool could_feel = graph.pond_below(node, port.value()).has_value();
    if (could_feel && pond.backwater) continue;
    double level = outlet.gravity()->exit_level();
    if (const Given* tailwater = pond.tailwater_of(outlet))
      level = std::max(level, std::ranges::max(tailwater->in(storm).values.points(), {}, &Point::y).y);
    if (level < lowest.level) lowest = {&outlet, level, could_feel};
  }
  return lowest;
}

std::string advice_for(const LowestOutlet& lowest, const Pond& pond) {
  if (lowest.outlet->gravity() == nullptr)
    return "add the underdrain as an outlet, send the filter `through` it, and use `backwater: true`";
  if (lowest.could_feel) return "set `backwater: true` at the top of the scenario";
  return std::string(pond.backwater ? "" : "set `backwater: true`, and ") +
         "link the two directly or through junctions, with any pipe between them as a `culvert` outlet";
}

}  // namespace

void check_backwater(const DrainageGraph& graph, const NodeAt& node_at, std::size_t node, const Forcing& forcing,
                     const Series& stage, NodeResult& result) {
  std::set<std::size_t> conveying{node};
  std::set<std::size_t> ponds;
  for (std::vector<std::size_t> open{node}; !open.empty();) {
    const std::size_t below = open.back();
    open.pop_back();
    for (const std::size_t source : graph.sources(below)) {
      if (node_at(source).as<Pond>() != nullptr) {
        ponds.insert(source);
      } else if (conveying.insert(source).second) {
        open.push_back(source);
      }
    }
  }
  const double peak = ponds.empty() ? 0 : largest(stage);
  for (const std::size_t upstream : ponds) {
    const Node& pond = node_at(upstream);
    const LowestOutlet lowest = lowest_outlet(graph, upstream, *pond.as<Pond>(), forcing.storm, conveying);
    const double above = lowest.level + 1e-6;
    if (peak <= above) continue;
    const auto first = std::ranges::find_if(stage, [&](double water) { return water > above; });
    result.warnings.push_back({warn::backwater,
                               {"{} rises above outlet {} of {} (elevation {}) at {}, and peaks at {}. Routing between "
                                "them is one-way, so {} is "
                                "not held back as it would be; {}",
                                {node_at(node).name, lowest.outlet->name, pond.name, measure::length(lowest.level),
                                 measure::time(result.clock.time(static_cast<std::size_t>(first - stage.begin()))),
                                 measure::length(peak), pond.name, advice_for(lowest, *pond.as<Pond>())}}});
  }
}

}  // namespace stormgraph
