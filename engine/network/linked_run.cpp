#include "network/linked_run.hpp"

#include <algorithm>
#include <cmath>

#include "network/limits.hpp"
#include "routing/network_router.hpp"
#include "routing/resting_levels.hpp"

namespace stormgraph {
namespace {

constexpr double least_expected_flow = 1e-3;  // m3/s

template <class Kind>
concept Pooled = requires(Kind kind, Forcing forcing, ExpectedInflow expected) {
  as_pools(kind, forcing, expected);
};

bool has_pools(const Node& node) {
  return std::visit([]<class Kind>(const Kind& /*kind*/) { return Pooled<Kind>; }, node.element);
}

class LinkedRun {
 public:
  LinkedRun(const GroupSetting& setting, std::span<const std::size_t> group, std::vector<Hydrograph>& waiting)
      : setting_(setting),
        graph_(setting.graph),
        group_(group),
        clock_(setting.forcing_at(group.front()).clock),
        members_(waiting.size()) {
    double all_peaks = least_expected_flow;
    for (const std::size_t node : group) {
      Member& member = members_[node];
      all_peaks += largest(waiting[node].flow);
      if (has_pools(setting.node_at(node))) member.pooled.emplace();  // they are made in each pass
      add_to(member.known,
             member.pooled ? Hydrograph{std::move(waiting[node].flow), waiting[node].surges} : waiting[node]);
      if (member.pooled) waiting[node].flow.clear();
      if (!member.pooled)
        add_to(members_[below(node)].known, std::move(setting.evaluate(node, nullptr, member.known).ports[0]));
    }
    for (const std::size_t node : group)
      members_[node].expected = {members_[node].known.flow.empty() ? 0 : members_[node].known.flow.front(), all_peaks};
  }

  void solve() {
    constexpr int most_passes = 5;
    for (int pass = 1; true; ++pass) {
      join_pools();
      route();
      if (pass == most_passes || !revise_peaks()) break;
    }
    for (const std::size_t node : group_) members_[node].known.flow = Series();
  }

  void report(std::vector<Hydrograph>& waiting, std::vector<Evaluated>& results) {
    const PoolLevels levels = resting_levels(network_, history_, clock_.end());
    const auto hand_on = [&](std::size_t node, Evaluated evaluated) {
      for (std::size_t port = 0; port < evaluated.ports.size(); ++port) {
        const std::optional<std::size_t> target = graph_.targets(node)[port];
        if (!target) continue;
        Hydrograph& flow = evaluated.ports[port];
        if (members_[*target].pooled) flow.flow = Series();  // it has had this already
        add_to(waiting[*target], std::move(flow));
      }
      evaluated.stage = Series();
      results[node] = std::move(evaluated);
    };
    for (const std::size_t node : group_) {
      Member& member = members_[node];
      if (!member.pooled) continue;
      const RoutedPools routed{network_,
                               history_,
                               member.first_pool,
                               member.pools,
                               member.first_link,
                               member.links,
                               levels.resting[member.first_pool],
                               levels.lowest[member.first_pool]};
      const NodeRunner runner = [&](const Forcing& forcing, Series inflow) {
        return member.pooled->report(forcing, std::move(inflow), routed);
      };
      // Pulses from within the group were followed exactly, so only those from outside are in doubt.
      Evaluated evaluated = setting_.evaluate(node, &runner, {member.arriving, member.known.surges});
      if (evaluated.result.evens_out_pulses) pass_on_pulses(node, evaluated);
      hand_on(node, std::move(evaluated));
    }
    for (const std::size_t node : group_) {
      if (!members_[node].pooled) hand_on(node, setting_.evaluate(node, nullptr, std::move(waiting[node])));
    }
    for (const std::size_t node : group_) {
      const Hydrograph inflow{std::move(members_[node].arriving), std::move(waiting[node].surges)};
      NodeResult& result = results[node].result;
      if (inflow.flow.empty() || inflow.surges.empty() || !result.metrics.has(Metric::PeakInflow)) continue;
      result.metrics.set(Metric::PeakInflow, reported_peak(inflow.flow, inflow.surges).value);
      result.highest_inflow = peak_of_surges(inflow.flow, inflow.surges, true).value;
    }
  }

 private:
  struct Member {
    std::optional<PooledNode> pooled;  // none if flow just passes through it
    Hydrograph known;                  // its inflow from outside the network of pools
    ExpectedInflow expected;
    Series arriving;  // all of its inflow
    std::size_t first_pool = 0;
    std::size_t pools = 0;
    std::size_t first_link = 0;
    std::size_t links = 0;
  };

  /// Of a node that has one port, and so must drain within the group.
  std::size_t below(std::size_t node) const { return graph_.targets(node).front().value(); }

  /// The node with pools that a port's water comes to next, if it stays in the group.
  std::optional<std::size_t> receiver_of(std::size_t node, std::size_t port) const {
    const std::optional<std::size_t> target = graph_.targets(node)[port];
    if (!target || !graph_.are_grouped(node, *target)) return std::nullopt;
    std::size_t next = *target;
    while (!members_[next].pooled) next = below(next);
    return next;
  }

  void pass_on_pulses(std::size_t node, const Evaluated& evaluated) {
    for (std::size_t port = 0; port < evaluated.ports.size(); ++port) {
      if (const std::optional<std::size_t> receiver = receiver_of(node, port))
        std::ranges::copy(evaluated.ports[port].surges, std::back_inserter(members_[*receiver].known.surges));
    }
  }

  /// By node: whether `to` leads from it back to itself. If such a ring filled, an overflow would have nowhere to go.
  std::vector<bool> in_rings() const {
    Edges edges(members_.size());
    for (const std::size_t node : group_) {
      if (const auto target = graph_.targets(node).front()) edges[node].push_back(*target);
    }
    const std::vector<std::size_t> ring = strong_components_of(edges);
    std::vector<bool> found(members_.size());
    for (const std::size_t node : group_) found[node] = !edges[node].empty() && ring[edges[node].front()] == ring[node];
    return found;
  }

  void add_pools(std::size_t node, Member& member) {
    member.pooled = pools_of(setting_.node_at(node), setting_.forcing_at(node), member.expected);
    PoolNetwork own = std::move(member.pooled.value().network);
    member.first_pool = network_.pools.size();
    member.pools = own.pools.size();
    member.first_link = network_.links.size();
    member.links = own.links.size();
    own.pools.front().inflow = std::move(member.known.flow);
    std::ranges::move(own.pools, std::back_inserter(network_.pools));
    owners_.resize(network_.pools.size(), node);
    for (PoolLink& link : own.links) {
      link.from += member.first_pool;
      if (link.to) *link.to += member.first_pool;
      network_.links.push_back(std::move(link));
    }
  }

  void join_pools() {
    network_ = {};
    owners_.clear();
    for (const std::size_t node : group_) {
      if (members_[node].pooled) add_pools(node, members_[node]);
    }
    const std::vector<bool> is_in_ring = in_rings();
    for (PoolLink& link : network_.links) {
      const std::size_t node = owners_[link.from];
      if (link.is_overflow() && is_in_ring[node] && setting_.node_at(node).traits().has_level) link.port.reset();
      const std::optional<std::size_t> receiver = link.port ? receiver_of(node, *link.port) : std::nullopt;
      if (!receiver) continue;
      link.to = members_[*receiver].first_pool;
      link.feels_to = link.exit_level < out_of_reach && graph_.pond_below(node, link.port.value()).has_value();
    }
  }

  /// What comes back from a given tailwater is not taken from the pool downstream, so it gets a link of its own.
  std::vector<std::size_t> split_off_backflows() {
    std::vector<std::size_t> originals;
    for (std::size_t index = 0, count = network_.links.size(); index < count; ++index) {
      PoolLink& link = network_.links[index];
      if (!link.to || link.feels_to || link.tailwater.empty() || link.back_sill == out_of_reach) continue;
      PoolLink back = link;
      link.flow = [both = back.flow](double stage, double tailwater) { return std::max(0.0, both(stage, tailwater)); };
      link.back_sill = out_of_reach;
      back.flow = [both = back.flow](double stage, double tailwater) { return std::min(0.0, both(stage, tailwater)); };
      back.to.reset();
      network_.links.push_back(std::move(back));
      originals.push_back(index);
    }
    return originals;
  }

  static void rejoin(LinkRecord& whole, LinkRecord back) {
    // Within the solver's tolerance, a trace may have run out by the link that only lets water in.
    back.backward.resize(std::max(back.backward.size(), back.forward.size()));
    for (std::size_t i = 0; i < back.forward.size(); ++i) back.backward[i] -= back.forward[i];
    whole.backward = std::move(back.backward);
    whole.highest_backward = back.highest_backward;
  }

  void route() {
    const std::size_t links = network_.links.size();
    const std::vector<std::size_t> split = split_off_backflows();
    try {
      history_ = route_network(network_, clock_, setting_.interrupt);
    } catch (const UnsolvedStep& failure) {
      std::vector<std::string> names;
      for (const std::size_t pool : failure.pools()) names.push_back(setting_.node_at(owners_[pool]).name);
      for (std::size_t pool = 0; failure.pools().empty() && pool < owners_.size(); ++pool)
        names.push_back(setting_.node_at(owners_[pool]).name);
      throw unsolved(names, failure.time());
    }
    for (std::size_t i = 0; i < split.size(); ++i)
      rejoin(history_.links[split[i]], std::move(history_.links[links + i]));

    for (const std::size_t node : group_) {
      Member& member = members_[node];
      if (member.pooled) member.arriving = member.known.flow = std::move(network_.pools[member.first_pool].inflow);
    }
    for (std::size_t index = 0; index < links; ++index) {
      const PoolLink& link = network_.links[index];
      if (!link.port || !link.to) continue;
      const LinkRecord& record = history_.links[index];
      Series& arriving = members_[owners_[*link.to]].arriving;
      add_to(arriving, record.forward);
      for (std::size_t i = 0; link.feels_to && i < record.backward.size(); ++i) arriving[i] -= record.backward[i];
    }
  }

  /// True if a node was made for a peak inflow that proved wrong.
  bool revise_peaks() {
    bool was_wrong = false;
    for (const std::size_t node : group_) {
      Member& member = members_[node];
      if (!member.pooled || !member.pooled->depends_on_peak) continue;
      const double peak = largest(member.arriving);
      if (peak < least_expected_flow || std::abs(peak - member.expected.peak) <= 0.03 * peak) continue;
      member.expected.peak = peak;
      was_wrong = true;
    }
    return was_wrong;
  }

  const GroupSetting& setting_;
  const DrainageGraph& graph_;
  std::span<const std::size_t> group_;
  Clock clock_;
  std::vector<Member> members_;  // by node
  PoolNetwork network_;
  std::vector<std::size_t> owners_;  // by pool
  NetworkHistory history_;
};

}  // namespace

std::optional<PooledNode> pools_of(const Node& node, const Forcing& forcing, const ExpectedInflow& expected) {
  const auto of_kind = [&]<class Kind>(const Kind& kind) {
    std::optional<PooledNode> pooled;
    if constexpr (Pooled<Kind>) pooled = as_pools(kind, forcing, expected);
    return pooled;
  };
  return std::visit(of_kind, node.element);
}

void run_linked(const GroupSetting& setting, std::span<const std::size_t> group, std::vector<Hydrograph>& waiting,
                std::vector<Evaluated>& results) {
  LinkedRun run(setting, group, waiting);
  run.solve();
  run.report(waiting, results);
}

}  // namespace stormgraph
