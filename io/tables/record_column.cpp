#include "tables/record_column.hpp"

#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include "tables/flags.hpp"
#include "tables/pairs.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

bool is_station_heading(std::string_view heading) {
  return is_listed(folded(heading), " station stationid site siteno siteid gageid gaugeid monitoringlocationid ");
}

/// Numbers that say where or what was measured.
bool is_label_heading(std::string_view heading) {
  return is_station_heading(heading) || is_flag_heading(heading) ||
         is_listed(folded(heading), " lat lon latitude longitude parametercode statisticid ");
}

}  // namespace

const ColumnRole& role_of(Measured measured) {
  static constexpr ColumnRole evaporation{"evaporation", "evap pet pevt eto pan", Dimension::Depth};
  if (is_depth(measured)) return measured == Measured::Rain ? roles::rain : evaporation;
  return measured == Measured::Flow ? roles::hydrograph : roles::elevation;
}

bool is_usgs_heading(std::string_view heading, Measured measured) {
  if (heading.ends_with("_cd") || measured == Measured::Evaporation) return false;
  if (measured == Measured::Rain) return contains(heading, "_00045");
  return contains(heading, measured == Measured::Flow ? "_00060" : "_00065");
}

bool is_airport_heading(std::string_view heading) {
  return is_listed(folded(heading), " p01i p01m hourlyprecipitation ");
}

std::optional<StatedUnit> unit_by_code(std::string_view heading, Measured measured) {
  const auto coded = [](const char* name, const char* source) {
    return StatedUnit{unit_named(name).value_or(Unit()), name, source};
  };
  if (measured == Measured::Rain && is_listed(folded(heading), " p01i p01m "))
    return coded(folded(heading) == "p01i" ? "in" : "mm", "from the column's name");
  // The last two are the USGS's metric discharge and gage height.
  for (const auto& [code, unit] :
       {std::pair{"_00045", "in"}, {"_00060", "cfs"}, {"_00065", "ft"}, {"_30208", "m3/s"}, {"_30207", "m"}}) {
    if (contains(heading, code) && !heading.ends_with("_cd")) return coded(unit, "from the USGS parameter code");
  }
  return std::nullopt;
}

std::size_t value_column(const Table& table, const RowTimes& times, const RecordOptions& options) {
  if (options.column) return table.column_named(*options.column);
  std::vector<std::size_t> free = table.data_columns();
  std::erase_if(free, [&](std::size_t column) {
    return std::ranges::count(times.columns, column) > 0 || column == times.zone_column;
  });
  const auto keep_if_any = [&](const auto& test) {
    if (std::ranges::any_of(free, test)) std::erase_if(free, std::not_fn(test));
  };
  keep_if_any([&](std::size_t column) {
    const std::string heading = table.heading(column);
    return is_usgs_heading(heading, options.measured) ||
           (options.measured == Measured::Rain && is_airport_heading(heading));
  });
  keep_if_any([&](std::size_t column) { return !is_label_heading(table.heading(column)); });
  if (free.empty()) table.fail_at(0, "there is no column of values beside the times; separate columns with commas");
  if (free.size() == 1) return free[0];
  const ColumnRole& role = role_of(options.measured);
  if (const std::optional<std::size_t> column = table.column_for(role, free)) return *column;
  table.fail_at(free[0],
                fmt::format("the {} could be in {}; add `column` beside `file`", role.what, table.list_columns(free)));
}

bool states_daily_values(const Table& table, std::size_t column) {
  const auto says_so = [](std::string_view text) { return has_word(text, {"mean", "avg", "average", "daily"}); };
  const std::string heading = table.heading(column);
  // The USGS's statistics 1, 2 and 3 are the day's maximum, minimum and mean.
  if (says_so(heading) || heading.ends_with("_00001") || heading.ends_with("_00002") || heading.ends_with("_00003"))
    return true;
  for (std::size_t other = 0; other < table.columns(); ++other) {
    if (has_word(table.heading(other), {"stat"}) && (table.cell(0, other) == "00003" || says_so(table.cell(0, other))))
      return true;
  }
  return std::ranges::any_of(table.notes(), [](Cell note) { return has_word(note, {"daily"}); });
}

void doubt_column(const Table& table, std::size_t column, const RecordOptions& options, FileReading& reading) {
  const std::string heading = table.heading(column);
  const ColumnRole& role = role_of(options.measured);
  const auto is_headed = [&](const ColumnRole& as) { return table.column_for(as, {&column, 1}).has_value(); };
  const bool is_other = is_headed(roles::hydrograph) ||
                        has_word(heading, {"rain", "precip", "stage", "elev", "level", "temp", "snow", "velocity"});
  if (!options.column && is_other && !is_headed(role)) {
    reading.doubts.push_back({warn::doubtful_reading,
                              {"{}: the column {} is read as the {}; if that is right, name it with `column`",
                               {table.rows().source().name(), in_quotes(heading), std::string(role.what)}}});
  }
  for (std::size_t other = 0; other < table.columns(); ++other) {
    const Cell last = table.cell(table.size() - 1, other);
    if (!is_station_heading(table.heading(other)) || last.empty() || last == table.cell(0, other)) continue;
    reading.doubts.push_back({warn::doubtful_reading,
                              {"{}: the stations {} and {} are read as one record; keep one station in each file",
                               {table.rows().source().name(), in_quotes(table.cell(0, other)), in_quotes(last)}}});
  }
}

}  // namespace stormgraph
