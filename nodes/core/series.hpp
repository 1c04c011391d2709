#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace stormgraph {

/// Values one time step apart, the first at time 0.
using Series = std::vector<double>;

/// Steps of different lengths, which only the rough trials of a search take.
struct UnevenSteps {
  Series times;    // s, by ordinate
  Series weights;  // s that each ordinate stands for: half of the step on either side
};

/// The time axis of a run. Times are always a whole count of steps, so that no rounding accumulates.
struct Clock {
  double step = 0;  // s; the shortest, if they are uneven
  std::size_t steps = 0;
  const UnevenSteps* uneven = nullptr;

  std::size_t ordinates() const { return steps + 1; }
  double time(std::size_t ordinate) const {
    return uneven != nullptr ? uneven->times[ordinate] : static_cast<double>(ordinate) * step;
  }
  /// s, of the step that ends at an ordinate.
  double step_before(std::size_t ordinate) const {
    return uneven != nullptr ? time(ordinate) - time(ordinate - 1) : step;
  }
  double end() const { return time(steps); }
  Series times() const;
};

/// The fewest steps that cover `duration`.
std::size_t steps_to_cover(double duration, double step);

struct Peak {
  double value = 0;
  std::size_t ordinate = 0;
};

/// The largest ordinate, at its earliest time. Ordinates that differ only by rounding count as equal.
Peak peak_of(std::span<const double> series);

double largest(std::span<const double> series);
double sum_of(std::span<const double> series);

/// The trapezoidal integral.
double volume_of(std::span<const double> flow, double step);
double volume_of(std::span<const double> flow, const Clock& clock);

/// The time of the center of mass of a hydrograph that has some volume.
double centroid_of(std::span<const double> flow, double step);
double centroid_of(std::span<const double> flow, const Clock& clock);

/// Adds `part` to `total`; an empty total takes the part over.
void add_to(Series& total, Series part);

/// A level that no water reaches, m.
inline constexpr double out_of_reach = std::numeric_limits<double>::infinity();

/// Flows below this are taken as none, m3/s. Receding flows would otherwise end as denormal numbers, which are slow.
inline constexpr double negligible_flow = 1e-30;

}  // namespace stormgraph
