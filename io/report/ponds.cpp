#include <algorithm>

#include <fmt/format.h>

#include "pond/pond_model.hpp"
#include "pond/structure.hpp"
#include "report/drawings.hpp"
#include "report/html.hpp"
#include "report/plots.hpp"
#include "report/pond_tables.hpp"
#include "report/sections.hpp"
#include "report/structure_drawing.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"

namespace stormgraph {
namespace {

/// "a fixed level of 2 ft".
std::string given_levels(const Given& given, const Formatter& format) {
  std::vector<std::string> parts;
  for (const auto& [storm, series] : given.series) {
    const auto [low, high] = std::ranges::minmax(series.values.points(), {}, &Point::y);
    Message text = series.is_constant() ? Message{"a fixed level of {}", {measure::length(low.y)}}
                                        : Message{"a level that varies from {} to {}",
                                                  {measure::length(low.y), measure::length(high.y)}};
    if (series.period() > 0) text += {" and repeats every {}", {measure::time(series.period())}};
    if (!storm.empty()) text += {" in storm {}", {storm}};
    parts.push_back(format.sentence(text));
  }
  return fmt::to_string(fmt::join(parts, ", "));
}

std::string tailwater_sentence(const Scenario& scenario, std::size_t node, const Formatter& format) {
  const Pond& pond = *scenario.nodes[node].as<Pond>();
  std::vector<std::string> levels;
  std::vector<std::string> by_outlet;
  for (const Outlet& outlet : pond.outlets) {
    const std::optional<std::size_t> port = pond.port_of(outlet);
    if (!port || outlet.gravity() == nullptr) continue;
    const std::optional<std::size_t> below = pond.backwater ? scenario.graph.pond_below(node, *port) : std::nullopt;
    std::string level = "none (free discharge)";
    if (below) level = "the water level in " + scenario.nodes[*below].name;
    if (const Given* given = pond.tailwater_of(outlet)) level = given_levels(*given, format);
    by_outlet.push_back(fmt::format("at outlet {}, {}", outlet.name, level));
    levels.push_back(std::move(level));
  }
  if (levels.empty()) return "";
  const bool are_alike = std::ranges::all_of(levels, [&](const std::string& level) { return level == levels.front(); });
  return fmt::format("Tailwater: {}.", are_alike ? levels.front() : fmt::to_string(fmt::join(by_outlet, "; ")));
}

void add_pond_storage(ReportBody& body, std::size_t node, const Pond& pond) {
  const Formatter format = body.format();
  std::string text = fmt::format("Storage: {}.", fmt::join(describe_storage(pond.storage, format), "; "));
  if (pond.initial_stage) text += format.sentence({" The water starts at {}.", {measure::length(*pond.initial_stage)}});
  if (const double retained = body.results().storms.front().nodes[node].metrics[Metric::RetainedVolume]; retained > 0) {
    text += format.sentence(
        {" It retains {} between its starting level and its {}.",
         {measure::volume(retained),
          Structure(pond).lowest_surface_outlet() < pond.storage.top() ? "lowest surface outlet" : "top"}});
  }
  body.add_paragraph(text);
  body.add_html(pond_section(body.scenario(), body.results(), node, format));
}

void add_pond_results(ReportBody& body, std::size_t node, const Pond& pond) {
  using enum Metric;
  const Scenario& scenario = body.scenario();
  const bool checks_drawdown = std::ranges::any_of(scenario.criteria, [&](const Criterion& criterion) {
    return criterion.metric == Drawdown && criterion.at == scenario.nodes[node].name;
  });
  std::vector shown{PeakInflow, PeakFlow,      PeakStage,         PeakStorage,    Freeboard,       DrainTime,
                    Drawdown,   DetentionTime, InfiltratedVolume, OverflowVolume, PeakReverseFlow, ReverseVolume};
  if (!checks_drawdown) std::erase(shown, Drawdown);
  body.add_table(storms_table(scenario, body.results(), node, shown, body.format()),
                 "Results at " + scenario.nodes[node].name);
  body.add_paragraph(
      body.format().sentence(
          {"Drain time runs from the end of the rain, or of a given inflow, until the water stays within {} of the "
           "lowest level that the outlets can reach.{}",
           {measure::length(pond.drained_depth),
            checks_drawdown ? " Drawdown runs from the peak until 99% of the water stored above the starting level has "
                              "left."
                            : ""}}),
      "note");
}

void add_pond_outlets(ReportBody& body, std::size_t node, const Pond& pond) {
  if (pond.outlets.empty()) {
    body.add_paragraph("The pond has no outlets.");
    return;
  }
  body.add_html(structure_drawing(pond, body.format()));
  body.add_table(outlet_table(body.scenario().nodes[node], body.format()), "Outlets");
  body.add_paragraph(tailwater_sentence(body.scenario(), node, body.format()), "note");
  body.add_table(governing_table(body, node), "Peak flow of each outlet");
}

void add_pond_rating(ReportBody& body, const Pond& pond) {
  const StormResult& first = body.results().storms.front();
  const Storm& storm = body.scenario().storms[first.storm].storm;
  Worksheet rating = round_rating(pond, storm, body.format());
  const auto differs_by_storm = [](const Given* levels) { return levels->series.size() > 1; };
  if (std::ranges::any_of(traits_of(pond).levels, differs_by_storm))
    rating.notes.push_back({"The tailwater is that of storm {}", {body.name_of(first)}});
  Chart chart = rating_plot(rating_of(pond, storm), body.format());
  for (Panel& panel : chart.panels) panel.height = 90;
  if (pond.backwater) chart.caption += " The discharge leaves out backwater from any pond downstream.";
  body.add_html("<div class=\"beside together\">");
  body.add_sheet(rating);
  body.add_html(chart_html(chart, half_width) + "</div>\n");
}

void add_pond_routing(ReportBody& body, std::size_t node, const StormResult& storm, double width) {
  Chart chart = routing_plot(body.scenario(), storm, node, body.format());
  const Metrics& metrics = storm.nodes[node].metrics;
  // The rain is drawn under its storm, unless this pond has a critical duration of its own.
  if (!metrics.has(Metric::CriticalDuration))
    std::erase_if(chart.panels, [](const Panel& panel) { return panel.hangs; });
  if (metrics[Metric::ReverseVolume] > 0)
    chart.caption += " The outflow is net, and is negative while water flows back.";
  body.add_html(chart_html(chart, width));
}

}  // namespace

void add_ponds(ReportBody& body) {
  const Scenario& scenario = body.scenario();
  const std::vector<StormResult>& storms = body.results().storms;
  std::size_t plots = 0;
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    const Pond* pond = scenario.nodes[node].detention_pond();
    if (pond == nullptr) continue;
    body.add_html("<div class=\"together\">");
    if (plots == 0) body.add_section("Ponds");
    body.add_subsection(scenario.nodes[node].name);
    body.add_paragraph(scenario.nodes[node].description);
    add_pond_storage(body, node, *pond);
    body.add_html("</div>");
    for (const StoragePart& part : pond->storage.parts) {
      if (const ChamberBed* bed = part.shape->chamber_bed()) body.add_html(chamber_plan(*bed, body.format()));
    }
    add_pond_results(body, node, *pond);
    add_pond_outlets(body, node, *pond);
    add_pond_rating(body, *pond);
    body.add_html("<div class=\"plots\">");
    for (const StormResult& storm : storms) {
      const bool is_alone = &storm == &storms.back() && storms.size() % 2 == 1;
      if (++plots <= most_routing_plots) add_pond_routing(body, node, storm, is_alone ? full_width : half_width);
    }
    body.add_html("</div>");
    if (plots > most_routing_plots) body.add_paragraph("Some hydrographs are left out to keep the report small.");
  }
}

void add_manholes(ReportBody& body) {
  const Grid grid = manhole_table(body);
  if (grid.rows.empty()) return;
  body.add_section("Manholes");
  body.add_table(grid, "Each manhole in the storm that raises its water highest");
}

}  // namespace stormgraph
