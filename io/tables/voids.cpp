#include "tables/voids.hpp"

#include <algorithm>
#include <cmath>

#include "tables/headings.hpp"
#include "tables/pairs.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

bool speaks_of_voids(std::string_view text) { return has_word(text, {"void", "porosity"}); }

std::vector<double> voids_in(const Table& table, std::size_t column) {
  std::vector<double> voids;
  bool is_percent = contains(table.heading(column), "%") || has_word(table.heading(column), {"percent", "pct"});
  for (std::size_t row = 0; row < table.size(); ++row) {
    Cell cell = table.cell(row, column);
    is_percent |= cell.ends_with('%');
    if (cell.ends_with('%')) cell = trimmed(cell.substr(0, cell.size() - 1));
    voids.push_back(std::ranges::any_of(cell, is_digit)
                        ? table.rows().measure(cell, Dimension::Number, table.notation())
                        : std::nan(""));
    if (voids.back() < 0 || voids.back() > 100) table.rows().fail(cell, "voids run from 0 to 100%; correct this row");
    is_percent |= voids.back() > 1;
  }
  for (double& fraction : voids) fraction /= is_percent ? 100 : 1;
  return voids;
}

/// The rise of a column of total volumes; none if it is anything else.
std::optional<double> total_volume_in(const Table& table, std::size_t column) {
  const std::string heading = table.heading(column);
  const bool is_volume =
      std::ranges::any_of(words_of(heading), [](const std::string& word) { return names_role(word, roles::volume); });
  const std::string_view bracketed = bracketed_part(heading);
  const std::optional<Unit> unit = bracketed.empty() ? trailing_unit(heading) : read_scaled_unit(bracketed);
  if (!is_volume || names_increments(heading) || (!unit && !bracketed.empty()) ||
      (unit && unit->powers != powers_of(Dimension::Volume)))
    return std::nullopt;
  Notation notation = table.notation();
  notation.bare_unit = unit;
  std::vector<double> totals;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const Cell cell = table.cell(row, column);
    try {
      totals.push_back(looks_like_data(cell) ? read_measure(cell, Dimension::Volume, notation) : 0);
    } catch (const QuantityError&) {
      return std::nullopt;
    }
  }
  if (totals.front() > totals.back()) std::ranges::reverse(totals);
  return std::ranges::is_sorted(totals) ? std::optional(totals.back() - totals.front()) : std::nullopt;
}

}  // namespace

StatedStorage read_stated_storage(const Table& table) {
  StatedStorage stated;
  for (const std::size_t column : table.data_columns()) {
    const std::optional<double> volume = total_volume_in(table, column);
    if (volume && *volume > stated.volume) {
      stated.volume = *volume;
      stated.volume_column = column;
    }
    const std::string heading = table.heading(column);
    if (speaks_of_voids(heading) && !has_word(heading, {"vol", "stor", "area"})) stated.voids_column = column;
  }
  if (stated.voids_column) stated.voids = voids_in(table, *stated.voids_column);
  for (const Cell note : table.notes()) {
    if (speaks_of_voids(note) && std::ranges::any_of(note, is_digit)) stated.voids_note = note;
  }
  return stated;
}

}  // namespace stormgraph
