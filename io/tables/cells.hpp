#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace stormgraph {

/// A view into the text of a Source, without any quotation marks around it.
using Cell = std::string_view;
using Row = std::span<const Cell>;

/// Whether a cell holds a number, with or without a unit, a date or a time.
bool looks_like_data(Cell cell);

/// Such as NA, M or one of the USGS's status codes. A small m may be a unit, and is not among them.
bool is_word_for_missing(Cell cell);

/// Digits, with any sign, separators and exponent.
bool is_bare_number(std::string_view text);

inline constexpr std::size_t most_cells = 20'000'000;

/// Adds the cells of a line, less the empty ones at its end. It stops once there are more than `most_cells`.
void cut_line(std::string_view line, char separator, std::vector<Cell>& cells);

}  // namespace stormgraph
