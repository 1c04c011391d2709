#include "tables/stacked_headings.hpp"

#include <algorithm>
#include <set>

#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// In characters from the start of the line.
struct PrintedSpan {
  std::ptrdiff_t begin;
  std::ptrdiff_t end;
};

PrintedSpan printed_span(const Source& source, Cell cell) {
  const std::size_t offset = source.offset_of(cell);
  const std::size_t line = line_start(source.text(), offset);
  const auto begin = static_cast<std::ptrdiff_t>(width_of(std::string_view(source.text()).substr(line, offset - line)));
  return {begin, begin + static_cast<std::ptrdiff_t>(width_of(cell))};
}

/// The parts of a line that two or more spaces set apart.
std::vector<Cell> phrases_of(std::string_view line) {
  std::vector<Cell> phrases;
  for (line = trimmed(line); !line.empty(); line = trimmed(line.substr(phrases.back().size())))
    phrases.push_back(line.substr(0, line.find("  ")));
  return phrases;
}

/// The phrase above each column; nothing if the line is not one of headings.
std::vector<Cell> phrases_by_column(const Source& source, Row line, std::span<const PrintedSpan> columns) {
  const std::vector<Cell> phrases = phrases_of(Rows::line_of(line));
  if (phrases.size() < 2 && (phrases.empty() || !phrases[0].starts_with('('))) return {};
  std::vector<Cell> placed(columns.size());
  for (std::size_t i = 0; i < phrases.size(); ++i) {
    const PrintedSpan span = printed_span(source, phrases[i]);
    const auto overlap = [&](const PrintedSpan& column) {
      return std::min(span.end, column.end) - std::max(span.begin, column.begin);
    };
    const auto nearest = static_cast<std::size_t>(std::ranges::max_element(columns, {}, overlap) - columns.begin());
    Cell& place = placed[phrases.size() == columns.size() ? i : nearest];
    if (!place.empty() || contains(phrases[i], ": ") || phrases[i].ends_with(':') || contains(phrases[i], "="))
      return {};
    place = phrases[i];
  }
  return placed;
}

bool is_complete(const std::vector<std::string>& names) {
  return std::ranges::none_of(names, [](const std::string& name) { return name.empty() || name.front() == '('; });
}

/// Above headings that are complete, a line is a title unless it tells them apart or says what is summed.
bool adds_to_headings(const std::vector<Cell>& line, const std::vector<std::string>& names) {
  return std::set<std::string>(names.begin(), names.end()).size() < names.size() ||
         std::ranges::any_of(line, [](Cell phrase) {
           return has_word(phrase, {"inc", "cum", "total"});
         });
}

}  // namespace

Headings stacked_headings(const Rows& rows, const Layout& layout) {
  std::vector<PrintedSpan> columns;
  for (const Cell cell : rows[layout.first]) columns.push_back(printed_span(rows.source(), cell));
  constexpr std::size_t most_lines = 5;
  Headings headings{std::vector<std::string>(columns.size())};
  for (std::size_t up = 1; up <= std::min(most_lines, layout.first); ++up) {
    const Row line = rows[layout.first - up];
    const std::vector<Cell> placed = phrases_by_column(rows.source(), line, columns);
    if (placed.empty() || (is_complete(headings.names) && !adds_to_headings(placed, headings.names))) break;
    headings.first_line = Rows::line_of(line);
    for (std::size_t column = 0; column < columns.size(); ++column) {
      std::string& name = headings.names[column];
      std::string part(placed[column]);
      if (up == 1 && unit_named(part)) part.insert(0, "(").append(")");
      name = std::string(trimmed(part.append(" ").append(name)));
    }
  }
  return is_complete(headings.names) ? headings : Headings();
}

}  // namespace stormgraph
