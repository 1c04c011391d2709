#pragma once

#include <algorithm>
#include <cmath>

#include "routing/pool_network.hpp"

namespace stormgraph {

/// m. Where the levels on the two sides of a link meet, its flow goes as the root of their difference, with an infinite
/// slope. Within this band, 0.0001 ft, it is taken as linear.
inline constexpr double linear_band = 3e-5;

/// m on each side of a jump in a link's flow, over which it becomes a ramp.
inline constexpr double ramp_height = 1e-5;

/// A link's flow as a plane over its stage and tailwater. It is trusted near the point where it was taken, where it is
/// within about 0.01% of the flow, so a link whose levels hardly move is not rated again.
class LinkTangent {
 public:
  /// With `may_be_overshot` it is a chord, not the tangent, if the two levels are closing on each other. Newton's
  /// method would jump back and forth across the point where they meet.
  void take(const PoolLink& link, double stage, double tailwater, bool may_be_overshot);

  double flow(double stage, double tailwater) const {
    return flow_ + by_stage_ * (stage - stage_) + by_tailwater_ * (tailwater - tailwater_);
  }
  double by_stage() const { return by_stage_; }
  double by_tailwater() const { return by_tailwater_; }

  /// `part` is the fraction of its reach that counts.
  bool holds_at(double stage, double tailwater, double part) const {
    if (std::max(stage, tailwater) < dry_below_) return true;
    const double rise = stage - stage_;
    const double tail_rise = tailwater - tailwater_;
    if (tailwater < free_below_) return std::abs(rise) <= part * reach_ && flow(stage, tailwater) >= 0;
    return std::max(std::abs(rise), std::abs(tail_rise)) <= part * reach_ &&
           std::abs(rise - tail_rise) <= part * reach_of_difference_ && flow(stage, tailwater) * direction_ >= 0;
  }

  void discard() {
    reach_ = -1;
    dry_below_ = -out_of_reach;
  }

 private:
  double stage_ = 0;
  double tailwater_ = 0;
  double flow_ = 0;
  double by_stage_ = 0;
  double by_tailwater_ = 0;
  double reach_ = -1;
  double reach_of_difference_ = 0;
  double dry_below_ = -out_of_reach;   // it has no flow while both levels stay below this
  double free_below_ = -out_of_reach;  // and no tailwater to speak of while that stays below this
  float direction_ = 0;                // the sign that its flow must keep; 0 where it may turn around
  bool is_chord_ = false;
};

}  // namespace stormgraph
