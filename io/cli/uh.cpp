#include <cmath>

#include <fmt/core.h>

#include "cli/commands.hpp"
#include "results/calculations.hpp"
#include "results/file_reading.hpp"
#include "results/grids.hpp"
#include "results/unit_hydrograph.hpp"
#include "scenario/text_warnings.hpp"
#include "tables/record_series.hpp"
#include "text/files.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::size_t whole_steps(std::string_view option, double duration, double step, UnitSystem units) {
  const double steps = duration / step;
  constexpr double most = 1e6;
  if (steps > most || std::round(steps) < 1 || std::abs(steps - std::round(steps)) > 1e-6) {
    throw InputError(std::string(option), Formatter(units).sentence(
                                              {"this must be a whole number of steps of {}, up to a million; change it",
                                               {measure::time(step)}}));
  }
  return static_cast<std::size_t>(std::round(steps));
}

UnitTable of_subbasin(const Arguments& arguments) {
  const Workspace workspace = open_workspace(arguments);
  const Project& project = workspace.project();
  const Node& node = project.scenario.nodes[workspace.node_named(arguments.node)];
  const auto* subbasin = node.as<Subbasin>();
  if (subbasin == nullptr) throw InputError(fmt::format("{} is a {}; name a subbasin", node.name, node.type()));
  if (node.hspf_land() != nullptr)
    throw InputError(
        fmt::format("{} has `method: hspf`, which has no unit hydrograph; name another subbasin", node.name));
  double step = subbasin->method->unit_duration().value_or(project.scenario.time_step);
  double duration = step;
  if (!arguments.duration.empty()) {
    duration = option_measure("--duration", arguments.duration, Dimension::Time, project.units);
    step = project.scenario.time_step;
    whole_steps("--duration", duration, step, project.units);
  }
  return unit_table(unit_response(*subbasin, unit_depth(project.units), duration, step), project.units,
                    fmt::format("Unit hydrograph of {}: {}", printable(node.name),
                                Formatter(project.units).sentence(subbasin->method->describe())));
}

struct Ordinates {
  Series flow;
  double step = 0;  // s
  FileReading summary;
};

Ordinates read_ordinates(const std::string& file, const Arguments& arguments, UnitSystem units) {
  const auto source = std::make_shared<const Source>(file, read_file(path_from(file)));
  Record record =
      read_record(source, units, std::nullopt,
                  {Measured::Flow, arguments.column.empty() ? std::nullopt : std::optional(arguments.column)});
  auto [flow, step] = even_flows(record, *source);
  if (std::optional<Warning> warning = encoding_warning(*source)) record.summary.doubts.push_back(std::move(*warning));
  return {std::move(flow), step, record.summary};
}

UnitTable with_other_duration(const Series& flow, double step, const Arguments& arguments, UnitSystem units) {
  const double from = arguments.from.empty() ? step : option_measure("--from", arguments.from, Dimension::Time, units);
  const double to = option_measure("--duration", arguments.duration, Dimension::Time, units);
  const std::size_t from_steps = whole_steps("--from", from, step, units);
  if (flow.front() != 0 || flow.back() != 0 || largest(flow) == 0 || from_steps + 2 > flow.size()) {
    throw InputError(arguments.table,
                     "a unit hydrograph begins and ends with 0, and outlasts its duration; add the missing rows");
  }
  return unit_table(change_duration(flow, step, from_steps, whole_steps("--duration", to, step, units)), units,
                    "Unit hydrograph by the S-curve");
}

UnitTable from_gauge(const Series& flow, double step, const Arguments& arguments, UnitSystem units) {
  const double area = option_measure("--area", arguments.area, Dimension::BasinArea, units);
  const bool is_constant = !arguments.base_flow.empty();
  const std::optional<Separation> parts =
      is_constant ? separate_at_rate(flow, step, area,
                                     option_measure("--base-flow", arguments.base_flow, Dimension::Flow, units))
                  : separate_by_recession(flow, step, area);
  if (!parts) {
    throw InputError(
        arguments.gauged,
        Formatter(units).sentence({"the record ends less than N = {} after its peak; extend it, or give --base-flow",
                                   {measure::time(recession_time(area))}}));
  }
  if (parts->runoff_depth <= 0)
    throw InputError(arguments.gauged, "no flow is left above the base flow; check it and its unit");

  return gauged_table(flow, step, *parts, is_constant ? std::nullopt : std::optional(recession_time(area)), units);
}

}  // namespace

Exit uh_command(const Arguments& arguments, Console& console) {
  const UnitSystem units = arguments.units == "si" ? UnitSystem::Si : UnitSystem::Us;
  if (arguments.node.empty() && arguments.table.empty() && arguments.gauged.empty())
    throw InputError("give FILE NODE, --table or --gauged; see `stormgraph uh --help`");
  const auto derive = arguments.table.empty() ? from_gauge : with_other_duration;
  const std::string& file = arguments.table.empty() ? arguments.gauged : arguments.table;
  const Ordinates read = arguments.node.empty() ? read_ordinates(file, arguments, units) : Ordinates();
  UnitTable table = arguments.node.empty() ? derive(read.flow, read.step, arguments, units) : of_subbasin(arguments);
  table.warnings.insert(table.warnings.end(), read.summary.doubts.begin(), read.summary.doubts.end());
  const Formatter format(table.units);
  std::string output = arguments.csv ? as_csv(worksheet_table(table.sheet, format, true))
                                     : worksheets_text({&table.sheet, 1}, format).substr(1);
  if (arguments.json) output = unit_table_json(table);
  if (arguments.json || !arguments.csv) output = with_reading(output, arguments.json, file, read.summary, units);
  console.print_results(output, arguments.json || arguments.csv, table.warnings, table.units);
  return Exit::Done;
}

}  // namespace stormgraph
