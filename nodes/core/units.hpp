#pragma once

// Everything below io/ is in meters, seconds and radians. Multiply by these to get there: 2.5 * inch.
#include <numbers>

namespace stormgraph::units {

inline constexpr double foot = 0.3048;
inline constexpr double inch = foot / 12;
inline constexpr double mile = 5280 * foot;
inline constexpr double millimeter = 0.001;
inline constexpr double square_foot = foot * foot;
inline constexpr double acre = 43560 * square_foot;
inline constexpr double square_mile = mile * mile;
inline constexpr double cubic_foot = foot * foot * foot;
inline constexpr double cfs = cubic_foot;
inline constexpr double minute = 60;
inline constexpr double hour = 3600;
inline constexpr double day = 86400;
inline constexpr double degree = std::numbers::pi / 180;

inline constexpr double gravity = 32.174 * foot;

/// ft^0.5/s, the unit of a US weir coefficient.
inline constexpr double root_foot = 0.55208694967369043;

}  // namespace stormgraph::units
