#include "network/pull.hpp"

#include <algorithm>
#include <unordered_set>

#include "tools/parallel.hpp"

namespace stormgraph {
namespace {

void add_each(Bundle& total, Bundle part) {
  total.resize(part.size());
  for (std::size_t run = 0; run < part.size(); ++run) add_to(total[run], std::move(part[run]));
}

template <class Deliver>
void pull_with(const DrainageGraph& graph, std::span<const std::size_t> nodes, Inflows& waiting,
               const Transform& transform, const Deliver& deliver) {
  for_each_group(graph, nodes, [&](std::span<const std::size_t> group) {
    std::vector<Bundle> inflows;
    for (const std::size_t node : group) {
      auto inflow = waiting.extract(node);
      inflows.push_back(inflow ? std::move(inflow.mapped()) : Bundle());
    }
    std::vector<Ports> ports = transform(group, std::move(inflows));
    for (std::size_t i = 0; i < group.size(); ++i) {
      for (std::size_t port = 0; port < ports[i].size(); ++port) {
        const auto target = graph.targets(group[i])[port];
        if (target && !graph.are_grouped(group[i], *target)) deliver(*target, std::move(ports[i][port]));
      }
    }
  });
}

/// Nodes next to each other in the pull order.
struct Stretch {
  std::span<const std::size_t> nodes;
  bool independent = false;  // nothing drains to it from outside
  std::vector<std::pair<std::size_t, Bundle>> sent;
};

std::vector<Stretch> stretches_of(const DrainageGraph& graph, std::span<const std::size_t> nodes, std::size_t longest) {
  std::vector<Stretch> stretches;
  std::unordered_set<std::size_t> members;
  const auto is_alone = [&](std::size_t node) { return graph.group_of(node).size() == 1; };
  const auto is_headwater = [&](std::size_t node) { return graph.sources(node).empty() && is_alone(node); };
  const auto is_fed_from_within = [&](std::size_t node) {
    return is_alone(node) &&
           std::ranges::all_of(graph.sources(node), [&](std::size_t source) { return members.contains(source); });
  };
  for (std::size_t begin = 0, end = 0; begin < nodes.size(); begin = end) {
    members.clear();
    const bool independent = is_headwater(nodes[begin]);
    if (independent) {
      // A long stretch ends before a fresh branch, so that the branch is not cut in two.
      const auto may_end = [&] {
        return end - begin >= 2 * longest || (end - begin >= longest && is_headwater(nodes[end]));
      };
      while (end < nodes.size() && is_fed_from_within(nodes[end]) && !may_end()) members.insert(nodes[end++]);
    } else {
      while (end < nodes.size() && !is_headwater(nodes[end])) ++end;
    }
    stretches.push_back({nodes.subspan(begin, end - begin), independent});
  }
  return stretches;
}

}  // namespace

void pull(const DrainageGraph& graph, std::span<const std::size_t> nodes, Inflows& waiting, std::size_t ordinates,
          const Transform& transform) {
  const auto deliver = [&](std::size_t target, Bundle flow) { add_each(waiting[target], std::move(flow)); };
  // A stretch is a millisecond or two of work. Where one node is more than that, memory matters more than time.
  constexpr std::size_t ordinates_in_stretch = 300'000;
  const std::size_t longest = std::max<std::size_t>(1, ordinates_in_stretch / ordinates);
  if (nodes.size() <= 2 * longest || ordinates > 2 * ordinates_in_stretch) {
    pull_with(graph, nodes, waiting, transform, deliver);
    return;
  }

  std::vector<Stretch> stretches = stretches_of(graph, nodes, longest);
  const auto start = [&](std::size_t index) {
    Stretch& stretch = stretches[index];
    if (!stretch.independent) return;
    Inflows within;
    pull_with(graph, stretch.nodes, within, transform, [&](std::size_t target, Bundle flow) {
      if (std::ranges::find(stretch.nodes, target) != stretch.nodes.end()) {
        add_each(within[target], std::move(flow));
      } else {
        stretch.sent.emplace_back(target, std::move(flow));
      }
    });
  };
  const auto finish = [&](std::size_t index) {
    Stretch stretch = std::move(stretches[index]);
    if (!stretch.independent) pull_with(graph, stretch.nodes, waiting, transform, deliver);
    for (auto& [target, flow] : stretch.sent) deliver(target, std::move(flow));
  };
  start_then_finish_in_order(stretches.size(), start, finish);
}

}  // namespace stormgraph
