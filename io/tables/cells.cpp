#include "tables/cells.hpp"

#include <algorithm>

#include "tables/dates.hpp"
#include "text/strings.hpp"
#include "text/unit_names.hpp"

namespace stormgraph {
namespace {

/// The length of the cell at the start of `text`, with any quotation marks.
std::size_t cell_length(std::string_view text, char separator) {
  const std::string_view ends = separator == ' ' ? std::string_view(" \t") : std::string_view(&separator, 1);
  std::size_t from = 0;
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string_view::npos && text[first] == '"') {
    std::size_t quote = text.find('"', first + 1);
    while (quote != std::string_view::npos && text.substr(quote + 1).starts_with('"'))
      quote = text.find('"', quote + 2);
    if (quote != std::string_view::npos) from = quote;
  }
  return std::min(text.find_first_of(ends, from), text.size());
}

Cell unquoted(Cell cell) {
  cell = trimmed(cell);
  if (cell.starts_with("=\"")) cell.remove_prefix(1);  // how spreadsheets are told to keep text as it is
  return cell.size() > 1 && cell.front() == '"' && cell.back() == '"' ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

/// With spaces between columns, "100 ft", "1:00 PM" and "Area (sq ft)" are each one cell.
bool continues(Cell before, Cell word) {
  if (word.empty() || before.empty()) return false;
  if (before.front() == '(' && before.back() == ')') return false;                   // a row of units
  if (word.size() > 1 && (word.front() == '(' || word.front() == '[')) return true;  // a lone [ is NCEI's flag
  if (before.size() < 60 && std::ranges::count(before, '(') > std::ranges::count(before, ')')) return true;
  if (!is_letter(word.front()) || !is_digit(before.back()) || !is_digit(before.front())) return false;
  if (contains(before, ":")) return is_listed(word, " am pm a.m. p.m. ");
  return word.data() == before.data() + before.size() + 1 && is_bare_number(before) && unit_named(word).has_value();
}

}  // namespace

bool is_bare_number(std::string_view text) {
  return text.find_first_not_of("0123456789.,+-eE") == std::string_view::npos && std::ranges::any_of(text, is_digit);
}

bool looks_like_data(Cell cell) {
  if (cell.empty() || cell.size() > 60) return false;
  if (is_bare_number(cell) || read_date(cell) || read_time_of_day(cell)) return true;
  if (!is_digit(cell.front()) && cell.front() != '.' && cell.front() != '-') return false;
  const std::size_t unit = cell.find_first_not_of("0123456789.,+-/: ");
  if (unit == std::string_view::npos) return std::ranges::any_of(cell, is_digit);
  return unit > 0 && cell[unit - 1] != '-' && unit_named(cell.substr(unit)).has_value();  // "25-yr" is a name
}

bool is_word_for_missing(Cell cell) {
  return cell == "M" ||
         is_listed(cell, " - -- na n/a #n/a nan null missing * *** eqp ice ssn mnt dis bkw rat fld pr pmp tst ");
}

void cut_line(std::string_view line, char separator, std::vector<Cell>& cells) {
  const std::size_t first = cells.size();
  if (separator == ' ') line = trimmed(line);
  while (cells.size() <= most_cells) {
    const std::size_t length = cell_length(line, separator);
    const Cell cell = unquoted(line.substr(0, length));
    if (separator == ' ' && cells.size() > first && continues(cells.back(), cell)) {
      cells.back() = {cells.back().data(), cell.data() + cell.size()};
    } else {
      cells.push_back(cell);
    }
    if (length == line.size()) break;
    line = separator == ' ' ? trimmed(line.substr(length)) : line.substr(length + 1);
  }
  while (cells.size() > first && cells.back().empty()) cells.pop_back();
}

}  // namespace stormgraph
