#include "tables/ncei.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/units.hpp"
#include "text/counts.hpp"
#include "text/strings.hpp"

namespace stormgraph {

namespace {

/// The nearest column with this word in its heading, looking right from the values; else the one at the usual place.
std::size_t ncei_flag_column(const Table& table, const NceiLayout& layout, std::string_view word, std::size_t usual) {
  const std::size_t count = table.columns() + 2;  // empty flags at the end of every row are not counted
  for (std::size_t step = 1; step < count && table.rows().separator() != ' '; ++step) {
    const std::size_t column = (layout.value_column + step) % count;
    if (has_word(table.heading(column), {word})) return column;
  }
  return layout.value_column + usual;
}

/// Q marks an erroneous value. Where spaces separate the columns, it is the first flag if there is no other.
void apply_quality_flags(const Table& table, const NceiLayout& layout, bool newest_first, Record& record) {
  const std::set<std::size_t> columns{ncei_flag_column(table, layout, "measurement", 1),
                                      ncei_flag_column(table, layout, "quality", 2)};
  std::map<Cell, std::size_t> counts;
  for (std::size_t i = 0; i < record.readings.size(); ++i) {
    for (const std::size_t column : columns) {
      const Cell flag = table.cell(newest_first ? record.readings.size() - 1 - i : i, column);
      if (flag.size() == 1 && !is_digit(flag.front())) ++counts[flag];
      if (flag == "Q") record.readings[i].value = std::numeric_limits<double>::quiet_NaN();
    }
  }
  std::vector<std::string> named;
  for (const auto& [flag, count] : counts) {
    named.push_back(fmt::format("{} on {}{}", in_quotes(flag), count_of(count, "row"),
                                flag == "Q" ? ", erroneous and counted as missing" : ""));
    if (flag != "R" && flag != "q") continue;
    record.summary.doubts.push_back(
        {warn::doubtful_reading,
         {"{}: NCEI's quality flag {} casts doubt on values that are used as given; check them, and empty the cells "
          "of any that are wrong",
          {table.rows().source().name(), named.back()}}});
  }
  if (!named.empty()) record.summary.remarks.push_back({"Flags: {}", {fmt::to_string(fmt::join(named, "; "))}});
}

}  // namespace

std::optional<NceiLayout> ncei_layout(const Table& table, const RowTimes& times, const RecordOptions& options) {
  for (std::size_t column = 0; times.dated && column < table.columns() + 2; ++column) {
    const std::string name = lower_case(table.heading(column));
    if (name != "hpcp" && name != "qpcp") continue;
    // With spaces between columns, the station's name and the date each take several cells.
    const bool spaced = table.rows().separator() == ' ';
    const std::size_t values = spaced ? times.columns.back() + 1 : column;
    if (const std::size_t named = options.column ? table.column_named(*options.column) : column;
        named != column && (named != values || !is_all_digits(*options.column))) {
      if (spaced)
        table.fail_at(0, "only the rain can be read from NCEI's text layout; remove `column`, or use its CSV");
      continue;
    }
    return NceiLayout{values, name == "hpcp" ? units::hour : 15 * units::minute};
  }
  return std::nullopt;
}

/// [ ] enclose missing data, { } deleted data, and a A rain whose total is known but not its timing. A comma, or an A
/// without a total, carries that on over the end of a month.
void apply_ncei_flags(const Table& table, const NceiLayout& layout, bool newest_first, Record& record) {
  std::vector<Reading>& readings = record.readings;
  constexpr double none = std::numeric_limits<double>::infinity();
  record.step = layout.step;
  apply_quality_flags(table, layout, newest_first, record);
  const std::size_t flags = ncei_flag_column(table, layout, "measurement", 1);
  double opened = none;
  double accumulating = none;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const Cell flag = table.cell(newest_first ? readings.size() - 1 - i : i, flags);
    Reading& reading = readings[i];
    if (!std::isnan(reading.value) && flag != "A") accumulating = none;
    if (flag.size() != 1 || !contains("[{a,]}AM", flag)) continue;
    const double before = i > 0 ? readings[i - 1].time : reading.time - layout.step;
    if (flag == "A" && accumulating != none && !std::isnan(reading.value)) {
      std::erase_if(record.flagged, [&](const Gap& gap) { return gap.from >= accumulating; });
      record.lumped.push_back({accumulating, reading.time});
      accumulating = none;
      opened = none;
      continue;
    }
    // Before 1984, the row that ends a missing period has the rain of its own hour.
    const bool has_rain = flag == "]" && reading.value > 0;
    if (!has_rain) reading.value = std::numeric_limits<double>::quiet_NaN();
    if (contains("[{]}", flag)) accumulating = none;
    if (flag == "a" || flag == ",") accumulating = std::min(accumulating, reading.time - layout.step);
    if (contains("[{a,", flag)) opened = std::min(opened, reading.time - layout.step);
    if (contains("]}A", flag)) {
      const Gap gap{std::min(opened, before), reading.time - (has_rain ? layout.step : 0)};
      if (gap.to > gap.from) record.flagged.push_back(gap);
      opened = none;
    }
  }
  if (opened != none) record.flagged.push_back({opened, readings.back().time});
}

}  // namespace stormgraph
