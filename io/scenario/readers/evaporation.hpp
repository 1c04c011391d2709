#pragma once

#include "scenario/forms/fields.hpp"
#include "storm/storm.hpp"

namespace stormgraph {

Key evaporation_key();

/// Adds a storm's `evaporation`, if it has one, once its rain has been read.
void read_evaporation(Fields& fields, Storm& storm);

}  // namespace stormgraph
