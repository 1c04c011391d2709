#pragma once

#include "design/criteria.hpp"
#include "model/scenario.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// How far a result is beyond its limit, as a search needs it: see Score::constraints.
double constraint_of(const Criterion& rule, const Limit& limit, const Node& node, const NodeResult& result,
                     const Storm& storm);

/// The times at which a storm is divided for add_by_period; none if it has no rain.
std::vector<double> periods_of(const Storm& storm);

/// A hydrograph may have several humps, and a good design brings them all to the limit. A search follows each much
/// better than it does the highest, so this adds a peak flow's constraint once for each period, lowered by as much as
/// the flow of that period is below the peak.
void add_by_period(double constraint, std::span<const double> period_ends, double limit, const NodeResult& result,
                   std::vector<double>& constraints);

/// Below 0 if less than 1% of the water that a pond took in is still to leave it.
double constraint_of_draining(const NodeResult& pond);

}  // namespace stormgraph
