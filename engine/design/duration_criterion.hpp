#pragma once

#include "design/exceedances.hpp"
#include "model/scenario.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// By node: whether a flow-duration criterion counts its ordinates.
std::vector<bool> nodes_with_counted_flows(const Scenario& scenario);

/// `result` is that of the criterion's node, and `open` the same storm with nothing blocked. Both must have their
/// series. A warning is added only if it is new.
Verdict judge_durations(const Criterion& criterion, const Scenario& scenario, const NodeResult& result,
                        const StormResult& open, std::vector<Warning>& warnings);

/// For a search: all are below 0 just where judge_durations would pass it. `table` is that of any verdict in the same
/// storm. `result` may be at longer steps than the scenario's `time_step`.
DurationConstraints constraints_of_durations(const Criterion& criterion, const DurationTable& table,
                                             const NodeResult& result, double time_step);

}  // namespace stormgraph
