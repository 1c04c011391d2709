#include "tables/pairs.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "tables/column_unit.hpp"
#include "tables/headings.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// A column of volumes must not be taken for one of areas merely because it comes second.
void refuse_other_role(const Table& table, std::size_t column, const ColumnRole& wanted) {
  for (const ColumnRole& other : {roles::area, roles::volume, roles::flow}) {
    if (other.dimension == wanted.dimension || !table.column_for(other, {&column, 1})) continue;
    table.fail_at(column, fmt::format("the heading {} says {}, but the {} is needed here; use the key that fits, or "
                                      "name the columns beside `file`",
                                      in_quotes(table.heading(column)), other.what, wanted.what));
  }
}

Notation notation_of_row(const Table& table, const ColumnUnit& unit, std::size_t row, std::optional<Unit> otherwise) {
  Notation notation = table.notation();
  notation.bare_unit = unit.stated() ? unit.unit_of_row(row) : otherwise;
  return notation;
}

/// A table seldom has meters beside square feet.
void doubt_mixed_systems(const Table& table, const ColumnUnit& stated, const ColumnUnit& bare, const ColumnRole& role,
                         FileReading& summary) {
  const std::optional<StatedUnit>& other = stated.stated();
  const bool is_assumed = !bare.stated() && std::ranges::any_of(summary.columns, [&](const ColumnUsed& column) {
    return column.role == role.what && !column.unit.empty();
  });
  if (!other || !is_assumed || other->unit.powers.length == 0 ||
      is_metric(other->unit) == (table.notation().system == UnitSystem::Si))
    return;
  summary.doubts.push_back(
      {warn::unit_slip,
       {"{}: one column is in {}, but the {} states no unit and is read in {}; put its unit in its heading",
        {table.rows().source().name(), other->name, std::string(role.what),
         std::string(unit_for(role.dimension, table.notation().system).name)}}});
}

Message describe_range(const std::vector<Point>& points, double Point::*part, const ColumnRole& role) {
  const auto [least, most] = std::ranges::minmax(points, {}, part);
  return {"{} runs from {} to {}",
          {std::string(role.what), Measure{role.dimension, least.*part}, Measure{role.dimension, most.*part}}};
}

}  // namespace

std::pair<std::size_t, std::size_t> find_pair_columns(const Table& table, const PairRoles& roles,
                                                      std::span<const std::string> names) {
  if (names.size() == 2) return {table.column_named(names[0]), table.column_named(names[1])};
  std::vector<std::size_t> free = table.data_columns();
  if (free.size() < 2)
    table.fail_at(
        0, fmt::format("two columns are needed, {} and {}; separate them with commas", roles.x.what, roles.y.what));
  const bool is_plain = free.size() == 2 || !table.has_headings();

  std::optional<std::size_t> y;
  if (!names.empty()) y = table.column_named(names.back());
  if (y) std::erase(free, *y);
  const std::optional<std::size_t> x = table.column_for(roles.x, free);
  if (x) std::erase(free, *x);
  if (!y) y = table.column_for(roles.y, free);
  if (y) std::erase(free, *y);
  const auto take_next = [&](const ColumnRole& role) {
    if (!is_plain && free.size() > 1) {
      table.fail_at(free[0],
                    fmt::format("the {} could be in {}; add `columns: [{}, {}]` beside `file`, with their headings",
                                role.what, table.list_columns(free), roles.x.what, roles.y.what));
    }
    const std::size_t column = free.front();
    free.erase(free.begin());
    refuse_other_role(table, column, role);
    return column;
  };
  const std::size_t x_column = x ? *x : take_next(roles.x);
  return {x_column, y ? *y : take_next(roles.y)};
}

Pairs read_pairs(const Table& table, const PairRoles& roles, std::span<const std::string> names) {
  const auto [x, y] = find_pair_columns(table, roles, names);
  if (roles.y.dimension == Dimension::Volume && names_increments(table.heading(y)))
    table.fail_at(y, "these volumes are increments; give the total below each elevation, or use `areas`");
  if (x == y) table.fail_at(y, "the same column is named twice; name two different ones");
  const ColumnUnit x_unit(table, x, roles.x, {});
  const ColumnUnit y_unit(table, y, roles.y, {});
  table.check_unit(x, x_unit.unit(), roles.x.dimension);
  table.check_unit(y, y_unit.unit(), roles.y.dimension);
  Pairs pairs{{}, [&table](std::size_t row) { return table.rows().place_of(table.row(row).front()); }};
  for (std::size_t row = 0; row < table.size(); ++row) {
    pairs.points.push_back(
        {table.rows().measure(table.cell(row, x), roles.x.dimension, notation_of_row(table, x_unit, row, roles.bare_x)),
         table.rows().measure(table.cell(row, y), roles.y.dimension, notation_of_row(table, y_unit, row, {}))});
  }

  FileReading& summary = pairs.summary;
  summary.format = fmt::format("a table of {} and {}", roles.x.what, roles.y.what);
  x_unit.add_to(summary, roles.x.dimension);
  y_unit.add_to(summary, roles.y.dimension);
  doubt_mixed_systems(table, x_unit, y_unit, roles.y, summary);
  doubt_mixed_systems(table, y_unit, x_unit, roles.x, summary);
  summary.peak = Measure{roles.y.dimension, std::ranges::max(pairs.points, {}, &Point::y).y};
  summary.remarks.push_back(Message{"The ", {}} + describe_range(pairs.points, &Point::x, roles.x) +
                            Message{", and the ", {}} + describe_range(pairs.points, &Point::y, roles.y));
  account_for_table(summary, table, {x_unit.unit_column().value_or(x), y_unit.unit_column().value_or(y)});
  return pairs;
}

}  // namespace stormgraph
