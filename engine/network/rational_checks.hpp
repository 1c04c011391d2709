#pragma once

#include "model/scenario.hpp"

namespace stormgraph {

/// Whether a storm suits the subbasins that use the Rational method.
std::optional<Warning> check_rational_storm(const Scenario& scenario, const NamedStorm& named);

}  // namespace stormgraph
