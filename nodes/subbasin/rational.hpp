#pragma once

#include "subbasin/runoff_method.hpp"

namespace stormgraph {

/// The Rational method, Q = C i A, with i the mean intensity over the last Tc. Uniform rain gives the triangle or the
/// trapezoid of the modified Rational method.
class Rational final : public RunoffMethod {
 public:
  explicit Rational(double tc) : tc_(tc) {}

  Runoff run(const RainfallExcess& excess, const Clock& clock, Worksheet* calculations) const override;
  Workload workload(double rain_duration, double step) const override { return {(rain_duration + tc_) / step, 0}; }
  Message describe() const override { return {"Rational method", {}}; }

 private:
  double tc_;  // s, above 0
};

}  // namespace stormgraph
