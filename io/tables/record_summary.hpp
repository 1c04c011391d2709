#pragma once

#include "tables/record_times.hpp"

namespace stormgraph {

/// Adds the columns of times, and the zone wherever it is stated.
void describe_times(const Table& table, const RowTimes& times, FileReading& reading);

/// Takes the zone from these headings or notes, unless they disagree.
void find_zone_in(std::span<const Cell> lines, std::string_view source, FileReading& reading);

/// Adds the kind, the interval, the dates, the total and the peak of a finished record to its summary.
void summarize_record(Record& record, Measured measured);

}  // namespace stormgraph
