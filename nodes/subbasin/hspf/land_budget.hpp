#pragma once

#include <optional>

#include "subbasin/hspf/land.hpp"

namespace stormgraph {

struct LandWeather {
  double rain = 0;         // in, in one step
  double evaporation = 0;  // in; potential
  bool begins_day = false;
};

/// Inches in one step.
struct LandFluxes {
  double suro = 0;  // surface runoff
  double ifwo = 0;  // interflow
  double agwo = 0;  // groundwater outflow
  double igwi = 0;  // lost to deep groundwater
  double et = 0;    // actual evapotranspiration
};

/// HSPF's PWATER and IWATER, step by step, with RTOPFG and UZFG 0: no snow, lateral inflow or monthly parameters.
class LandBudget {
 public:
  LandBudget(const Land& land, double hours);

  /// The first step must begin a day.
  LandFluxes step(const LandWeather& weather);
  const LandStores& stores() const { return stores_; }

 private:
  /// Of the water that reaches the ground, in inches.
  struct Division {
    double infiltrated = 0;
    double to_upper_zone = 0;
    double to_interflow = 0;
    double on_surface = 0;
  };

  LandFluxes step_impervious(const LandWeather& weather);
  Division divide(double supply) const;
  double run_off(double on_surface);
  double drain_interflow(double inflow);
  double percolate(double inflow);
  double fill_lower_zone(double inflow);
  double drain_groundwater(double recharge, bool begins_day);
  void evaporate(const LandWeather& weather, LandFluxes& fluxes);

  Land land_;
  double hours_;
  LandStores stores_;

  double interflow_of_store_ = 0;  // the fractions that leave in one step
  double interflow_of_inflow_ = 0;
  double groundwater_of_store_ = 0;
  double steady_depth_factor_ = 0;  // of the overland plane
  double outflow_factor_ = 0;

  double wetness_ = 0;  // LZS / LZSN, at the start of the step
  double lower_zone_fraction_ = 0;
  std::optional<double> wetness_of_fraction_;  // at which that was last computed
  double root_limit_ = 0;                      // in per step, set once a day
};

}  // namespace stormgraph
