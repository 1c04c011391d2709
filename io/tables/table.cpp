#include "tables/table.hpp"

#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include "tables/decimal_mark.hpp"
#include "tables/headings.hpp"
#include "text/strings.hpp"

namespace stormgraph {

namespace {

bool begins_as(std::string_view text, std::string_view start) {
  return start.size() > 2 ? text.starts_with(start) : text == start;
}

}  // namespace

bool names_role(std::string_view word, const ColumnRole& role) {
  const std::string words = replaced(role.words, "|", " ");
  return std::ranges::any_of(split(words, ' '), [&](std::string_view own) { return begins_as(word, own); });
}

Table::Table(SharedSource source, UnitSystem system, std::optional<Comma> comma)
    : rows_(std::move(source)), layout_(find_layout(rows_)) {
  Headings headings = find_headings(rows_, layout_);
  headings_ = std::move(headings.names);
  find_notes(headings.first_line);
  refuse_split_thousands();
  notation_ = {system, comma ? *comma : comma_in(rows_, layout_.first, layout_.end, system)};
}

void Table::find_notes(Cell first_heading_line) {
  const Source& source = rows_.source();
  const std::string_view text = source.text();
  const std::size_t data = line_start(text, source.offset_of(row(0).front()));
  const std::size_t top = has_headings() ? line_start(text, source.offset_of(first_heading_line)) : data;
  const std::size_t end = line_end(text, source.offset_of(row(size() - 1).back()));
  const auto add = [&](std::string_view part, bool comments_only) {
    constexpr std::size_t most_notes = 500;
    for (const std::string_view untrimmed : split(part, '\n')) {
      const std::string_view line = trimmed(untrimmed);
      const bool is_wanted = !comments_only || line.starts_with("# ") || line.starts_with("; ");
      if (is_wanted && notes_.size() < most_notes && std::ranges::any_of(line, is_letter)) notes_.push_back(line);
    }
  };
  add(text.substr(0, top), false);
  const std::size_t below_top = has_headings() ? std::min(end, text.find('\n', top)) : data;
  constexpr std::size_t searched_for_comments = 20'000;  // bytes
  add(text.substr(below_top, std::min(end - below_top, searched_for_comments)), true);
  add(text.substr(end), false);
}

Cell Table::first_value(std::size_t column) const {
  constexpr std::size_t searched = 2000;
  for (std::size_t index = 0; index < std::min(size(), searched); ++index) {
    if (!cell(index, column).empty()) return cell(index, column);
  }
  return {};
}

/// In a file separated by commas, an unquoted 1,500 turns into two cells.
void Table::refuse_split_thousands() const {
  if (rows_.separator() != ',') return;
  std::size_t expected = has_headings() ? headings_.size() : columns();
  for (std::size_t i = 0; i < size() && !has_headings(); ++i) expected = std::min(expected, row(i).size());
  const auto split_at = [](Row cells) {
    for (std::size_t i = 1; i < cells.size(); ++i) {
      const Cell before = cells[i - 1];
      const bool touching = cells[i].data() == before.data() + before.size() + 1;
      if (touching && is_all_digits(before) && before.size() <= 3 && before.front() != '0' &&
          cells[i].substr(0, cells[i].find('.')).size() == 3 && is_all_digits(cells[i].substr(0, 3)))
        return i;
    }
    return std::size_t{0};
  };
  bool every_row_could_be = !has_headings() && expected > 2;
  for (std::size_t i = 0; i < size() && every_row_could_be; ++i) every_row_could_be = split_at(row(i).last(2)) > 0;
  for (std::size_t i = 0; i < size(); ++i) {
    const Row cells = row(i);
    const std::size_t split = split_at(cells);
    const bool is_plainly_split =
        split > 0 && (cells[split].front() == '0' || has_word(heading(split), {"note", "comment", "remark"}));
    if (!every_row_could_be && !is_plainly_split && (cells.size() <= expected || !looks_like_data(cells[expected])))
      continue;
    if (split > 0 || has_headings()) {
      rows_.fail(cells.back(),
                 "this row has more numbers than the table has columns, as if a comma stood within a number; "
                 "remove thousands separators, write decimals with a point, and give each column a heading");
    }
  }
}

std::vector<std::size_t> Table::data_columns() const {
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < columns(); ++column) {
    if (layout_.is_data[column]) found.push_back(column);
  }
  return found;
}

std::size_t Table::column_named(std::string_view name) const {
  const std::initializer_list<std::function<bool(std::string_view)>> matches{
      [&](std::string_view whole) { return whole == name; },
      [&](std::string_view whole) { return folded(whole) == folded(name); },
      [&](std::string_view whole) { return folded(whole.substr(0, whole.find_first_of("(["))) == folded(name); }};
  for (const auto& match : matches) {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < headings_.size(); ++column) {
      if (match(headings_[column])) found.push_back(column);
    }
    if (found.empty()) continue;
    // The same values in two units are as good as each other.
    if (found.size() > 1 && bracketed_part(headings_[found[0]]) == bracketed_part(headings_[found[1]])) {
      fail_at(found[1], fmt::format("columns {} and {} are both headed {}; give the number of the one that is meant",
                                    found[0] + 1, found[1] + 1, in_quotes(name)));
    }
    return found[0];
  }
  if (is_all_digits(name) && name.size() < 5) {
    const auto number = static_cast<std::size_t>(std::stoi(std::string(name)));
    if (number >= 1 && number <= columns()) return number - 1;
  }
  const std::vector<std::string_view> names(headings_.begin(), headings_.end());
  fail_at(0, fmt::format("there is no column {}; {}", in_quotes(name),
                         suggestion(name, names, fmt::format("give a number from 1 to {}", columns()))));
}

std::vector<std::string> Table::name_of(std::size_t column) const {
  std::vector<std::string> words = words_of(heading(column).substr(0, heading(column).find_first_of("([")));
  while (words.size() > 1 && unit_named(words.back())) words.pop_back();
  return words;
}

void Table::keep_likeliest(std::vector<std::size_t>& fitting, const ColumnRole& role,
                           std::span<const std::size_t> among) const {
  const auto keep_if_any = [&](const auto& test) {
    if (std::ranges::any_of(fitting, test)) std::erase_if(fitting, std::not_fn(test));
  };
  const auto is_total = [&](std::size_t column) { return has_word(heading(column), {"cum", "total"}); };
  const auto is_one_word = [&](std::size_t column) { return name_of(column).size() == 1; };
  // Beside the flows of single outlets, "Total" is a flow too.
  if (role.dimension == Dimension::Flow && std::ranges::none_of(fitting, is_one_word)) {
    std::ranges::copy_if(among, std::back_inserter(fitting),
                         [&](std::size_t column) { return name_of(column) == std::vector<std::string>{"total"}; });
    keep_if_any([&](std::size_t column) { return has_word(heading(column), {"total"}); });
  }
  if (role.dimension == Dimension::Volume || role.dimension == Dimension::Fraction) keep_if_any(is_total);
  keep_if_any(is_one_word);
}

std::optional<std::size_t> Table::column_for(const ColumnRole& role, std::span<const std::size_t> among) const {
  for (const std::string_view equals : split(role.words, ' ')) {
    const auto fits = [&](const std::string& found) {
      return std::ranges::any_of(split(equals, '|'), [&](std::string_view word) { return begins_as(found, word); });
    };
    std::vector<std::size_t> fitting;
    std::ranges::copy_if(among, std::back_inserter(fitting),
                         [&](std::size_t column) { return std::ranges::any_of(words_of(heading(column)), fits); });
    if (fitting.empty()) continue;
    keep_likeliest(fitting, role, among);
    const auto same_in_other_unit = [&](std::size_t column) {
      return column == fitting[0] || (name_of(column) == name_of(fitting[0]) && heading(column) != heading(fitting[0]));
    };
    if (!std::ranges::all_of(fitting, same_in_other_unit)) {
      fail_at(fitting[1],
              fmt::format("the {} could be in {}; name the column beside `file`", role.what, list_columns(fitting)));
    }
    return fitting[0];
  }
  return std::nullopt;
}

std::optional<Unit> Table::unit_of(std::size_t column) const {
  const std::string text = heading(column);
  const std::string_view bracketed = bracketed_part(text);
  if (bracketed.empty()) return trailing_unit(text);
  if (const std::optional<Unit> unit = read_scaled_unit(bracketed)) return unit;
  if (has_word(bracketed, {"navd", "ngvd", "msl", "amsl", "asl", "ahd", "aod", "datum"}))
    return unit_named(words_of(bracketed).front());
  if (bracketed == "-" || contains(bracketed, ":") || has_word(bracketed, {"frac", "cum"}))
    return trailing_unit(trimmed(text.substr(0, text.find_last_of("(["))));
  fail_at(column, fmt::format("unknown unit {} in the heading; correct it or remove it", in_quotes(bracketed)));
}

void Table::check_unit(std::size_t column, const std::optional<Unit>& unit, Dimension dimension) const {
  if (!unit || unit->powers == powers_of(dimension)) return;
  fail_at(column, fmt::format("column {} holds {}, but {} is needed; name another column or correct its unit",
                              in_quotes(heading(column)), noun_for(unit->powers), noun_for(powers_of(dimension))));
}

std::string Table::list_columns(std::span<const std::size_t> among, std::string_view last_joint) const {
  std::vector<std::string> names;
  for (const std::size_t column : among.first(std::min<std::size_t>(among.size(), 12))) {
    names.push_back(heading(column).empty() ? fmt::format("column {}", column + 1) : in_quotes(heading(column)));
  }
  return list_of(std::vector<std::string_view>(names.begin(), names.end()), last_joint);
}

void Table::fail_at(std::size_t column, const std::string& text) const {
  rows_.fail(Rows::cell_of(rows_[has_headings() && layout_.first > 0 ? layout_.first - 1 : layout_.first], column),
             text);
}

}  // namespace stormgraph
