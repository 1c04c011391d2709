#pragma once

#include "design/sizing.hpp"
#include "scenario/project.hpp"

namespace stormgraph {

/// The rules of automatic sizing that may make this project's ponds larger than they need be, with what to do instead.
/// The project is the one that is given to the search.
std::vector<Message> sizing_notes(const Project& project, const Design& design = {});

}  // namespace stormgraph
