#pragma once

#include <span>

#include "core/message.hpp"
#include "core/units.hpp"
#include "subbasin/hspf/land.hpp"

namespace stormgraph {

/// One number of a Land, as users give it and as tables show it.
struct LandParameter {
  enum class Of { Pervious, Impervious, Both };

  std::string_view name;
  double Land::*value;
  Dimension dimension;
  Of of;
  bool is_needed;  // by a land that is like no other
  double low;      // in HSPF's units
  double high;
  std::string_view help;

  bool applies_to(const Land& land) const { return of == Of::Both || (of == Of::Impervious) == land.is_impervious; }

  /// HSPF's unit, in SI. KVARY has no Dimension, and stays per inch.
  double unit() const {
    if (dimension == Dimension::Depth) return units::inch;
    if (dimension == Dimension::Rate) return units::inch / units::hour;
    return dimension == Dimension::Length ? units::foot : 1;
  }
};

std::span<const LandParameter> land_parameters();

}  // namespace stormgraph
