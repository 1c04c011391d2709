#include "results/grids.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/units.hpp"
#include "results/descriptions.hpp"
#include "text/quantity.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

void add_headings(Grid& grid, std::span<const Metric> metrics, const Formatter& format) {
  for (const Metric metric : metrics)
    grid.headings.push_back(heading_for(title_of(metric), info_of(metric).dimension, format));
}

std::string result_cell(Metric metric, const NodeSummary& node, std::optional<Timestamp> start,
                        const Formatter& format) {
  const double value = node.metrics[metric];
  const bool is_occasional = metric == Metric::OverflowVolume || metric == Metric::InfiltratedVolume ||
                             metric == Metric::PeakReverseFlow || metric == Metric::ReverseVolume ||
                             metric == Metric::RetainedVolume;
  if (!node.metrics.has(metric) || (is_occasional && value == 0)) return "";
  if (metric == Metric::PeakTime && node.metrics[Metric::PeakFlow] == 0) return "";
  if (metric == Metric::PeakTime && start) return date_text(*start, value);
  if (metric == Metric::DetentionTime && value == never) return "";
  if (metric == Metric::DrainTime && node.min_drain_time != never)
    return "> " + cell_for(measure::time(node.min_drain_time), format);
  if (metric == Metric::Drawdown && node.min_drawdown != never)
    return "> " + cell_for(measure::time(node.min_drawdown), format);
  return cell_for({info_of(metric).dimension, value}, format);
}

void add_cells(std::vector<std::string>& row, std::span<const Metric> metrics, const NodeSummary& node,
               const Formatter& format, std::optional<Timestamp> start = std::nullopt) {
  for (const Metric metric : metrics) row.push_back(result_cell(metric, node, start, format));
}

std::string worksheet_cell(Measure measure, const Formatter& format) {
  const double value = format.convert(measure);
  const bool us = format.system() == UnitSystem::Us;
  if (std::isnan(value)) return "";
  switch (measure.dimension) {
    case Dimension::Depth:
      return fixed_text(value, us ? 4 : 3);
    case Dimension::Flow:
      return fixed_text(value, us ? 3 : 5);
    case Dimension::Length:
      return fixed_text(value, us ? 3 : 4);
    case Dimension::Number:
      return rounded_text(value, 3);
    case Dimension::Time:
      return rounded_text(value, 6);
    default:
      return format.number(measure);
  }
}

}  // namespace

std::string title_of(Metric metric) {
  if (metric == Metric::InfiltratedVolume) return "Infiltrated";
  if (metric == Metric::OverflowVolume) return "Overflow";
  return title_case(info_of(metric).name);
}

Grid::Heading heading_for(std::string name, Dimension dimension, const Formatter& format) {
  return {std::move(name), dimension == Dimension::Time ? "h" : std::string(format.unit(dimension))};
}

std::string cell_for(Measure measure, const Formatter& format) {
  if (measure.dimension != Dimension::Time || !std::isfinite(measure.value)) return format.number(measure);
  return fixed_text(measure.value / units::hour, 2);
}

Grid node_table(const Scenario& scenario, const StormResult& storm, const Formatter& format) {
  constexpr std::array metrics{Metric::PeakFlow,    Metric::PeakTime,  Metric::Volume,    Metric::PeakStage,
                               Metric::PeakStorage, Metric::Freeboard, Metric::DrainTime, Metric::CriticalDuration};
  const std::optional<Timestamp> start = scenario.storms[storm.storm].storm.start;
  Grid grid{{Grid::label("Node"), Grid::label("Type")}};
  add_headings(grid, metrics, format);
  if (start) grid.headings[3] = Grid::label("Peak date");
  grid.rows.reserve(scenario.nodes.size());
  const auto add_row = [&](std::string name, std::string_view type, const NodeSummary& values) {
    std::vector<std::string>& row = grid.rows.emplace_back();
    row.reserve(grid.headings.size());
    row.push_back(std::move(name));
    row.emplace_back(type);
    add_cells(row, metrics, values, format, start);
  };
  for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
    const NodeResult& result = storm.nodes[i];
    add_row(scenario.nodes[i].name, scenario.nodes[i].type(), result);
    const auto add_part = [&](const std::string& name, std::string_view kind, double peak, double volume) {
      NodeSummary part;
      part.metrics.set(Metric::PeakFlow, peak);
      part.metrics.set(Metric::Volume, volume);
      if (volume != 0) add_row("  " + name, kind, part);
    };
    const Metrics& values = result.metrics;
    if (const auto* diversion = scenario.nodes[i].as<Diversion>())
      add_part("to " + diversion->divert_to, "diverted", values[Metric::PeakDivertedFlow],
               values[Metric::DivertedVolume]);
    if (values[Metric::ReverseVolume] > 0)
      add_part("flowing back", "reverse", values[Metric::PeakReverseFlow], values[Metric::ReverseVolume]);
    const auto flowing =
        std::ranges::count_if(result.outlets, [](const OutletResult& outlet) { return outlet.volume != 0; });
    if (flowing < 2 && !(values[Metric::InfiltratedVolume] > 0) && !values.overtops()) continue;
    for (const OutletResult& outlet : result.outlets) add_part(outlet.name, "outlet", outlet.peak_flow, outlet.volume);
    add_part("over the top", "overflow", std::numeric_limits<double>::quiet_NaN(), values[Metric::OverflowVolume]);
  }
  grid.drop_empty_columns();
  return grid;
}

Grid reach_table(const Scenario& scenario, const StormResult& storm, const Formatter& format) {
  constexpr std::array metrics{Metric::PeakInflow, Metric::PeakDepth, Metric::PeakVelocity, Metric::Capacity,
                               Metric::CapacityUsed};
  Grid grid{{Grid::label("Reach")}};
  add_headings(grid, metrics, format);
  for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
    if (storm.nodes[i].metrics.has(Metric::Capacity))
      add_cells(grid.rows.emplace_back(1, scenario.nodes[i].name), metrics, storm.nodes[i], format);
  }
  return grid;
}

Grid storms_table(const Scenario& scenario, const Results& results, std::size_t node, std::span<const Metric> metrics,
                  const Formatter& format) {
  Grid grid{{Grid::label("Storm")}};
  std::vector<Metric> shown(metrics.begin(), metrics.end());
  shown.push_back(Metric::CriticalDuration);
  add_headings(grid, shown, format);
  const bool are_dated = std::ranges::all_of(
      results.storms, [&](const StormResult& storm) { return scenario.storms[storm.storm].storm.start.has_value(); });
  if (const auto time = std::ranges::find(metrics, Metric::PeakTime); are_dated && time != metrics.end())
    grid.headings[static_cast<std::size_t>(time - metrics.begin()) + 1] = Grid::label("Peak date");
  for (const StormResult& storm : results.storms) {
    const NamedStorm& named = scenario.storms[storm.storm];
    add_cells(grid.rows.emplace_back(1, named.name), shown, storm.nodes[node], format,
              are_dated ? named.storm.start : std::nullopt);
  }
  grid.drop_empty_columns();
  return grid;
}

std::array<std::string, 3> verdict_cells(const Verdict& verdict, Dimension dimension, const Formatter& format) {
  std::array<std::string, 3> cells{cell_for({dimension, verdict.value}, format),
                                   cell_for({dimension, verdict.limit}, format)};
  if (verdict.value == never && verdict.doubt) cells[0] = "not known";
  if (dimension == Dimension::Number && std::isinf(verdict.value)) cells[0] = "infinite";  // a ratio to no count
  const double unit = dimension == Dimension::Time ? units::hour : unit_for(dimension, format.system()).size;
  const auto decimals_of = [](const std::string& text) {
    return contains(text, ".") ? static_cast<int>(text.size() - text.find('.') - 1) : 0;
  };
  int decimals = std::max(decimals_of(cells[0]), decimals_of(cells[1]));
  if (!std::isfinite(verdict.value + verdict.limit + verdict.margin)) return cells;
  for (;; ++decimals) {
    cells = {fixed_text(verdict.value / unit, decimals), fixed_text(verdict.limit / unit, decimals)};
    if (verdict.margin >= 0 || cells[0] != cells[1] || decimals >= 12) break;
  }
  const auto printed = [&](std::size_t cell) { return read_quantity(cells.at(cell), Comma::Thousands).number; };
  const double gap = std::abs(printed(0) - printed(1));
  cells[2] = fixed_text(verdict.margin < 0 ? -gap : gap, decimals);
  return cells;
}

Grid criteria_table(const Scenario& scenario, const Results& results, const Formatter& format) {
  Grid grid{{Grid::label("Check"),
             Grid::label("At"),
             Grid::label("Storm"),
             {"Value"},
             {"Limit"},
             {"Margin"},
             Grid::label("Unit"),
             Grid::label("Verdict"),
             Grid::label("Basis"),
             Grid::label("Description")}};
  for (const Verdict& verdict : results.verdicts) {
    const Criterion& criterion = scenario.criteria[verdict.criterion];
    const MetricInfo& info = info_of(criterion.metric);
    const auto [value, limit, margin] = verdict_cells(verdict, info.dimension, format);
    grid.rows.push_back({std::string(info.name), criterion.at, verdict.storm, value,
                         (criterion.is_maximum ? "max " : "min ") + limit, margin,
                         heading_for("", info.dimension, format).unit, verdict.pass ? "pass" : "FAIL",
                         describe_basis(criterion, verdict, format), criterion.description});
  }
  grid.drop_empty_columns();
  return grid;
}

Grid outlet_table(const Node& node, const Formatter& format) {
  Grid grid{{Grid::label("Outlet"), heading_for("Elevation", Dimension::Length, format), Grid::label("Description"),
             Grid::label("Discharges")}};
  std::vector<Outlet> outlets = node.as<Pond>()->outlets;
  std::ranges::stable_sort(outlets, {}, &Outlet::elevation);
  for (const Outlet& outlet : outlets) {
    const std::optional<double> elevation = outlet.elevation();
    const std::string destination = outlet.to.empty() ? "" : "to " + outlet.to;
    grid.rows.push_back(
        {outlet.name, elevation ? format.number(measure::length(*elevation)) : "",
         (outlet.description.empty() ? "" : outlet.description + ": ") + format.sentence(outlet.describe()),
         outlet.through.empty() ? destination : "through " + outlet.through});
  }
  grid.drop_empty_columns();
  return grid;
}

Grid worksheet_table(const Worksheet& sheet, const Formatter& format, bool all_digits) {
  Grid grid;
  for (const Column& column : sheet.columns) {
    const bool is_number = column.labels.empty();
    grid.headings.push_back({column.heading, is_number ? std::string(format.unit(column.dimension)) : "", is_number});
    grid.rows.resize(std::max(column.values.size(), column.labels.size()));
    for (std::size_t row = 0; row < column.labels.size(); ++row) grid.rows[row].push_back(column.labels[row]);
    for (std::size_t row = 0; row < column.values.size(); ++row) {
      const Measure measure{column.dimension, column.values[row]};
      grid.rows[row].push_back(all_digits && !std::isnan(measure.value) ? exact_text(format.convert(measure))
                                                                        : worksheet_cell(measure, format));
    }
  }
  return grid;
}

}  // namespace stormgraph
