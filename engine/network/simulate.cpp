#include "network/simulate.hpp"

#include <utility>

#include "network/driver.hpp"
#include "network/durations.hpp"
#include "network/input_checks.hpp"
#include "network/limits.hpp"

namespace stormgraph {
namespace {

/// In the order asked for.
std::vector<StormResult> run_each(const Scenario& scenario, const RunOptions& options) {
  const std::vector<std::size_t> asked = options.storms.empty() ? all_storms(scenario) : options.storms;
  std::vector<StormResult> storms;
  for (const std::size_t storm : asked) {
    if (scenario.storms[storm].durations.empty()) storms.push_back({storm});
  }
  if (!storms.empty()) Driver(scenario).run(storms, options);
  for (StormResult& storm : storms) storm.balance = balance_of(scenario.graph, storm);

  const SeparateDurations separate(scenario);
  for (std::ptrdiff_t i = 0; i < std::ssize(asked); ++i) {
    const std::size_t storm = *(asked.begin() + i);
    if (!scenario.storms[storm].durations.empty())
      storms.insert(storms.begin() + i, run_durations(separate, storm, options));
  }
  return storms;
}

void check_balance(const Scenario& scenario, const StormResult& storm, std::vector<Warning>& warnings) {
  if (storm.balance.closes()) return;
  warnings.push_back(
      {warn::water_balance,
       {"the water balance is off by {}; check for extreme values", {measure::fraction(storm.balance.error())}},
       "",
       scenario.storms[storm.storm].name});
}

}  // namespace

Results run_storms(const Scenario& scenario, const RunOptions& options) {
  Results results{run_each(scenario, options)};
  for (StormResult& storm : results.storms) {
    for (std::size_t node = 0; node < storm.nodes.size(); ++node) {
      for (Warning& warning : std::exchange(storm.nodes[node].warnings, {}))
        results.warnings.push_back(
            {warning.code, std::move(warning.message), scenario.nodes[node].name, scenario.storms[storm.storm].name});
    }
    check_balance(scenario, storm, results.warnings);
  }
  return results;
}

Results simulate(const Scenario& scenario, const RunOptions& options) {
  if (std::optional<Message> reason = check_workload(scenario)) throw Refusal(std::move(*reason));
  Results results = run_storms(scenario, options);
  const std::vector<Warning> of_input =
      check_input(scenario, options.storms.empty() ? all_storms(scenario) : options.storms);
  results.warnings.insert(results.warnings.begin(), of_input.begin(), of_input.end());
  return results;
}

}  // namespace stormgraph
