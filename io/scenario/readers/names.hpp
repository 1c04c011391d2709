#pragma once

#include "model/scenario.hpp"
#include "scenario/forms/value.hpp"

namespace stormgraph {

/// The index of the one that a value names; nothing after an error.
std::optional<std::size_t> read_node_name(const Value& value, const Scenario& scenario);
std::optional<std::size_t> read_storm_name(const Value& value, const Scenario& scenario);

}  // namespace stormgraph
