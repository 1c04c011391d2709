#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

// The keys that only a `flow_duration` criterion has.
Key range_key();
Key levels_key();
Key most_above_key();

DurationRule read_duration_rule(Fields& fields);

/// Checks that each of its storms can give what it asks for. The scenario must have no errors so far.
void check_duration_storms(Fields& fields, const Criterion& criterion, const Scenario& scenario);

}  // namespace stormgraph
