#pragma once

#include "core/series.hpp"

namespace stormgraph {

// From what an implicit method finds of a flow that is never negative, its mean over each step and a sample at each
// ordinate, to a hydrograph.

/// The samples, with no peak or dip that the means do not show. One overshoots just after a corner.
Series without_overshoot(Series samples, const Series& means);

/// Ordinates near the samples that carry exactly the volume of the means.
Series ordinates_carrying(const Series& means, const Series& samples);

/// The samples, each but a peak changed by at most a few percent so that they carry the volume of `by_volume`. That is
/// returned where so small a change cannot do it.
Series samples_with_volume(Series samples, Series by_volume);

}  // namespace stormgraph
