#pragma once

#include "model/water_years.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// The water years of a storm at a node, by whether they have enough data for their peaks to count.
struct FloodYears {
  std::vector<WaterYear> counted;
  std::vector<WaterYear> left_out;
};

FloodYears flood_years(const Scenario& scenario, const Storm& storm, std::size_t node);

/// The flows of a flow-duration criterion, with no counts yet. `storm` must have the series of the node that is
/// compared with. Throws Refusal if a flood cannot be fitted, or the range is empty.
DurationTable duration_levels(const Criterion& criterion, const Scenario& scenario, const StormResult& storm,
                              std::vector<Warning>& warnings);

}  // namespace stormgraph
