#pragma once

#include <string>

#include "core/curve.hpp"
#include "kind/kind.hpp"

namespace stormgraph {

/// Splits each ordinate between two nodes, with no storage.
struct Diversion {
  Curve diverted;              // m3/s against the inflow, from (0, 0)
  double fraction_beyond = 0;  // that is diverted of any inflow past the curve's last point
  bool from_table = false;
  std::string divert_to;
};

inline Diversion divert_above(double threshold) { return {Curve({{0, 0}, {threshold, 0}}), 1}; }
inline Diversion divert_fraction(double fraction) { return {Curve({{0, 0}}), fraction}; }

NodeOutput run_diversion(const Diversion& diversion, const Clock& clock, Series inflow,
                         std::span<const Surge> surges = {});

PooledNode as_pools(const Diversion& diversion, const Forcing& forcing, const ExpectedInflow& expected);

inline NodeTraits traits_of(const Diversion& diversion) {
  return {.type = "diversion", .further_destinations = {diversion.divert_to}};
}
inline NodeRunner prepare(const Diversion& diversion) {
  return [&](const Forcing& forcing, Series inflow) {
    return run_diversion(diversion, forcing.clock, std::move(inflow), forcing.surges);
  };
}

}  // namespace stormgraph
