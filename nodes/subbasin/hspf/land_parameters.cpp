#include "subbasin/hspf/land_parameters.hpp"

#include <array>

namespace stormgraph {

std::span<const LandParameter> land_parameters() {
  using enum Dimension;
  using enum LandParameter::Of;
  // The ranges keep every equation finite; they are far wider than calibrated values.
  static constexpr auto parameters = std::to_array<LandParameter>({
      {"lzsn", &Land::lzsn, Depth, Pervious, true, 0.01, 100, "the nominal depth of the lower zone"},
      {"infilt", &Land::infilt, Rate, Pervious, true, 1e-4, 100, "the mean infiltration rate at that depth"},
      {"lsur", &Land::lsur, Length, Both, true, 1, 1e5, "the length of overland flow"},
      {"slsur", &Land::slsur, Slope, Both, true, 1e-6, 10, "the slope of overland flow"},
      {"nsur", &Land::nsur, Number, Both, true, 0.001, 1, "Manning's n of overland flow"},
      {"kvary", &Land::kvary, Number, Pervious, false, 0, 100,
       "how recharge speeds groundwater outflow: per inch, or per mm in SI"},
      {"agwrc", &Land::agwrc, Number, Pervious, true, 0.001, 0.9999,
       "the fraction of groundwater outflow that is left after a day"},
      {"infexp", &Land::infexp, Number, Pervious, false, 0, 10,
       "how steeply infiltration falls as the lower zone fills"},
      {"infild", &Land::infild, Number, Pervious, false, 1, 2, "the maximum infiltration capacity over the mean"},
      {"deepfr", &Land::deepfr, Number, Pervious, false, 0, 1,
       "the fraction of recharge that is lost to deep groundwater"},
      {"basetp", &Land::basetp, Number, Pervious, false, 0, 1,
       "the fraction of the evaporation that base flow may supply"},
      {"agwetp", &Land::agwetp, Number, Pervious, false, 0, 1,
       "the fraction of the remaining evaporation that groundwater may supply"},
      {"cepsc", &Land::cepsc, Depth, Pervious, true, 0, 10, "the depth that the canopy holds"},
      {"uzsn", &Land::uzsn, Depth, Pervious, true, 0.01, 10, "the nominal depth of the upper zone"},
      {"intfw", &Land::intfw, Number, Pervious, true, 0, 100,
       "how much of the water that does not infiltrate becomes interflow"},
      {"irc", &Land::irc, Number, Pervious, true, 0.001, 0.999, "the fraction of interflow that is left after a day"},
      {"lzetp", &Land::lzetp, Number, Pervious, true, 0, 0.999, "the reach of roots into the lower zone"},
      {"retsc", &Land::retsc, Depth, Impervious, true, 0, 10, "the depth that an impervious surface holds back"},
      {"ceps", &Land::ceps, Depth, Pervious, false, 0, 100, "the water on the canopy at the start"},
      {"surs", &Land::surs, Depth, Both, false, 0, 100, "the water on the surface at the start"},
      {"uzs", &Land::uzs, Depth, Pervious, false, 0, 100, "the water in the upper zone at the start"},
      {"ifws", &Land::ifws, Depth, Pervious, false, 0, 100, "the interflow in storage at the start"},
      {"lzs", &Land::lzs, Depth, Pervious, false, 0.001, 100, "the water in the lower zone at the start"},
      {"agws", &Land::agws, Depth, Pervious, false, 0, 100, "the groundwater at the start"},
      {"gwvs", &Land::gwvs, Depth, Pervious, false, 0, 100, "the index of recent recharge at the start"},
      {"rets", &Land::rets, Depth, Impervious, false, 0, 100, "the water held on an impervious surface at the start"},
  });
  return parameters;
}

}  // namespace stormgraph
