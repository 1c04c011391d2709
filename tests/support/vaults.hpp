#pragma once

#include <cmath>
#include <numbers>

#include <fmt/core.h>

#include "support/program.hpp"

namespace stormgraph::test {

// Ponds with vertical walls, whose stages can be worked by hand.

/// A line of `nodes`: a vault of `area` ft2, from 100 to 110 ft.
inline std::string vault(const std::string& name, double area, const std::string& keys) {
  return fmt::format("  {0}: {{type: pond, storage: {{areas: [[100, {1}], [110, {1}]]}}{2}{3}}}\n", name, area,
                     keys.empty() ? "" : ", ", keys);
}

/// cfs, from a diameter and a difference of levels in ft.
inline double drowned_orifice(double diameter, double head) {
  return 0.62 * std::numbers::pi / 4 * diameter * diameter * std::sqrt(2 * 32.174 * head);
}

inline std::vector<double> series_of(const json& results, const std::string& node, const std::string& name) {
  return numbers(node_of(results, node).at("series").at(name));
}

inline double continuity_of(const json& results) { return results.at("storms").front().at("continuity_error"); }

}  // namespace stormgraph::test
