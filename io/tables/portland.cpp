#include "tables/portland.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <fmt/core.h>

#include "core/units.hpp"
#include "tables/record_summary.hpp"
#include "tables/record_times.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr std::size_t hours = 24;

bool is_heading(std::string_view line) {
  const std::vector<std::string> words = words_of(line);
  return words.size() == hours + 2 && words[0] == "date" && words[1] == "total" && words[2] == "0" &&
         words.back() == "23";
}

}  // namespace

bool is_portland_record(const Source& source) {
  return std::ranges::any_of(split(std::string_view(source.text()).substr(0, 4000), '\n'), is_heading);
}

Record read_portland_record(const SharedSource& source, const RecordOptions& options) {
  const Rows rows(source);
  std::size_t first = 0;
  while (first < rows.size() && !is_heading(Rows::line_of(rows[first]))) ++first;
  if (first + 1 >= rows.size()) rows.fail(source->text(), "there are no days in this record");

  if (options.column || options.kind.value_or(RainKind::Depth) != RainKind::Depth ||
      options.step.value_or(units::hour) != units::hour ||
      (options.unit && options.unit->powers != powers_of(Dimension::Depth))) {
    rows.fail(
        rows[first][0],
        "this kind of file holds a depth for each hour; beside `file`, remove `column`, `kind`, `step` or `unit`");
  }
  const double tip = options.unit ? options.unit->size : 0.01 * units::inch;
  std::vector<Reading> days;  // the value is the number of the row
  for (std::size_t i = first + 1; i < rows.size(); ++i) {
    const std::optional<WrittenDate> date = read_date(rows[i][0]);
    const std::optional<Timestamp> midnight =
        date ? date->in_order(options.date_order.value_or(DateOrder::MonthFirst)) : std::nullopt;
    if (!midnight || rows[i].size() > hours + 2)
      rows.fail(rows[i][0], "a date such as 24-FEB-2019, a total and at most 24 hours are expected; correct this row");
    days.push_back({static_cast<double>(midnight->time_since_epoch().count()), static_cast<double>(i), rows[i][0]});
  }
  put_in_order(days, rows);

  Record record{.dated = true,
                .step = units::hour,
                .stamps_start = options.stamps_start.value_or(true),
                .unlisted_is_missing = options.unlisted_is_missing.value_or(true)};
  record.summary = {.format = "a City of Portland HYDRA record",
                    .rows = days.size(),
                    .columns = {{"date", 0, "Date"},
                                {"first of 24 hours of rain", 2, "0", options.unit ? options.unit_name : "0.01 in",
                                 options.unit ? "from `unit`" : "one tip of the gage's bucket"}},
                    .passed_over = {"the daily totals"}};
  const std::string_view notes = std::string_view(source->text()).substr(0, source->offset_of(rows[first][0]));
  find_zone_in(split(notes, '\n'), "from the notes", record.summary);
  for (const Reading& day : days) {
    const Row cells = rows[static_cast<std::size_t>(day.value)];
    for (std::size_t hour = 0; hour + 2 < cells.size(); ++hour) {
      const Cell cell = cells[hour + 2];
      const double tips = cell == "-" || cell.empty() ? std::numeric_limits<double>::quiet_NaN()
                                                      : rows.measure(cell, Dimension::Number, {});
      if (tips < 0) rows.fail(cell, fmt::format("{} is negative; correct it, or write - if it is missing", cell));
      record.readings.push_back({day.time + static_cast<double>(hour) * units::hour, tips * tip, cell});
    }
  }
  if (record.readings.empty()) rows.fail(days[0].cell, "there are no hours in this record");
  return record;
}

}  // namespace stormgraph
