#include "design/duration_criterion.hpp"

#include <algorithm>

#include "design/duration_range.hpp"
#include "network/run_length.hpp"

namespace stormgraph {
namespace {

std::vector<std::size_t> count_exceedances(const DurationTable& table, const Series& flow) {
  ExceedanceCounter counter(table.levels);
  for (const double ordinate : flow) counter.add(ordinate);
  return counter.counts();
}

bool ends_in_range(const DurationTable& table, const NodeResult& result) {
  return result.final_flow >= table.levels.front().flow;
}

/// Why counts that meet the limit prove nothing.
std::optional<Message> doubt_about_counts(const DurationTable& table, const NodeResult& result, double time_step) {
  if (table.is_cut_short)
    return Message{"the run ends before the record does; lengthen the `duration` or leave it out"};
  if (result.peak_unknown) return Message{"the run ends before the peak; lengthen the `duration`"};
  if (result.evens_out_pulses) return Message{"its inflow comes in pulses; use a shorter `time_step`"};
  const bool is_in_range = ends_in_range(table, result) || table.reference_ends_in_range;
  if (steps_to_cover(result.clock.end(), time_step) >= table.reference_steps || !is_in_range) return std::nullopt;
  return Message{"the two nodes are run for different times, and a flow is still within the range; set a `duration`"};
}

void add_new_warnings(std::vector<Warning> found, std::vector<Warning>& warnings) {
  for (Warning& warning : found) {
    const auto is_same = [&](const Warning& other) {
      return other.node == warning.node && other.storm == warning.storm && other.message == warning.message;
    };
    if (std::ranges::none_of(warnings, is_same)) warnings.push_back(std::move(warning));
  }
}

}  // namespace

std::vector<bool> nodes_with_counted_flows(const Scenario& scenario) {
  std::vector<bool> counted(scenario.nodes.size());
  for (const Criterion& criterion : scenario.criteria) {
    if (criterion.metric != Metric::FlowDuration) continue;
    counted[scenario.find_node(criterion.at).value()] = true;
    counted[scenario.find_node(std::get<LimitFromResult>(criterion.limit).node).value()] = true;
  }
  return counted;
}

Verdict judge_durations(const Criterion& criterion, const Scenario& scenario, const NodeResult& result,
                        const StormResult& open, std::vector<Warning>& warnings) {
  const auto& limit = std::get<LimitFromResult>(criterion.limit);
  const NodeResult& reference = open.nodes[scenario.find_node(limit.node).value()];
  const std::string& storm = scenario.storms[open.storm].name;
  std::vector<Warning> found;
  Verdict verdict{.limit = limit.factor, .pass = true};
  DurationTable& table = verdict.duration_table = duration_levels(criterion, scenario, open, found);
  table.reference_steps = reference.clock.steps;
  const std::vector<double> ends = ends_of_supply(scenario, scenario.storms[open.storm].storm);
  table.is_cut_short =
      scenario.duration.value_or(never) + scenario.time_step / 2 <
      std::max(ends[scenario.find_node(criterion.at).value()], ends[scenario.find_node(limit.node).value()]);
  table.reference_ends_in_range = ends_in_range(table, reference);

  const std::vector<std::size_t> before = count_exceedances(table, reference.flow);
  const std::vector<std::size_t> after = count_exceedances(table, result.flow);
  for (std::size_t i = 0; i < table.levels.size(); ++i) {
    DurationLevel& level = table.levels[i];
    level.reference = before[i];
    level.count = after[i];
    verdict.pass &= level.count <= level.allowed(limit.factor);
  }
  verdict.value = table.worst().ratio();
  verdict.margin = verdict.pass ? std::max(0.0, limit.factor - verdict.value) : limit.factor - verdict.value;
  if (verdict.pass && table.levels_above() > levels_allowed_above(criterion.duration_rule)) {
    verdict.doubt = Message{"the ratio is over 1 at {} of the {} flows, and at most {} of them may be",
                            {std::to_string(table.levels_above()), std::to_string(table.levels.size()),
                             measure::fraction(criterion.duration_rule.most_above)}};
  } else if (verdict.pass) {
    verdict.doubt = doubt_about_counts(table, result, scenario.time_step);
  }
  verdict.pass &= !verdict.doubt;

  const Measure low = measure::flow(table.levels.front().flow);
  if (before.front() == 0) {
    found.push_back({warn::range_not_reached,
                     {"its flow never reaches {}, the low end of the `range`, so there are no durations to match; "
                      "check the range and its unit",
                      {low}},
                     limit.node,
                     storm});
  }
  if (ends_in_range(table, result)) {
    found.push_back({warn::not_drained,
                     {"its flow is still above {} when the run ends, so its flow durations leave out what follows; set "
                      "a longer `duration`",
                      {low}},
                     criterion.at,
                     storm});
  }
  add_new_warnings(std::move(found), warnings);
  return verdict;
}

DurationConstraints constraints_of_durations(const Criterion& criterion, const DurationTable& table,
                                             const NodeResult& result, double time_step) {
  const ExceedanceMargin margin(table.levels, std::get<LimitFromResult>(criterion.limit).factor, result.flow,
                                result.clock, time_step);
  DurationConstraints constraints = margin.constraints(criterion.duration_rule);
  constexpr double unproven = 0.01;
  if (doubt_about_counts(table, result, time_step)) constraints.front() = std::max(constraints.front(), unproven);
  return constraints;
}

}  // namespace stormgraph
