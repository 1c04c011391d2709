#include "workspace/overlay.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "network/durations.hpp"
#include "report/plots.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "storm/hyetograph.hpp"

namespace stormgraph {
namespace {

NamedUnit time_unit_for(double span) {
  if (span > 10 * units::day) return {"days", units::day};
  return span > 0 && span < 2 * units::hour ? NamedUnit{"min", units::minute} : NamedUnit{"h", units::hour};
}

std::vector<Point> explorable_points(const Series& values, double spacing, double unit) {
  constexpr std::size_t most_points = 20'000;
  const std::size_t stride = values.size() <= most_points ? 1 : 2 * values.size() / most_points + 1;
  return thinned(values, stride, spacing, unit);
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
    if (scenario.is_outfall(node)) outfalls.push_back(node);
  }
  return outfalls;
}

}  // namespace stormgraph
