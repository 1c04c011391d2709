#pragma once

#include "tables/record.hpp"

namespace stormgraph {

/// The time of each row of a table.
struct RowTimes {
  std::vector<double> seconds;       // empty if the table has no column of times
  std::vector<std::size_t> columns;  // that they were read from
  bool dated = false;
  bool has_only_days = false;
  std::optional<int> zone;  // s by which `seconds` is ahead of UTC, if the rows state it
  std::optional<std::size_t> zone_column;
  std::string unit;  // of elapsed times, and where it came from
  std::string unit_source;
};

RowTimes read_row_times(const Table& table, const RecordOptions& options);

/// Station, year, month, day, hour, minute and value, with no headings.
bool is_swmm_rain(const Table& table);

/// Turns a record that is newest first around, and refuses one that is out of order.
void put_in_order(std::vector<Reading>& readings, const Rows& rows);

}  // namespace stormgraph
