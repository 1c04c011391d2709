#pragma once

#include "core/curve.hpp"
#include "core/units.hpp"
#include "pond/outlets/gravity_outlet.hpp"

namespace stormgraph {

struct WeirSize {
  double crest = 0;                              // m
  double length = 0;                             // m
  double coefficient = 3.33 * units::root_foot;  // m^0.5/s; not used with a breadth
  double contractions = 0;
  double side_slope = 0;          // horizontal per vertical
  std::optional<double> breadth;  // m along the flow, for a broad crest
  std::optional<double> height;   // m, of a notch with a sharp crest and upright ends
};

/// A level crest, with or without contracted or sloping ends.
class Weir final : public GravityOutlet {
 public:
  explicit Weir(const WeirSize& size);

  const WeirSize* weir_size() const override { return &size_; }

  double invert() const override { return size_.crest; }
  std::optional<double> crown() const override;
  bool is_crest() const override { return true; }
  double widest_notch() const override { return size_.height ? 0 : size_.length; }
  Message describe() const override;

 private:
  double flow_when_wet(double headwater, double tailwater) const override;

  WeirSize size_;
  Curve coefficient_;  // against the head
};

}  // namespace stormgraph
