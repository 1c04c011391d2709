#include "tables/column_unit.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include <fmt/core.h>

#include "core/units.hpp"
#include "tables/headings.hpp"
#include "tables/notes.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// The usual name of a unit that a heading states, however it was spelled there.
std::string unit_name(const Unit& unit, std::string_view bracketed) {
  if (read_scaled_unit(bracketed)) return std::string(bracketed);
  for (const std::string_view name :
       split("in ft mm cm m ft2 ac m2 ha ft3 ac-ft gal yd3 m3 L cfs gpm mgd m3/s L/s in/h "
             "mm/h in/min mm/min in/d mm/d s min h d %",
             ' ')) {
    const Unit known = unit_named(name).value_or(Unit());
    if (known.powers == unit.powers && std::abs(known.size / unit.size - 1) < 1e-9) return std::string(name);
  }
  return "the unit that it names";
}

/// The unit at the end of "rainmm" or "Flow kcfs", which has no brackets and no usual spelling.
std::optional<StatedUnit> run_in_unit(std::string_view heading, Dimension dimension) {
  std::string text = folded(replaced(heading, "³", "3"));
  std::erase_if(text, [](char c) { return c == '/' || c == '^' || c == '.'; });
  using units::cubic_foot;
  using Ending = std::tuple<std::string_view, std::string_view, double>;
  const std::vector<Ending> depths{{"mm", "mm", units::millimeter}};
  const std::vector<Ending> flows{{"kcfs", "1000 cfs", 1000 * cubic_foot},
                                  {"cfs", "cfs", cubic_foot},
                                  {"cfm", "ft3/min", cubic_foot / units::minute},
                                  {"cms", "m3/s", 1},
                                  {"m3s", "m3/s", 1},
                                  {"m3s1", "m3/s", 1},
                                  {"lps", "L/s", 1e-3},
                                  {"mld", "ML/d", 1000 / units::day},
                                  {"mlday", "ML/d", 1000 / units::day}};
  if (dimension != Dimension::Depth && dimension != Dimension::Flow) return std::nullopt;
  for (const auto& [ending, name, size] : dimension == Dimension::Flow ? flows : depths) {
    if (text.ends_with(ending) && !text.ends_with("summ") && !text.ends_with("cumm"))
      return StatedUnit{{size, powers_of(dimension)}, std::string(name), "from the heading"};
  }
  return std::nullopt;
}

}  // namespace

bool is_same_unit(const Unit& a, const Unit& b) {
  // The depth that a scenario gives for an intensity is per hour.
  const auto hourly = [](const Unit& unit) { return unit.size * (unit.powers == Powers{1, -1} ? units::hour : 1); };
  return a.powers.length == b.powers.length && std::abs(hourly(a) / hourly(b) - 1) < 1e-9;
}

bool is_metric(const Unit& unit) {
  return std::ranges::any_of(std::initializer_list<double>{1, units::minute, units::hour, units::day}, [&](double per) {
    const double digits = std::log10(unit.size * per);
    return std::abs(digits - std::round(digits)) < 1e-9;
  });
}

ColumnUnit::ColumnUnit(const Table& table, std::size_t column, const ColumnRole& role, const Hints& hints)
    : table_(&table), column_(column), role_(role), may_be_rate_(hints.may_be_rate) {
  const std::optional<StatedUnit> by_row = from_unit_column();
  const std::optional<StatedUnit> headed = hints.by_code ? hints.by_code : from_heading(hints.given || by_row);
  if (by_row && headed && !is_same_unit(by_row->unit, headed->unit)) {
    doubt(fmt::format("the heading says {}, but the column of units says {}, which is used; check which is right",
                      headed->name, by_row->name));
  }
  stated_ = by_row ? by_row : headed;
  if (stated_ && !by_row) doubts_.clear();
  if (!stated_) stated_ = from_notes();
  if (!stated_ && !hints.given) stated_ = from_named_system();
  const std::string heading = table.heading(column);
  const bool seems_stated = role.dimension == Dimension::Flow ? contains(heading, "/") || has_word(heading, {"per"})
                                                              : has_word(heading, {"tip", "count", "pulse"});
  if (!stated_ && seems_stated && (role.dimension == Dimension::Flow || role.dimension == Dimension::Depth)) {
    doubt(fmt::format("the heading {} names no known unit, so the {} is read in the scenario's units; add `unit`",
                      in_quotes(heading), role.what));
  }
  if (!hints.given) return;

  doubts_.clear();
  if (stated_ && is_same_unit(stated_->unit, hints.given->unit)) {
    if (by_row) return;  // later rows may have other units
  } else if (stated_) {
    doubt(fmt::format("the file names another unit, {} ({}), than `unit` does, which is used; check which is right",
                      stated_->name, stated_->source));
  }
  stated_ = hints.given;
  unit_column_.reset();
}

void ColumnUnit::doubt(const std::string& text) {
  doubts_.push_back({warn::unit_slip, {"{}: {}", {table_->rows().source().name(), text}}});
}

bool ColumnUnit::fits(const Unit& unit) const {
  if (may_be_rate_ && unit.powers == powers_of(Dimension::Rate)) return unit.size < 0.01;  // not a wind speed
  return unit.powers == powers_of(role_.dimension) && (role_.dimension != Dimension::Depth || unit.size <= units::inch);
}

std::optional<StatedUnit> ColumnUnit::from_unit_column() {
  const std::size_t count = table_->columns();
  // The nearest one to the right is this column's own.
  for (std::size_t step = 1; step < count; ++step) {
    const std::size_t column = (column_ + step) % count;
    const std::string heading = table_->heading(column);
    const bool is_labeled = has_word(heading, {"unit", "uom"});
    const Cell cell = table_->first_value(column);
    if (cell.empty() || is_bare_number(cell) || (!is_labeled && (step > 1 || cell.size() < 2))) continue;
    const std::optional<Unit> unit = is_labeled ? read_scaled_unit(cell) : unit_named(cell);
    if (unit && fits(*unit)) {
      doubts_.clear();
      unit_column_ = column;
      return StatedUnit{*unit, std::string(cell), fmt::format("from column {}", column + 1)};
    }
    if (is_labeled && (!unit || step == 1) && role_.dimension != Dimension::Time) {
      doubt(fmt::format("column {} says {}, which is no known unit of {} and is not used; put the unit in the heading",
                        in_quotes(heading), in_quotes(cell), role_.what));
    }
  }
  return std::nullopt;
}

std::optional<StatedUnit> ColumnUnit::from_heading(bool is_overruled) const {
  const std::string heading = table_->heading(column_);
  const std::string_view bracketed = bracketed_part(heading);
  const std::string source = "from the heading";
  std::optional<StatedUnit> within;  // as in "mm of rain" or "rain, tenths of mm"
  for (const UnitMention& mention : units_mentioned(replaced(heading, "_", " "))) {
    if (mention.use != UnitMention::Use::OfNumber && fits(mention.unit)) within = {mention.unit, mention.name, source};
  }
  if (within && is_digit(within->name.front()) && !read_scaled_unit(bracketed)) return within;  // it has a scale
  // A unit that is stated elsewhere is also the fix for one in the heading that is not known.
  const std::optional<Unit> unit =
      is_overruled && !bracketed.empty() ? read_scaled_unit(bracketed) : table_->unit_of(column_);
  if (unit) return StatedUnit{*unit, unit_name(*unit, bracketed), source};
  if (!within && role_.dimension == Dimension::Depth && has_word(heading, {"hundredth"}))
    return StatedUnit{{0.01 * units::inch, powers_of(Dimension::Depth)}, "0.01 in", source};
  return within ? within : run_in_unit(heading, role_.dimension);
}

std::optional<Unit> ColumnUnit::unit_of_row(std::size_t row) const {
  const Cell cell = unit_column_ ? table_->cell(row, *unit_column_) : Cell();
  if (cell.empty() || !stated_ || cell == stated_->name) return unit();
  const std::optional<Unit> own = read_scaled_unit(cell);
  if (!own || own->powers != stated_->unit.powers) {
    table_->rows().fail(cell, fmt::format("{} is no unit of {}, as {} is; correct it, or keep one series in each file",
                                          in_quotes(cell), role_.what, stated_->name));
  }
  return own;
}

void ColumnUnit::add_to(FileReading& reading, Dimension dimension) const {
  ColumnUsed used{std::string(role_.what), column_, table_->heading(column_)};
  const Cell cell = table_->first_value(column_);
  if (looks_like_data(cell) && !is_bare_number(cell)) {
    used.unit_source = "as each cell is written, such as " + in_quotes(cell);
  } else if (stated_) {
    used.unit = stated_->name;
    used.unit_source = stated_->source;
  } else if (powers_of(dimension) != Powers() && dimension != Dimension::Time) {
    used.unit = unit_for(dimension, table_->notation().system).name;
    used.unit_source = "assumed, as the file states no unit";
  }
  reading.columns.push_back(std::move(used));
  reading.doubts.insert(reading.doubts.end(), doubts_.begin(), doubts_.end());
}

}  // namespace stormgraph
