#pragma once

#include "subbasin/unit_hydrograph.hpp"

// Unit hydrographs for basins without a gage.
namespace stormgraph {

/// NRCS National Engineering Handbook, part 630, chapter 16: the standard shape, with peak rate factor 484.
UnitHydrograph nrcs_standard(double tc);
UnitHydrograph nrcs_delmarva(double tc);
UnitHydrograph nrcs_with_peak_rate_factor(double tc, double peak_rate_factor);

/// Snyder (1938): lag = Ct (L Lc)^0.3, in hours and miles.
double snyder_lag(double ct, double length, double centroid_length);

/// Has Snyder's duration, lag and peak. His time base is far too long for small basins, so a gamma curve of unit
/// volume gives the rest of the shape.
UnitHydrograph snyder(double lag, double cp);

}  // namespace stormgraph
