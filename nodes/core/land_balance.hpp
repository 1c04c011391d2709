#pragma once

#include <array>
#include <cmath>
#include <span>

namespace stormgraph {

/// What became of the rain on one area of land over a record, as depths in m.
struct LandBalance {
  double area = 0;  // m2
  double rain = 0;
  double evaporation = 0;  // actual, not potential
  double runoff = 0;       // over the surface
  double interflow = 0;
  double groundwater = 0;  // its outflow, which is not routed
  double deep_loss = 0;
  double initial_storage = 0;
  double final_storage = 0;

  /// As a fraction of the water that it had.
  double error() const {
    const double had = rain + initial_storage;
    const double gone = evaporation + runoff + interflow + groundwater + deep_loss;
    return had > 0 ? std::abs(had - gone - final_storage) / had : 0;
  }
};

struct LandBalanceTerm {
  const char* name;
  const char* heading;
  double LandBalance::*depth;
};

inline constexpr auto land_balance_terms = std::to_array<LandBalanceTerm>({
    {"rain", "Rain", &LandBalance::rain},
    {"evaporation", "Evaporation", &LandBalance::evaporation},
    {"runoff", "Surface runoff", &LandBalance::runoff},
    {"interflow", "Interflow", &LandBalance::interflow},
    {"groundwater", "Groundwater outflow", &LandBalance::groundwater},
    {"deep_loss", "Deep loss", &LandBalance::deep_loss},
    {"initial_storage", "Starting storage", &LandBalance::initial_storage},
    {"final_storage", "Final storage", &LandBalance::final_storage},
});

/// Weighted by area.
inline LandBalance combined_balance(std::span<const LandBalance> parts) {
  LandBalance whole;
  for (const LandBalance& part : parts) whole.area += part.area;
  for (const LandBalance& part : parts) {
    for (const LandBalanceTerm& term : land_balance_terms)
      whole.*term.depth += part.*term.depth * (part.area / whole.area);
  }
  return whole;
}

}  // namespace stormgraph
