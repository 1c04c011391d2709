#include "results/calculations.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "text/strings.hpp"

namespace stormgraph {

Worksheet flows_worksheet(const Scenario& scenario, const StormResult& storm, std::size_t node) {
  const NodeResult& result = storm.nodes[node];
  Worksheet sheet{"Flows", {}, {{"Time", Dimension::Time, result.clock.times()}}, true};
  std::set<std::size_t> shown;
  for (const std::size_t source : scenario.graph.sources(node)) {
    const NodeResult& upstream = storm.nodes[source];
    for (std::size_t port = 0; port < scenario.graph.targets(source).size() && !shown.contains(source); ++port) {
      if (scenario.graph.targets(source)[port] == node)
        sheet.columns.push_back({"From " + scenario.nodes[source].name, Dimension::Flow,
                                 upstream.ports.empty() ? upstream.flow : upstream.ports[port]});
    }
    shown.insert(source);
  }
  sheet.columns.push_back({"Outflow", Dimension::Flow, result.flow});
  if (result.ports.size() > 1) sheet.columns.push_back({"Of which diverted", Dimension::Flow, result.ports[1]});
  return sheet;
}

Worksheet series_worksheet(const Scenario& scenario, const StormResult& storm, const Formatter& format) {
  Worksheet sheet{.columns = {{"Time", Dimension::Time}}};
  for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
    const NodeResult& node = storm.nodes[i];
    if (node.flow.size() > sheet.columns[0].values.size()) sheet.columns[0].values = node.clock.times();
    const std::string name = series_name(scenario.nodes[i].name, node, format);
    sheet.columns.push_back({name, Dimension::Flow, node.flow});
    if (!node.stage.empty()) sheet.columns.push_back({name + " stage", Dimension::Length, node.stage});
  }
  for (Column& column : sheet.columns)
    column.values.resize(sheet.columns[0].values.size(), std::numeric_limits<double>::quiet_NaN());
  return sheet;
}

std::string calculations_heading(const Scenario& scenario, const StormResult& storm, std::size_t node,
                                 const Formatter& format) {
  const Node& described = scenario.nodes[node];
  const NamedStorm& named = scenario.storms[storm.storm];
  const auto* subbasin = described.as<Subbasin>();
  const Metrics& metrics = storm.nodes[node].metrics;
  return format.sentence(
      {"{} ({}) in storm {}: {}\n{}{}Peak flow {} at {}; volume {}\n",
       {printable(described.name), std::string(described.type()), printable(named.name),
        describe_storm(named.storm, format),
        described.description.empty() ? "" : printable(described.description) + "\n",
        subbasin != nullptr ? format.sentence(subbasin->method->describe()) + "\n" : "",
        measure::flow(metrics[Metric::PeakFlow]), Measure{Dimension::TravelTime, metrics[Metric::PeakTime]},
        measure::volume(metrics[Metric::Volume])}});
}

std::string worksheets_text(std::span<const Worksheet> sheets, const Formatter& format) {
  std::string text;
  for (const Worksheet& sheet : sheets) {
    text += "\n" + sheet.title + "\n";
    for (const Message& note : sheet.notes) text += "  " + printable(format.sentence(note)) + "\n";
    text += "\n" + as_text(worksheet_table(sheet, format, false));
  }
  return text;
}

std::string worksheets_csv(std::span<const Worksheet> sheets, const Formatter& format) {
  std::vector<const Worksheet*> ordered;
  for (const Worksheet& sheet : sheets) ordered.push_back(&sheet);
  std::stable_partition(ordered.begin(), ordered.end(), [](const Worksheet* sheet) { return sheet->by_step; });
  const auto comment = [](const std::string& line) {
    return csv_text_cell("# " + replaced(replaced(line, ",", ""), ";", " -")) + "\n";
  };
  std::string text;
  for (const Worksheet* sheet : ordered) {
    if (!text.empty()) text += "\n" + comment(sheet->title);
    text += as_csv(worksheet_table(*sheet, format, true));
    for (const Message& note : sheet->notes) text += comment(format.sentence(note));
  }
  return text;
}

}  // namespace stormgraph
