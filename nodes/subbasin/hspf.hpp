#pragma once

#include "core/node_output.hpp"
#include "storm/forcing.hpp"
#include "subbasin/losses.hpp"
#include "subbasin/runoff_method.hpp"

namespace stormgraph {

/// HSPF's lands route their own runoff, so the ordinate at the end of a step is just that step's mean.
class Hspf final : public RunoffMethod {
 public:
  Runoff run(const RainfallExcess& excess, const Clock& clock, Worksheet* calculations) const override;
  Message describe() const override { return {"HSPF land water budget", {}}; }
};

NodeOutput run_hspf(const HspfLoss& loss, const Forcing& forcing);

}  // namespace stormgraph
