#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

/// A depth and a distribution. `form` is the key that gives the depth, and `corners` are as in read_storm.
void read_design_storm(Fields& fields, std::string_view form, std::span<const double> corners, NamedStorm& named);

}  // namespace stormgraph
