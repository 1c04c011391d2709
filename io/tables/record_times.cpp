#include "tables/record_times.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include <fmt/core.h>

#include "core/units.hpp"
#include "tables/column_unit.hpp"
#include "tables/pairs.hpp"
#include "tables/time_zones.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::optional<std::size_t> column_headed(const Table& table, std::string_view name) {
  for (std::size_t column = 0; column < table.columns(); ++column) {
    if (folded(table.heading(column)) == name) return column;
  }
  return std::nullopt;
}

int whole_number_in(const Table& table, Cell cell) {
  if (!is_all_digits(cell) || cell.size() > 4)
    table.rows().fail(cell, fmt::format("{} is not part of a date; use a whole number", in_quotes(cell)));
  return std::stoi(std::string(cell));
}

[[noreturn]] void refuse_date(const Table& table, Cell cell) {
  table.rows().fail(cell,
                    fmt::format("cannot read the date and time at {}; write it as 2019-02-24 13:00", in_quotes(cell)));
}

DateOrder order_of(const std::vector<WrittenDate>& dates, const Table& table, std::size_t column) {
  const auto proves = [&](int WrittenDate::*part) {
    return std::ranges::any_of(dates, [&](const WrittenDate& date) { return date.order_unknown && date.*part > 12; });
  };
  if (proves(&WrittenDate::second)) return DateOrder::MonthFirst;
  if (proves(&WrittenDate::first)) return DateOrder::DayFirst;
  const auto doubtful = std::ranges::find_if(
      dates, [](const WrittenDate& date) { return date.order_unknown && date.first != date.second; });
  if (doubtful == dates.end()) return DateOrder::MonthFirst;
  const Cell cell = table.cell(static_cast<std::size_t>(doubtful - dates.begin()), column);
  table.rows().fail(cell,
                    fmt::format("{} is ambiguous: it could have the month or the day first; add `date_order: mdy` "
                                "or `date_order: dmy` beside `file`",
                                in_quotes(cell)));
}

std::optional<std::size_t> find_zone_column(const Table& table, std::size_t last_of_time) {
  for (std::size_t column = 0; column < table.columns(); ++column) {
    const Cell cell = table.first_value(column);
    const std::string heading = table.heading(column);
    const bool is_labeled = has_word(heading, {"tz", "timezone", "zone"}) || folded(heading) == "utcoffset";
    const bool is_beside = column == last_of_time + 1 && cell.size() > 2 && is_letter(cell.front());
    if (folded(heading) == "tzcd" || ((is_labeled || is_beside) && read_zone(cell))) return column;
  }
  return std::nullopt;
}

/// All rows are put on the clock of the first that has a zone.
RowTimes times_of(const std::vector<WrittenDate>& dates, const Table& table, std::vector<std::size_t> columns,
                  const RecordOptions& options) {
  const DateOrder order = options.date_order ? *options.date_order : order_of(dates, table, columns[0]);
  RowTimes times{.columns = std::move(columns), .dated = true};
  times.has_only_days =
      std::ranges::all_of(dates, [](const WrittenDate& date) { return date.seconds.value_or(0) == 0; });
  times.zone_column = find_zone_column(table, times.columns.back());
  // The USGS stamps local time and names its zone. Daylight time is put back to standard time.
  const bool keeps_standard_time = times.zone_column && times.zone_column == column_headed(table, "tzcd");
  for (std::size_t row = 0; row < dates.size(); ++row) {
    const std::optional<Timestamp> stamp = dates[row].in_order(order);
    const Cell cell = table.cell(row, times.columns[0]);
    if (!stamp)
      table.rows().fail(
          cell, fmt::format("there is no such day as {}; check it, and the order of day and month", in_quotes(cell)));
    const Cell named = times.zone_column && !dates[row].zone ? table.cell(row, *times.zone_column) : Cell();
    const int daylight = keeps_standard_time && named.ends_with("DT") ? 3600 : 0;
    const std::optional<int> zone = named.empty() ? dates[row].zone : read_zone(named);
    if (zone && !times.zone) times.zone = *zone - daylight;
    const int shift = zone && times.zone ? *zone - *times.zone : daylight;
    times.seconds.push_back(static_cast<double>(stamp->time_since_epoch().count() - shift));
  }
  return times;
}

/// From columns of year, month and day, and perhaps hour and minute.
RowTimes times_from_parts(const Table& table, const std::vector<std::size_t>& columns, const RecordOptions& options) {
  std::vector<WrittenDate> dates;
  for (std::size_t row = 0; row < table.size(); ++row) {
    std::array<int, 5> parts{};
    for (std::size_t i = 0; i < columns.size(); ++i) parts.at(i) = whole_number_in(table, table.cell(row, columns[i]));
    if (parts[1] > 12 || parts[2] > 31 || parts[3] > 24 || parts[4] > 59)
      table.rows().fail(table.cell(row, columns[0]), "there is no such date or time; check this row");
    dates.push_back({parts[0], parts[1], parts[2], false, (parts[3] * 60 + parts[4]) * 60});
  }
  return times_of(dates, table, columns, options);
}

/// A date alone may be written 20190224 where the heading says that it is one.
bool holds_compact_dates(const Table& table, std::size_t column) {
  const Cell cell = table.cell(0, column);
  return cell.size() == 8 && is_all_digits(cell) && has_word(table.heading(column), {"date", "yyyymmdd"});
}

/// What to write after a row's date, from the next column: 13:05, or under a heading that says so, 13 or 1305.
std::function<std::string(Cell)> time_beside(const Table& table, std::size_t column) {
  if (read_date(fmt::format("2000-01-01 {}", table.cell(0, column + 1))))
    return [](Cell cell) { return std::string(cell); };
  if (!is_all_digits(table.cell(0, column + 1)) || contains(table.cell(0, column), ":") ||
      !is_listed(folded(table.heading(column + 1)), " hour hr time hhmm "))
    return nullptr;
  bool has_minutes = false;
  for (std::size_t row = 0; row < table.size(); ++row) has_minutes |= table.cell(row, column + 1).size() > 2;
  return [has_minutes](Cell cell) {
    return has_minutes ? fmt::format("{:0>4}", cell).insert(2, ":") : fmt::format("{}:00", cell);
  };
}

RowTimes times_from_dates(const Table& table, std::size_t column, const RecordOptions& options) {
  const std::function<std::string(Cell)> time_of = time_beside(table, column);
  const bool is_compact = holds_compact_dates(table, column);
  std::vector<WrittenDate> dates;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const Cell cell = table.cell(row, column);
    std::string text(cell);
    if (time_of || is_compact) text += " " + (time_of ? time_of(table.cell(row, column + 1)) : "0:00");
    std::optional<WrittenDate> date = read_date(text);
    if (!date && time_of) {
      const std::optional<int> seconds = read_hours_and_minutes(table.cell(row, column + 1));
      if (seconds) date = read_date(cell);
      if (date) date->seconds = seconds;
    }
    if (!date) refuse_date(table, cell);
    dates.push_back(*date);
  }
  return times_of(dates, table, time_of ? std::vector{column, column + 1} : std::vector{column}, options);
}

/// Its rows must not be taken for even steps merely because their dates cannot be read.
void refuse_unread_dates(const Table& table) {
  for (std::size_t column = 0; column < table.row(0).size() && table.size() > 1; ++column) {
    const Cell cell = table.cell(0, column);
    const std::vector<std::string> words = words_of(cell);
    const auto is_year = [](const std::string& word) {
      return word.size() == 4 && is_all_digits(word) && word > "1800" && word < "2200";
    };
    const bool is_like_date = std::ranges::count(cell, '/') == 2 ||
                              (words.size() > 2 && std::ranges::any_of(words, is_year)) ||
                              has_word(table.heading(column), {"date"});
    if (is_like_date && !is_bare_number(cell) && cell != table.cell(table.size() - 1, column)) refuse_date(table, cell);
  }
}

RowTimes elapsed_times(const Table& table, std::size_t column, const RecordOptions& options) {
  // A step says more of the times than a note does, which may be about their spacing.
  std::optional<StatedUnit> stated = ColumnUnit(table, column, roles::time, {}).stated();
  if (stated && stated->is_from_note && options.step) stated.reset();
  Notation notation = table.notation();
  if (stated) notation.bare_unit = stated->unit;
  table.check_unit(column, notation.bare_unit, Dimension::Time);
  if (options.time_unit) notation.bare_unit = options.time_unit;
  const Cell last = table.cell(table.size() - 1, column);
  const bool has_own_unit =
      std::ranges::any_of(last, [](char c) { return c == ':' || (is_letter(c) && c != 'e' && c != 'E'); });
  RowTimes times{{}, {column}};
  if (stated && !options.time_unit) times.unit = stated->name;
  times.unit_source = options.time_unit ? "by `time_unit`" : (stated ? stated->source : "");
  const bool is_day_count = last.substr(0, last.find_first_of(".,")).size() == 5;  // 1927 to 2173
  if (!notation.bare_unit && !has_own_unit && is_day_count && contains(lower_case(table.heading(column)), "date"))
    table.fail_at(column, "these dates are a spreadsheet's day numbers; format the column as dates and save it again");
  if (!notation.bare_unit && !has_own_unit) {
    if (!options.step)
      table.fail_at(
          column, "the times have no unit; head the column \"time (min)\", or add `time_unit` or `step` beside `file`");
    notation.bare_unit = Unit{1, powers_of(Dimension::Time)};
  }
  for (std::size_t row = 0; row < table.size(); ++row)
    times.seconds.push_back(table.rows().measure(table.cell(row, column), Dimension::Time, notation));
  if (options.step && !options.time_unit && !stated && !has_own_unit && table.size() > 1) {
    // The rows are one step apart, whatever the unit of these numbers.
    const double spacing =
        std::abs(times.seconds.back() - times.seconds.front()) / static_cast<double>(table.size() - 1);
    for (std::size_t row = 0; row < table.size(); ++row) {
      const double steps = spacing > 0 ? times.seconds[row] / spacing : 0.5;
      if (std::abs(steps - std::round(steps)) > 0.1)
        table.rows().fail(table.cell(row, column), "the rows are not one step apart; add `time_unit` beside `file`");
      times.seconds[row] = std::round(steps) * *options.step;
    }
  }
  return times;
}

}  // namespace

bool is_swmm_rain(const Table& table) {
  const Row first = table.row(0);
  return first.size() == 7 && (!table.has_headings() || table.rows().separator() != ',') && first[1].size() == 4 &&
         std::ranges::all_of(first.subspan(1, 5), is_all_digits) && !column_headed(table, "year");
}

RowTimes read_row_times(const Table& table, const RecordOptions& options) {
  if (is_swmm_rain(table)) {
    RowTimes times = times_from_parts(table, {1, 2, 3, 4, 5}, options);
    for (std::size_t row = 1; row < table.size(); ++row) {
      if (table.cell(row, 0) != table.cell(0, 0))
        table.rows().fail(table.cell(row, 0), "a second station begins here; keep one station in each file");
    }
    times.columns.push_back(0);
    return times;
  }
  for (std::size_t column = 0; column < table.columns(); ++column) {
    const Cell cell = table.cell(0, column);
    if (read_date(cell) || holds_compact_dates(table, column) ||
        read_date(fmt::format("{} {}", cell, table.cell(0, column + 1))))
      return times_from_dates(table, column, options);
  }
  std::vector<std::size_t> parts;
  for (const std::string_view name : {"year", "month", "day", "hour", "minute"}) {
    const std::optional<std::size_t> column = column_headed(table, name);
    if (!column) break;
    parts.push_back(*column);
  }
  if (parts.size() >= 3) return times_from_parts(table, parts, options);
  refuse_unread_dates(table);

  std::vector<std::size_t> columns = table.data_columns();
  if (columns.size() < 2) return {};
  const std::size_t first = columns.front();
  const std::optional<std::size_t> named =
      options.column ? std::optional(table.column_named(*options.column)) : std::nullopt;
  std::erase_if(columns, [&](std::size_t column) {
    return column == named || (column != first && contains(table.heading(column), "/"));
  });  // "in/hr" is no time
  if (const std::optional<std::size_t> column = table.column_for(roles::time, columns))
    return elapsed_times(table, *column, options);
  const bool is_value = named == first;
  const bool could_be_times = !table.has_headings() || contains(lower_case(table.heading(first)), "date");
  return is_value || (options.step && !could_be_times) ? RowTimes() : elapsed_times(table, first, options);
}

void put_in_order(std::vector<Reading>& readings, const Rows& rows) {
  if (readings.front().time > readings.back().time) std::ranges::reverse(readings);
  const auto wrong =
      std::ranges::adjacent_find(readings, [](const Reading& a, const Reading& b) { return b.time <= a.time; });
  if (wrong == readings.end()) return;
  rows.fail((wrong + 1)->cell,
            wrong->time == (wrong + 1)->time
                ? "this time is listed twice; keep one row for each time, and one station in each file"
                : "this row is out of order; sort the rows by time");
}

}  // namespace stormgraph
