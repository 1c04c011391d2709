#include "subbasin/subbasin.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "subbasin/hspf.hpp"

namespace stormgraph {
namespace {

/// Columns 1 to 5 of King County's SBUH worksheet.
std::vector<Column> rain_columns(const Series& depths, double step) {
  const std::size_t rows = depths.size();
  Series numbers(rows);
  Series fractions(rows);
  Series fallen(rows);
  std::partial_sum(depths.begin(), depths.end(), fallen.begin());
  for (std::size_t i = 0; i < rows; ++i) {
    numbers[i] = static_cast<double>(i + 1);
    fractions[i] = fallen.back() > 0 ? depths[i] / fallen.back() : 0;
  }
  return {{"Time increment", Dimension::Number, numbers},
          {"Time", Dimension::Time, Clock{step, rows - 1}.times()},
          {"Rainfall distribution", Dimension::Number, fractions},
          {"Incremental rainfall", Dimension::Depth, depths},
          {"Accumulated rainfall", Dimension::Depth, fallen, {}, true}};
}

/// Sums the depths of each `parts` steps, or takes the last of them from a running total. The first is that of time 0.
Series in_unit_durations(Series values, std::size_t parts, bool accumulates = false) {
  if (parts == 1) return values;
  Series sums((values.size() - 2) / parts + 2);
  for (std::size_t i = 1; i < values.size(); ++i) {
    double& sum = sums[(i - 1) / parts + 1];
    sum = (accumulates ? 0 : sum) + values[i];
  }
  return sums;
}

/// m3 in each unit duration, which is `parts` steps of the rain.
Series excess_of(const Loss& loss, const Hyetograph& rain, std::size_t parts, Worksheet* calculations) {
  Series excess = in_unit_durations(rainfall_excess(loss, rain, calculations), parts);
  if (calculations == nullptr) return excess;
  std::vector<Column> columns =
      rain_columns(in_unit_durations(rain.depths, parts), static_cast<double>(parts) * rain.step);
  for (Column& column : calculations->columns) {
    column.values = in_unit_durations(std::move(column.values), parts, column.accumulates);
    columns.push_back(std::move(column));
  }
  columns.push_back({"Total runoff", Dimension::Depth, excess});
  for (double& volume : columns.back().values) volume /= area_of(loss);
  calculations->columns = std::move(columns);
  return excess;
}

/// Carries the columns that end with the rain on to the end of the run, or cuts them there.
void fit_to_run(Worksheet& calculations, const Clock& clock) {
  for (Column& column : calculations.columns) {
    column.values.resize(clock.ordinates(), column.accumulates ? column.values.back() : 0);
  }
  std::iota(calculations.columns[0].values.begin(), calculations.columns[0].values.end(), 1.0);
  calculations.columns[1].values = clock.times();
}

Series base_flow_under(const Series& surface, const BaseFlow& base_flow, double step) {
  const double recession = std::exp(-base_flow.decay * step);
  Series base(surface.size());
  double before = 0;
  for (std::size_t i = 0; i < base.size(); ++i) {
    base[i] = std::max(base_flow.fraction * surface[i], before > negligible_flow ? recession * before : 0);
    before = base[i];
  }
  return base;
}

std::vector<Worksheet> assemble_calculations(const Subbasin& subbasin, Worksheet runoff, const Series& flow,
                                             const Clock& clock) {
  std::vector<Worksheet> sheets = describe_subbasin(subbasin);
  if (!subbasin.method->unit_duration()) {
    runoff.columns.push_back({"Design flow", Dimension::Flow, flow});
    fit_to_run(runoff, clock);
    sheets.push_back(std::move(runoff));
    return sheets;
  }
  runoff.title = "Runoff by unit duration";
  sheets.push_back(std::move(runoff));
  sheets.push_back(
      {"Hydrograph", {}, {{"Time", Dimension::Time, clock.times()}, {"Design flow", Dimension::Flow, flow}}, true});
  return sheets;
}

}  // namespace

NodeOutput run_subbasin(const Subbasin& subbasin, const Forcing& forcing) {
  if (const auto* loss = std::get_if<HspfLoss>(&subbasin.loss)) return run_hspf(*loss, forcing);
  const Clock& clock = forcing.clock;
  const double area = area_of(subbasin.loss);
  Worksheet sheet{.title = "Runoff", .by_step = true};
  Worksheet* calculations = forcing.show_calculations ? &sheet : nullptr;

  const auto excess = [&](double step) {
    // A loss rate must see the rain at the run's own step, as the mean of a longer unit duration hides what exceeds it.
    const bool is_by_rate = std::holds_alternative<RateLoss>(subbasin.loss);
    const std::size_t parts = is_by_rate ? std::max<std::size_t>(1, steps_to_cover(step, clock.step)) : 1;
    if (step == clock.step) return excess_of(subbasin.loss, forcing.rain, 1, calculations);
    return excess_of(subbasin.loss, hyetograph_of(forcing.storm, step / static_cast<double>(parts)), parts,
                     calculations);
  };
  Runoff runoff = subbasin.method->run({excess, accumulated_excess(subbasin.loss, forcing.storm)}, clock, calculations);

  NodeOutput output = output_of(std::move(runoff.flow));
  NodeSummary& summary = output.summary;
  summary.warnings = std::move(runoff.warnings);
  if (!runoff.surges.empty()) output.surges = {std::move(runoff.surges)};
  if (const std::span rain(forcing.rain.depths); rain.size() > clock.ordinates() && runoff.still_to_come > 0)
    summary.peak_to_come =
        largest(rain.subspan(clock.ordinates())) > largest(rain.first(clock.ordinates())) * (1 + 1e-6);
  summary.water = {.supplied = runoff.excess, .final_storage = runoff.still_to_come};
  summary.metrics.set(Metric::RunoffDepth, runoff.excess / area);
  if (subbasin.tc) summary.metrics.set(Metric::Tc, *subbasin.tc);
  if (calculations != nullptr)
    summary.calculations = assemble_calculations(subbasin, std::move(sheet), output.ports[0], clock);

  if (subbasin.base_flow) {
    Series base = base_flow_under(output.ports[0], *subbasin.base_flow, clock.step);
    const double passed = volume_of(base, clock.step);
    const double receding = base.back() / subbasin.base_flow->decay;
    summary.metrics.set(Metric::BaseFlowVolume, passed);
    summary.water.supplied += passed + receding;
    summary.water.final_storage += receding;
    if (calculations != nullptr)
      summary.calculations.back().columns.push_back({"Base flow, added", Dimension::Flow, base});
    add_to(output.ports[0], std::move(base));
  }
  summary.water.still_to_leave = summary.water.final_storage;
  return output;
}

}  // namespace stormgraph
