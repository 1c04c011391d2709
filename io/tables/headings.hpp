#pragma once

#include "tables/layout.hpp"

namespace stormgraph {

struct Headings {
  std::vector<std::string> names;  // by column, with any row of units joined on; empty if there are none
  Cell first_line;                 // of those that they take
};

/// Throws InputError.
Headings find_headings(const Rows& rows, const Layout& layout);

/// "Inc. volume", but not "Volume incl. stone".
bool names_increments(std::string_view heading);

enum class Cumulative { No, Perhaps, Yes };

/// Yes for "Cum. rain" or "RainAccum", No for "Non-cumulative rain", and Perhaps for "CumHourly" or "Cumberland".
Cumulative says_cumulative(std::string_view heading);

/// "ac" of "Area (ac)".
std::string_view bracketed_part(std::string_view heading);

/// The longest ending of "area_sq_ft", "Flow, cfs" or "minute" that is a unit.
std::optional<Unit> trailing_unit(std::string_view heading);

}  // namespace stormgraph
