#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"

namespace stormgraph {

// The warnings of a storm that is run at several durations. `runs` are as in worst_case.hpp.

/// Adds each kind of warning that the critical run lacks, from the run nearest to it that has one.
void add_warnings_of_other_runs(const NamedStorm& storm, std::span<const StormResult> runs, std::size_t node,
                                NodeResult& worst);

/// Whether a duration beyond those that were run may be worse.
std::optional<Warning> check_range_of_durations(const Scenario& scenario, const NamedStorm& storm,
                                                std::span<const StormResult> runs, std::size_t node);

}  // namespace stormgraph
