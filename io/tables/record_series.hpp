#pragma once

#include <cmath>

#include "core/series.hpp"
#include "core/warning.hpp"
#include "tables/record.hpp"

namespace stormgraph {

/// Of a dated reading's time.
inline Timestamp stamp_at(double seconds) { return Timestamp(std::chrono::seconds(std::llround(seconds))); }

/// The times between readings, from the shortest up.
std::vector<double> spacings_of(const std::vector<Reading>& readings);

/// Missing rain is run as none, and is listed in the storm's gaps.
Storm storm_from(const Record& record);

struct SeriesCurve {
  Curve curve;  // against s from the start, straight across missing values
  std::optional<Timestamp> start;
  std::vector<Gap> gaps;
  std::optional<double> value_step;  // s that each value covers, if they are means
};

SeriesCurve curve_from(const Record& record);

/// Counts what is missing and says where the longest gap is; nothing if there are no gaps.
std::optional<Message> describe_gaps(std::span<const Gap> gaps, std::optional<Timestamp> start, double duration,
                                     double step);

/// The flows of a file whose rows are evenly spaced, and their step. Throws InputError.
std::pair<Series, double> even_flows(const Record& record, const Source& source);

}  // namespace stormgraph
