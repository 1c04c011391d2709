#include "network/duration_checks.hpp"

#include <algorithm>
#include <array>

#include "network/worst_case.hpp"

namespace stormgraph {
namespace {

bool may_peak_in_shorter_storm(const Node& node, const NamedStorm& storm, std::span<const StormResult> runs,
                               std::size_t index) {
  if (const auto* subbasin = node.as<Subbasin>()) {
    // A Rational peak is highest at Tc. A list is taken as all that an agency asks of the other methods.
    if (const std::optional<double> tc = rational_tc(*subbasin)) return *tc < storm.durations.front().duration() - 1e-3;
    if (!storm.is_searched) return false;
  } else if (!runs.front().nodes[index].metrics.has(Metric::PeakStage)) {
    return false;  // the subbasins above it give the warning
  }
  const std::array reversed{StormResult{0, {runs[1].nodes[index]}}, StormResult{0, {runs[0].nodes[index]}}};
  return critical_run(reversed, 0) == 1;  // not a mere tie
}

}  // namespace

void add_warnings_of_other_runs(const NamedStorm& storm, std::span<const StormResult> runs, std::size_t node,
                                NodeResult& worst) {
  const std::size_t critical = critical_run(runs, node);
  for (std::size_t apart = 1; apart < runs.size(); ++apart) {
    for (const std::size_t run : {critical + apart, critical - apart}) {
      if (run >= runs.size()) continue;  // or below 0
      const NodeResult& other = runs[run].nodes[node];
      const bool hides_no_peak = other.highest_flow <= worst.metrics[Metric::PeakFlow] && !other.evens_out_pulses;
      const Message lead{"at a duration of {}, ", {measure::time(storm.durations[run].duration())}};
      for (const Warning& warning : other.warnings) {
        if (warning.code == warn::peak_between_steps && hides_no_peak) continue;
        add_once(worst.warnings, Warning{warning.code, lead + warning.message});
      }
    }
  }
}

std::optional<Warning> check_range_of_durations(const Scenario& scenario, const NamedStorm& storm,
                                                std::span<const StormResult> runs, std::size_t node) {
  if (runs.size() < 2) return std::nullopt;
  const Node& described = scenario.nodes[node];
  const std::size_t critical = critical_run(runs, node);
  const double duration = storm.durations[critical].duration();
  const bool has_stage = runs.front().nodes[node].metrics.has(Metric::PeakStage);
  const auto is_longest = [&](std::size_t other) { return critical_run(runs, other) == runs.size() - 1; };
  const auto* subbasin = described.as<Subbasin>();
  const bool covers_tc = subbasin != nullptr && rational_tc(*subbasin).value_or(never) <= duration + 1e-3;

  const bool needs_longer =
      is_longest(node) && !covers_tc && (has_stage || std::ranges::none_of(scenario.graph.sources(node), is_longest));
  if (!needs_longer && !(critical == 0 && may_peak_in_shorter_storm(described, storm, runs, node))) return std::nullopt;
  const std::string way = needs_longer ? "longer" : "shorter";
  return Warning{
      warn::critical_duration,
      {"its {} is highest at {}, the {} duration that is run, so a {} storm may be worse; {}",
       {has_stage ? "stage" : "peak flow", measure::time(duration), needs_longer ? "longest" : "shortest", way,
        storm.is_searched ? "give a table of rainfall that has " + way + " durations"
                          : "add a " + way + " one to `duration`, or use `duration: critical`"}}};
}

}  // namespace stormgraph
