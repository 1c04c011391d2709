#pragma once

#include "scenario/readers/rainfall.hpp"

namespace stormgraph {

Type storm_duration_type();

/// The durations that a storm is run at.
struct StormDurations {
  std::vector<double> values;  // s, shortest first; none after an error
  bool are_several = false;    // a list, though it be of one, or `critical`
  bool are_searched = false;   // `critical`
};

/// Reads a storm's `duration`. A search includes the `corners`, in s.
StormDurations read_durations(Fields& storm, const Rainfall& rainfall, std::span<const double> corners);

}  // namespace stormgraph
