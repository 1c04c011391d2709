#pragma once

#include "core/worksheet.hpp"
#include "pond/pond.hpp"

namespace stormgraph {

/// The stage-storage-discharge table of a pond in a storm.
Worksheet rating_of(const Pond& pond, const Storm& storm);

}  // namespace stormgraph
