#include "workspace/overlay.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/units.hpp"
#include "network/durations.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "storm/hyetograph.hpp"

namespace stormgraph {
namespace {

/// The end of the rain, or the time by which the flow, either way, has fallen to a tenth of its peak.
double busy_time(const Storm& storm, const NodeResult& result) {
  Series sizes = result.flow;
  for (double& flow : sizes) flow = std::abs(flow);
  const Peak peak = peak_of(sizes);
  std::size_t last = sizes.size() - 1;
  while (last > peak.ordinate && sizes[last] <= 0.1 * peak.value) --last;
  const double busy = std::max(storm.duration(), result.clock.time(peak.ordinate));
  return std::max(storm.duration(), std::min(result.clock.time(last + 1), busy > 0 ? 2 * busy : never));
}

NamedUnit time_unit_for(double span) {
  if (span > 10 * units::day) return {"days", units::day};
  return span > 0 && span < 2 * units::hour ? NamedUnit{"min", units::minute} : NamedUnit{"h", units::hour};
}

/// A long series keeps the highest and the lowest of each stretch, so that a reverse flow keeps its peak too.
std::vector<Point> explorable_points(const Series& values, double spacing, double unit) {
  constexpr std::size_t most_points = 20'000;
  const std::size_t stride = values.size() <= most_points ? 1 : 2 * values.size() / most_points + 1;
  std::vector<Point> points;
  for (std::size_t first = 0; first < values.size(); first += stride) {
    const std::span<const double> part = std::span(values).subspan(first, std::min(stride, values.size() - first));
    const auto add = [&](auto place) {
      points.push_back(
          {static_cast<double>(first + static_cast<std::size_t>(place - part.begin())) * spacing, *place / unit});
    };
    const auto lowest = std::ranges::min_element(part);
    const auto highest = std::ranges::max_element(part);
    add(std::min(lowest, highest));
    if (lowest != highest) add(std::max(lowest, highest));
  }
  return points;
}

}  // namespace

Overlay overlay_of(const Run& run, std::span<const std::size_t> storms, std::span<const std::size_t> nodes) {
  const Scenario& scenario = run.scenario();
  const Formatter format = run.format();
  const auto storm_of = [&](std::size_t storm) -> const NamedStorm& {
    return scenario.storms[run.results.storms.at(storm).storm];
  };
  double busy = 0;
  for (const std::size_t storm : storms) {
    for (const std::size_t node : nodes)
      busy = std::max(busy, busy_time(storm_at(scenario, run.results.storms.at(storm), node),
                                      run.results.storms[storm].nodes.at(node)));
  }
  const NamedUnit time = time_unit_for(busy);
  const auto add = [&](Panel& panel, std::string name, const Series& series, Dimension dimension) {
    if (series.empty()) return;
    panel.lines.push_back(
        {std::move(name),
         explorable_points(series, scenario.time_step / time.size, unit_for(dimension, format.system()).size),
         format.quantity({dimension, largest(series)})});
  };

  Panel rain{.y_title = format.heading("Rain", Dimension::Rate), .hangs = true};
  Panel flows{format.heading("Flow", Dimension::Flow)};
  Panel stages{.y_title = format.heading("Stage", Dimension::Length), .from_zero = false};
  for (const std::size_t storm : storms) {
    for (const std::size_t node : nodes) {
      const NodeResult& result = run.results.storms[storm].nodes[node];
      const std::string name = series_name(scenario.nodes[node].name, result, format) +
                               (storms.size() > 1 ? ", " + storm_of(storm).name : "");
      add(flows, name, result.flow, Dimension::Flow);
      add(stages, name, result.stage, Dimension::Length);
    }
  }
  std::string time_title = "Time (" + std::string(time.name) + ")";
  if (storms.size() == 1 && !nodes.empty()) {
    const auto storm_for = [&](std::size_t node) { return &storm_at(scenario, run.results.storms[storms[0]], node); };
    const Storm& storm = *storm_for(nodes[0]);
    const bool has_one_rain = std::ranges::count(nodes, &storm, storm_for) == std::ssize(nodes);
    add(flows, scenario.nodes[nodes[0]].name + " inflow", run.results.storms[storms[0]].nodes[nodes[0]].inflow,
        Dimension::Flow);
    Series intensities = storm.depth() > 0 && has_one_rain ? hyetograph_of(storm, scenario.time_step).depths : Series();
    for (double& value : intensities) value /= scenario.time_step;
    add(rain, "Rain", intensities, Dimension::Rate);
    if (storm.start) time_title += " from " + date_text(*storm.start);
  }
  Overlay overlay{{time_title, {std::move(rain), std::move(flows), std::move(stages)}}, busy / time.size};
  std::erase_if(overlay.chart.panels, [](const Panel& panel) { return panel.lines.empty(); });
  return overlay;
}

std::vector<std::size_t> featured_nodes(const Scenario& scenario) {
  for (const Criterion& criterion : scenario.criteria) {
    if (criterion.metric != Metric::PeakFlow) continue;
    std::vector<std::size_t> nodes{scenario.find_node(criterion.at).value()};
    const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
    if (other != nullptr && other->node != criterion.at) nodes.push_back(scenario.find_node(other->node).value());
    return nodes;
  }
  std::vector<std::size_t> outfalls;
  for (std::size_t node = 0; node < scenario.nodes.size() && outfalls.size() < 3; ++node) {
    if (scenario.nodes[node].to.empty()) outfalls.push_back(node);
  }
  return outfalls;
}

Grid hydrograph_table(const Run& run, std::size_t storm) {
  Worksheet sheet{.columns = {{"Time", Dimension::Time}}};
  for (std::size_t i = 0; i < run.scenario().nodes.size(); ++i) {
    const NodeResult& result = run.results.storms.at(storm).nodes[i];
    const std::string name = series_name(run.scenario().nodes[i].name, result, run.format());
    if (result.flow.size() > sheet.columns[0].values.size()) sheet.columns[0].values = result.clock.times();
    sheet.columns.push_back({name, Dimension::Flow, result.flow});
    if (!result.stage.empty()) sheet.columns.push_back({name + " stage", Dimension::Length, result.stage});
  }
  for (Column& column : sheet.columns)
    column.values.resize(sheet.columns[0].values.size(), std::numeric_limits<double>::quiet_NaN());
  return worksheet_table(sheet, run.format(), true);
}

}  // namespace stormgraph
