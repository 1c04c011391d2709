#pragma once

#include <cmath>
#include <limits>
#include <memory>
#include <optional>
#include <vector>

#include "core/message.hpp"

namespace stormgraph {

/// The tailwater of an outlet that discharges into the air.
inline constexpr double free_discharge = -std::numeric_limits<double>::infinity();

struct OrificeSize;
struct WeirSize;

/// An opening whose flow depends only on the water levels on its two sides. Levels are elevations in m.
class GravityOutlet {
 public:
  virtual ~GravityOutlet() = default;

  /// m3/s. It is continuous, never falls as the headwater rises and never rises as the tailwater rises. It is never
  /// negative.
  double flow(double headwater, double tailwater = free_discharge) const {
    return headwater >= invert() && headwater > tailwater ? flow_when_wet(headwater, tailwater) : 0;
  }

  /// m3/s back into the pond, from a level `outside` that is above its `stage`.
  virtual double reverse_flow(double outside, double stage) const { return runs_backward() ? flow(outside, stage) : 0; }
  virtual bool runs_backward() const { return true; }

  /// The level at which flow begins, in either direction.
  virtual double invert() const = 0;

  /// The level above which tailwater reaches the outlet.
  virtual double exit_level() const { return invert(); }

  /// The top of an upright opening.
  virtual std::optional<double> crown() const { return std::nullopt; }

  /// The level beyond which the flow is not known.
  virtual std::optional<double> highest_rated() const { return std::nullopt; }

  /// Whether water flows over it, as over a riser or a weir. Sized orifices stay below these.
  virtual bool is_crest() const { return false; }

  /// m, of the widest notch that could be cut in its crest; 0 if none could.
  virtual double widest_notch() const { return 0; }

  /// Null unless it is an orifice, which automatic sizing replaces with its own.
  virtual const OrificeSize* orifice_size() const { return nullptr; }
  /// Null unless it is a weir, which automatic sizing may replace with its own notch.
  virtual const WeirSize* weir_size() const { return nullptr; }

  /// The levels at which the rating has a corner.
  virtual std::vector<double> breaks() const { return {invert(), crown().value_or(invert())}; }

  virtual Message describe() const = 0;

 protected:
  /// Called with the headwater at or above the invert, and above the tailwater.
  virtual double flow_when_wet(double headwater, double tailwater) const = 0;
};

using SharedOutlet = std::shared_ptr<const GravityOutlet>;

/// The fraction of a weir's free flow that passes when it is submerged (Villemonte 1947). Heads are over the crest, and
/// `exponent` is that of the head in the free flow.
inline double submergence_factor(double head, double tail_head, double exponent) {
  return tail_head > 0 ? std::pow(1 - std::pow(tail_head / head, exponent), 0.385) : 1;
}

inline double three_halves(double head) { return head * std::sqrt(head); }

}  // namespace stormgraph
