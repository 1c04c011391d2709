#include "design/trial.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "design/constraints.hpp"
#include "design/duration_criterion.hpp"
#include "network/limits.hpp"
#include "network/worst_case.hpp"

namespace stormgraph {
namespace {

std::vector<std::size_t> changing_nodes(const Scenario& scenario, const DesignSpace& space) {
  std::vector<std::size_t> nodes = space.nodes();
  for (const Criterion& criterion : scenario.criteria) {
    for (const OutletName& blocked : criterion.blocked) nodes.push_back(scenario.find_node(blocked.pond).value());
  }
  return nodes;
}

std::vector<std::size_t> watched_nodes(const Scenario& scenario, const std::vector<bool>& affected) {
  std::vector<std::size_t> nodes;
  for (const Criterion& criterion : scenario.criteria) {
    nodes.push_back(scenario.find_node(criterion.at).value());
    if (const auto* other = std::get_if<LimitFromResult>(&criterion.limit))
      nodes.push_back(scenario.find_node(other->node).value());
  }
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    if (affected[node] && scenario.nodes[node].as<Pond>() != nullptr) nodes.push_back(node);
  }
  return nodes;
}

/// Such a limit could be met by a pond so slow that the longest run ends before it has let its water go.
bool limits_volume_below(const Scenario& scenario, std::size_t pond, std::size_t storm) {
  const std::vector<bool> below = scenario.graph.downstream_of({&pond, 1});
  return !scenario.duration && std::ranges::any_of(scenario.criteria, [&](const Criterion& criterion) {
    return criterion.metric == Metric::Volume && criterion.is_maximum &&
           below[scenario.find_node(criterion.at).value()] &&
           std::ranges::count(criterion.storms, scenario.storms[storm].name) > 0;
  });
}

/// As in Forcing::wants_details.
bool is_a_detail(Metric metric) {
  using enum Metric;
  constexpr std::array details{Drawdown, DrainTime, DetentionTime, PeakDepth, PeakVelocity, Capacity, CapacityUsed};
  return std::ranges::count(details, metric) > 0;
}

bool needs_whole_run(Metric metric) {
  return metric == Metric::DetentionTime || metric == Metric::FlowDuration ||
         (info_of(metric).dimension == Dimension::Volume && metric != Metric::PeakStorage &&
          metric != Metric::OverflowVolume && metric != Metric::RetainedVolume);
}

}  // namespace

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
      affected_(scenario.graph.downstream_of(space.nodes())),
      separate_(scenario),
      driver_(separate_.scenario(), changing_nodes(scenario, space), watched_nodes(scenario, affected_)),
      monitor_(monitor.silent()),
      steps_(first_run_length(scenario, all_storms(scenario)) / scenario.time_step) {
  for (std::size_t storm = 0; storm < scenario.storms.size(); ++storm) run_for({storm, 0});
  for (std::size_t index = 0; index < scenario.criteria.size(); ++index) {
    for (const std::string& storm : scenario.criteria[index].storms)
      add_check(index, scenario.criteria[index], scenario.find_storm(storm).value());
  }
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    if (!affected_[node] || scenario.nodes[node].as<Pond>() == nullptr) continue;
    for (std::size_t storm = 0; storm < scenario.storms.size(); ++storm) {
      add_check(std::nullopt, {Metric::OverflowVolume, scenario.nodes[node].name}, storm);
      if (limits_volume_below(scenario, node, storm))
        add_check(std::nullopt, {Metric::FinalStorage, scenario.nodes[node].name}, storm);
    }
  }
  for (std::size_t run = 0; run < runs_.size(); ++run) enough_.push_back(cut_short ? enough_for(run) : nullptr);
  // Unless it is cut short, how long a pond takes to drain also sets how long it is run for.
  wants_details_ = !cut_short || std::ranges::any_of(checks_, [&](const Check& check) {
    return is_a_detail(check.rule.metric) ||
           (!enough_[check.run] && scenario.storms[check.storm].storm.duration() < 2 * longest_tail);
  });
  constraint_count_ = checks_.size();
  for (const PondSpace& sized : space.ponds()) constraint_count_ += sized.crowding_count();
}

std::size_t Trial::run_for(Run run) {
  if (std::ranges::find(runs_, run) == runs_.end()) runs_.push_back(run);
  return static_cast<std::size_t>(std::ranges::find(runs_, run) - runs_.begin());
}

std::vector<OutletName> Trial::with_new_outlets(std::vector<OutletName> blocked) const {
  for (const PondSpace& sized : space_.ponds()) {
    const Node& node = scenario_.nodes[sized.node()];
    std::vector<std::string> own;
    for (const OutletName& name : blocked) {
      if (name.pond == node.name) own.push_back(name.outlet);
    }
    const Blockage blockage = blockage_of(*node.as<Pond>(), sized.limits(), own);
    if (blockage.notch) blocked.push_back({node.name, std::string(sized.notch_name())});
    if (!blockage.orifices) continue;
    for (const std::string& name : sized.orifice_names()) blocked.push_back({node.name, name});
  }
  return blocked;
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
  for (std::size_t run = 0; run < runs_.size(); ++run) {
    for (const StormResult& storm :
         cache.durations[run].empty() ? std::span(&cache.results[run], 1) : cache.durations[run]) {
      for (const NodeResult& node : storm.nodes) steps += node.clock.steps;
    }
  }
  return steps;
}

const DurationTable& Trial::durations_in_baseline(std::size_t criterion, const std::string& storm) const {
  const Criterion& rule = scenario_.criteria[criterion];
  const std::string& reference = std::get<LimitFromResult>(rule.limit).node;
  if (affected_[scenario_.find_node(reference).value()]) {
    throw Refusal(
        {"the flow durations at {} are compared with {}, which sizing would change; compare with a node that nothing "
         "in `size` drains to",
         {rule.at, reference}});
  }
  return std::ranges::find_if(
             baseline_.verdicts,
             [&](const Verdict& verdict) { return verdict.criterion == criterion && verdict.storm == storm; })
      ->duration_table;
}

void Trial::add_check(std::optional<std::size_t> criterion, const Criterion& rule, std::size_t storm) {
  Check check{criterion, rule, scenario_.find_node(rule.at).value(), storm};
  const auto* other = std::get_if<LimitFromResult>(&rule.limit);
  if (criterion && rule.metric == Metric::FlowDuration) {
    check.durations = &durations_in_baseline(*criterion, scenario_.storms[storm].name);
    check.limit = Limit{std::get<LimitFromResult>(rule.limit).factor};
  } else if (other == nullptr || !affected_[scenario_.find_node(other->node).value()]) {
    check.limit = limit_in(check, nullptr);
  }
  if (!affected_[check.node] && check.limit) return;  // no design can change it

  const std::vector<OutletName> blocked = with_new_outlets(rule.blocked);
  if (std::ranges::find(blocked_sets_, blocked) == blocked_sets_.end()) blocked_sets_.push_back(blocked);
  check.run =
      run_for({storm, static_cast<std::size_t>(std::ranges::find(blocked_sets_, blocked) - blocked_sets_.begin())});
  if (check.limit && check.limit->value > 0 && rule.metric == Metric::PeakFlow && rule.is_maximum &&
      scenario_.storms[storm].durations.empty())
    check.period_ends = periods_of(scenario_.storms[storm].storm);
  check.parts = check.durations != nullptr ? std::tuple_size_v<DurationConstraints> : check.period_ends.size() + 1;
  flows_kept_.resize(runs_.size(), std::vector<bool>(scenario_.nodes.size()));
  if (check.parts > 1) flows_kept_[check.run][check.node] = true;
  for (; check.part < check.parts; ++check.part) checks_.push_back(check);
}

Limit Trial::limit_in(const Check& check, const Cache* cache) const {
  return limit_of(check.rule, check.storm, scenario_, [&](std::size_t node, std::size_t storm) -> const NodeResult& {
    return (cache != nullptr ? cache->results : baseline_.storms)[storm].nodes[node];
  });
}

Enough Trial::enough_for(std::size_t run) const {
  struct Drawdown {
    std::size_t pond;
    Metric metric;
    double failed_by;  // s, plainly
  };
  std::vector<Drawdown> drawdowns;
  for (const Check& check : checks_) {
    const bool drains = check.rule.metric == Metric::Drawdown || check.rule.metric == Metric::DrainTime;
    const bool whole = needs_whole_run(check.rule.metric) || (drains && !(check.rule.is_maximum && check.limit));
    if (whole && (check.run == run || !check.limit)) return nullptr;
    if (drains && check.run == run)
      drawdowns.push_back({check.node, check.rule.metric,
                           ends_of_supply(scenario_, scenario_.storms[check.storm].storm)[check.node] +
                               1.2 * check.limit.value_or(Limit()).value});
  }
  return [drawdowns](std::span<const std::size_t> nodes, std::span<const NodeResult> results) {
    const auto is_unknown = [&](const auto& drawdown) {
      const NodeResult& pond = results[drawdown.pond];
      return std::ranges::find(nodes, drawdown.pond) != nodes.end() && pond.metrics[drawdown.metric] == never &&
             pond.clock.end() < drawdown.failed_by;
    };
    return std::ranges::none_of(nodes, [&](std::size_t node) { return results[node].peak_unknown; }) &&
           std::ranges::none_of(drawdowns, is_unknown);
  };
}

bool Trial::rebuild(const Values& values, bool rounded, Cache& cache) const {
  if (cache.results.empty()) {
    for (const Run& run : runs_) {
      cache.results.push_back({run.storm});
      cache.durations.push_back(separate_.runs_of(run.storm));
      cache.memories.emplace_back(std::max<std::size_t>(1, cache.durations.back().size()));
    }
    for (const std::vector<OutletName>& blocked : blocked_sets_)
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
    for (std::size_t set = 0; set < blocked_sets_.size(); ++set) {
      cache.replacements[set][node] = open;
      if (std::ranges::count(blocked_sets_[set], open->node.name, &OutletName::pond) == 0) continue;
      Node blocked = open->node;
      block_outlets(blocked, blocked_sets_[set]);
      cache.replacements[set][node] = std::make_shared<const PreparedNode>(std::move(blocked));
    }
  }
  cache.values = values;
  cache.rounded = rounded;
  return true;
}

void Trial::run_one(std::size_t run, Cache& cache) const {
  const auto is_counted = [this, run](std::size_t node) { return run < flows_kept_.size() && flows_kept_[run][node]; };
  const RunOptions options{.monitor = monitor_,
                           .replacements = &cache.replacements[runs_[run].blocked],
                           .keep_flow = is_counted,
                           .enough = enough_[run],
                           .wants_details = wants_details_,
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
  for (std::size_t k = 0; k < checks_.size(); ++k) {
    const Check& check = checks_[k];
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
    for (std::size_t run = 0; run < runs_.size(); ++run) run_one(run, cache);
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
  const Limit limit = check.limit ? *check.limit : limit_in(check, &cache);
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
  for (const Check& check : checks_) {
    if (check.part == 0) add_constraints(check, cache, score.constraints);
  }
  for (double& constraint : score.constraints)
    constraint = std::isnan(constraint) ? hopeless : std::clamp(constraint, -hopeless, hopeless);
  for (const PondSpace& sized : space_.ponds())
    sized.add_crowding(*built.at(sized.node())->node.as<Pond>(), values, score.constraints);
  return score;
}

}  // namespace stormgraph
