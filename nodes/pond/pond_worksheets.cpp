#include "pond/pond_worksheets.hpp"

#include <algorithm>

#include "routing/network_router.hpp"

namespace stormgraph {
namespace {

std::vector<double> stages_to_show(const Pond& pond, const Structure& structure) {
  constexpr int even_rows = 20;
  std::vector<double> stages = structure.breaks(structure.conditions_at(0));
  const double bottom = stages.front();
  const double top = stages.back();
  for (int row = 1; row < even_rows; ++row) stages.push_back(std::lerp(bottom, top, 1.0 * row / even_rows));
  for (const Outlet& outlet : pond.outlets)
    stages.push_back(std::clamp(outlet.elevation().value_or(bottom), bottom, top));
  std::ranges::sort(stages);
  stages.erase(std::unique(stages.begin(), stages.end(), [](double a, double b) { return b - a < 1e-6; }),
               stages.end());
  return stages;
}

/// With the first tailwater, and each pump running from its start level up.
PoolTable::Row rate_directly(const Pond& pond, const Structure& structure, double stage, std::span<double> flows) {
  Conditions conditions = structure.conditions_at(0);
  for (std::size_t k = 0; k < pond.outlets.size(); ++k)
    conditions.pumping[k] = stage >= pond.outlets[k].elevation().value_or(stage);
  return {stage, pond.storage.volume(stage), structure.flows_at(stage, conditions, flows)};
}

PoolTable::Row rate_by_table(const PoolTable& table, double stage, std::span<double> flows) {
  const PoolTable::State state = table.at_stage(stage);
  for (std::size_t k = 0; k < flows.size(); ++k) flows[k] = table.flow(state, k);
  return {stage, state.storage, state.outflow};
}

/// Each row gives the levels on both sides of each outlet, so that its flow can be checked by its equation.
Worksheet implicit_worksheet(const Pond& pond, const PondRouting& routing, const Series& inflow, const Clock& clock) {
  const PoolHistory& history = routing.history;
  Worksheet sheet{"Routing against a tailwater",
                  {{"dS/dt = I - O, solved implicitly, together with any linked ponds. A step of {} is divided until "
                    "its error in stage is under {}",
                    {measure::time(clock.step), measure::depth(stage_tolerance)}},
                   {"A negative flow runs backward. O includes infiltration and overflow"},
                   {"The flows carry the volume of each step, so where one turns sharply it differs from that at the "
                    "row's levels"}},
                  {{"Time", Dimension::Time, clock.times()},
                   {"Inflow", Dimension::Flow, inflow},
                   {"Stage", Dimension::Length, history.stage},
                   {"Storage", Dimension::Volume, history.storage}},
                  true};
  const Series* shown = nullptr;
  for (std::size_t k = 0; k < pond.outlets.size(); ++k) {
    const Series& tailwater = routing.downstream[k].tailwater;
    if (!tailwater.empty() && (shown == nullptr || *shown != tailwater)) {
      sheet.columns.push_back({"Tailwater at " + pond.outlets[k].name, Dimension::Length, tailwater});
      shown = &tailwater;
    }
    sheet.columns.push_back({pond.outlets[k].name, Dimension::Flow, history.channels[k]});
  }
  sheet.columns.push_back({"Outflow", Dimension::Flow, total_outflow(pond, history)});
  return sheet;
}

}  // namespace

Worksheet rating_worksheet(const Pond& pond, const Structure& structure, const PoolTable* table) {
  return rating_worksheet(pond, structure, table, stages_to_show(pond, structure));
}

Worksheet rating_worksheet(const Pond& pond, const Structure& structure, const PoolTable* table,
                           std::span<const double> stages) {
  Worksheet sheet{"Stage, storage and discharge", {}, {{"Stage", Dimension::Length}, {"Storage", Dimension::Volume}}};
  for (const Outlet& outlet : pond.outlets) {
    sheet.columns.push_back({outlet.name, Dimension::Flow});
    if (!outlet.through.empty())
      sheet.notes.push_back({"{} passes through {}, and counts once in the total", {outlet.name, outlet.through}});
  }
  sheet.columns.push_back({"Total outflow", Dimension::Flow});
  if (structure.tailwater_moves())
    sheet.notes.push_back({"The tailwater changes during the run. The flows are for its first level"});
  if (std::ranges::any_of(pond.outlets, &Outlet::infiltrates))
    sheet.notes.push_back({"The total includes infiltration into the ground"});
  if (structure.has_pumps()) sheet.notes.push_back({"Each pump is shown running from its start level up"});
  if (pond.backwater) sheet.notes.push_back({"The flows do not include the backwater of any pond downstream"});

  std::vector<double> flows(pond.outlets.size());
  for (const double stage : stages) {
    const PoolTable::Row row =
        table != nullptr ? rate_by_table(*table, stage, flows) : rate_directly(pond, structure, stage, flows);
    sheet.columns[0].values.push_back(stage);
    sheet.columns[1].values.push_back(row.storage);
    for (std::size_t k = 0; k < flows.size(); ++k) sheet.columns[k + 2].values.push_back(flows[k]);
    sheet.columns.back().values.push_back(row.outflow);
  }
  return sheet;
}

Worksheet routing_worksheet(const Pond& pond, const PondRouting& routing, const Series& inflow, const Clock& clock) {
  if (routing.is_implicit()) return implicit_worksheet(pond, routing, inflow, clock);
  const PoolHistory& history = routing.history;
  constexpr double blank = std::numeric_limits<double>::quiet_NaN();
  const Series outflow = total_outflow(pond, history);
  Series inflow_sum(inflow.size(), blank);
  Series carried(inflow.size(), blank);
  Series indication(inflow.size());
  for (std::size_t i = 0; i < inflow.size(); ++i) {
    indication[i] = 2 * history.storage[i] / clock.step + outflow[i];
    if (i == 0) continue;
    inflow_sum[i] = inflow[i - 1] + inflow[i];
    carried[i] = indication[i - 1] - 2 * outflow[i - 1];
  }

  Worksheet sheet{"Level-pool routing",
                  {{"(I1 + I2) + (2 S1/dt - O1) = (2 S2/dt + O2), with dt = {}; O includes infiltration and overflow",
                    {measure::time(clock.step)}}},
                  {{"Time", Dimension::Time, clock.times()},
                   {"Inflow", Dimension::Flow, inflow},
                   {"I1 + I2", Dimension::Flow, inflow_sum},
                   {"2 S1/dt - O1", Dimension::Flow, carried},
                   {"2 S2/dt + O2", Dimension::Flow, indication},
                   {"Stage", Dimension::Length, history.stage},
                   {"Storage", Dimension::Volume, history.storage},
                   {"Outflow", Dimension::Flow, outflow}},
                  true};
  if (!history.divided.empty()) {
    sheet.notes.push_back(
        {"Marked steps were routed in parts, as one step would overshoot. Around them the equation holds in sum, not "
         "row by row",
         {}});
    sheet.columns.push_back({"Step", Dimension::Number, {}, std::vector<std::string>(inflow.size())});
    for (const std::size_t step : history.divided) sheet.columns.back().labels[step + 1] = "divided";
  }
  return sheet;
}

}  // namespace stormgraph
