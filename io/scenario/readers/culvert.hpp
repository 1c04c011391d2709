#pragma once

#include "pond/pond.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

// For a pond's outlet and for a manhole's pipe, which has defaults for some of the keys.

std::vector<Key> culvert_keys();
Device read_culvert_at(Fields& fields, double invert);

}  // namespace stormgraph
