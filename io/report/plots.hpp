#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"
#include "report/chart.hpp"
#include "studies/frequency.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// The end of the rain, or the time by which the flow in each direction has fallen to a tenth of its peak.
double busy_time(const Storm& storm, const NodeResult& result);

/// The rain, hanging over the hydrographs of these nodes.
Chart storm_plot(const Scenario& scenario, const StormResult& storm, std::span<const std::size_t> nodes,
                 const Formatter& format);

/// Inflow, outflow and stage against time.
Chart routing_plot(const Scenario& scenario, const StormResult& storm, std::size_t pond, const Formatter& format);

/// Storage and discharge against stage, from the pond's rating worksheet.
Chart rating_plot(const Worksheet& rating, const Formatter& format);

std::vector<Chart> frequency_plots(const FrequencyStudy& study, const Formatter& format);

}  // namespace stormgraph
