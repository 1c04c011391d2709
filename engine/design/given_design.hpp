#pragma once

#include "design/sizing_request.hpp"

namespace stormgraph {

/// Whether the pond has a notch that the design would replace, and that is smaller than a `min_orifice` that is stated.
bool has_notch_too_small(const Pond& pond, const PondToSize& limits);

/// A limit of the request that the user gave, and that the scenario's own design does not keep to; nothing if it keeps
/// to them all.
std::optional<Message> limit_broken_as_given(const Scenario& scenario, const SizingRequest& request);

}  // namespace stormgraph
