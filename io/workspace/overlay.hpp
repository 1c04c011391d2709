#pragma once

#include "report/chart.hpp"
#include "workspace/run.hpp"

// Hydrographs to explore. The run must have kept its series, and storms are counted as they were run.
namespace stormgraph {

struct Overlay {
  Chart chart;            // with every ordinate; those of a very long run are thinned, and its peaks kept
  double busy_until = 0;  // on the time axis: only a long, low tail comes after it
};

/// The flows of some nodes in some storms, and the stages of those that are ponds. With one storm there is also its
/// rain, and the inflow of the first node.
Overlay overlay_of(const Run& run, std::span<const std::size_t> storms, std::span<const std::size_t> nodes);

/// The nodes that a first look should compare: those of a criterion on peak flow, or else some outfalls.
std::vector<std::size_t> featured_nodes(const Scenario& scenario);

}  // namespace stormgraph
