#include <algorithm>

#include "bridge/answers.hpp"
#include "bridge/values.hpp"
#include "pond/pond_model.hpp"
#include "report/plots.hpp"
#include "results/calculations.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "results/json.hpp"
#include "workspace/omissions.hpp"
#include "workspace/overlay.hpp"
#include "workspace/section.hpp"

namespace stormgraph::answers {
namespace {

std::size_t known(std::optional<std::size_t> index, const std::string& name) {
  if (!index) throw InputError("there are no results for " + in_quotes(name));
  return *index;
}

std::size_t storm_called(const Run& run, const std::string& name) {
  return known(run.scenario().find_storm(name), name);
}
std::size_t node_called(const Run& run, const std::string& name) { return known(run.scenario().find_node(name), name); }

Json node_json(const Run& run, std::size_t node) {
  constexpr double least_reverse_flow = 1.5e-4;  // m3/s; less would be printed as 0.00 cfs
  const Formatter format = run.format();
  const auto printed = [&](const Metrics& metrics, Metric metric) {
    const Measure value{info_of(metric).dimension, metrics[metric]};
    return metrics.has(metric) ? format.number(value) + " " + std::string(format.unit(value.dimension)) : "";
  };
  const std::string& name = run.scenario().nodes[node].name;
  Json storms = Json::array();
  for (const StormResult& storm : run.results.storms) {
    const Metrics& metrics = storm.nodes[node].metrics;
    const bool flows_back = metrics[Metric::PeakReverseFlow] > least_reverse_flow;
    const Measure duration{info_of(Metric::CriticalDuration).dimension, metrics[Metric::CriticalDuration]};
    storms.push_back({{"flow", printed(metrics, Metric::PeakFlow)},
                      {"stage", printed(metrics, Metric::PeakStage)},
                      {"reverse", flows_back ? printed(metrics, Metric::PeakReverseFlow) : ""},
                      {"duration", metrics.has(Metric::CriticalDuration) ? format.quantity(duration) : ""}});
  }
  const auto fails_here = [&](const Verdict& verdict) {
    return !verdict.pass && run.scenario().criteria[verdict.criterion].at == name;
  };
  return {{"name", name},
          {"peaks", std::move(storms)},
          {"fails", std::ranges::any_of(run.results.verdicts, fails_here) || run.results.overtops(node)}};
}

Json level_json(const PondSection::Level& level) {
  return {{"name", level.name}, {"elevation", level.elevation}, {"crown", level.crown}, {"label", level.label}};
}

Json outlines_json(const std::vector<std::vector<Point>>& outlines) {
  Json list = Json::array();
  for (const std::vector<Point>& outline : outlines) {
    Json points = Json::array();
    for (const Point& point : outline) points.push_back({{"x", point.x}, {"y", point.y}});
    list.push_back(std::move(points));
  }
  return list;
}

Json section_json(const PondSection& section) {
  Json json{{"bottom", level_json(section.bottom)},
            {"top", level_json(section.top)},
            {"outlines", outlines_json(section.outlines)},
            {"chambers", outlines_json(section.chambers)},
            {"outlets", Json::array()},
            {"water", Json::array()}};
  for (const PondSection::Level& level : section.outlets) json["outlets"].push_back(level_json(level));
  for (const PondSection::Level& level : section.water) json["water"].push_back(level_json(level));
  return json;
}

}  // namespace

Json results(const Run& run) {
  const Scenario& scenario = run.scenario();
  Grid checks = criteria_table(scenario, run.results, run.format());
  for (std::vector<std::string>& row : checks.rows) row[0] = title_case(row[0]);
  std::vector<Diagnostic> diagnostics = run.diagnostics();
  for (Diagnostic& omission : diagnostics_of(find_omissions(scenario), *run.project))
    diagnostics.push_back(std::move(omission));
  Json json{{"verdict", describe_outcome(scenario, run.results)},
            {"passes", run.results.passes()},
            {"checks", grid_json(checks)},
            {"checksPass", Json::array()},
            {"diagnostics", diagnostics_json(diagnostics, run.project->document.source().name())},
            {"storms", Json::array()},
            {"nodes", Json::array()},
            {"featured", Json::array()}};
  for (const Verdict& verdict : run.results.verdicts) json["checksPass"].push_back(verdict.pass);
  for (const NamedStorm& named : scenario.storms)
    json["storms"].push_back({{"name", named.name}, {"description", describe_storm(named, run.format())}});
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) json["nodes"].push_back(node_json(run, node));
  for (const std::size_t node : featured_nodes(scenario)) json["featured"].push_back(scenario.nodes[node].name);
  return json;
}

Json summary(const Run& run, const Json& request) {
  const StormResult& storm = run.results.storms.at(storm_called(run, text_in(request, "storm")));
  return {{"nodes", grid_json(node_table(run.scenario(), storm, run.format()))},
          {"reaches", grid_json(reach_table(run.scenario(), storm, run.format()))}};
}

Json hydrographs(const Run& run, const Json& request) {
  std::vector<std::size_t> storms;
  std::vector<std::size_t> nodes;
  for (const std::string& name : request.value("storms", Steps())) storms.push_back(storm_called(run, name));
  for (const std::string& name : request.value("nodes", Steps())) nodes.push_back(node_called(run, name));
  const Overlay overlay = overlay_of(run, storms, nodes);
  Json json = chart_json(overlay.chart);
  json["busyUntil"] = overlay.busy_until;
  return json;
}

Json pond(const Run& run, const Json& request) {
  const std::size_t node = node_called(run, text_in(request, "node"));
  const PondSection section = section_of(run, node);
  const Pond& basin = *run.scenario().nodes[node].as<Pond>();
  const Storm& storm = run.scenario().storms[storm_called(run, text_in(request, "storm"))].storm;
  const Worksheet rating = rating_of(basin, storm);
  return {{"section", section_json(section)},
          {"description", run.format().sentence({"It holds {} and covers {}.",
                                                 {measure::volume(basin.storage.volume(basin.storage.top())),
                                                  measure::area(basin.storage.footprint())}})},
          {"rating", chart_json(rating_plot(rating, run.format()))},
          {"ratingTable", grid_json(worksheet_table(rating, run.format(), false))}};
}

Json exported(const Run& run, const Json& request) {
  const std::string format = text_in(request, "format");
  const auto file = [](const std::string& text, const Steps& notes = {}) {
    return Json{{"text", text}, {"notes", notes}};
  };
  if (format == "report") return file(run.report());
  if (format == "json") return file(results_json(*run.project, run.results, false));
  const std::size_t storm = storm_called(run, text_in(request, "storm"));
  if (format == "csv") {
    const Worksheet series = series_worksheet(run.scenario(), run.results.storms.at(storm), run.format());
    return file(as_csv(worksheet_table(series, run.format(), true)));
  }
  const SwmmModel model = run.swmm(storm);
  return file(model.text, model.notes);
}

Json calculations(const Workspace& workspace, const Json& request) {
  constexpr std::size_t most_rows = 50'000;
  Explanation explained = workspace.explain(text_in(request, "node"), text_in(request, "storm"));
  const Formatter format = explained.run.format();
  Json sheets = Json::array();
  for (Worksheet& sheet : explained.sheets) {
    Steps notes;
    for (const Message& note : sheet.notes) notes.push_back(format.sentence(note));
    if (!sheet.columns.empty() && sheet.columns[0].values.size() > most_rows) {
      notes.push_back("Only the first " + fixed_text(most_rows, 0) + " rows are given.");
      for (Column& column : sheet.columns) column.values.resize(std::min(column.values.size(), most_rows));
    }
    sheets.push_back(
        {{"title", sheet.title}, {"notes", notes}, {"table", grid_json(worksheet_table(sheet, format, false))}});
  }
  return {{"heading",
           calculations_heading(explained.run.scenario(), explained.run.results.storms[0], explained.node, format)},
          {"sheets", std::move(sheets)}};
}

}  // namespace stormgraph::answers
