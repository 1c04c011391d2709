#pragma once

#include "core/curve.hpp"
#include "pond/outlets/gravity_outlet.hpp"

namespace stormgraph {

/// A table of flow against elevation. It says nothing about tailwater, so it is submerged like a weir.
class Rating final : public GravityOutlet {
 public:
  explicit Rating(Curve flows) : flows_(std::move(flows)), invert_(flows_.front().x) {
    for (const Point& row : flows_.points()) {
      if (row.y <= 0) invert_ = row.x;
    }
  }

  const Curve& flows() const { return flows_; }

  double invert() const override { return invert_; }
  bool runs_backward() const override { return false; }
  std::optional<double> highest_rated() const override { return flows_.back().x; }
  std::vector<double> breaks() const override { return flows_.xs(); }
  Message describe() const override { return {"rating table up to {}", {measure::flow(flows_.back().y)}}; }

 private:
  double flow_when_wet(double headwater, double tailwater) const override {
    return flows_(headwater) * submergence_factor(headwater - invert_, tailwater - invert_, 1.5);
  }

  Curve flows_;
  double invert_;  // m
};

}  // namespace stormgraph
