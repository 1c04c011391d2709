#pragma once

#include "model/scenario.hpp"
#include "network/run_options.hpp"

namespace stormgraph {

/// Runs the storms through the whole network, and gathers their warnings and water balances. Throws Refusal and
/// Canceled.
Results run_storms(const Scenario& scenario, const RunOptions& options);

/// The same, after the checks of the input. Criteria are judged by `assess`.
Results simulate(const Scenario& scenario, const RunOptions& options = {});

}  // namespace stormgraph
