#pragma once

#include <algorithm>
#include <numbers>

#include "core/units.hpp"
#include "pond/outlets/gravity_outlet.hpp"

namespace stormgraph {

/// A level opening that water falls into.
struct Rim {
  double area = 0;       // m2, open
  double perimeter = 0;  // m
  double orifice_coefficient = 0;
  double weir_coefficient = 0;  // m^0.5/s
};

/// A weir at low heads and an orifice at high ones: whichever passes less (FHWA HEC-22, 4th edition, chapter 10).
inline double drop_flow(const Rim& rim, double head, double tail_head) {
  const double as_weir =
      rim.weir_coefficient * rim.perimeter * three_halves(head) * submergence_factor(head, tail_head, 1.5);
  const double as_orifice =
      rim.orifice_coefficient * rim.area * std::sqrt(2 * units::gravity * (head - std::max(0.0, tail_head)));
  return std::min(as_weir, as_orifice);
}

/// The open top of a riser, or a grate.
class DropInlet final : public GravityOutlet {
 public:
  DropInlet(Message name, const Rim& rim, double crest) : name_(std::move(name)), rim_(rim), crest_(crest) {}

  const Rim& rim() const { return rim_; }

  double invert() const override { return crest_; }
  bool is_crest() const override { return true; }
  double widest_notch() const override { return rim_.perimeter / std::numbers::pi; }

  Message describe() const override {
    return name_ + Message{", C {}, weir C {}",
                           {measure::number(rim_.orifice_coefficient),
                            Measure{Dimension::WeirCoefficient, rim_.weir_coefficient}}};
  }

 private:
  double flow_when_wet(double headwater, double tailwater) const override {
    return drop_flow(rim_, headwater - crest_, tailwater - crest_);
  }

  Message name_;
  Rim rim_;
  double crest_;  // m
};

}  // namespace stormgraph
