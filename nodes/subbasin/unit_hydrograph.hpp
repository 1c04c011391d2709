#pragma once

#include "core/curve.hpp"
#include "subbasin/runoff_method.hpp"

namespace stormgraph {

/// Runoff as the sum of one unit hydrograph for each unit duration of excess (Sherman 1932), whatever the time step.
class UnitHydrograph final : public RunoffMethod {
 public:
  /// `shape` is flow in any unit against time from the start of the excess; it is scaled to unit volume. It is read
  /// `readings` times in each unit duration.
  UnitHydrograph(Message description, const Curve& shape, double unit_duration, std::size_t readings = 1);

  Runoff run(const RainfallExcess& excess, const Clock& clock, Worksheet* calculations) const override;
  std::optional<double> unit_duration() const override { return unit_duration_; }
  Workload workload(double rain_duration, double /*step*/) const override {
    return {rain_duration / spacing(), rain_duration / unit_duration_ * static_cast<double>(ordinates_.size())};
  }
  Message describe() const override { return description_; }

 private:
  double spacing() const { return unit_duration_ / static_cast<double>(readings_); }

  Message description_;
  double unit_duration_;  // s
  std::size_t readings_;
  Series ordinates_;  // m3/s for each m3 of excess
};

/// Lays one copy of `kernel` for each step's volume, `stride` ordinates apart, the first from ordinate 0.
Series convolve(const Series& volumes, const Series& kernel, std::size_t stride);

}  // namespace stormgraph
