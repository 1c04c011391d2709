#include "design/design_variable.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {
namespace {

constexpr double linear_span = 3;  // the length of a whole range in coordinates

bool is_logarithmic(const DesignVariable& variable) {
  return variable.role == DesignVariable::Role::Footprint || variable.role == DesignVariable::Role::Opening ||
         (variable.role == DesignVariable::Role::Varied && variable.low > 0 && variable.high > 3 * variable.low);
}

/// Of the last allowed value at or below this one, or of the first.
double index_on_grid(const DesignVariable& variable, double value) {
  const auto above = std::ranges::upper_bound(variable.allowed, value + variable.step);
  return std::max(0.0, static_cast<double>(above - variable.allowed.begin()) - 1);
}

}  // namespace

double floor_to(double value, double step) { return std::floor(value / step + grid_rounding) * step; }
double ceil_to(double value, double step) { return std::ceil(value / step - grid_rounding) * step; }

double DesignVariable::coordinate(double value) const {
  if (!is_logarithmic(*this)) return high > low ? linear_span * (value - low) / (high - low) : 0;
  return value >= low ? std::log(value / low) : (value * value / (low * low) - 1) / 2;
}

double DesignVariable::value_at(double coordinate) const {
  if (!is_logarithmic(*this)) return low + coordinate * (high - low) / linear_span;
  return coordinate >= 0 ? low * std::exp(coordinate) : low * std::sqrt(std::max(0.0, 1 + 2 * coordinate));
}

double DesignVariable::round_down(double value) const {
  if (!allowed.empty()) return stepped(value, 0);
  if (value < low - grid_rounding * step) return least();
  return std::min(high, low + floor_to(value - low, step));
}

double DesignVariable::round_up(double value) const {
  const double below = round_down(value);
  return value - below <= grid_rounding * step ? below : stepped(below, 1);
}

double DesignVariable::stepped(double value, double steps) const {
  if (!allowed.empty()) {
    const double last = static_cast<double>(allowed.size()) - 1;
    return allowed[static_cast<std::size_t>(std::clamp(index_on_grid(*this, value) + steps, 0.0, last))];
  }
  if (can_vanish && value < low / 2) return steps > 0 ? round_down(low + (steps - 1) * step) : 0;
  return round_down(value + (steps + 0.5) * step);
}

}  // namespace stormgraph
