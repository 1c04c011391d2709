#pragma once

#include "text/unit_names.hpp"
#include "workspace/editor.hpp"

namespace stormgraph {

// What is typed in a form's field, as YAML. All throw what the editor throws.

/// The unit that a number has if none is typed; empty if it has none, or must be given one.
std::string_view bare_unit(Dimension dimension, UnitSystem units);

/// As YAML. A bare number gets the unit that it is read in, and loses any thousands separators, so that it
/// keeps its meaning in either system.
std::string typed_value(std::string_view text, Dimension dimension, UnitSystem units);

/// Sets a value to what was typed in its field. An empty field removes its key.
void type_value(Editor& editor, const Steps& path, std::string_view text, UnitSystem units);

/// Sets a list of typed values. An empty list removes its key.
void type_list(Editor& editor, const Steps& path, std::span<const std::string> items, UnitSystem units);

}  // namespace stormgraph
