#pragma once

#include "core/curve.hpp"
#include "pond/outlets/culvert_inlets.hpp"
#include "pond/outlets/gravity_outlet.hpp"
#include "pond/outlets/opening.hpp"
#include "pond/outlets/orifice.hpp"

namespace stormgraph {

/// A round or box culvert by FHWA HDS-5: the lesser of the flows under inlet and outlet control.
class Culvert final : public GravityOutlet {
 public:
  struct Size {
    Opening opening;
    double invert = 0;  // m, at the inlet
    double length = 0;  // m
    double slope = 0;
    double roughness = 0;  // Manning's n
    CulvertInlet inlet{};
    double count = 1;
    std::optional<double> contraction;  // with it, the inlet is an orifice in place of HDS-5's curves
  };

  explicit Culvert(const Size& size);
  const Size& size() const { return size_; }

  double reverse_flow(double outside, double stage) const override;

  double invert() const override { return size_.invert; }
  double exit_level() const override { return size_.invert - size_.slope * size_.length; }
  std::optional<double> crown() const override { return size_.invert + size_.opening.height; }
  Message describe() const override;

 private:
  Culvert(const Size& size, std::shared_ptr<const Culvert> turned);

  double flow_when_wet(double headwater, double tailwater) const override;
  double inlet_control_flow(double headwater) const;
  double outlet_control_flow(double headwater, double tailwater, double at_most) const;
  double submerged_headwater(double intensity) const;
  double critical_depth(double flow) const;
  double resistance(double depth) const;
  double assumed_depth(double headwater) const;

  Size size_;
  double flow_per_intensity_;   // m3/s at Q / (A sqrt(D)) = 1 in feet and seconds
  double full_resistance_ = 0;  // s2/m5
  Curve unsubmerged_;           // the root of that intensity against HW / D
  std::optional<Orifice> inlet_orifice_;
  std::shared_ptr<const Culvert> turned_;  // with its ends exchanged
};

}  // namespace stormgraph
