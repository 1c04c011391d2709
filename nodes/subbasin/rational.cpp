#include "subbasin/rational.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/ordinates.hpp"

namespace stormgraph {
namespace {

/// The mean rate over the last `span` of a running total.
Curve running_mean(const Curve& total, double span) {
  std::vector<double> times = total.xs();
  for (const Point& point : total.points()) times.push_back(point.x + span);
  std::ranges::inplace_merge(times, times.begin() + std::ssize(total.points()));
  times.erase(std::unique(times.begin(), times.end()), times.end());
  std::vector<Point> points;
  points.reserve(times.size());
  for (const double time : times) points.push_back({time, std::max(0.0, total(time) - total(time - span)) / span});
  points.back().y = 0;  // despite rounding
  return Curve(std::move(points));
}

/// Samples of a hydrograph that have both its peak and its volume, so that Q = C i A holds at the nodes downstream too.
/// A peak between two steps is moved to the higher of them, and the limbs are bent to keep the volume. Nothing if the
/// step is so long that an ordinate would change by more than a tenth.
std::optional<Series> samples_with_peak(const Curve& exact, const Point& peak, double volume, const Clock& clock) {
  constexpr double most_change = 0.1;
  Series flow = clock.times();
  for (double& ordinate : flow) {
    ordinate = exact(ordinate);
    if (ordinate > peak.y * (1 - 1e-10)) ordinate = peak.y;  // a level top, despite rounding
  }
  if (largest(flow) < peak.y) {
    const auto before = static_cast<std::size_t>(peak.x / clock.step);
    double& higher = flow[before] >= flow[before + 1] ? flow[before] : flow[before + 1];
    if (higher < (1 - most_change) * peak.y) return std::nullopt;
    higher = peak.y;
  }
  const double missing = volume - volume_of(flow, clock.step);
  if (std::abs(missing) <= 1e-12 * volume) return flow;

  Series bends = flow;  // none at the base and none at the peak
  for (double& bend : bends) bend *= 1 - bend / peak.y;
  const double amount = missing / volume_of(bends, clock.step);
  if (!(std::abs(amount) <= most_change)) return std::nullopt;
  for (std::size_t i = 0; i < flow.size(); ++i) flow[i] += amount * bends[i];
  return flow;
}

}  // namespace

Runoff Rational::run(const RainfallExcess& excess, const Clock& clock, Worksheet* calculations) const {
  Series by_step = excess(clock.step);
  std::partial_sum(by_step.begin(), by_step.end(), by_step.begin());
  const Curve total = excess.accumulated.empty() ? curve_through(by_step, clock.step) : excess.accumulated;
  const Curve exact = running_mean(total, tc_);
  const Point peak = std::ranges::max(exact.points(), {}, &Point::y);

  const Clock whole{clock.step, std::max(clock.steps, steps_to_cover(exact.back().x, clock.step) + 2)};
  std::optional<Series> samples = samples_with_peak(exact, peak, total.back().y, whole);
  Runoff runoff{samples ? std::move(*samples) : resample(exact, whole), total.back().y};
  const double highest = largest(runoff.flow);
  runoff.still_to_come = volume_of(std::span(runoff.flow).subspan(clock.steps), clock.step);
  runoff.flow.resize(clock.ordinates());

  const Measure tc{Dimension::TravelTime, tc_};
  if (highest < 0.999 * peak.y && peak.x <= clock.end()) {
    runoff.surges = surge_to(peak.y, peak.x, runoff.flow, clock.step);
    runoff.warnings.push_back({warn::peak_between_steps,
                               {"the flow reaches {} between two time steps, but the hydrograph's highest ordinate is "
                                "{}; use a `time_step` of {} or less",
                                {measure::flow(peak.y), measure::flow(highest), measure::time(tc_ / 5)}}});
  }
  if (clock.step > tc_ * (1 + 1e-9)) {
    runoff.warnings.push_back(
        {warn::step_exceeds_tc,
         {"the time step of {} is longer than the Tc of {}, so the hydrograph loses its shape, and "
          "storage below it may be too low; use a `time_step` of {} or less",
          {measure::time(clock.step), tc, measure::time(tc_ / 5)}}});
  }
  if (calculations != nullptr) {
    calculations->notes.push_back(
        {"Design flow Q = C i A, with i the mean intensity over the last Tc of {}; in US units 1 ac-in/h is 1.008 cfs",
         {tc}});
    calculations->notes.push_back(
        {"Q peaks at {}. Where that falls between two steps, the higher ordinate takes it, and the others are adjusted "
         "to keep the volume",
         {measure::flow(peak.y)}});
  }
  return runoff;
}

}  // namespace stormgraph
