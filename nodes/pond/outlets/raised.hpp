#pragma once

#include "pond/outlets/gravity_outlet.hpp"

namespace stormgraph {

/// Another outlet, moved up by `rise` in m, or down if that is negative.
class RaisedOutlet final : public GravityOutlet {
 public:
  RaisedOutlet(SharedOutlet outlet, double rise) : outlet_(std::move(outlet)), rise_(rise) {}

  double reverse_flow(double outside, double stage) const override {
    return outlet_->reverse_flow(outside - rise_, stage - rise_);
  }
  bool runs_backward() const override { return outlet_->runs_backward(); }
  double invert() const override { return outlet_->invert() + rise_; }
  double exit_level() const override { return outlet_->exit_level() + rise_; }
  bool is_crest() const override { return outlet_->is_crest(); }
  double widest_notch() const override { return outlet_->widest_notch(); }
  Message describe() const override { return outlet_->describe(); }

  std::vector<double> breaks() const override {
    std::vector<double> levels = outlet_->breaks();
    for (double& level : levels) level += rise_;
    return levels;
  }

 private:
  double flow_when_wet(double headwater, double tailwater) const override {
    return outlet_->flow(headwater - rise_, tailwater - rise_);
  }

  SharedOutlet outlet_;
  double rise_;
};

}  // namespace stormgraph
