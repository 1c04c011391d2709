#include "routing/link_tangent.hpp"

namespace stormgraph {
namespace {

constexpr double nudge = 1e-7;             // m, for finite differences
constexpr double trusted_fraction = 0.01;  // of the head, and twice that of the difference of two levels
constexpr double shortest_reach = 1e-6;    // m
constexpr double longest_reach = 5e-3;     // m

double banded_flow(const PoolLink& link, double stage, double tailwater) {
  if (tailwater <= link.exit_level) return link.flow(stage, -out_of_reach);
  const double difference = stage - tailwater;
  if (std::abs(difference) >= linear_band) return link.flow(stage, tailwater);
  const double at_edge =
      difference > 0 ? link.flow(stage, stage - linear_band) : link.flow(tailwater - linear_band, tailwater);
  return at_edge * std::abs(difference) / linear_band;
}

/// Through a straight line between two stages.
double ramped_flow(const PoolLink& link, double stage, double tailwater, double low, double high) {
  return std::lerp(banded_flow(link, low, tailwater), banded_flow(link, high, tailwater), (stage - low) / (high - low));
}

double reach_at(const PoolLink& link, double level, double head) {
  double reach = trusted_fraction * head;
  for (const double sill : link.inner_sills)
    reach = std::min(reach, std::max(1e-4, trusted_fraction * std::abs(level - sill)));
  return std::clamp(reach, shortest_reach, longest_reach);
}

/// The flow of a link with no jump and no infinite slope.
double smoothed_flow(const PoolLink& link, double stage, double tailwater) {
  for (const double jump : link.jumps) {
    if (std::abs(stage - jump) < ramp_height)
      return ramped_flow(link, stage, tailwater, jump - ramp_height, jump + ramp_height);
  }
  // The wet area of a round tank begins with an infinite slope too.
  if (stage > link.sill && stage < link.sill + ramp_height && tailwater < link.sill)
    return ramped_flow(link, stage, tailwater, link.sill, link.sill + ramp_height);
  return banded_flow(link, stage, tailwater);
}

}  // namespace

void LinkTangent::take(const PoolLink& link, double stage, double tailwater, bool may_be_overshot) {
  const double difference = stage - tailwater;
  const double before = stage_ - tailwater_;
  const bool is_closing = difference * before < 0 || (is_chord_ && std::abs(difference) < std::abs(before) / 2);
  *this = {};
  stage_ = stage;
  tailwater_ = tailwater;
  // A pump runs on below its sill until it is stopped, and a ramp begins below its jump.
  const double sill = link.pump ? -out_of_reach : link.sill - (link.jumps.empty() ? 0 : 2 * ramp_height);
  const double head = std::max(stage, tailwater) - sill;
  if (head < 0 && tailwater < link.back_sill) {
    dry_below_ = std::min(sill, link.back_sill) + shortest_reach;
    if (std::max(stage, tailwater) < dry_below_) return;
  }
  reach_ = reach_at(link, std::max(stage, tailwater), head);
  flow_ = smoothed_flow(link, stage, tailwater);
  const auto slope_toward = [&](double other_stage, double other_tailwater) {
    return (smoothed_flow(link, other_stage, other_tailwater) - flow_) / nudge;
  };
  if (tailwater <= link.exit_level) {
    by_stage_ = std::max(0.0, slope_toward(stage + nudge, tailwater));
    free_below_ = link.exit_level + shortest_reach;
    return;
  }

  // One slope is for both levels rising together, and one for the lower falling. Taken for each level by itself, the
  // two would nearly cancel in a drowned outlet, and leave their errors.
  const double sign = difference >= 0 ? 1 : -1;
  double by_lower = difference >= 0 ? slope_toward(stage, tailwater - nudge) : -slope_toward(stage - nudge, tailwater);
  by_lower = std::max(0.0, by_lower);
  double by_higher = std::max(0.0, by_lower + sign * slope_toward(stage + nudge, tailwater + nudge));
  const bool is_two_way = std::min(stage, tailwater) > link.back_sill;  // so that it has no corner where they meet
  reach_of_difference_ =
      std::max(2 * trusted_fraction * std::abs(difference), (is_two_way ? 0.1 : 2 * trusted_fraction) * linear_band);
  const double chord = std::abs(difference) > linear_band ? flow_ / difference : 0;
  is_chord_ = may_be_overshot && is_closing && chord > by_lower;
  if (is_chord_) {
    by_higher = std::max(chord, by_higher + chord - by_lower);
    by_lower = chord;
    reach_ *= trusted_fraction;
    reach_of_difference_ *= trusted_fraction;
  }
  by_stage_ = difference >= 0 ? by_higher : by_lower;
  by_tailwater_ = difference >= 0 ? -by_lower : -by_higher;
  const bool may_turn = std::abs(difference) < 2 * linear_band && is_two_way;
  // Within a ramp, a trace may flow against the levels.
  direction_ = may_turn || flow_ * sign < 0 ? 0 : static_cast<float>(sign);
}

}  // namespace stormgraph
