#pragma once

#include <algorithm>

#include "core/series.hpp"

namespace stormgraph {

/// Flow within one time step that rises above both of its ordinates, as that of a pump that runs for less than a step.
struct Surge {
  std::size_t step = 0;    // the ordinate that it follows
  double extra = 0;        // m3/s above the higher of the two
  bool is_certain = true;  // rather than an estimate of what a reach or a pond passes on
};

using Surges = std::vector<Surge>;

/// What one node hands to another.
struct Hydrograph {
  Series flow;
  Surges surges;
};

inline void add_to(Hydrograph& total, Hydrograph part) {
  add_to(total.flow, std::move(part.flow));
  total.surges.insert(total.surges.end(), part.surges.begin(), part.surges.end());
}

/// The higher of a step's two ordinates.
inline double top_of_step(std::span<const double> flow, std::size_t step) {
  return std::max(flow[step], flow[std::min(step + 1, flow.size() - 1)]);
}

/// The surge, if there is one, by which a flow reaches `peak` at a time.
Surges surge_to(double peak, double time, std::span<const double> flow, double step);

/// The highest flow that the surges reach, and its step; 0 if there are none. Those of one step are taken to coincide.
Peak peak_of_surges(std::span<const double> flow, std::span<const Surge> surges, bool with_estimates);

/// Beyond this fraction of the highest ordinate, a peak between two steps is reported in its place.
inline constexpr double noticeable_surge = 0.05;

/// The highest ordinate, or a certain peak between two steps if that is noticeably higher.
Peak reported_peak(std::span<const double> flow, std::span<const Surge> surges);

}  // namespace stormgraph
