#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/curve.hpp"

namespace stormgraph {

/// One open-bottomed arch chamber.
struct Chamber {
  std::string name;   // empty for the user's own
  double width = 0;   // m
  double height = 0;  // m
  double length = 0;  // m, as installed
  double volume = 0;  // m3, without stone
  Curve filling;      // the fraction of its volume below each fraction of its height

  double box_volume() const { return width * height * length; }
};

/// A maker's chamber, in the inches and cubic feet of its data sheet.
struct ChamberModel {
  std::string_view name;
  double width = 0;
  double height = 0;
  double length = 0;
  double volume = 0;
  double stone_below = 0;
  double stone_above = 0;
  double spacing = 0;                 // between rows
  std::vector<double> stage_volumes;  // at each inch of depth; empty if no table is at hand
};

const std::vector<ChamberModel>& chamber_models();
Chamber chamber_of(const ChamberModel& model);

/// For a chamber without a stage table: that of the model nearest in height.
Curve arch_filling(const Chamber& chamber);

}  // namespace stormgraph
