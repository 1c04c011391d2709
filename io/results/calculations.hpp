#pragma once

#include <span>

#include "core/worksheet.hpp"
#include "model/scenario.hpp"
#include "network/results.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// The calculations of a node that only adds or splits flows. It and its sources must have kept their series.
Worksheet flows_worksheet(const Scenario& scenario, const StormResult& storm, std::size_t node);

/// The flow of every node and the stage of every pond, side by side.
Worksheet series_worksheet(const Scenario& scenario, const StormResult& storm, const Formatter& format);

/// The node, the storm and the main results.
std::string calculations_heading(const Scenario& scenario, const StormResult& storm, std::size_t node,
                                 const Formatter& format);
std::string worksheets_text(std::span<const Worksheet> sheets, const Formatter& format);

/// The table with a row for each step comes first, headings on line 1. Its notes and the other tables follow.
std::string worksheets_csv(std::span<const Worksheet> sheets, const Formatter& format);

}  // namespace stormgraph
