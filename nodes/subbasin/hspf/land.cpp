#include "subbasin/hspf/land.hpp"

#include <array>

namespace stormgraph {

// WWHM's defaults (Dinicola 1990, as updated), from the copy in stormwaterheatmap/tnc-runoff. They were not checked
// against WWHM itself.
namespace {

using BySlope = std::array<double, 3>;
constexpr std::array slope_names{"flat", "moderate", "steep"};

struct SoilDefaults {
  const char* name;
  double lzsn, lsur, kvary, infexp, intfw, lzs;
  BySlope slsur, irc;
};

constexpr SoilDefaults outwash_soil{"outwash", 5, 400, 0.3, 2, 0, 3, {0.05, 0.1, 0.15}, {0.7, 0.7, 0.7}};
constexpr SoilDefaults till_soil{"till", 4.5, 400, 0.5, 2, 6, 2.5, {0.05, 0.1, 0.15}, {0.5, 0.5, 0.3}};
constexpr SoilDefaults saturated_soil{"saturated", 4, 100, 0.5, 10, 1, 4.2, {0.001, 0.01, 0.1}, {0.7, 0.7, 0.7}};

struct CoverDefaults {
  const SoilDefaults* soil;
  const char* name;
  double infilt, agwetp, cepsc, nsur, lzetp;
  BySlope uzsn;
};

constexpr auto cover_defaults = std::to_array<CoverDefaults>({
    {&outwash_soil, "forest", 2, 0, 0.2, 0.35, 0.7, {0.5, 0.5, 0.5}},
    {&outwash_soil, "pasture", 1.5, 0, 0.15, 0.3, 0.4, {0.5, 0.5, 0.5}},
    {&outwash_soil, "lawn", 0.8, 0, 0.1, 0.25, 0.25, {0.5, 0.5, 0.5}},
    {&till_soil, "forest", 0.08, 0, 0.2, 0.35, 0.7, {0.5, 0.5, 0.3}},
    {&till_soil, "pasture", 0.06, 0, 0.15, 0.3, 0.4, {0.4, 0.4, 0.25}},
    {&till_soil, "lawn", 0.03, 0, 0.1, 0.25, 0.25, {0.25, 0.25, 0.15}},
    {&saturated_soil, "forest", 2, 0.7, 0.2, 0.5, 0.8, {3, 3, 3}},
    {&saturated_soil, "pasture", 1.8, 0.5, 0.15, 0.5, 0.6, {3, 3, 3}},
    {&saturated_soil, "lawn", 1, 0.35, 0.1, 0.5, 0.4, {3, 3, 3}},
});

NamedLand pervious_default(const CoverDefaults& cover, std::size_t slope) {
  const SoilDefaults& soil = *cover.soil;
  Land land;
  land.lsur = soil.lsur;
  land.slsur = soil.slsur.at(slope);
  land.nsur = cover.nsur;
  land.cepsc = cover.cepsc;
  land.infilt = cover.infilt;
  land.infexp = soil.infexp;
  land.uzsn = cover.uzsn.at(slope);
  land.lzsn = soil.lzsn;
  land.intfw = soil.intfw;
  land.irc = soil.irc.at(slope);
  land.agwrc = 0.996;
  land.kvary = soil.kvary;
  land.agwetp = cover.agwetp;
  land.lzetp = cover.lzetp;
  land.uzs = 0.001;
  land.lzs = soil.lzs;
  land.agws = 1;
  return {std::string(soil.name) + "-" + cover.name + "-" + slope_names.at(slope), land};
}

NamedLand impervious_default(std::size_t slope) {
  Land land;
  land.is_impervious = true;
  land.lsur = 400;
  land.slsur = BySlope{0.01, 0.05, 0.1}.at(slope);
  land.nsur = 0.1;
  land.retsc = BySlope{0.1, 0.08, 0.05}.at(slope);
  return {std::string("impervious-") + slope_names.at(slope), land};
}

}  // namespace

const std::vector<NamedLand>& named_lands() {
  static const std::vector<NamedLand> lands = [] {
    std::vector<NamedLand> all;
    all.reserve((cover_defaults.size() + 1) * slope_names.size());
    for (const CoverDefaults& cover : cover_defaults) {
      for (std::size_t slope = 0; slope < slope_names.size(); ++slope) all.push_back(pervious_default(cover, slope));
    }
    for (std::size_t slope = 0; slope < slope_names.size(); ++slope) all.push_back(impervious_default(slope));
    return all;
  }();
  return lands;
}

}  // namespace stormgraph
