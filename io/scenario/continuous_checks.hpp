#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

/// Checks that one storm has what HSPF's lands need. `value` is the storm, which was read without error.
void check_storm_for_hspf(const Value& value, const Storm& storm, const Scenario& scenario);

/// Checks the time step, and that every subbasin follows soil moisture if one does.
void check_scenario_for_hspf(Fields& top, const Scenario& scenario);

}  // namespace stormgraph
