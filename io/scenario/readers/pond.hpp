#pragma once

#include "scenario/forms/fields.hpp"
#include "storm/given.hpp"

namespace stormgraph {

// The keys that a pond, its outlets and a manhole share.

/// Empty if there is none.
Given read_tailwater(Fields& fields);

}  // namespace stormgraph
