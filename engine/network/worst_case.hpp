#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"

namespace stormgraph {

// A storm of several durations is run once for each. `runs` are those runs, in the order of NamedStorm::durations.

/// Whether the worst value of a result is its minimum, as for freeboard.
bool is_worst_when_least(Metric metric);

/// The run with a node's peak stage, or else with its peak flow. Of equals, the shortest.
std::size_t critical_run(std::span<const StormResult> runs, std::size_t node);

std::size_t worst_run(std::span<const StormResult> runs, std::size_t node, Metric metric);

/// The critical run's result, with each number replaced by its worst over all the runs.
NodeResult worst_case(const NamedStorm& storm, std::span<const StormResult> runs, std::size_t node);

}  // namespace stormgraph
