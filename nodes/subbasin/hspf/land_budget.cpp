#include "subbasin/hspf/land_budget.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace stormgraph {
namespace {

/// The part of a supply that land refuses, when its capacity is spread uniformly about this mean.
double refused_by(const Land& land, double supply, double mean_capacity) {
  const double low = (2 - land.infild) * mean_capacity;
  if (supply <= low) return 0;
  const double high = land.infild * mean_capacity;
  return supply > high ? supply - mean_capacity : (supply - low) * (supply - low) / (2 * (high - low));
}

// The refused water, in units of UZSN, that brings an empty upper zone to each fullness UZS / UZSN.
using UpperZoneTable = std::array<double, 10>;
constexpr UpperZoneTable upper_zone_fullness{0, 1.25, 1.5, 1.75, 2, 2.1, 2.2, 2.25, 2.5, 4};
constexpr UpperZoneTable upper_zone_supply{0, 1.29, 1.58, 1.92, 2.36, 2.81, 3.41, 3.8, 7.1, 3478};

/// The last line goes on beyond its end.
double read_upper_zone(const UpperZoneTable& from, double value, const UpperZoneTable& to) {
  std::size_t i = 1;
  while (i + 1 < from.size() && value > from.at(i)) ++i;
  return to.at(i - 1) + (to.at(i) - to.at(i - 1)) * (value - from.at(i - 1)) / (from.at(i) - from.at(i - 1));
}

/// Adds rain to a store, and returns what it cannot hold.
double spill_over(double rain, double& store, double capacity) {
  const double spilled = std::max(0.0, store + rain - capacity);
  store += rain - spilled;
  return spilled;
}

}  // namespace

LandBudget::LandBudget(const Land& land, double hours)
    : land_(land), hours_(hours), stores_(static_cast<const LandStores&>(land)) {
  const double resistance = land.nsur * land.lsur / std::sqrt(land.slsur);
  steady_depth_factor_ = 0.00982 * std::pow(resistance, 0.6);
  outflow_factor_ = 1020 / resistance;
  if (land.is_impervious) return;
  const double decay = -std::log(land.irc) * hours / 24;
  interflow_of_store_ = -std::expm1(-decay);
  interflow_of_inflow_ = 1 - interflow_of_store_ / decay;
  groundwater_of_store_ = 1 - std::pow(land.agwrc, hours / 24);
  if (stores_.uzs == 0) stores_.uzs = 0.001;  // as HSPF reads it
}

LandFluxes LandBudget::step(const LandWeather& weather) {
  if (land_.is_impervious) return step_impervious(weather);
  wetness_ = stores_.lzs / land_.lzsn;
  // Water that was left on the surface gets another chance to infiltrate.
  const Division water = divide(spill_over(weather.rain, stores_.ceps, land_.cepsc) + stores_.surs);
  LandFluxes fluxes;
  fluxes.suro = run_off(water.on_surface);
  fluxes.ifwo = drain_interflow(water.to_interflow);
  const double passed = fill_lower_zone(water.infiltrated + percolate(water.to_upper_zone));
  fluxes.igwi = land_.deepfr * passed;
  fluxes.agwo = drain_groundwater(passed - fluxes.igwi, weather.begins_day);
  evaporate(weather, fluxes);
  return fluxes;
}

LandFluxes LandBudget::step_impervious(const LandWeather& weather) {
  LandFluxes fluxes;
  fluxes.suro = run_off(stores_.surs + spill_over(weather.rain, stores_.rets, land_.retsc));
  fluxes.et = std::min(stores_.rets, weather.evaporation);
  stores_.rets -= fluxes.et;
  return fluxes;
}

LandBudget::Division LandBudget::divide(double supply) const {
  if (supply <= 0) return {};
  const double capacity = land_.infilt * hours_ / std::pow(wetness_, land_.infexp);
  const double refused = refused_by(land_, supply, capacity);
  if (refused <= 0) return {supply};

  const double fullness = stores_.uzs / land_.uzsn;
  const double supplied = read_upper_zone(upper_zone_fullness, fullness, upper_zone_supply) + refused / land_.uzsn;
  const double gain = land_.uzsn * (read_upper_zone(upper_zone_supply, supplied, upper_zone_fullness) - fullness);
  const double to_upper_zone = std::clamp(gain, 0.0, refused);
  const double passing = 1 - to_upper_zone / refused;
  const double refused_by_interflow =
      refused_by(land_, supply, capacity * std::max(1.0001, land_.intfw * std::exp2(wetness_)));
  return {supply - refused, to_upper_zone, (refused - refused_by_interflow) * passing, refused_by_interflow * passing};
}

/// The outflow that the depth at the end of the step gives. Newton's steps stop where HSPF's do, to give its digits.
double LandBudget::run_off(double on_surface) {
  const double supply = on_surface - std::exchange(stores_.surs, 0);
  if (on_surface <= 0.0002) return on_surface;
  const double steady_depth = supply > 0 ? steady_depth_factor_ * std::pow(supply / hours_, 0.6) : 0;
  constexpr int most_iterations = 100;
  double outflow = 0;
  for (int i = 0; i < most_iterations; ++i) {
    const double depth = on_surface - outflow;
    const bool is_rising = supply > 0 && depth <= steady_depth;
    const double cube = is_rising ? std::pow(depth / steady_depth, 3) : 1;
    const double shape = 1 + 0.6 * cube;
    const double by_law = hours_ * outflow_factor_ * std::pow(shape * depth, 1.667);
    const double sensitivity = (1 + (is_rising ? 1.8 * cube / shape : 0)) / depth;
    const double change = (by_law - outflow) / (1 + 1.667 * by_law * sensitivity);
    outflow += change;
    if (outflow <= 1e-10) outflow = 0;
    if (outflow == 0 || std::abs(change) < 0.01 * outflow) break;
  }
  stores_.surs = on_surface - outflow;
  return outflow;
}

double LandBudget::drain_interflow(double inflow) {
  if (stores_.ifws + inflow <= 0.00002) {
    stores_.uzs += std::exchange(stores_.ifws, 0) + inflow;
    return 0;
  }
  const double outflow = interflow_of_store_ * stores_.ifws + interflow_of_inflow_ * inflow;
  stores_.ifws += inflow - outflow;
  return outflow;
}

/// Returns what drains from the upper zone.
double LandBudget::percolate(double inflow) {
  const double wetter = stores_.uzs / land_.uzsn - wetness_;
  stores_.uzs += inflow;
  if (wetter <= 0.01) return 0;
  const double drained = std::min(stores_.uzs, 0.1 * land_.infilt * hours_ * land_.uzsn * wetter * wetter * wetter);
  stores_.uzs -= drained;
  return drained;
}

/// Returns what passes it. HSPF keeps the old fraction until the wetness has moved, and its results depend on that.
double LandBudget::fill_lower_zone(double inflow) {
  if (inflow <= 0) return 0;
  if (!wetness_of_fraction_ || std::abs(wetness_ - *wetness_of_fraction_) > 0.02) {
    wetness_of_fraction_ = wetness_;
    const double index = 1 + 1.5 * std::abs(wetness_ - 1);
    const double power = std::pow(1 + index, -index);
    lower_zone_fraction_ = wetness_ <= 1 ? 1 - wetness_ * power : power;
  }
  stores_.lzs += lower_zone_fraction_ * inflow;
  return (1 - lower_zone_fraction_) * inflow;
}

double LandBudget::drain_groundwater(double recharge, bool begins_day) {
  if (land_.kvary > 0) {
    stores_.gwvs += recharge;
    if (begins_day) stores_.gwvs = stores_.gwvs > 0.0001 ? 0.97 * stores_.gwvs : 0;
  }
  const double available = stores_.agws + recharge;
  const double outflow =
      std::clamp(groundwater_of_store_ * (1 + land_.kvary * stores_.gwvs) * stores_.agws, 0.0, available);
  stores_.agws = available - outflow;
  return outflow;
}

void LandBudget::evaporate(const LandWeather& weather, LandFluxes& fluxes) {
  double demand = weather.evaporation;
  const auto draw = [&](double& source, double wanted) {
    const double drawn = std::min(source, wanted);
    source -= drawn;
    demand -= drawn;
    fluxes.et += drawn;
    return drawn;
  };
  draw(fluxes.agwo, land_.basetp * demand);
  draw(stores_.ceps, demand);
  if (stores_.uzs > 0.001) draw(stores_.uzs, demand * std::min(1.0, stores_.uzs / (2 * land_.uzsn)));
  const double from_groundwater = draw(stores_.agws, land_.agwetp * demand);
  if (land_.kvary > 0) stores_.gwvs -= from_groundwater;

  if (weather.begins_day) root_limit_ = stores_.lzs / land_.lzsn * (hours_ / 24) / (4 * (1 - land_.lzetp));
  constexpr double driest = 0.02;  // in
  if (stores_.lzs <= driest) return;
  const double reached = demand < root_limit_ ? demand - demand * demand / (2 * root_limit_) : root_limit_ / 2;
  draw(stores_.lzs, std::min(stores_.lzs - driest, reached * std::min(1.0, 2 * land_.lzetp)));
}

}  // namespace stormgraph
