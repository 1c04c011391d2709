#pragma once

#include <cmath>
#include <limits>

#include "core/units.hpp"

namespace stormgraph {

/// An intensity-duration-frequency curve of one return period: i = a / (t + b)^c, with t and b in minutes.
struct IdfFormula {
  double a = 0;  // m/s
  double b = 0;  // s
  double c = 0;

  /// The range in which a critical duration is looked for, s.
  static constexpr double shortest = 5 * units::minute;
  static constexpr double longest = units::day;

  double depth(double duration) const { return a / std::pow((duration + b) / units::minute, c) * duration; }

  /// Beyond this duration the formula gives less rain, which no real storm has.
  double wettest_duration() const { return c > 1 ? b / (c - 1) : std::numeric_limits<double>::infinity(); }
};

}  // namespace stormgraph
