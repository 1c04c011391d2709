#pragma once

#include "tables/file_reading.hpp"
#include "tables/table.hpp"

namespace stormgraph {

/// A unit, and where it came from.
struct StatedUnit {
  Unit unit;
  std::string name;
  std::string source;  // "from the heading"
  bool is_from_note = false;
};

/// The unit of one column, wherever the file states it: in a column of units, in the heading, or in a title or a
/// comment, in that order of trust. The table must outlive it.
class ColumnUnit {
 public:
  struct Hints {
    std::optional<StatedUnit> given;    // by the scenario, which overrules the file
    std::optional<StatedUnit> by_code;  // that the format's own name for the column implies
    bool may_be_rate = false;           // rain is a depth or an intensity
  };

  /// Throws InputError.
  ColumnUnit(const Table& table, std::size_t column, const ColumnRole& role, const Hints& hints);

  /// None if bare numbers are in the scenario's units.
  const std::optional<StatedUnit>& stated() const { return stated_; }
  std::optional<Unit> unit() const { return stated_ ? std::optional(stated_->unit) : std::nullopt; }
  std::optional<Unit> unit_of_row(std::size_t row) const;
  std::optional<std::size_t> unit_column() const { return unit_column_; }

  /// Adds the column, and any doubts about its unit. Bare numbers were read as `dimension`.
  void add_to(FileReading& reading, Dimension dimension) const;

 private:
  bool fits(const Unit& unit) const;
  std::optional<StatedUnit> from_unit_column();
  std::optional<StatedUnit> from_heading(bool is_overruled) const;
  std::optional<StatedUnit> from_notes();
  std::optional<StatedUnit> from_named_system() const;
  void doubt(const std::string& text);

  const Table* table_;
  std::size_t column_;
  ColumnRole role_;
  bool may_be_rate_;
  std::optional<StatedUnit> stated_;
  std::optional<std::size_t> unit_column_;
  std::vector<Warning> doubts_;
};

bool is_same_unit(const Unit& a, const Unit& b);

/// Whether a unit of length, area, volume or flow is metric.
bool is_metric(const Unit& unit);

}  // namespace stormgraph
