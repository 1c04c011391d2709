#pragma once

#include "model/scenario.hpp"
#include "network/results.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// To scale, with any chambers and each storm's highest water.
std::string pond_section(const Scenario& scenario, const Results& results, std::size_t node, const Formatter& format);

std::string chamber_plan(const ChamberBed& bed, const Formatter& format);

}  // namespace stormgraph
