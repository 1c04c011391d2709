#pragma once

#include <string>
#include <vector>

namespace stormgraph {

// HSPF's constants hold only in inches, hours and feet, so a land keeps those units and HSPF's names.

/// Water on and in a land, in inches.
struct LandStores {
  double ceps = 0;  // on the canopy
  double surs = 0;  // moving over the surface
  double uzs = 0;   // in the upper zone
  double ifws = 0;  // interflow on its way
  double lzs = 0;   // in the lower zone; above 0 on pervious land
  double agws = 0;  // groundwater
  double gwvs = 0;  // an index of recent recharge, which is not water
  double rets = 0;  // held on an impervious surface

  double total() const { return ceps + surs + uzs + ifws + lzs + agws + rets; }
  bool operator==(const LandStores&) const = default;
};

/// The parameters of HSPF's PWATER or IWATER, and the stores that a run begins with.
struct Land : LandStores {
  bool is_impervious = false;
  double lsur = 0;   // ft, the length of the overland plane
  double slsur = 0;  // its slope
  double nsur = 0;   // its Manning's n
  double retsc = 0;  // in, that an impervious surface holds back

  double cepsc = 0;   // in, that the canopy holds
  double infilt = 0;  // in/h, the mean intake with the lower zone at its nominal depth
  double infexp = 2;  // how steeply intake falls as the lower zone fills
  double infild = 2;  // the highest intake over the mean, 1 to 2
  double uzsn = 0;    // in, the nominal depth of the upper zone
  double lzsn = 0;    // in, and of the lower zone
  double intfw = 0;   // how much refused water becomes interflow
  double irc = 0;     // the fraction of interflow that is left after a day
  double agwrc = 0;   // and of groundwater outflow
  double kvary = 0;   // 1/in; speeds groundwater outflow after recharge
  double deepfr = 0;  // the fraction of recharge that is lost
  double basetp = 0;  // the fraction of the unmet demand that base flow may supply
  double agwetp = 0;  // and that groundwater may
  double lzetp = 0;   // the reach of roots into the lower zone, below 1

  bool operator==(const Land&) const = default;
};

struct NamedLand {
  std::string name;
  Land land;
};

/// The defaults of the Western Washington Hydrology Model.
const std::vector<NamedLand>& named_lands();

}  // namespace stormgraph
