#pragma once

#include "pond/outlets/opening.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

// The keys that several types of outlet have.

Key elevation_key(std::string_view help);
Key count_key();
Key diameter_key();
Key width_key();
Key height_key();
Key flap_gate_key();
/// Each takes its default, as it would be typed in a US file.
Key discharge_key(std::string_view value);
Key weir_coefficient_key(std::string_view name, std::string_view us_value);

/// These warn of a likely mistake in units.
double read_weir_coefficient(Fields& fields, std::string_view key);
double read_orifice_diameter(Fields& fields);

/// From `diameter`, or from `width` and `height`.
Opening read_opening(Fields& fields, double (*read_diameter)(Fields&));

}  // namespace stormgraph
