#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/format.h>

#include "design/criteria.hpp"
#include "network/simulate.hpp"
#include "report/html.hpp"
#include "report/sections.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "results/rules.hpp"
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
  for (const std::size_t node : body.outfalls()) {
    if (std::ranges::any_of(points, [&](const DischargePoint& p) { return p.before == node || p.after == node; }))
      continue;
    std::string name = body.scenario().nodes[node].name;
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
}

/// How high the water stands in the run that was judged, where the value alone does not tell.
std::vector<std::string> water_behind(const ReportBody& body, const Criterion& criterion, const Verdict& verdict) {
  const Scenario& scenario = body.scenario();
  const std::size_t storm = scenario.find_storm(verdict.storm).value();
  std::set<std::size_t> nodes{scenario.find_node(criterion.at).value()};
  for (const OutletName& name : criterion.blocked) nodes.insert(scenario.find_node(name.pond).value());
  // A verdict keeps only its value, so the blocked run is made again.
  const bool is_blocked = !criterion.blocked.empty();
  const Replacements ponds = with_blocked(scenario, criterion.blocked);
  const Results blocked = is_blocked ? run_storms(scenario, {.storms = {storm}, .replacements = &ponds}) : Results();
  const Results& judged = is_blocked ? blocked : body.results();
  const StormResult& run = *std::ranges::find(judged.storms, storm, &StormResult::storm);

  std::vector<std::string> notes;
  for (const std::size_t node : nodes) {
    const Metrics& metrics = run.nodes[node].metrics;
    const std::string& name = scenario.nodes[node].name;
    if (metrics[Metric::OverflowVolume] > 0) {
      notes.push_back(body.format().sentence(
          {"{} overtops, and spills {}", {name, measure::volume(metrics[Metric::OverflowVolume])}}));
    } else if (is_blocked && metrics.has(Metric::PeakStage)) {
      notes.push_back(
          body.format().sentence({"{} peaks at {} when blocked", {name, measure::length(metrics[Metric::PeakStage])}}));
    }
  }
  return notes;
}

std::string verdict_row(const ReportBody& body, const Criterion& criterion, const Verdict& verdict) {
  const Formatter format = body.format();
  const Dimension dimension = info_of(criterion.metric).dimension;
  std::vector<std::string> notes = water_behind(body, criterion, verdict);
  Criterion open = criterion;  // its sentence tells what is blocked
  open.blocked.clear();
  const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
  if (const std::string basis = describe_basis(open, verdict, format);
      !basis.empty() && (other == nullptr || basis != other->node))
    notes.insert(notes.begin(), in_plain_words(basis));

  const std::string unit = heading_for("", dimension, format).unit;
  std::string html = "<tr>" + html_element("td", verdict.storm);
  for (const std::string& cell : verdict_cells(verdict, dimension, format)) {
    const bool is_number = !cell.empty() && is_digit(cell.back());
    html += fmt::format("<td class=\"n\">{} {}</td>", cell, is_number ? unit : "");
  }
  return html + (verdict.pass ? "<td>Pass</td>" : "<td class=\"fail\">FAIL</td>") +
         html_element("td", fmt::to_string(fmt::join(notes, "; "))) + "</tr>\n";
}

void add_rules(ReportBody& body) {
  const Scenario& scenario = body.scenario();
  if (scenario.criteria.empty()) return;
  body.add_html(
      "<h3>Criteria</h3><table class=\"rules\"><thead><tr><th>Storm</th><th class=\"n\">Computed</th>"
      "<th class=\"n\">Limit</th><th class=\"n\">Margin</th><th>Result</th><th>Basis and notes</th></tr></thead>\n");
  for (std::size_t index = 0; index < scenario.criteria.size(); ++index) {
    const Criterion& criterion = scenario.criteria[index];
    body.add_html(fmt::format("<tbody><tr><th colspan=\"6\">{}. {}{}</th></tr>\n", index + 1,
                              escaped(describe_rule(criterion, scenario, body.format())),
                              criterion.description.empty() ? "" : html_element("div", criterion.description)));
    for (const std::string& storm : criterion.storms) {
      const std::vector<Verdict>& verdicts = body.results().verdicts;
      const auto verdict =
          std::ranges::find_if(verdicts, [&](const Verdict& v) { return v.criterion == index && v.storm == storm; });
      body.add_html(
          verdict != verdicts.end()
              ? verdict_row(body, criterion, *verdict)
              : fmt::format("<tr><td>{}</td><td colspan=\"3\"></td><td>Not run</td><td></td></tr>\n", escaped(storm)));
    }
    body.add_html("</tbody>");
  }
  body.add_html("</table>\n");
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
  add_rules(body);
}

}  // namespace stormgraph
