#pragma once

#include "pond/pond.hpp"
#include "scenario/forms/family.hpp"

namespace stormgraph {

/// Every type of outlet, with the keys `to` and `through` that they share.
const Family<Device>& outlet_types();

}  // namespace stormgraph
