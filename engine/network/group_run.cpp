#include "network/group_run.hpp"

#include <algorithm>
#include <unordered_map>

#include "network/linked_run.hpp"

namespace stormgraph {
namespace {

/// Within it, nodes are numbered by their places in the group.
class GroupRun {
 public:
  GroupRun(const GroupSetting& setting, std::span<const std::size_t> group, std::vector<Hydrograph> inflows)
      : setting_(setting),
        group_(group),
        waiting_(std::move(inflows)),
        clear_below_(group.size(), out_of_reach),
        results_(group.size()) {
    for (std::size_t member = 0; member < group.size(); ++member) places_[group[member]] = member;
    std::vector<Vertex> vertices;
    for (std::size_t member = 0; member < group.size(); ++member) vertices.push_back(vertex_of(member));
    graph_ = DrainageGraph(vertices);
  }

  std::vector<Evaluated> run() {
    const GroupSetting within{graph_,
                              [&](std::size_t member) -> const Node& { return setting_.node_at(group_[member]); },
                              [&](std::size_t member) { return setting_.forcing_at(group_[member]); },
                              [&](std::size_t member, const NodeRunner* runner, Hydrograph inflow) {
                                return setting_.evaluate(group_[member], runner, std::move(inflow));
                              },
                              setting_.interrupt};
    for_each_group(graph_, graph_.catchments().front(), [&](std::span<const std::size_t> part) {
      if (!run_one_way(within, part)) run_linked(within, part, waiting_, results_);
    });
    return std::move(results_);
  }

 private:
  /// It feels only the ponds whose tops are above its outlets, so the group may fall into parts.
  Vertex vertex_of(std::size_t member) {
    const std::size_t index = group_[member];
    const Node& node = setting_.node_at(index);
    const NodeTraits traits = node.traits();
    Vertex vertex{node.name, {}, {}, traits.has_level, traits.passes_level};
    for (const auto& target : setting_.graph.targets(index))
      vertex.targets.push_back(target && places_.contains(*target) ? std::optional(places_[*target]) : std::nullopt);
    vertex.feels.resize(vertex.targets.size());
    if (!traits.feels_level) return vertex;
    const PooledNode pooled = pools_of(node, setting_.forcing_at(index), {}).value();
    for (const PoolLink& link : pooled.network.links) {
      const std::optional<std::size_t> pond = link.port ? setting_.graph.pond_below(index, *link.port) : std::nullopt;
      // The pond below takes the place of a given tailwater, which one-way routing would use.
      const double level = link.tailwater.empty() ? link.exit_level : -out_of_reach;
      if (!pond || level >= setting_.node_at(*pond).as<Pond>()->storage.top()) continue;
      vertex.feels[link.port.value()] = true;
      clear_below_[places_[*pond]] = std::min(clear_below_[places_[*pond]], level);
    }
    return vertex;
  }

  bool has_ring(std::span<const std::size_t> part) const {
    std::vector<bool> is_done(group_.size());
    for (const std::size_t member : part) {
      is_done[member] = true;
      if (std::ranges::any_of(graph_.targets(member), [&](const auto& target) { return target && is_done[*target]; }))
        return true;
    }
    return false;
  }

  /// False, with nothing changed that matters, as soon as a pond rises to an outlet that feels it.
  bool run_one_way(const GroupSetting& within, std::span<const std::size_t> part) {
    if (part.size() > 1 && has_ring(part)) return false;
    std::unordered_map<std::size_t, Hydrograph> sent;
    for (const std::size_t member : part) {
      Hydrograph inflow = waiting_[member];
      if (auto received = sent.extract(member)) add_to(inflow, std::move(received.mapped()));
      const Evaluated& evaluated = results_[member] = within.evaluate(member, nullptr, std::move(inflow));
      if (evaluated.result.metrics[Metric::PeakStage] > clear_below_[member]) return false;
      for (std::size_t port = 0; port < evaluated.ports.size(); ++port) {
        if (const auto target = graph_.targets(member)[port]) add_to(sent[*target], evaluated.ports[port]);
      }
    }
    for (auto& [target, flow] : sent) add_to(waiting_[target], std::move(flow));
    return true;
  }

  const GroupSetting& setting_;
  std::span<const std::size_t> group_;
  std::unordered_map<std::size_t, std::size_t> places_;
  DrainageGraph graph_;
  std::vector<Hydrograph> waiting_;
  std::vector<double> clear_below_;  // m; the stage up to which a pond holds no outlet back
  std::vector<Evaluated> results_;
};

}  // namespace

std::vector<Evaluated> run_group(const GroupSetting& setting, std::span<const std::size_t> group,
                                 std::vector<Hydrograph> inflows) {
  return GroupRun(setting, group, std::move(inflows)).run();
}

}  // namespace stormgraph
