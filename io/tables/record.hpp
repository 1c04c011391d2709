#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/warning.hpp"
#include "tables/dates.hpp"
#include "tables/file_reading.hpp"
#include "tables/table.hpp"

namespace stormgraph {

enum class Measured { Rain, Evaporation, Flow, Level };
/// Whether its values are of intervals, as rain's are, and not of moments.
inline bool is_depth(Measured measured) { return measured == Measured::Rain || measured == Measured::Evaporation; }

enum class RainKind { Depth, Intensity, Cumulative };

/// What a scenario says about a series, beyond its values.
struct RecordOptions {
  Measured measured = Measured::Rain;
  std::optional<std::string> column;
  std::optional<Unit> unit;
  std::optional<RainKind> kind;
  std::optional<double> step;  // s
  std::optional<Unit> time_unit;
  std::optional<DateOrder> date_order;
  std::optional<bool> stamps_start;         // rather than the end of the interval in which the rain fell
  std::optional<bool> unlisted_is_missing;  // rather than dry
  std::string unit_name;                    // as it was typed
};

struct Reading {
  double time = 0;   // s; from 1970 in a dated record
  double value = 0;  // SI; NaN if it is missing
  Cell cell;         // empty if it is not from a file
};

/// Readings in order of time, as a file or a list gave them.
struct Record {
  std::vector<Reading> readings;
  bool dated = false;
  RainKind kind = RainKind::Depth;
  std::optional<double> step;  // s; of rain, none if each reading covers all the time since the one before
  bool stamps_start = false;
  bool unlisted_is_missing = false;
  std::vector<Gap> flagged;      // times that the file marks as missing, on the readings' clock
  std::vector<Gap> lumped;       // in order: times whose rain is known only as a total, read at the end of each
  bool kind_is_assumed = false;  // nothing says what the values of rain are
  bool holds_for_day = false;    // each flow or level stands for the day that begins at its time
  FileReading summary;           // empty if it is not from a file
};

/// Reads rain, flow or water level from CSV, or from a file of NOAA NCEI, the USGS, EPA SWMM or the City of Portland.
/// Throws InputError.
Record read_record(const SharedSource& source, UnitSystem system, std::optional<Comma> comma,
                   const RecordOptions& options);

/// Whether a cell is empty, or holds a word or a code such as 99999 that stands for no value.
bool marks_missing(Cell cell, Measured measured);

Dimension dimension_of(Measured measured, RainKind kind);

/// An intensity whose unit is given as a depth is that depth per hour.
std::optional<Unit> unit_of_values(const std::optional<Unit>& unit, Dimension dimension);

}  // namespace stormgraph
