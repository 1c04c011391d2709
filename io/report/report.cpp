#include "report/report.hpp"

#include <fmt/core.h>

#include "report/diagram.hpp"
#include "report/html.hpp"
#include "report/sections.hpp"

namespace stormgraph {
namespace {

/// What the scenario does not say is left as a line to write on.
std::string cover_page(const Heading& heading, std::string_view title, const std::string& contents) {
  return fmt::format(
      "<header class=\"cover\"><p class=\"kind\">Stormwater calculations</p>{}{}<div class=\"signing\"><dl>"
      "<dt>Prepared by</dt>{}<dt>Date</dt>{}<dt>Signature</dt><dd></dd></dl>"
      "<div class=\"seal\">Engineer\u2019s seal</div></div>{}</header>\n",
      html_element("h1", title), heading.project.empty() ? "" : html_element("p", heading.project),
      html_element("dd", heading.author), html_element("dd", heading.date), contents);
}

}  // namespace

std::string report_html(const Project& project, const Results& results) {
  ReportBody body(project, results);
  const bool is_detailed = project.scenario.nodes.size() <= most_detailed;
  add_summary(body);
  body.add_section("Routing diagram");
  if (is_detailed) {
    body.add_html(routing_diagram(project, results));
  } else {
    body.add_paragraph(
        fmt::format("With more than {} nodes, the diagram and the details of each node are left out.", most_detailed));
  }
  add_storms(body);
  if (is_detailed) {
    for (const auto add : {add_subbasins, add_ponds, add_manholes, add_reaches, add_other_nodes}) add(body);
  }
  for (const auto add :
       {add_flow_durations, add_frequency, add_land_balances, add_balance, add_data_files, add_warnings, add_methods})
    add(body);

  const Heading& heading = project.heading;
  const std::string title = heading.title.empty() ? "Stormwater report" : heading.title;
  return html_page(title, heading.project.empty() ? title : heading.project,
                   cover_page(heading, title, body.contents()) + body.html());
}

}  // namespace stormgraph
