#pragma once

#include "network/results.hpp"
#include "scenario/project.hpp"

namespace stormgraph {

/// The nodes as cards with their peak flows, as in the app. What would be too small to read on one page is cut into
/// sheets.
std::string routing_diagram(const Project& project, const Results& results);

}  // namespace stormgraph
