#include "network/evaluator.hpp"

#include <cmath>
#include <functional>

#include "network/backwater.hpp"
#include "network/group_run.hpp"
#include "network/limits.hpp"
#include "routing/network_router.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {
namespace {

std::vector<Hydrograph> take_storm(std::vector<Bundle>& bundles, std::size_t storm) {
  std::vector<Hydrograph> flows(bundles.size());
  for (std::size_t i = 0; i < bundles.size(); ++i) {
    if (!bundles[i].empty()) flows[i] = std::move(bundles[i][storm]);
  }
  return flows;
}

}  // namespace

const SharedNode& Evaluator::prepared(std::size_t node) const {
  static const SharedNode none;
  for (const Replacements* nodes : {options_.replacements, &originals_}) {
    if (nodes == nullptr) continue;
    if (const auto found = nodes->find(node); found != nodes->end()) return found->second;
  }
  return none;
}

const Node& Evaluator::node_at(std::size_t index) const {
  const SharedNode& ready = prepared(index);
  return ready ? ready->node : scenario_.nodes[index];
}

Kept Evaluator::kept_at(std::size_t node) const {
  if (options_.keep_series && options_.keep_series(node)) return Kept::AllSeries;
  return options_.keep_flow && options_.keep_flow(node) ? Kept::Flow : Kept::NoSeries;
}

Forcing Evaluator::forcing_at(const Passage& passage, std::size_t node) const {
  return {.clock = passage.clock(),
          .storm = scenario_.storms[passage.result->storm].storm,
          .rain = passage.plan->rain,
          .show_calculations = shows_calculations(node),
          .period = passage.length->period(),
          .end_of_supply = passage.plan->ends_of_supply[node],
          .lands = passage.lands,
          .wants_details = options_.wants_details};
}

std::vector<Ports> Evaluator::pass_through(std::span<const std::size_t> group, std::span<const Passage> passages,
                                           std::vector<Bundle> inflows) const {
  const NodeRunner shared = group.size() == 1 && !prepared(group[0]) ? scenario_.nodes[group[0]].runner() : nullptr;
  std::vector<Ports> ports;
  for (const std::size_t node : group)
    ports.emplace_back(scenario_.graph.targets(node).size(), Bundle(passages.size()));
  for_each_index(passages.size(), [&](std::size_t i) {
    std::vector<Evaluated> evaluated =
        evaluate_group(group, shared ? &shared : nullptr, passages[i], take_storm(inflows, i));
    for (std::size_t member = 0; member < group.size(); ++member) {
      passages[i].result->nodes[group[member]] = std::move(evaluated[member].result);
      for (std::size_t port = 0; port < ports[member].size(); ++port)
        ports[member][port][i] = std::move(evaluated[member].ports[port]);
    }
  });
  return ports;
}

/// `runner`, if there is one, is that of a node by itself.
std::vector<Evaluated> Evaluator::evaluate_group(std::span<const std::size_t> group, const NodeRunner* runner,
                                                 const Passage& passage, std::vector<Hydrograph> inflows) const {
  if (group.size() > 1) {
    const GroupSetting setting{scenario_.graph, std::bind_front(&Evaluator::node_at, this),
                               std::bind_front(&Evaluator::forcing_at, this, std::cref(passage)),
                               std::bind_front(&Evaluator::evaluate, this, std::cref(passage)),
                               [&] { options_.monitor.throw_if_canceled(); }};
    return run_group(setting, group, std::move(inflows));
  }
  std::vector<Evaluated> alone;
  alone.push_back(evaluate(passage, group[0], runner, std::move(inflows[0])));
  return alone;
}

Evaluated Evaluator::evaluate(const Passage& passage, std::size_t node, const NodeRunner* runner,
                              Hydrograph inflow) const {
  options_.monitor.throw_if_canceled();
  const SharedNode& ready = prepared(node);
  const NodeRunner own = runner == nullptr && !ready ? scenario_.nodes[node].runner() : nullptr;
  if (runner == nullptr) runner = ready ? &ready->runner : &own;
  const Forcing forcing = forcing_at(passage, node);
  Evaluated evaluated;
  try {
    evaluated = evaluate_node(node_at(node), *runner, forcing, std::move(inflow), kept_at(node));
  } catch (const UnsolvedStep& failure) {
    throw unsolved({scenario_.nodes[node].name}, failure.time());
  }
  NodeResult& result = evaluated.result;
  if (!std::isfinite(result.metrics[Metric::Volume] + result.water.final_storage + result.water.infiltrated)) {
    throw Refusal({"the numbers of node {} are too large or too small to compute with; check its values and units",
                   {scenario_.nodes[node].name}});
  }
  if (!evaluated.stage.empty() && options_.wants_details)
    check_backwater(scenario_.graph, std::bind_front(&Evaluator::node_at, this), node, forcing, evaluated.stage,
                    result);
  return evaluated;
}

}  // namespace stormgraph
