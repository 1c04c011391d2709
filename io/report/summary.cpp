#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "report/html.hpp"
#include "report/sections.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

struct DischargePoint {
  std::size_t before = 0;
  std::size_t after = 0;

  bool operator==(const DischargePoint&) const = default;
};

/// The pairs of nodes whose flows a criterion compares, unless one drains to the other.
std::vector<DischargePoint> discharge_points(const Scenario& scenario) {
  std::vector<DischargePoint> points;
  for (const Criterion& criterion : scenario.criteria) {
    const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
    const bool is_of_flow = criterion.metric == Metric::PeakFlow || criterion.metric == Metric::Volume ||
                            criterion.metric == Metric::FlowDuration;
    if (other == nullptr || !is_of_flow || !criterion.is_maximum) continue;
    const DischargePoint point{scenario.find_node(other->node).value(), scenario.find_node(criterion.at).value()};
    const std::span<const std::size_t> after(&point.after, 1);
    if (scenario.graph.upstream_of(after)[point.before] || scenario.graph.downstream_of(after)[point.before]) continue;
    if (std::ranges::find(points, point) == points.end()) points.push_back(point);
  }
  return points;
}

std::string rain_cell(const NamedStorm& named, const Formatter& format) {
  return named.durations.size() > 1 ? "varies" : format.number(measure::depth(named.storm.depth()));
}

/// The subbasins that drain to none of the nodes that are compared.
std::vector<std::string_view> bypassing_land(const Scenario& scenario, std::span<const DischargePoint> points) {
  std::vector<bool> is_counted(scenario.nodes.size());
  for (const DischargePoint& point : points) {
    for (const std::size_t end : {point.before, point.after}) {
      const std::vector<bool> drains = scenario.draining_to(end);
      for (std::size_t node = 0; node < drains.size(); ++node) is_counted[node] = is_counted[node] || drains[node];
    }
  }
  std::vector<std::string_view> names;
  for (std::size_t node = 0; node < is_counted.size(); ++node) {
    if (!is_counted[node] && scenario.nodes[node].as<Subbasin>() != nullptr)
      names.emplace_back(scenario.nodes[node].name);
  }
  return names;
}

void add_compared_areas(ReportBody& body, const DischargePoint& point) {
  const Scenario& scenario = body.scenario();
  const double before = scenario.drained_area(point.before);
  const double after = scenario.drained_area(point.after);
  if (before == 0 && after == 0) return;
  const auto land = [](double area) { return Measure{Dimension::BasinArea, area}; };
  Message areas{"The drainage area is {} before and {} after.", {land(before), land(after)}};
  const double paved_before = scenario.drained_area(point.before, &NodeTraits::impervious_area);
  const double paved_after = scenario.drained_area(point.after, &NodeTraits::impervious_area);
  if (paved_before + paved_after > 0)
    areas += {" Of that, {} before and {} after are entered as impervious.", {land(paved_before), land(paved_after)}};
  body.add_paragraph(body.format().sentence(areas));
  if (std::abs(after - before) <= 1e-3 * before) return;
  body.add_paragraph(
      body.format().sentence(
          {after < before ? "The areas differ: {} less drains to this point after development than before. Runoff from "
                            "land that bypasses the point is not in this comparison."
                          : "The areas differ: {} more drains to this point after development than before.",
           {land(std::abs(after - before))}}),
      "caution");
}

void add_discharge_point(ReportBody& body, const DischargePoint& point) {
  const Scenario& scenario = body.scenario();
  const Formatter format = body.format();
  Grid grid{{Grid::label("Storm"),
             heading_for("Rain", Dimension::Depth, format),
             heading_for("Peak before", Dimension::Flow, format),
             heading_for("Peak after", Dimension::Flow, format),
             {"Change", "%"},
             heading_for("Volume before", Dimension::Volume, format),
             heading_for("Volume after", Dimension::Volume, format)}};
  for (const StormResult& storm : body.results().storms) {
    const Metrics& before = storm.nodes[point.before].metrics;
    const Metrics& after = storm.nodes[point.after].metrics;
    const double change = 100 * (after[Metric::PeakFlow] / before[Metric::PeakFlow] - 1);
    const std::string sign = change >= 0.05 ? "+" : "";
    grid.rows.push_back({body.name_of(storm), rain_cell(scenario.storms[storm.storm], format),
                         format.number(measure::flow(before[Metric::PeakFlow])),
                         format.number(measure::flow(after[Metric::PeakFlow])),
                         std::isfinite(change) ? sign + fixed_text(change, 1) : "",
                         format.number(measure::volume(before[Metric::Volume])),
                         format.number(measure::volume(after[Metric::Volume]))});
  }
  body.add_html(html_element("h3", fmt::format("Discharge at {} (after), compared with {} (before)",
                                               scenario.nodes[point.after].name, scenario.nodes[point.before].name)));
  body.add_table(grid);
  add_compared_areas(body, point);
}

/// The outfalls that no comparison shows.
void add_outfall_peaks(ReportBody& body, std::span<const DischargePoint> points) {
  const Formatter format = body.format();
  Grid grid{{Grid::label("Outfall"), heading_for("Drainage area", Dimension::BasinArea, format), Grid::label("Storm"),
             heading_for("Rain", Dimension::Depth, format), heading_for("Peak flow", Dimension::Flow, format),
             heading_for("Volume", Dimension::Volume, format)}};
  std::vector<std::string> cautions;
  for (const std::size_t node : body.outfalls()) {
    if (std::ranges::any_of(points, [&](const DischargePoint& p) { return p.before == node || p.after == node; }))
      continue;
    std::string name = body.scenario().nodes[node].name;
    std::vector<std::string_view> others;
    for (const std::optional<std::size_t> target : body.scenario().graph.targets(node)) {
      if (target) others.emplace_back(body.scenario().nodes[*target].name);
    }
    if (!others.empty()) {
      cautions.push_back(
          fmt::format("The figures for {} include the flow that it sends to {}, which stays in the model. Do not add "
                      "them to those of the outfalls downstream.",
                      name, list_of(others, "and")));
    }
    std::string area = format.number({Dimension::BasinArea, body.scenario().drained_area(node)});
    for (const StormResult& storm : body.results().storms) {
      const Metrics& metrics = storm.nodes[node].metrics;
      grid.rows.push_back({name, area, body.name_of(storm), rain_cell(body.scenario().storms[storm.storm], format),
                           format.number(measure::flow(metrics[Metric::PeakFlow])),
                           format.number(measure::volume(metrics[Metric::Volume]))});
      name.clear();
      area.clear();
    }
  }
  if (!grid.rows.empty()) body.add_html(html_element("h3", points.empty() ? "Discharge" : "Other discharges"));
  body.add_table(grid);
  for (const std::string& caution : cautions) body.add_paragraph(caution, "caution");
}

}  // namespace

void add_summary(ReportBody& body) {
  const Results& results = body.results();
  body.add_section("Summary");
  const std::string outcome = describe_outcome(body.scenario(), results);
  body.add_html(fmt::format("<div class=\"verdict {}\">{}{}</div>\n", results.passes() ? "pass" : "fail",
                            outcome.empty() ? "The scenario sets no criteria." : escaped(outcome),
                            results.warnings.empty() ? "" : " See the warnings near the end of this report."));
  const std::vector<DischargePoint> points = discharge_points(body.scenario());
  for (const DischargePoint& point : points) add_discharge_point(body, point);
  if (const auto names = bypassing_land(body.scenario(), points); !points.empty() && !names.empty()) {
    body.add_paragraph(fmt::format("No comparison of before and after includes the runoff from {}.", list_of(names)),
                       "caution");
  }
  add_outfall_peaks(body, points);
  if (has_several_durations(body.scenario()))
    body.add_paragraph("Where the rain varies, each result is the worst over the durations of that storm.", "note");
  add_criteria(body);
}

}  // namespace stormgraph
