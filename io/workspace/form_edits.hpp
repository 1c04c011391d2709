#pragma once

#include "workspace/editor.hpp"

// What a form does to the structure of a scenario. Variants are counted as in variants_of. All throw what the editor
// throws.
namespace stormgraph {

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
