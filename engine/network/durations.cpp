#include "network/durations.hpp"

#include <array>
#include <map>
#include <set>

#include "network/duration_checks.hpp"
#include "network/worst_case.hpp"

namespace stormgraph {
namespace {

Worksheet peaks_by_duration(const NamedStorm& storm, std::span<const StormResult> runs, std::size_t node) {
  Worksheet sheet{
      "Results by storm duration",
      {{"The other calculations are those of the critical duration", {}}},
      {{"Duration", Dimension::TravelTime}, {"Rainfall", Dimension::Depth}, {"Mean intensity", Dimension::Rate}}};
  for (const Storm& one : storm.durations) {
    sheet.columns[0].values.push_back(one.duration());
    sheet.columns[1].values.push_back(one.depth());
    sheet.columns[2].values.push_back(one.depth() / one.duration());
  }
  constexpr auto shown = std::to_array<Word<Metric>>({{"Peak inflow", Metric::PeakInflow},
                                                      {"Peak flow", Metric::PeakFlow},
                                                      {"Volume", Metric::Volume},
                                                      {"Peak stage", Metric::PeakStage},
                                                      {"Peak storage", Metric::PeakStorage}});
  for (const auto& [heading, metric] : shown) {
    if (!runs.front().nodes[node].metrics.has(metric)) continue;
    Column& column = sheet.columns.emplace_back(Column{std::string(heading), info_of(metric).dimension});
    for (const StormResult& run : runs) column.values.push_back(run.nodes[node].metrics[metric]);
  }
  sheet.columns.push_back({"Run", Dimension::Number, {}, std::vector<std::string>(runs.size())});
  sheet.columns.back().labels[critical_run(runs, node)] = "critical";
  return sheet;
}

/// The critical runs are made again, as the series of all the runs would take much memory.
void add_series(const Driver& driver, std::span<const StormResult> runs, RunOptions options, StormResult& worst) {
  std::map<std::size_t, std::set<std::size_t>> nodes_by_run;
  for (std::size_t node = 0; node < worst.nodes.size(); ++node) {
    if (options.keep_series(node)) nodes_by_run[critical_run(runs, node)].insert(node);
  }
  for (const auto& entry : nodes_by_run) {
    StormResult again{runs[entry.first].storm};
    options.keep_series = [&entry](std::size_t node) { return entry.second.contains(node); };
    driver.run({&again, 1}, options);
    for (const std::size_t node : entry.second) {
      NodeResult& from = again.nodes[node];
      NodeResult& to = worst.nodes[node];
      to.flow = std::move(from.flow);
      to.inflow = std::move(from.inflow);
      to.stage = std::move(from.stage);
      to.ports = std::move(from.ports);
    }
  }
}

}  // namespace

SeparateDurations::SeparateDurations(const Scenario& original) : original_(original) {
  if (!has_several_durations(original)) return;
  Scenario& expanded = expanded_.emplace(original);
  for (NamedStorm& named : expanded.storms) named.durations.clear();
  for (const NamedStorm& named : original.storms) {
    first_runs_.push_back(expanded.storms.size());
    for (const Storm& one : named.durations) expanded.storms.push_back({named.name, one});
  }
}

std::vector<StormResult> SeparateDurations::runs_of(std::size_t storm) const {
  std::vector<StormResult> runs(original_.storms[storm].durations.size());
  for (std::size_t i = 0; i < runs.size(); ++i) runs[i].storm = first_runs_[storm] + i;
  return runs;
}

StormResult run_durations(const SeparateDurations& separate, std::size_t storm, const RunOptions& options) {
  const Scenario& scenario = separate.original();
  const NamedStorm& named = scenario.storms[storm];
  const Driver driver(separate.scenario());
  RunOptions brief{.monitor = options.monitor.silent(), .replacements = options.replacements};
  std::vector<StormResult> runs = separate.runs_of(storm);
  driver.run(runs, brief);

  StormResult worst{storm};
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    NodeResult& result = worst.nodes.emplace_back(worst_case(named, runs, node));
    add_warnings_of_other_runs(named, runs, node, result);
    if (auto warning = check_range_of_durations(scenario, named, runs, node))
      result.warnings.push_back(std::move(*warning));
    if (options.show_calculations && options.show_calculations(node))
      result.calculations = {peaks_by_duration(named, runs, node)};
  }
  for (const StormResult& run : runs) {
    if (worst.balance.closes()) worst.balance = balance_of(scenario.graph, run);
  }
  brief.keep_series = options.keep_series;
  if (brief.keep_series) add_series(driver, runs, brief, worst);
  return worst;
}

const Storm& storm_at(const Scenario& scenario, const StormResult& storm, std::size_t node) {
  return scenario.storms[storm.storm].lasting(storm.nodes[node].metrics[Metric::CriticalDuration]);
}

Scenario with_one_duration(Scenario scenario, std::size_t storm, double duration) {
  NamedStorm& named = scenario.storms[storm];
  named.storm = Storm(named.lasting(duration));
  named.durations.clear();
  return scenario;
}

}  // namespace stormgraph
