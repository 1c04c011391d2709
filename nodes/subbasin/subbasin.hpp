#pragma once

#include <memory>
#include <optional>

#include "kind/kind.hpp"
#include "subbasin/losses.hpp"
#include "subbasin/runoff_method.hpp"
#include "subbasin/travel_time.hpp"

namespace stormgraph {

/// The greater of a fraction of the surface runoff and the recession of the step before (Stubchaer 1975).
struct BaseFlow {
  double fraction = 0.066;
  double decay = 0;  // 1/s, above 0
};

struct Subbasin {
  Loss loss;
  std::optional<double> tc;            // s; Snyder's method and a given unit hydrograph have none
  std::vector<FlowSegment> flow_path;  // that tc was summed from, if it was
  std::shared_ptr<const RunoffMethod> method;
  std::optional<BaseFlow> base_flow;
};

/// Its Tc, if it uses the Rational method.
inline std::optional<double> rational_tc(const Subbasin& subbasin) {
  return std::holds_alternative<CoefficientLoss>(subbasin.loss) ? subbasin.tc : std::nullopt;
}

/// The calculations that are the same in every storm: its land and its time of concentration.
std::vector<Worksheet> describe_subbasin(const Subbasin& subbasin);

NodeOutput run_subbasin(const Subbasin& subbasin, const Forcing& forcing);

inline NodeTraits traits_of(const Subbasin& subbasin) {
  return {.type = "subbasin",
          .takes_inflow = false,
          .supplies_water = true,
          .area = area_of(subbasin.loss),
          .impervious_area = impervious_area_of(subbasin.loss)};
}
inline NodeRunner prepare(const Subbasin& subbasin) {
  return [&](const Forcing& forcing, const Series& /*inflow*/) { return run_subbasin(subbasin, forcing); };
}

}  // namespace stormgraph
