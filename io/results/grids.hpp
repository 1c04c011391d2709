#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"
#include "text/format.hpp"
#include "text/grid.hpp"

// The tables of results that the terminal and the report both show.
namespace stormgraph {

Grid::Heading heading_for(std::string name, Dimension dimension, const Formatter& format);

/// Times are shown in hours.
std::string cell_for(Measure measure, const Formatter& format);

/// Every node. Beneath a pond come its outlets, if its water leaves by several ways or infiltrates.
Grid node_table(const Scenario& scenario, const StormResult& storm, const Formatter& format);

/// Reaches that have a section. It may have no rows.
Grid reach_table(const Scenario& scenario, const StormResult& storm, const Formatter& format);

/// One node in each storm, with the metrics that it reports among these.
Grid storms_table(const Scenario& scenario, const Results& results, std::size_t node, std::span<const Metric> metrics,
                  const Formatter& format);

/// The value, the limit and the margin, to the same decimal place so that they add up as printed. There are more
/// digits than usual where a failing value would look equal to its limit.
std::array<std::string, 3> verdict_cells(const Verdict& verdict, Dimension dimension, const Formatter& format);

Grid criteria_table(const Scenario& scenario, const Results& results, const Formatter& format);
Grid outlet_table(const Node& node, const Formatter& format);

/// For people, or with all digits for a spreadsheet.
Grid worksheet_table(const Worksheet& sheet, const Formatter& format, bool all_digits);

/// "Peak flow".
std::string title_of(Metric metric);

}  // namespace stormgraph
