#pragma once

#include "text/unit_names.hpp"
#include "workspace/editor.hpp"

// The floor of a pond has been typed anew, and its other elevations may follow. `floor` is the path of the floor's
// elevation, and `before` is the text that it had.
namespace stormgraph {

/// How far the floor rose, in m; nothing if it did not move, cannot be read, or has nothing that could follow it.
std::optional<double> floor_rise(const Yaml& root, const Steps& floor, std::string_view before, UnitSystem units);

/// Moves the pond's outlets, contents and initial stage by as much. The tailwater is outside the pond, and stays.
void follow_floor(Editor& editor, const Steps& floor, std::string_view before, UnitSystem units);

}  // namespace stormgraph
