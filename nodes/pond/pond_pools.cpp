#include <algorithm>
#include <cmath>
#include <map>

#include "kind/pooled_node.hpp"
#include "pond/pond_output.hpp"
#include "pond/pond_worksheets.hpp"
#include "routing/link_tangent.hpp"

namespace stormgraph {
namespace {

decltype(PoolLink::flow) flow_of(const Pond& pond, const std::shared_ptr<const Structure>& structure,
                                 std::size_t exit) {
  const Outlet& outlet = pond.outlets[exit];
  if (outlet.gravity() == nullptr || outlet.blocked || pond.is_barrel(outlet)) {
    return [structure, exit, flows = Series(pond.outlets.size())](double stage, double tailwater) mutable {
      return structure->exit_flow(exit, stage, tailwater, flows);
    };
  }
  // Going straight to the device spares a large network many cache misses. docs/performance.md gives the gain.
  return [device = outlet.gravity(), runs_backward = structure->back_sill(exit) < out_of_reach](double stage,
                                                                                                double tailwater) {
    return tailwater > stage && runs_backward ? -device->reverse_flow(tailwater, stage)
                                              : device->flow(stage, tailwater);
  };
}

PoolLink link_of(const Pond& pond, const std::shared_ptr<const Structure>& structure, std::size_t exit,
                 const Storm& storm) {
  const Outlet& outlet = pond.outlets[exit];
  const Given* given = pond.tailwater_of(outlet);
  PoolLink link{.flow = flow_of(pond, structure, exit),
                .sill = structure->sill(exit),
                .back_sill = structure->back_sill(exit),
                .exit_level = structure->exit_level(exit),
                .inner_sills = structure->inner_sills(exit),
                .jumps = structure->jumps(exit),
                .port = pond.port_of(outlet),
                .tailwater = structure->tailwater(exit),
                .tailwater_repeats = given != nullptr && given->in(storm).repeats};
  if (const auto* pump = std::get_if<Pump>(&outlet.device); pump != nullptr && !outlet.blocked)
    link.pump = {pump->start, pump->stop};
  return link;
}

Series tailwater_series(const RoutedPools& routed, const PoolLink& link, const Clock& clock) {
  if (link.feels_to) return routed.history.pools[link.to.value()].stage;
  Series levels = link.tailwater.empty() ? Series() : clock.times();
  for (double& level : levels) level = link.tailwater(level);
  return levels;
}

/// Divides the flow of a barrel among the outlets that feed it, as the levels at each ordinate do.
void share_among_feeders(const Structure& structure, std::size_t barrel, PondRouting& routing) {
  std::vector<Series>& channels = routing.history.channels;
  const Series& tailwaters = routing.downstream[barrel].tailwater;
  Series flows(channels.size());
  Series shares;
  std::size_t shared = 0;
  for (std::size_t i = 0; i < channels[barrel].size(); ++i) {
    if (channels[barrel][i] == 0) continue;
    const double stage = routing.history.stage[i];
    double tailwater = tailwaters.empty() ? free_discharge : tailwaters[i];
    if (std::abs(tailwater - stage) < linear_band) tailwater = stage - std::copysign(linear_band, channels[barrel][i]);
    if (structure.exit_flow(barrel, stage, tailwater, flows) != 0) shares = flows;
    for (; !shares.empty() && shared <= i; ++shared) {
      for (std::size_t k = 0; k < shares.size(); ++k) {
        if (k != barrel && shares[k] > 0) channels[k][shared] = channels[barrel][shared] * shares[k] / shares[barrel];
      }
    }
  }
}

/// The channel of each of a pond's links: its exits, and then the spill.
std::vector<std::size_t> channels_of(const Pond& pond, const Structure& structure) {
  std::vector<std::size_t> channels = structure.exits();
  channels.push_back(pond.outlets.size());
  return channels;
}

void list_divided_steps(std::span<const std::size_t> channels, std::span<const LinkRecord> records,
                        PoolHistory& history) {
  std::map<std::size_t, Series> highs;
  for (std::size_t link = 0; link < records.size(); ++link) {
    for (const auto& [step, high] : records[link].highs) {
      Series& within = highs[step];
      for (std::size_t k = within.size(); k < history.channels.size(); ++k)
        within.push_back((history.channels[k][step] + history.channels[k][step + 1]) / 2);
      within[channels[link]] = std::max(within[channels[link]], high);
    }
  }
  for (const auto& [step, within] : highs) {
    history.divided.push_back(step);
    history.highs.insert(history.highs.end(), within.begin(), within.end());
  }
}

PondRouting routing_from(const Pond& pond, const Structure& structure, const RoutedPools& routed,
                         const Forcing& forcing) {
  const Clock& clock = forcing.clock;
  const PoolRecord& pool = routed.history.pools[routed.first_pool];
  const auto links = std::span(routed.network.links).subspan(routed.first_link, routed.links);
  const auto records = std::span(routed.history.links).subspan(routed.first_link, routed.links);
  const std::vector<std::size_t> channels = channels_of(pond, structure);

  PondRouting routing{{pool.stage, pool.storage, std::vector<Series>(pond.outlets.size() + 1)},
                      routed.resting_stage,
                      routed.lowest_level};
  routing.history.highest_between = {pool.highest_stage, pool.highest_storage};
  routing.downstream.resize(pond.outlets.size() + 1);
  for (std::size_t link = 0; link < links.size(); ++link) {
    Series& net = routing.history.channels[channels[link]] = records[link].forward;
    net.resize(clock.ordinates());
    for (std::size_t i = 0; i < records[link].backward.size(); ++i) net[i] -= records[link].backward[i];
    const bool needs_levels = forcing.show_calculations || !links[link].inner_sills.empty();
    routing.downstream[channels[link]] = {records[link].backward,
                                          needs_levels ? tailwater_series(routed, links[link], clock) : Series(),
                                          links[link].feels_to, records[link].highest_backward};
  }
  for (Series& channel : routing.history.channels) channel.resize(clock.ordinates());
  for (const std::size_t exit : structure.exits()) {
    if (pond.is_barrel(pond.outlets[exit])) share_among_feeders(structure, exit, routing);
  }
  list_divided_steps(channels, records, routing.history);
  routing.sent_upstream = pool.sent_upstream;
  routing.overflow_leaves = !links.back().port;
  routing.overflow_returns = std::ranges::any_of(links, [&](const PoolLink& link) {
    if (link.back_sill >= pond.storage.top()) return false;
    if (link.feels_to) return routed.history.pools[link.to.value()].highest_stage > pond.storage.top();
    return std::ranges::any_of(link.tailwater.points(),
                               [&](const Point& level) { return level.y > pond.storage.top(); });
  });
  return routing;
}

}  // namespace

PooledNode as_pools(const Pond& pond, const Forcing& forcing, const ExpectedInflow& /*expected*/) {
  const auto structure = std::make_shared<const Structure>(pond, forcing.storm, forcing.clock.end());
  const Storage& storage = pond.storage;
  PooledNode node{{{{storage.bottom(), storage.top(), pond.starting_stage(),
                     [&](double stage) { return storage.volume(stage); }}}}};
  for (const std::size_t exit : structure->exits())
    node.network.links.push_back(link_of(pond, structure, exit, forcing.storm));
  node.network.links.push_back({.port = 0});
  node.report = [&pond, structure](const Forcing& run, const Series& inflow, const RoutedPools& routed) {
    NodeOutput output = output_of(pond, *structure, routing_from(pond, *structure, routed, run), run, inflow);
    std::vector<Worksheet>& sheets = output.summary.calculations;
    if (run.show_calculations) sheets.insert(sheets.begin(), rating_worksheet(pond, *structure, nullptr));
    return output;
  };
  return node;
}

}  // namespace stormgraph
