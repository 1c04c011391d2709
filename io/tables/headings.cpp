#include "tables/headings.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "tables/dates.hpp"
#include "tables/notes.hpp"
#include "tables/stacked_headings.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// "yyyy-mm-dd" or "hh:mm".
bool is_date_pattern(Cell cell) { return contains(lower_case(cell), "yy") || contains(lower_case(cell), "hh"); }

bool is_units_row(Row row) {
  return std::ranges::all_of(row, [](Cell cell) {
    return cell.empty() || cell == "-" || cell.front() == '(' || cell.front() == '[' || unit_named(cell) ||
           is_date_pattern(cell);
  });
}

/// Headings of several words over columns that only spaces separate: cut where two spaces meet, or after brackets.
std::vector<std::string> regroup_headings(Row words, std::size_t columns) {
  for (const bool at_brackets : {false, true}) {
    std::vector<std::string> headings{std::string(words[0])};
    for (std::size_t i = 1; i < words.size(); ++i) {
      const Cell before = words[i - 1];
      const bool apart = at_brackets ? before.ends_with(')') || before.ends_with(']')
                                     : words[i].data() > before.data() + before.size() + 1;
      if (apart) headings.emplace_back();
      headings.back().append(apart ? "" : " ").append(words[i]);
    }
    if (headings.size() == columns) return headings;
  }
  std::vector<std::string> headings;
  for (const Cell word : words) {
    if (!headings.empty() && unit_named(word) && !unit_named(headings.back())) {
      headings.back().append(" ").append(word);
    } else {
      headings.emplace_back(word);
    }
  }
  return headings;
}

std::vector<std::string> headings_of(Row cells, char separator, std::size_t columns) {
  if (separator == ' ' && cells.size() > columns) return regroup_headings(cells, columns);
  return {cells.begin(), cells.end()};
}

/// Whether a line above the data may be headings with units, rather than a title that states one unit.
bool names_units_of_columns(Cell line) {
  const auto units = std::ranges::count_if(words_of(line), [](const std::string& word) {
    const std::optional<Unit> unit = unit_named(word);
    return word.size() > 1 && word != "in" && unit && unit->powers.length > 0;
  });
  const std::vector<UnitMention> mentions = units_mentioned(line);
  const auto declared = std::ranges::count(mentions, UnitMention::Use::Declared, &UnitMention::use);
  const bool is_title = declared == 1 && mentions.back().use == UnitMention::Use::Declared &&
                        std::ranges::count(mentions, UnitMention::Use::Bare, &UnitMention::use) == 0 &&
                        has_word(line, {"rain", "precip", "flow", "discharge", "unit", "value"});
  return units > 0 && !is_title;
}

Headings headings_just_above(const Rows& rows, const Layout& layout) {
  std::size_t above = layout.first;
  if (above > 0 && is_format_row(rows[above - 1])) --above;
  if (above == 0) return {};
  const Row last = rows[above - 1];
  const Row data = rows[layout.first];
  std::vector<std::string> headings = headings_of(last, rows.separator(), data.size());
  Cell first_line = Rows::line_of(last);

  if (above > 1 && is_units_row(last) && rows[above - 2].size() >= last.size()) {
    const std::vector<std::string> names =
        headings_of(rows[above - 2], rows.separator(), std::max(data.size(), last.size()));
    first_line = Rows::line_of(rows[above - 2]);
    headings.resize(names.size());
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string unit = headings[i] == "-" || is_date_pattern(headings[i]) ? "" : headings[i];
      const bool is_bare = !unit.empty() && bracketed_part(unit).empty();
      headings[i] = std::string(trimmed(fmt::format(fmt::runtime(is_bare ? "{} ({})" : "{} {}"), names[i], unit)));
    }
  }
  const bool is_title = headings.size() == 1 && std::ranges::count(layout.is_data, true) > 1;
  const bool does_not_line_up =
      rows.separator() == ' ' && headings.size() > layout.is_data.size() && !has_word(Rows::line_of(last), {"hpcp"});
  if (is_title || does_not_line_up) {
    if (names_units_of_columns(Rows::line_of(last)))
      rows.fail(last[0], "these headings name units but do not line up with the columns; separate both with commas");
    return {};
  }
  // One heading stands over a date and its time, which a space makes two columns.
  for (std::size_t i = 1; rows.separator() == ' ' && headings.size() + 1 == data.size() && i < data.size(); ++i) {
    if (read_date(data[i - 1]) && read_time_of_day(data[i]) && !has_word(first_line, {"hpcp", "qpcp"}))
      headings.emplace(headings.begin() + static_cast<std::ptrdiff_t>(i));
  }
  return {std::move(headings), first_line};
}

/// In a comment, or above the name of a group of rows. Only a unit shows that such a line is the headings.
Headings headings_further_up(const Rows& rows, const Layout& layout) {
  const Row data = rows[layout.first];
  const std::string_view text = rows.source().text();
  const std::size_t end = rows.source().offset_of(data.front());
  const std::vector<std::string_view> lines = split(text.substr(0, end), '\n');
  constexpr std::size_t furthest = 4;
  for (std::size_t up = 2; up <= std::min(furthest, lines.size()); ++up) {
    std::string_view line = trimmed(lines[lines.size() - up]);
    if (line.starts_with(';')) continue;  // SWMM's files are known by having no headings
    if (line.starts_with('#')) line = trimmed(line.substr(1));
    std::vector<Cell> cells;
    cut_line(line, rows.separator(), cells);
    std::vector<std::string> headings = headings_of(cells, rows.separator(), data.size());
    const auto has_unit = [](const std::string& heading) { return unit_named(bracketed_part(heading)).has_value(); };
    if (headings.size() == data.size() && std::ranges::any_of(headings, has_unit)) return {std::move(headings), line};
  }
  return {};
}

/// "cf", "in_h", "m3_s" or "x1000 cf".
std::optional<Unit> unit_in_words(std::string_view words) {
  const std::string spaced = replaced(words, "_", " ");
  if (const std::optional<Unit> unit = unit_named(spaced)) return unit;
  // Other numbers are likelier to be return periods than scales.
  if (spaced.starts_with("1000 ")) return read_scaled_unit(spaced);
  if (spaced.starts_with('x') && contains(spaced, " ")) return read_scaled_unit(trimmed(spaced.substr(1)));
  const std::size_t last_space = spaced.rfind(' ');
  if (last_space == std::string::npos) return std::nullopt;
  const std::optional<Unit> rate = unit_named(spaced.substr(0, last_space) + "/" + spaced.substr(last_space + 1));
  return rate && rate->powers.time == -1 && rate->powers.length > 0 ? rate : std::nullopt;
}

}  // namespace

Headings find_headings(const Rows& rows, const Layout& layout) {
  Headings headings = rows.separator() == ' ' ? stacked_headings(rows, layout) : Headings();
  if (headings.names.empty()) headings = headings_just_above(rows, layout);
  for (std::string& name : headings.names) name = replaced(name, "\n", " ");
  return headings.names.empty() ? headings_further_up(rows, layout) : headings;
}

bool names_increments(std::string_view heading) {
  return has_word(heading, {"inc", "delta"}) && !has_word(heading, {"incl"});
}

Cumulative says_cumulative(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  const auto denies = [](const std::string& word) {
    return is_listed(word, " not non ") ||
           has_word(word, {"noncum", "nonaccum", "uncum", "unaccum", "decum", "deaccum", "disaccum"});
  };
  const auto says_so = [](const std::string& word) {
    return contains(word, "cumul") || contains(word, "cummul") || contains(word, "accum") || word.ends_with("cum") ||
           is_listed(word, " cumm cuml cump cumr cumin cummm cumsum ") ||
           has_word(word, {"cumrain", "cumprec", "cumprcp", "cumppt", "cumdepth", "cumtot", "cumfrac"});
  };
  if (!contains(lower_case(heading), "cum") || std::ranges::any_of(words, denies)) return Cumulative::No;
  return std::ranges::any_of(words, says_so) ? Cumulative::Yes : Cumulative::Perhaps;
}

std::string_view bracketed_part(std::string_view heading) {
  const std::size_t open = heading.find_last_of("([");
  if (open == std::string_view::npos) return {};
  return trimmed(heading.substr(open + 1, heading.find_first_of(")]", open) - open - 1));
}

std::optional<Unit> trailing_unit(std::string_view heading) {
  // These are likelier to mean inflow, head, depth, storage and level.
  if (is_listed(heading, " in h d s l ")) return std::nullopt;
  if (const std::optional<Unit> unit = unit_named(heading)) return unit;
  for (std::size_t at = 1; at < heading.size(); ++at) {
    const char before = heading[at - 1];
    // As in RainMM; but the D of PondD is no day.
    const bool is_hump =
        before >= 'a' && before <= 'z' && heading[at] >= 'A' && heading[at] <= 'Z' && at + 1 < heading.size();
    if (!is_hump && !contains(" _,-", {&before, 1})) continue;
    const std::optional<Unit> unit = unit_in_words(heading.substr(at));
    const bool is_time_in = unit && unit->powers == powers_of(Dimension::Rate) && !contains(heading, "/") &&
                            has_word(heading.substr(0, at), {"time", "duration", "elapsed"});  // "Duration in min"
    if (unit && !is_time_in) return unit;
  }
  return std::nullopt;
}

}  // namespace stormgraph
