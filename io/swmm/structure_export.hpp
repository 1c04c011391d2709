#pragma once

#include <functional>

#include "pond/structure.hpp"
#include "swmm/outlet_export.hpp"

namespace stormgraph::swmm {

/// A rating curve that follows `flow` over `stages`, without the lowest of them at which nothing flows.
void write_traced_rating(std::vector<double> stages, const std::function<double(double)>& flow, const Placement& place,
                         InputFile& file);

/// Writes an outlet that feels backwater as the real thing, so that SWMM finds its flow from the levels on both sides.
/// A barrel gets a small chamber, which the outlets that feed it discharge to.
void write_real_outlet(const Pond& pond, std::size_t index, Placement place, InputFile& file);

/// An outfall at a given tailwater, for one link.
Site add_tidal_outfall(const std::string& link, const Site& from, double exit_level, const Curve& tailwater,
                       InputFile& file);

}  // namespace stormgraph::swmm
