#include "design/checklist.hpp"

#include <algorithm>
#include <array>

#include "design/constraints.hpp"
#include "design/exceedances.hpp"
#include "network/limits.hpp"
#include "network/run_length.hpp"

namespace stormgraph {
namespace {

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

Checklist::Checklist(const Scenario& scenario, const DesignSpace& space, const Results& baseline, bool cut_short)
    : scenario_(scenario), space_(space), baseline_(baseline), affected_(scenario.graph.downstream_of(space.nodes())) {
  for (std::size_t storm = 0; storm < scenario.storms.size(); ++storm) run_for(storm, {});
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
  for (std::size_t run = 0; cut_short && run < runs_.size(); ++run) runs_[run].enough = enough_for(run);
  // Unless it is cut short, how long a pond takes to drain also sets how long it is run for.
  wants_details_ = !cut_short || std::ranges::any_of(checks_, [&](const Check& check) {
    return is_a_detail(check.rule.metric) ||
           (!runs_[check.run].enough && scenario.storms[check.storm].storm.duration() < 2 * longest_tail);
  });
}

std::vector<std::size_t> Checklist::changing_nodes() const {
  std::vector<std::size_t> nodes = space_.nodes();
  for (const Criterion& criterion : scenario_.criteria) {
    for (const OutletName& blocked : criterion.blocked) nodes.push_back(scenario_.find_node(blocked.pond).value());
  }
  return nodes;
}

std::vector<std::size_t> Checklist::watched_nodes() const {
  std::vector<std::size_t> nodes;
  for (const Criterion& criterion : scenario_.criteria) {
    nodes.push_back(scenario_.find_node(criterion.at).value());
    if (const auto* other = std::get_if<LimitFromResult>(&criterion.limit))
      nodes.push_back(scenario_.find_node(other->node).value());
  }
  for (const Check& check : checks_) nodes.push_back(check.node);
  return nodes;
}

std::size_t Checklist::run_for(std::size_t storm, const std::vector<OutletName>& blocked) {
  const auto set = static_cast<std::size_t>(std::ranges::find(blocked_sets_, blocked) - blocked_sets_.begin());
  if (set == blocked_sets_.size()) blocked_sets_.push_back(blocked);
  const auto is_it = [&](const Run& run) { return run.storm == storm && run.blocked == set; };
  const auto run = static_cast<std::size_t>(std::ranges::find_if(runs_, is_it) - runs_.begin());
  if (run == runs_.size()) runs_.push_back({storm, set});
  return run;
}

std::vector<OutletName> Checklist::with_new_outlets(std::vector<OutletName> blocked) const {
  for (const PondSpace& sized : space_.ponds()) {
    const Node& node = scenario_.nodes[sized.node()];
    std::vector<std::string> own;
    for (const OutletName& name : blocked) {
      if (name.pond == node.name) own.push_back(name.outlet);
    }
    for (const std::string& name : blocked_in_design(*node.as<Pond>(), sized.limits(), own, sized.outlet_names()))
      blocked.push_back({node.name, name});
  }
  return blocked;
}

const DurationTable& Checklist::durations_in_baseline(std::size_t criterion, const std::string& storm) const {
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

void Checklist::add_check(std::optional<std::size_t> criterion, const Criterion& rule, std::size_t storm) {
  Check check{criterion, rule, scenario_.find_node(rule.at).value(), storm};
  const auto* other = std::get_if<LimitFromResult>(&rule.limit);
  if (criterion && rule.metric == Metric::FlowDuration) {
    check.durations = &durations_in_baseline(*criterion, scenario_.storms[storm].name);
    check.limit = Limit{std::get<LimitFromResult>(rule.limit).factor};
  } else if (other == nullptr || !affected_[scenario_.find_node(other->node).value()]) {
    check.limit = limit_in(check, baseline_.storms);
  }
  if (!affected_[check.node] && check.limit) return;  // no design can change it

  check.run = run_for(storm, with_new_outlets(rule.blocked));
  if (check.limit && check.limit->value > 0 && rule.metric == Metric::PeakFlow && rule.is_maximum &&
      scenario_.storms[storm].durations.empty())
    check.period_ends = periods_of(scenario_.storms[storm].storm);
  check.parts = check.durations != nullptr ? std::tuple_size_v<DurationConstraints> : check.period_ends.size() + 1;
  if (check.parts > 1) runs_[check.run].flows_read.push_back(check.node);
  for (; check.part < check.parts; ++check.part) checks_.push_back(check);
}

Limit Checklist::limit_in(const Check& check, std::span<const StormResult> results) const {
  if (check.limit) return *check.limit;
  return limit_of(check.rule, check.storm, scenario_,
                  [&](std::size_t node, std::size_t storm) -> const NodeResult& { return results[storm].nodes[node]; });
}

Enough Checklist::enough_for(std::size_t run) const {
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

}  // namespace stormgraph
