#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "storm/storm.hpp"

namespace stormgraph {

/// The fraction of a storm's depth against the fraction of its duration, from (0, 0) to (1, 1).
struct Distribution {
  Curve fractions;
  std::optional<double> duration;  // s, if it has one of its own
};

std::optional<Distribution> distribution_named(std::string_view name);

/// The wettest part of a distribution that lasts this fraction of it, as a distribution of its own.
Curve wettest_window(const Curve& fractions, double length);

Storm design_storm(const Curve& fractions, double depth, double duration);

/// The alternating-block storm (Chow, Maidment and Mays 1988, Applied Hydrology, section 14.4): around its peak it
/// holds the given depth for every duration. `peak_at` is a fraction of the duration.
Storm nested_storm(const Curve& depth_by_duration, double duration, double block, double peak_at);

/// A depth between the rows of a depth-duration table, on straight lines in logarithms.
double depth_for_duration(const Curve& depth_by_duration, double duration);

/// The durations that are run to find the critical one, in order: round numbers from `shortest` to `longest`, and the
/// `turns` between them, at which a peak may turn sharply.
std::vector<double> durations_to_search(double shortest, double longest, std::vector<double> turns);

}  // namespace stormgraph
