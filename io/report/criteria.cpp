#include <algorithm>

#include <fmt/format.h>

#include "report/html.hpp"
#include "report/sections.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "results/rules.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// How high the water stands in the run that was judged, where the value alone does not tell.
std::vector<std::string> water_behind(const ReportBody& body, const Criterion& criterion, const Verdict& verdict) {
  const Scenario& scenario = body.scenario();
  std::vector<std::string> notes;
  for (const auto& [node, metrics] : verdict.judged_nodes) {
    const std::string& name = scenario.nodes[node].name;
    if (metrics.overtops()) {
      notes.push_back(body.format().sentence(
          {"{} overtops, and spills {}", {name, measure::volume(metrics[Metric::OverflowVolume])}}));
    } else if (!criterion.blocked.empty() && metrics.has(Metric::PeakStage)) {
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

}  // namespace

void add_criteria(ReportBody& body) {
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

}  // namespace stormgraph
