#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

/// Reports a criterion that cannot do what it seems to. `limit` is its `max` or its `min`.
void check_meaning(Fields& fields, const Value& limit, const Criterion& criterion, const Scenario& scenario);

}  // namespace stormgraph
