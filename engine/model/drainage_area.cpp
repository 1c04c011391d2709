#include <algorithm>

#include "model/scenario.hpp"
#include "pond/structure.hpp"

namespace stormgraph {
namespace {

/// The outlet by which water first leaves a group of linked ponds: its pond, and the node that it discharges to.
struct GroupExit {
  double level = out_of_reach;
  std::size_t pond = 0;
  std::optional<std::size_t> target;
};

GroupExit lowest_exit(const Scenario& scenario, std::span<const std::size_t> group) {
  GroupExit lowest;
  for (const std::size_t node : group) {
    const auto* pond = scenario.nodes[node].as<Pond>();
    if (pond == nullptr) continue;
    const Structure structure(*pond);
    for (const std::size_t exit : structure.exits()) {
      const std::optional<std::size_t> port = pond->port_of(pond->outlets[exit]);
      const std::optional<std::size_t> target = port ? scenario.graph.targets(node)[*port] : std::nullopt;
      if (port && !(target && scenario.graph.are_grouped(node, *target)) &&
          structure.starting_level(exit) < lowest.level)
        lowest = {structure.starting_level(exit), node, target};
    }
  }
  return lowest;
}

/// Whether low flows that begin here go around a ring, or end in a pond that has no surface outlet of its own.
bool ends_within_group(const Scenario& scenario, std::size_t node, const Edges& low_flows) {
  const std::size_t start = node;
  for (std::size_t hops = 0; hops < scenario.graph.group_of(start).size(); ++hops) {
    const auto* pond = scenario.nodes[node].as<Pond>();
    const auto has_port = [&](const Outlet& outlet) { return pond->port_of(outlet).has_value(); };
    if (pond != nullptr && std::ranges::none_of(pond->outlets, has_port)) return node == start;
    if (low_flows[node].empty() || !scenario.graph.are_grouped(start, low_flows[node].front())) return false;
    node = low_flows[node].front();
    if (node == start) return true;
  }
  return false;
}

/// By node, where its low flows go. Those that linked ponds would keep among themselves take the lowest way out of
/// them.
Edges low_flow_edges(const Scenario& scenario) {
  Edges edges(scenario.nodes.size());
  for (std::size_t node = 0; node < edges.size(); ++node) {
    if (const auto target = scenario.graph.targets(node)[scenario.nodes[node].traits().main_port])
      edges[node].push_back(*target);
  }
  const Edges own = edges;
  for (std::size_t node = 0; node < edges.size(); ++node) {
    const std::span<const std::size_t> group = scenario.graph.group_of(node);
    if (group.size() == 1 || !ends_within_group(scenario, node, own)) continue;
    const GroupExit exit = lowest_exit(scenario, group);
    if (exit.level == out_of_reach) continue;
    edges[node].push_back(exit.pond);
    if (exit.target) edges[exit.pond].push_back(*exit.target);
  }
  return edges;
}

}  // namespace

std::vector<bool> Scenario::draining_to(std::size_t node) const {
  const Edges edges = low_flow_edges(*this);
  Edges sources(nodes.size());
  for (std::size_t from = 0; from < edges.size(); ++from) {
    for (const std::size_t to : edges[from]) sources[to].push_back(from);
  }
  std::vector<bool> drains(nodes.size());
  for (std::vector<std::size_t> open{node}; !open.empty();) {
    const std::size_t reached = open.back();
    open.pop_back();
    if (!drains[reached]) open.insert(open.end(), sources[reached].begin(), sources[reached].end());
    drains[reached] = true;
  }
  return drains;
}

double Scenario::drained_area(std::size_t node, double NodeTraits::*kind) const {
  const std::vector<bool> drains = draining_to(node);
  double area = 0;
  for (const Catchment& catchment : graph.catchments()) {
    for (const std::size_t i : catchment) area += drains[i] ? nodes[i].traits().*kind : 0;
  }
  return area;
}

}  // namespace stormgraph
