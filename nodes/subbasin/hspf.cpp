#include "subbasin/hspf.hpp"

#include <algorithm>

#include "subbasin/hspf/land_runs.hpp"
#include "subbasin/land_worksheets.hpp"

namespace stormgraph {
namespace {

Worksheet land_runoff_by_step(const HspfLoss& loss, const Forcing& forcing, LandRuns& lands, const Series& flow) {
  Worksheet sheet{"Runoff",
                  {{"Each land's runoff is its surface runoff and interflow in the step that ends at that time", {}}},
                  {{"Time", Dimension::Time, forcing.clock.times()},
                   {"Rainfall", Dimension::Depth, forcing.rain.depths},
                   {"Potential evaporation", Dimension::Depth, lands.evaporation(forcing)}},
                  true};
  for (const HspfLoss::Part& part : loss.areas)
    sheet.columns.push_back({"Runoff of " + label_of(part), Dimension::Depth, lands.of(part.land, forcing).runoff});
  sheet.columns.push_back({"Design flow", Dimension::Flow, flow});
  for (Column& column : sheet.columns) column.values.resize(flow.size());
  return sheet;
}

/// `volumes` are those of each step.
Runoff runoff_of(Series volumes, const Clock& clock) {
  Runoff runoff{std::move(volumes)};
  Series& flow = runoff.flow;
  runoff.excess = sum_of(flow);
  if (flow.size() > clock.ordinates()) runoff.still_to_come = sum_of(std::span(flow).subspan(clock.ordinates()));
  flow.resize(clock.ordinates());
  runoff.still_to_come += flow.back() / 2;  // a line through the ordinates has passed half of the last step
  for (double& ordinate : flow) ordinate /= clock.step;
  return runoff;
}

}  // namespace

Runoff Hspf::run(const RainfallExcess& excess, const Clock& clock, Worksheet* /*calculations*/) const {
  return runoff_of(excess(clock.step), clock);
}

NodeOutput run_hspf(const HspfLoss& loss, const Forcing& forcing) {
  LandRuns own;
  LandRuns& lands = forcing.lands != nullptr ? *forcing.lands : own;
  const LandRuns::Use use(lands);
  Series volumes;
  volumes.reserve(forcing.clock.ordinates());
  std::vector<LandBalance> balances;
  balances.reserve(loss.areas.size());
  for (const HspfLoss::Part& part : loss.areas) {
    const LandRun& run = lands.of(part.land, forcing);
    volumes.resize(std::max(volumes.size(), run.runoff.size()));
    for (std::size_t i = 0; i < run.runoff.size(); ++i) volumes[i] += part.area * run.runoff[i];
    balances.emplace_back(run.balance).area = part.area;
  }
  const bool peak_to_come = peak_of(volumes).ordinate > forcing.clock.steps;
  Runoff runoff = runoff_of(std::move(volumes), forcing.clock);

  NodeOutput output = output_of(std::move(runoff.flow));
  NodeSummary& summary = output.summary;
  summary.peak_to_come = peak_to_come;
  summary.water = {
      .supplied = runoff.excess, .final_storage = runoff.still_to_come, .still_to_leave = runoff.still_to_come};
  summary.metrics.set(Metric::RunoffDepth, runoff.excess / combined_balance(balances).area);
  if (forcing.show_calculations) {
    summary.calculations = describe_hspf_land(loss);
    summary.calculations.push_back(land_balance_worksheet(loss, balances));
    summary.calculations.push_back(land_runoff_by_step(loss, forcing, lands, output.ports[0]));
  }
  summary.lands = std::move(balances);
  return output;
}

}  // namespace stormgraph
