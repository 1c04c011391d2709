#pragma once

#include "design/sizing_request.hpp"

namespace stormgraph {

/// A limit of the request that the user gave, and that the scenario's own design does not keep to; nothing if it keeps
/// to them all.
std::optional<Message> limit_broken_as_given(const Scenario& scenario, const SizingRequest& request);

}  // namespace stormgraph
