#include "tables/layout.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "text/errors.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr std::size_t most_columns = 2000;
constexpr std::size_t rows_sampled = 2000;

bool stands_for_no_value(Cell cell) {
  // These codes are also headings, for discharge and precipitation.
  if (is_listed(cell, " dis pr pmp ")) return false;
  return cell.empty() || cell == "T" || is_word_for_missing(cell) || is_listed(cell, " dry zfl ");
}

/// As in a title block, or a row of units.
bool is_label(Cell cell) { return cell.ends_with(':') || cell.starts_with('(') || unit_named(cell); }

/// The columns that hold data in most of the rows that hold any.
std::vector<std::size_t> main_columns(const Rows& rows) {
  std::vector<std::size_t> counts;
  for (std::size_t i = 0; i < std::min(rows_sampled, rows.size()); ++i) {
    const Row cells = rows[i];
    if (cells.size() > most_columns)
      rows.fail(cells[0], fmt::format("the row has more than the limit of {} columns; give one value on each line",
                                      most_columns));
    for (std::size_t column = 0; column < cells.size(); ++column) {
      if (!looks_like_data(cells[column])) continue;
      counts.resize(std::max(counts.size(), column + 1));
      ++counts[column];
    }
  }
  if (counts.empty()) throw InputError(rows.source().name(), "there are no rows of numbers in this file");
  const std::size_t most = std::ranges::max(counts);
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < counts.size(); ++column) {
    if (2 * counts[column] > most) columns.push_back(column);
  }
  return columns;
}

/// Tells rows of data from the text above and below them.
class RowSorter {
 public:
  explicit RowSorter(const Rows& rows) : rows_(rows), columns_(main_columns(rows)) {}

  std::size_t first_of_data() const {
    std::size_t first = 0;
    while (!is_data(first) && first + 1 < rows_.size()) ++first;
    // Titles may hold numbers too, so the data begins after the last row of text that comes before most of it.
    for (std::size_t i = first; i + 1 < std::min(rows_.size(), first + 12); ++i) {
      if (data_cells(i) == 0 && rows_[i].size() > 1 && data_cells(i + 1) > data_cells(first)) first = i + 1;
    }
    while (first > 0 && is_spoiled(first - 1, rows_[first].size())) --first;
    return first;
  }

  std::size_t end_of_data(std::size_t first) const {
    std::size_t end = rows_.size();
    while (end > first + 1 && is_footer(end - 1, rows_[first].size())) --end;
    return end;
  }

 private:
  Cell key_of(std::size_t i) const { return Rows::cell_of(rows_[i], columns_.front()); }
  bool is_data(std::size_t i) const { return looks_like_data(key_of(i)) && !is_format_row(rows_[i]); }

  std::ptrdiff_t data_cells(std::size_t i) const {
    return std::ranges::count_if(columns_,
                                 [&](std::size_t column) { return looks_like_data(Rows::cell_of(rows_[i], column)); });
  }

  /// A row with a mistake in its first number is data, not a heading.
  bool is_spoiled(std::size_t i, std::size_t width) const {
    const Cell key = key_of(i);
    if (rows_[i].size() != width || is_format_row(rows_[i])) return false;
    if (width == 1) return stands_for_no_value(key);
    const bool is_under_headings = i > 0 && rows_[i - 1].size() == width && data_cells(i - 1) == 0 && !is_label(key);
    return data_cells(i) > 0 && (is_under_headings || stands_for_no_value(key) || std::ranges::any_of(key, is_digit));
  }

  bool is_footer(std::size_t i, std::size_t width) const {
    if (folded(rows_[i][0]) == "total") return true;
    if (is_data(i)) return false;
    const Cell line = Rows::line_of(rows_[i]);
    return has_word(line.substr(0, 12),
                    {"total", "sum", "note", "source", "mean", "median", "av", "max", "min", "std", "count"}) ||
           (data_cells(i) == 0 && !is_digit(line.empty() ? ' ' : line.front()) && rows_[i].size() != width);
  }

  const Rows& rows_;
  std::vector<std::size_t> columns_;
};

void find_data_columns(const Rows& rows, Layout& layout) {
  for (std::size_t i = layout.first; i < std::min(layout.end, layout.first + rows_sampled); ++i) {
    layout.is_data.resize(std::max(layout.is_data.size(), rows[i].size()));
    for (std::size_t column = 0; column < rows[i].size(); ++column) {
      if (looks_like_data(rows[i][column])) layout.is_data[column] = true;
    }
  }
}

}  // namespace

bool is_format_row(Row row) {
  return row.size() > 2 && std::ranges::all_of(row, [](Cell cell) {
           return cell.size() > 1 && is_all_digits(cell.substr(0, cell.size() - 1)) &&
                  contains("sdn", cell.substr(cell.size() - 1));
         });
}

Layout find_layout(const Rows& rows) {
  const RowSorter sorter(rows);
  Layout layout{sorter.first_of_data()};
  layout.end = sorter.end_of_data(layout.first);
  find_data_columns(rows, layout);
  return layout;
}

}  // namespace stormgraph
