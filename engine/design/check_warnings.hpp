#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// Where a result, though right by its definition, may not be what the criterion's author had in mind.
std::vector<Warning> warnings_about_check(const Scenario& scenario, const Criterion& criterion, const StormResult& run);

}  // namespace stormgraph
