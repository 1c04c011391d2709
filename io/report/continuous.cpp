#include "results/continuous.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "report/duration_plot.hpp"
#include "report/html.hpp"
#include "report/sections.hpp"
#include "results/rules.hpp"
#include "subbasin/land_worksheets.hpp"

namespace stormgraph {

void add_flow_durations(ReportBody& body) {
  const Formatter format = body.format();
  bool is_first = true;
  for (const Verdict& verdict : body.results().verdicts) {
    const Criterion& criterion = body.scenario().criteria[verdict.criterion];
    if (criterion.metric != Metric::FlowDuration) continue;
    const DurationTable& table = verdict.duration_table;
    body.add_html("<div class=\"together\">");
    if (std::exchange(is_first, false)) body.add_section("Flow durations");
    body.add_subsection(
        fmt::format("At {}, from {}", criterion.at, describe_range(criterion.duration_rule, table, format)));
    body.add_paragraph(fmt::format("{} The check {}.", describe_rule(criterion, body.scenario(), format),
                                   verdict.pass ? "passes" : "fails"));
    if (table.years > 0) {
      body.add_paragraph(
          fmt::format("Q followed by a return period in years is that flood at {}, by log-Pearson Type III on the "
                      "peaks of {} water years.",
                      std::get<LimitFromResult>(criterion.limit).node, table.years));
    }
    if (std::max(criterion.duration_rule.low.return_period, criterion.duration_rule.high.return_period) >
        static_cast<double>(table.years))
      body.add_paragraph("The range depends on a flood that is extrapolated beyond the record.", "caution");
    if (const Chart chart = duration_plot(body.scenario(), verdict, format); !chart.panels[0].lines.empty())
      body.add_html(chart_html(chart, full_width));
    body.add_html("</div>\n");
    body.add_table(
        duration_grid(criterion, verdict, format),
        "Time steps of " + format.quantity(measure::time(body.scenario().time_step)) + " at or above each flow");
  }
}

void add_land_balances(ReportBody& body) {
  const std::vector<Node>& nodes = body.scenario().nodes;
  if (nodes.size() > most_detailed) return;
  bool is_first = true;
  for (const StormResult& storm : body.results().storms) {
    for (std::size_t node = 0; node < nodes.size(); ++node) {
      const HspfLoss* land = nodes[node].hspf_land();
      if (land == nullptr) continue;
      if (std::exchange(is_first, false)) body.add_section("Water balance of the land");
      Worksheet sheet = land_balance_worksheet(*land, storm.nodes[node].lands);
      sheet.title = fmt::format("Subbasin {}, in {}", nodes[node].name, body.name_of(storm));
      body.add_sheet(sheet);
    }
  }
}

}  // namespace stormgraph
