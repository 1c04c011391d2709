#pragma once

#include "text/unit_names.hpp"
#include "workspace/editor.hpp"

// What a form does to a scenario. Variants are counted as in variants_of. All throw what the editor throws.
namespace stormgraph {

/// The unit that a number has if none is typed; empty if it has none, or must be given one.
std::string_view bare_unit(Dimension dimension, UnitSystem units);

/// As YAML. A bare number gets the unit that it is read in, and loses any thousands separators, so that it
/// keeps its meaning in either system.
std::string typed_value(std::string_view text, Dimension dimension, UnitSystem units);

/// Sets a value to what was typed in its field. An empty field removes its key.
void type_value(Editor& editor, const Steps& path, std::string_view text, UnitSystem units);

/// Sets a list of typed values. An empty list removes its key.
void type_list(Editor& editor, const Steps& path, std::span<const std::string> items, UnitSystem units);

/// Writes a value in another of its ways, keeping whatever the two have in common. No number is made up.
void reshape(Editor& editor, const Steps& path, std::size_t variant);

/// Adds a blank item to a list, or to named things under `name` or a name that is free. Returns its path.
/// A subbasin takes the runoff method of the others.
Steps add_item(Editor& editor, const Steps& collection, std::size_t variant, const std::string& name = "");

/// Adds a copy of an item or a named thing, and returns its path. The copy of a pond is sized as its original is.
Steps duplicate(Editor& editor, const Steps& path);

/// Asks for every pond to be sized, unless the scenario already says what to size.
void size_every_pond(Editor& editor);

}  // namespace stormgraph
