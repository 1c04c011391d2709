#include "design/trial.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "design/constraints.hpp"
#include "design/duration_criterion.hpp"
#include "network/limits.hpp"
#include "network/worst_case.hpp"

namespace stormgraph {

double objective_of(const Node& node, Objective objective) {
  const auto* pond = node.as<Pond>();
  if (pond == nullptr) return 0;
  return objective == Objective::Storage ? pond->storage.volume(pond->storage.top()) : pond->storage.footprint();
}

double Score::violation() const {
  double sum = 0;
  for (const double constraint : constraints) sum += std::max(0.0, constraint);
  return sum;
}

bool Score::feasible() const {
  // Just inside each limit, so that the design still passes when its numbers have been written out and read back.
  constexpr double safety_margin = 1e-10;
  return std::ranges::all_of(constraints, [](double constraint) { return constraint <= -safety_margin; });
}

Trial::Trial(const Scenario& scenario, const SizingRequest& request, const DesignSpace& space, const Results& baseline,
             bool cut_short, const Monitor& monitor)
    : scenario_(scenario),
      request_(request),
      space_(space),
      baseline_(baseline),
      checklist_(scenario, space, baseline, cut_short),
      separate_(scenario),
      driver_(separate_.scenario(), checklist_.changing_nodes(), checklist_.watched_nodes()),
      monitor_(monitor.silent()),
      steps_(first_run_length(scenario, all_storms(scenario)) / scenario.time_step),
      constraint_count_(checks().size()) {
  for (const PondSpace& sized : space.ponds()) constraint_count_ += sized.crowding_count();
}

bool Trial::can_be_abridged() const {
  for (std::size_t node = 0; node < scenario_.nodes.size(); ++node) {
    const NodeTraits traits = scenario_.nodes[node].traits();
    if (driver_.computes(node) && (traits.area > 0 || traits.inflow != nullptr)) return false;
  }
  return true;
}

bool Trial::has_linked_ponds() const {
  for (std::size_t node = 0; node < scenario_.nodes.size(); ++node) {
    if (driver_.computes(node) && scenario_.graph.group_of(node).size() > 1) return true;
  }
  return false;
}

std::size_t Trial::steps_taken(const Cache& cache) const {
  std::size_t steps = 0;
  for (std::size_t run = 0; run < checklist_.runs().size(); ++run) {
    for (const StormResult& storm :
         cache.durations[run].empty() ? std::span(&cache.results[run], 1) : cache.durations[run]) {
      for (const NodeResult& node : storm.nodes) steps += node.clock.steps;
    }
  }
  return steps;
}

bool Trial::rebuild(const Values& values, bool rounded, Cache& cache) const {
  const std::vector<std::vector<OutletName>>& blocked_sets = checklist_.blocked_sets();
  if (cache.results.empty()) {
    for (const Checklist::Run& run : checklist_.runs()) {
      cache.results.push_back({run.storm});
      cache.durations.push_back(separate_.runs_of(run.storm));
      cache.memories.emplace_back(std::max<std::size_t>(1, cache.durations.back().size()));
    }
    for (const std::vector<OutletName>& blocked : blocked_sets)
      cache.replacements.push_back(with_blocked(scenario_, blocked));
  }
  const Values before = std::exchange(cache.values, {});
  for (const std::size_t node : space_.nodes()) {
    bool same = !before.empty() && rounded == cache.rounded;
    for (std::size_t i = 0; same && i < values.size(); ++i)
      same = space_.variables()[i].node != node || values[i] == before[i];
    if (same) continue;
    std::optional<Node> built = space_.build(node, values, rounded);
    if (!built) return false;
    if (auto* pond = std::get_if<Pond>(&built->element)) pond->rough_rows = cache.sketch->rough_rows;
    const auto open = std::make_shared<const PreparedNode>(std::move(*built));
    for (std::size_t set = 0; set < blocked_sets.size(); ++set) {
      cache.replacements[set][node] = open;
      if (std::ranges::count(blocked_sets[set], open->node.name, &OutletName::pond) == 0) continue;
      Node blocked = open->node;
      block_outlets(blocked, blocked_sets[set]);
      cache.replacements[set][node] = std::make_shared<const PreparedNode>(std::move(blocked));
    }
  }
  cache.values = values;
  cache.rounded = rounded;
  return true;
}

void Trial::run_one(std::size_t run, Cache& cache) const {
  const Checklist::Run& needed = checklist_.runs()[run];
  const auto is_read = [&](std::size_t node) { return std::ranges::count(needed.flows_read, node) > 0; };
  const RunOptions options{.monitor = monitor_,
                           .replacements = &cache.replacements[needed.blocked],
                           .keep_flow = is_read,
                           .enough = needed.enough,
                           .wants_details = checklist_.wants_details(),
                           .abridgment = cache.sketch->abridgment.get()};
  const auto run_storm = [&](StormResult& storm, RunMemory& memory) {
    if (is_large(*cache.sketch)) storm.nodes.clear();
    driver_.run({&storm, 1}, options, is_large(*cache.sketch) ? nullptr : &memory);
  };
  std::vector<StormResult>& durations = cache.durations[run];
  StormResult& result = cache.results[run];
  if (durations.empty()) return run_storm(result, cache.memories[run].front());

  for (std::size_t i = 0; i < durations.size(); ++i) run_storm(durations[i], cache.memories[run][i]);
  result.nodes.resize(scenario_.nodes.size());
  for (std::size_t node = 0; node < result.nodes.size(); ++node) {
    if (driver_.computes(node)) result.nodes[node] = worst_case(scenario_.storms[result.storm], durations, node);
  }
}

std::vector<std::set<std::size_t>> Trial::governing_durations(const Score& score, const Cache& cache) const {
  constexpr double nearly = -0.05;
  std::vector<std::set<std::size_t>> governing(scenario_.storms.size());
  for (std::size_t k = 0; k < checks().size(); ++k) {
    const Check& check = checks()[k];
    const std::vector<StormResult>& durations = cache.durations[check.run];
    const bool was_run = !durations.empty() && !cache.results[check.run].nodes.empty() && driver_.computes(check.node);
    if (was_run && score.constraints[k] > nearly)
      governing[check.storm].insert(worst_run(durations, check.node, check.rule.metric));
  }
  return governing;
}

/// False if the design is beyond computing.
bool Trial::run_all(Cache& cache) const {
  try {
    for (std::size_t run = 0; run < checklist_.runs().size(); ++run) run_one(run, cache);
    return true;
  } catch (const Refusal&) {
    return false;
  }
}

void Trial::add_constraints(const Check& check, const Cache& cache, std::vector<double>& constraints) const {
  const NodeResult& result =
      (driver_.computes(check.node) ? cache.results[check.run] : baseline_.storms[check.storm]).nodes[check.node];
  if (check.is_of_draining()) return constraints.push_back(constraint_of_draining(result));
  if (check.durations != nullptr) {
    std::ranges::copy(constraints_of_durations(check.rule, *check.durations, result, scenario_.time_step),
                      std::back_inserter(constraints));
    return;
  }
  const Replacements& built = cache.replacements.front();
  const Node& node = built.contains(check.node) ? built.at(check.node)->node : scenario_.nodes[check.node];
  const Limit limit = checklist_.limit_in(check, cache.results);
  const double constraint = constraint_of(check.rule, limit, node, result, scenario_.storms[check.storm].storm);
  check.parts > 1 ? add_by_period(constraint, check.period_ends, limit.value, result, constraints)
                  : constraints.push_back(constraint);
}

Score Trial::score(const Values& values, bool rounded, Cache& cache) const {
  constexpr double hopeless = 100;
  monitor_.throw_if_canceled();
  if (!rebuild(values, rounded, cache) || !run_all(cache))
    return {1, std::vector(std::max<std::size_t>(1, constraint_count_), hopeless)};

  Score score{0};
  score.constraints.reserve(constraint_count_);
  const Replacements& built = cache.replacements.front();
  for (const auto& [index, prepared] : built) score.objective += objective_of(prepared->node, request_.objective);
  for (const Check& check : checks()) {
    if (check.part == 0) add_constraints(check, cache, score.constraints);
  }
  for (double& constraint : score.constraints)
    constraint = std::isnan(constraint) ? hopeless : std::clamp(constraint, -hopeless, hopeless);
  for (const PondSpace& sized : space_.ponds())
    sized.add_crowding(*built.at(sized.node())->node.as<Pond>(), values, score.constraints);
  return score;
}

}  // namespace stormgraph
