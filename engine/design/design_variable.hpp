#pragma once

#include <cstddef>
#include <vector>

namespace stormgraph {

/// One number that the search chooses, in SI.
struct DesignVariable {
  /// An opening is the diameter of an orifice or the width of a notch. A pond's depth is searched as a varied value is.
  enum class Role { Footprint, Opening, Elevation, Varied };

  Role role = Role::Varied;
  std::size_t node = 0;
  double low = 0;  // on the grid
  double high = 0;
  double step = 0;
  bool can_vanish = false;      // an opening of 0 is none
  std::vector<double> allowed;  // in order, if the grid is not even; `step` is then only a tolerance

  /// A scale on which a change of 1 is a large one for any variable. An orifice below the smallest size counts as a
  /// fraction of one of that size, so that it can fade out smoothly.
  double coordinate(double value) const;
  double value_at(double coordinate) const;
  double least() const { return can_vanish ? 0 : low; }

  /// Whether one step is a large part of this value.
  bool is_coarse_at(double value) const { return value > 0 && step > 0.05 * value; }

  /// The allowed value at or below this one; and the one some steps from an allowed one, within the limits.
  double round_down(double value) const;
  double stepped(double value, double steps) const;
  double round_up(double value) const;
};

/// A value for each variable.
using Values = std::vector<double>;

/// To a multiple of `step`, allowing for rounding.
double floor_to(double value, double step);
double ceil_to(double value, double step);

inline constexpr double grid_rounding = 1e-7;  // of a step

}  // namespace stormgraph
