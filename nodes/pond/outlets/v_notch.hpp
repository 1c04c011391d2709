#pragma once

#include "pond/outlets/gravity_outlet.hpp"

namespace stormgraph {

/// Q = C tan(angle / 2) h^2.5 (FHWA HEC-22, 4th edition, chapter 10).
class VNotch final : public GravityOutlet {
 public:
  VNotch(double vertex, double angle, double coefficient) : vertex_(vertex), angle_(angle), coefficient_(coefficient) {}

  double angle() const { return angle_; }
  double coefficient() const { return coefficient_; }

  double invert() const override { return vertex_; }
  bool is_crest() const override { return true; }

  Message describe() const override {
    return {"{} V-notch, C {}", {Measure{Dimension::Angle, angle_}, Measure{Dimension::WeirCoefficient, coefficient_}}};
  }

 private:
  double flow_when_wet(double headwater, double tailwater) const override {
    const double head = headwater - vertex_;
    return coefficient_ * std::tan(angle_ / 2) * head * three_halves(head) *
           submergence_factor(head, tailwater - vertex_, 2.5);
  }

  double vertex_;       // m
  double angle_;        // rad, between the two sides
  double coefficient_;  // m^0.5/s
};

}  // namespace stormgraph
