#include "design/assess.hpp"

#include <algorithm>
#include <set>

#include "design/check_warnings.hpp"
#include "design/criteria.hpp"
#include "design/duration_criterion.hpp"

namespace stormgraph {
namespace {

const StormResult& result_in(const Results& results, std::size_t storm) {
  return *std::ranges::find(results.storms, storm, &StormResult::storm);
}

std::vector<std::size_t> judged_storms(const Criterion& criterion, const Scenario& scenario,
                                       std::span<const std::size_t> asked) {
  std::vector<std::size_t> storms;
  for (const std::string& name : criterion.storms) {
    const std::size_t storm = scenario.find_storm(name).value();
    if (std::ranges::find(asked, storm) != asked.end()) storms.push_back(storm);
  }
  return storms;
}

/// The storms that were not asked for, but that a limit is taken from.
std::vector<std::size_t> reference_storms(const Scenario& scenario, std::span<const std::size_t> asked) {
  std::set<std::size_t> storms;
  for (const Criterion& criterion : scenario.criteria) {
    const auto* reference = std::get_if<LimitFromResult>(&criterion.limit);
    if (reference == nullptr || reference->storm.empty() || judged_storms(criterion, scenario, asked).empty()) continue;
    storms.insert(scenario.find_storm(reference->storm).value());
  }
  for (const std::size_t storm : asked) storms.erase(storm);
  return {storms.begin(), storms.end()};
}

/// Runs with the criterion's outlets blocked, and passes on each warning that is new.
Results run_blocked(const Scenario& scenario, const Criterion& criterion, RunOptions options,
                    std::vector<Warning>& warnings) {
  const Replacements blocked = with_blocked(scenario, criterion.blocked);
  options.replacements = &blocked;
  Results results = run_storms(scenario, options);
  const Message lead{"with {} blocked, ", {list_outlets(criterion.blocked)}};
  for (const Warning& warning : results.warnings) {
    const Message named = lead + warning.message;
    const auto is_known = [&](const Warning& other) {
      return other.node == warning.node && other.storm == warning.storm &&
             (other.message == warning.message || other.message == named);
    };
    if (std::ranges::none_of(warnings, is_known))
      warnings.push_back({warning.code, named, warning.node, warning.storm});
  }
  return results;
}

/// Keeps the flows that flow durations are counted from, as well as those that were asked for.
RunOptions with_counted_flows(const Scenario& scenario, RunOptions options) {
  options.keep_flow = [counted = nodes_with_counted_flows(scenario)](std::size_t node) { return counted[node]; };
  return options;
}

void drop_series_not_asked_for(const NodeFilter& asked, Results& results) {
  for (StormResult& storm : results.storms) {
    for (std::size_t node = 0; node < storm.nodes.size(); ++node) {
      if (!asked || !asked(node)) storm.nodes[node].flow = Series();
    }
  }
}

}  // namespace

Results assess(const Scenario& scenario, const RunOptions& options) {
  Results results = simulate(scenario, with_counted_flows(scenario, options));
  const Monitor monitor = options.monitor.silent();
  const std::vector<std::size_t> asked = options.storms.empty() ? all_storms(scenario) : options.storms;
  const std::vector<std::size_t> others = reference_storms(scenario, asked);
  const Results references = others.empty() ? Results() : run_storms(scenario, {.storms = others, .monitor = monitor});
  const auto lookup = [&](std::size_t node, std::size_t storm) -> const NodeResult& {
    return result_in(std::ranges::binary_search(others, storm) ? references : results, storm).nodes[node];
  };
  for (const Warning& warning : references.warnings) results.warnings.push_back(warning);
  for (std::size_t index = 0; index < scenario.criteria.size(); ++index) {
    const Criterion& criterion = scenario.criteria[index];
    const std::vector<std::size_t> storms = judged_storms(criterion, scenario, asked);
    results.checks_not_run += criterion.storms.size() - storms.size();
    if (storms.empty()) continue;
    const Results blocked =
        criterion.blocked.empty()
            ? Results()
            : run_blocked(scenario, criterion, with_counted_flows(scenario, {.storms = storms, .monitor = monitor}),
                          results.warnings);
    const std::size_t node = scenario.find_node(criterion.at).value();
    for (const std::size_t storm : storms) {
      const StormResult& run = result_in(criterion.blocked.empty() ? results : blocked, storm);
      const NodeResult& result = run.nodes[node];
      Verdict verdict = criterion.metric == Metric::FlowDuration
                            ? judge_durations(criterion, scenario, result, result_in(results, storm), results.warnings)
                            : judge(criterion, result, limit_of(criterion, storm, scenario, lookup));
      verdict.criterion = index;
      verdict.storm = scenario.storms[storm].name;
      verdict.judged_nodes[node] = result.metrics;
      for (const OutletName& name : criterion.blocked) {
        const std::size_t pond = scenario.find_node(name.pond).value();
        verdict.judged_nodes[pond] = run.nodes[pond].metrics;
      }
      std::ranges::move(warnings_about_check(scenario, criterion, run), std::back_inserter(results.warnings));
      results.verdicts.push_back(std::move(verdict));
    }
  }
  drop_series_not_asked_for(options.keep_series, results);
  return results;
}

}  // namespace stormgraph
