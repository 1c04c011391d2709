#pragma once

#include "scenario/forms/fields.hpp"
#include "subbasin/losses.hpp"

namespace stormgraph {

/// The keys of a subbasin that describe its land.
std::vector<Key> land_keys();

Loss read_land(Fields& subbasin);
HspfLoss read_hspf_land(Fields& subbasin);
CoefficientLoss read_rational_land(Fields& subbasin);

}  // namespace stormgraph
