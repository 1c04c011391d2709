#include <sstream>

#include <benchmark/benchmark.h>

#include "bench/watershed.hpp"
#include "network/node_model.hpp"
#include "network/simulate.hpp"
#include "workspace/workspace.hpp"

namespace stormgraph::bench {
namespace {

std::string scenario_text(const Watershed& watershed) {
  std::ostringstream text;
  write_scenario(watershed, text);
  return text.str();
}

Project project_from(const std::string& text) { return Workspace("bench.yaml", text, read_from_disk).project(); }

/// One node of a site, given what it receives in a run, with its tables already made.
void node_kernel(benchmark::State& state, const char* name) {
  const Scenario scenario = project_from(scenario_text({})).scenario;
  const std::size_t node = scenario.find_node(name).value();
  const NodeResult run = simulate(scenario, {.keep_series = every_node}).storms[0].nodes[node];
  const Storm& storm = scenario.storms[0].storm;
  const Hyetograph rain = hyetograph_of(storm, scenario.time_step);
  const NodeRunner runner = scenario.nodes[node].runner();
  while (state.KeepRunning())
    benchmark::DoNotOptimize(evaluate_node(scenario.nodes[node], runner, {run.clock, storm, rain}, {run.inflow}));
  using benchmark::Counter;
  state.counters["per_step"] =
      Counter(static_cast<double>(run.clock.steps), Counter::kIsIterationInvariantRate | Counter::kInvert);
}

void pond_table(benchmark::State& state) {
  const Scenario scenario = project_from(scenario_text({})).scenario;
  const Node& pond = scenario.nodes[scenario.find_node("p0").value()];
  while (state.KeepRunning()) benchmark::DoNotOptimize(pond.runner());
}

void read_1000_nodes(benchmark::State& state) {
  const std::string text = scenario_text({.sites = 250});
  while (state.KeepRunning()) benchmark::DoNotOptimize(project_from(text));
  state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(text.size()));
}

BENCHMARK_CAPTURE(node_kernel, sbuh, "s0")->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(node_kernel, pond, "p0")->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(node_kernel, reach, "r0")->Unit(benchmark::kMicrosecond);
BENCHMARK(pond_table)->Unit(benchmark::kMicrosecond);
BENCHMARK(read_1000_nodes)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace stormgraph::bench
