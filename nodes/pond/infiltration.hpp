#pragma once

#include <optional>

#include "core/curve.hpp"
#include "pond/storage/storage.hpp"

namespace stormgraph {

/// Water that passes through the floor and sides of a pond.
struct Infiltration {
  double rate = 0;  // m/s; with a groundwater level, a hydraulic conductivity
  ContactArea area = ContactArea::Bottom;
  std::optional<double> elevation;    // m; it acts only above this
  std::optional<double> groundwater;  // m, below the floor
  bool is_collected = false;          // by an underdrain, so that it is outflow

  Message describe() const;
};

/// The flow of an infiltration outlet against the stage. Both arguments must outlive it.
class Seepage {
 public:
  Seepage(const Infiltration& infiltration, const Storage& storage);

  double flow(double stage) const;
  /// The stage at which it begins.
  double sill() const;
  /// The stages at which the flow may jump.
  std::vector<double> jumps() const;

 private:
  double integral_between(double low, double high) const;

  const Infiltration* infiltration_;
  const Storage* storage_;
  Curve integral_;  // of A / (e - groundwater)^2 over the elevation e, from the floor up
};

}  // namespace stormgraph
