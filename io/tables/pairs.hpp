#pragma once

#include <functional>

#include "core/curve.hpp"
#include "tables/file_reading.hpp"
#include "tables/table.hpp"

namespace stormgraph {

/// The meaning of a table of two columns.
struct PairRoles {
  ColumnRole x;
  ColumnRole y;
  std::optional<Unit> bare_x = std::nullopt;  // for a first column that states no unit
};

namespace roles {
inline constexpr ColumnRole elevation{"elevation", "elev stage wsel level contour el z height depth head",
                                      Dimension::Length};
inline constexpr ColumnRole area{"area", "area surf", Dimension::Area};
inline constexpr ColumnRole volume{"volume", "vol stor capacity", Dimension::Volume};
inline constexpr ColumnRole flow{"flow", "flow discharge outflow inflow runoff q", Dimension::Flow};
inline constexpr ColumnRole hydrograph{"flow", "flow discharge outflow|inflow runoff q", Dimension::Flow};
inline constexpr ColumnRole rain{"rain", "rain precip prcp hpcp qpcp depth intensity", Dimension::Depth};
inline constexpr ColumnRole time{"time", "time elapsed minute hour min hr day duration t", Dimension::Time};
inline constexpr ColumnRole duration{"duration", "duration time minute hour min hr t", Dimension::Time};
inline constexpr ColumnRole intensity{"intensity", "intensity rate rain i", Dimension::Rate};
inline constexpr ColumnRole depth{"depth", "depth height stage", Dimension::Length};
inline constexpr ColumnRole fraction{"fraction", "frac cum percent ratio share", Dimension::Fraction};
}  // namespace roles

/// Rows of two numbers in SI, in the order given, and the place of each.
struct Pairs {
  std::vector<Point> points;
  std::function<Place(std::size_t row)> place_of;
  FileReading summary;
};

/// Finds the two columns by their headings, or takes the last of them, or both, from `names`.
std::pair<std::size_t, std::size_t> find_pair_columns(const Table& table, const PairRoles& roles,
                                                      std::span<const std::string> names);

/// The table must outlive the result.
Pairs read_pairs(const Table& table, const PairRoles& roles, std::span<const std::string> names = {});

}  // namespace stormgraph
