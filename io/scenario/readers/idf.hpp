#pragma once

#include "scenario/forms/fields.hpp"
#include "storm/idf.hpp"

namespace stormgraph {

// Intensity-duration-frequency curves: a formula, or a table.

Type idf_type();

/// Whether the value is a formula, and not a table or its file.
bool is_idf_formula(const Value& value);

// Each gives nothing after an error.
std::optional<IdfFormula> read_idf_formula(const Value& value);
/// As depths by duration.
std::optional<Curve> read_idf_table(const Value& value);

}  // namespace stormgraph
