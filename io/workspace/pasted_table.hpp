#pragma once

#include "tables/pairs.hpp"
#include "workspace/editor.hpp"

namespace stormgraph {

/// What the two columns of a key's table hold; plain numbers if that is not known.
PairRoles columns_of(const Form& form, const Key& key);

/// Those of the table at a path. Within a series, they are those of the key that the series is for.
PairRoles columns_at(const Yaml& root, Steps path);

/// Replaces the table at a path with cells copied from a spreadsheet. They are read as a data file is, so headings
/// choose the columns and give their units. Returns sentences that say what was understood. Throws InputError.
std::string paste_table(Editor& editor, const Steps& path, std::string_view cells, UnitSystem units);

}  // namespace stormgraph
