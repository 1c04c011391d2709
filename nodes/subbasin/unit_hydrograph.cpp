#include "subbasin/unit_hydrograph.hpp"

#include <algorithm>

#include "core/ordinates.hpp"

namespace stormgraph {
namespace {

/// The volume under evenly spaced ordinates, ending in 0, after a time.
double volume_after(const Series& flow, double spacing, double time) {
  const double position = time / spacing;
  if (position >= static_cast<double>(flow.size() - 1)) return 0;
  const auto before = static_cast<std::size_t>(position);
  const double part = position - static_cast<double>(before);
  const double at_time = flow[before] + part * (flow[before + 1] - flow[before]);
  return (at_time + flow[before + 1]) / 2 * (1 - part) * spacing +
         volume_of(std::span(flow).subspan(before + 1), spacing);
}

}  // namespace

Series convolve(const Series& volumes, const Series& kernel, std::size_t stride) {
  Series sum((volumes.size() - 1) * stride + kernel.size());
  for (std::size_t pulse = 1; pulse < volumes.size(); ++pulse) {
    const double volume = volumes[pulse];
    if (volume == 0) continue;
    const std::size_t start = (pulse - 1) * stride;
    for (std::size_t i = 0; i < kernel.size(); ++i) sum[start + i] += volume * kernel[i];
  }
  return sum;
}

UnitHydrograph::UnitHydrograph(Message description, const Curve& shape, double unit_duration, std::size_t readings)
    : description_(std::move(description)), unit_duration_(unit_duration), readings_(readings) {
  const Clock clock{spacing(), steps_to_cover(shape.back().x, spacing()) + 1};
  ordinates_.resize(clock.ordinates());
  for (std::size_t i = 1; i < clock.steps; ++i) ordinates_[i] = shape(clock.time(i));
  const double volume = volume_of(ordinates_, clock.step);
  for (double& ordinate : ordinates_) ordinate /= volume;
}

Runoff UnitHydrograph::run(const RainfallExcess& excess, const Clock& clock, Worksheet* calculations) const {
  const Series volumes = excess(unit_duration_);
  const Series flow = convolve(volumes, ordinates_, readings_);
  Runoff runoff{resample(flow, spacing(), clock), sum_of(volumes), volume_after(flow, spacing(), clock.end()), {}};

  const std::size_t within_run = std::min(flow.size(), static_cast<std::size_t>(clock.end() / spacing()) + 1);
  const Peak peak = peak_of(std::span(flow).first(within_run));
  runoff.surges = surge_to(peak.value, static_cast<double>(peak.ordinate) * spacing(), runoff.flow, clock.step);
  if (auto warning = check_peak_kept(peak.value, largest(runoff.flow))) {
    runoff.warnings.push_back(std::move(*warning));
  }
  if (calculations != nullptr) {
    calculations->notes.push_back(
        {"Each unit duration of {} adds a unit hydrograph that peaks {} after it begins",
         {Measure{Dimension::TravelTime, unit_duration_},
          Measure{Dimension::TravelTime, static_cast<double>(peak_of(ordinates_).ordinate) * spacing()}}});
  }
  return runoff;
}

}  // namespace stormgraph
