#include "pond/outlets/culvert.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>

#include "core/curve.hpp"
#include "core/roots.hpp"
#include "core/units.hpp"

namespace stormgraph {
namespace {

// The discharge intensities, Q / (A sqrt(D)) in feet and seconds, between which the inlet becomes submerged.
constexpr double last_unsubmerged = 3.5;
constexpr double first_submerged = 4.0;

/// Critical flow in a circle of unit diameter, against (Q^2 / g)^(1/4), in which both curves are nearly straight.
struct CriticalCircle {
  Curve depth;
  Curve energy;
};

const CriticalCircle& critical_circle() {
  static const CriticalCircle circle = [] {
    constexpr int rows = 512;
    std::vector<Point> depths{{0, 0}};
    std::vector<Point> energies{{0, 0}};
    for (int row = 1; row < rows; ++row) {
      const double depth = (1 - std::cos(std::numbers::pi * row / rows)) / 2;
      const WetSection wet = wet_circle(1, depth);
      const double key = std::pow(wet.area * wet.area * wet.area / wet.top_width, 0.25);  // Q^2 / g = A^3 / T
      depths.push_back({key, depth});
      energies.push_back({key, depth + wet.area / wet.top_width / 2});
    }
    return CriticalCircle{Curve(std::move(depths)), Curve(std::move(energies))};
  }();
  return circle;
}

double circle_key(double flow, double diameter) {
  return std::sqrt(flow / (diameter * diameter * std::sqrt(units::gravity * diameter)));
}

double box_critical_depth(double flow, double width) {
  return std::cbrt(flow * flow / (units::gravity * width * width));
}

/// HDS-5 (2012) equations A.1 and A.2 without the slope term, as HW / D. It is the same for every size.
double level_headwater(const CulvertInlet& inlet, double intensity) {
  const double loss = inlet.k * std::pow(intensity, inlet.m);
  if (inlet.form == 2) return loss;
  const double flow = intensity * (inlet.round ? circle_area(1) : 1) * units::root_foot;
  return loss + (inlet.round ? critical_circle().energy(circle_key(flow, 1)) : 1.5 * box_critical_depth(flow, 1));
}

/// Form 1 cannot be solved for the flow. Against the root of the intensity it is nearly straight, so it is tabulated,
/// once for each kind of inlet.
std::vector<Point> level_inlet_table(const CulvertInlet& inlet) {
  static std::mutex mutex;
  static std::map<std::tuple<bool, int, double, double>, std::vector<Point>> tables;
  const std::scoped_lock lock(mutex);
  std::vector<Point>& points = tables[{inlet.round, inlet.form, inlet.k, inlet.m}];
  constexpr std::size_t rows = 256;
  while (points.size() <= rows) {
    const double root = std::sqrt(last_unsubmerged) * static_cast<double>(points.size()) / rows;
    points.push_back({level_headwater(inlet, root * root), root});
  }
  return points;
}

Culvert::Size with_ends_exchanged(Culvert::Size size) {
  size.invert -= size.slope * size.length;
  size.slope = -size.slope;
  return size;
}

}  // namespace

Culvert::Culvert(const Size& size)
    : Culvert(size, std::make_shared<const Culvert>(Culvert(with_ends_exchanged(size), nullptr))) {}

Culvert::Culvert(const Size& size, std::shared_ptr<const Culvert> turned)
    : size_(size),
      flow_per_intensity_(size.opening.area() * std::sqrt(size.opening.height) * units::root_foot),
      turned_(std::move(turned)) {
  full_resistance_ = resistance(size.opening.height);
  if (size.contraction) {
    inlet_orifice_.emplace(
        OrificeSize{size.opening, size.invert, 1, *size.contraction / (1 + size.inlet.entrance_loss)});
    return;
  }
  std::vector<Point> points = level_inlet_table(size.inlet);
  // At a trickle the slope term would give flow at no head, or head at no flow.
  const double slope_term = size.inlet.form == 2 ? 0 : size.inlet.slope_factor * size.slope;
  for (Point& point : points) point.x += std::clamp(slope_term, -point.x / 2, point.x);
  unsubmerged_ = Curve(std::move(points));
}

double Culvert::critical_depth(double flow) const {
  const Opening& opening = size_.opening;
  if (opening.round) return opening.height * critical_circle().depth(circle_key(flow, opening.height));
  return std::min(opening.height, box_critical_depth(flow, opening.width));
}

// HDS-5 (2012) equation A.3, as HW / D.
double Culvert::submerged_headwater(double intensity) const {
  const CulvertInlet& inlet = size_.inlet;
  return inlet.c * intensity * intensity + inlet.y + inlet.slope_factor * size_.slope;
}

double Culvert::inlet_control_flow(double headwater) const {
  if (inlet_orifice_) return inlet_orifice_->flow(headwater);
  const double ratio = (headwater - size_.invert) / size_.opening.height;
  const double lower = unsubmerged_.back().x;
  if (ratio <= lower) {
    const double root = unsubmerged_(ratio);
    return flow_per_intensity_ *
           (size_.inlet.form == 2 ? std::pow(ratio / size_.inlet.k, 1 / size_.inlet.m) : root * root);
  }
  // A straight line joins the two curves, and is made longer where the submerged one starts too low to rise to.
  const auto submerged_intensity = [&](double level) {
    return std::sqrt((level - submerged_headwater(0)) / size_.inlet.c);
  };
  const double upper = std::max(submerged_headwater(first_submerged), lower + 0.02);
  if (ratio >= upper) return flow_per_intensity_ * submerged_intensity(ratio);
  return flow_per_intensity_ *
         std::lerp(last_unsubmerged, submerged_intensity(upper), (ratio - lower) / (upper - lower));
}

// HDS-5 takes the barrel as full, which it trusts down to a headwater of 0.75 D. Below that the barrel is taken
// as part full: as deep as the headwater up to 0.5 D, then filling. Otherwise a flat culvert would pass nothing
// until half full. Water that runs back uphill is measured over the higher invert, which it must pass.
double Culvert::assumed_depth(double headwater) const {
  const double head = headwater - std::max(size_.invert, exit_level());
  const double height = size_.opening.height;
  return std::min(height, std::max(head, 2 * head - height / 2));
}

// HDS-5 (2012) equation 3.5: the head lost is this times the flow squared.
double Culvert::resistance(double depth) const {
  const Opening& opening = size_.opening;
  const WetSection wet = opening.wet(depth);
  const double radius = std::min(wet.hydraulic_radius(), opening.area() / opening.perimeter());
  const double friction =
      2 * units::gravity * size_.roughness * size_.roughness * size_.length / std::pow(radius, 4.0 / 3);
  return (1 + size_.inlet.entrance_loss + friction) / (2 * units::gravity * wet.area * wet.area);
}

// HW = outlet invert + ho + H, where ho is the greater of the tailwater depth and (dc + D) / 2.
double Culvert::outlet_control_flow(double headwater, double tailwater, double at_most) const {
  const double depth = assumed_depth(headwater);
  const double loss_per_flow_squared = depth == size_.opening.height ? full_resistance_ : resistance(depth);
  if (!std::isfinite(loss_per_flow_squared)) return 0;
  if (tailwater >= exit_level() + size_.opening.height)
    return std::min(at_most, std::sqrt((headwater - tailwater) / loss_per_flow_squared));
  const auto surplus = [&](double flow) {
    const double outlet_level = std::max(tailwater, exit_level() + (critical_depth(flow) + depth) / 2);
    return outlet_level + loss_per_flow_squared * flow * flow - headwater;
  };
  if (surplus(at_most) <= 0) return at_most;
  const double lowest_outlet_level = std::max(tailwater, exit_level() + depth / 2);
  const double most = std::sqrt(std::max(0.0, headwater - lowest_outlet_level) / loss_per_flow_squared);
  const bool is_drowned = tailwater > exit_level() && tailwater >= exit_level() + (critical_depth(most) + depth) / 2;
  return is_drowned ? most : find_crossing(surplus, 0, most).middle();
}

double Culvert::flow_when_wet(double headwater, double tailwater) const {
  return size_.count * outlet_control_flow(headwater, tailwater, inlet_control_flow(headwater));
}

double Culvert::reverse_flow(double outside, double stage) const {
  return outside > size_.invert ? turned_->flow(outside, stage) : 0;
}

Message Culvert::describe() const {
  Message message = size_.opening.describe(
      size_.count,
      {"culvert, {} long, slope {}, n {}, {}, ke {}",
       {measure::length(size_.length), Measure{Dimension::Slope, size_.slope}, measure::number(size_.roughness),
        std::string(size_.inlet.name), measure::number(size_.inlet.entrance_loss)}});
  if (size_.contraction)
    message += {", inlet as an orifice with contraction {}", {measure::number(*size_.contraction)}};
  return message;
}

}  // namespace stormgraph
