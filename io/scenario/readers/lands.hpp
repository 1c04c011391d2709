#pragma once

#include "scenario/forms/fields.hpp"
#include "subbasin/losses.hpp"

namespace stormgraph {

Key hspf_land_key();

/// Reads `area` and `land`.
HspfLoss::Part read_hspf_area(Fields& fields);

}  // namespace stormgraph
