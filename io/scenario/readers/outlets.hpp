#pragma once

#include "pond/pond.hpp"
#include "scenario/forms/family.hpp"

namespace stormgraph {

/// Every type of outlet, with the keys `to` and `through` that they share.
const Family<Device>& outlet_types();

// For a manhole's pipe, which is a culvert with some of its keys left out.
std::vector<Key> culvert_keys();
Key flap_gate_key();
Device read_culvert_at(Fields& fields, double invert);

}  // namespace stormgraph
