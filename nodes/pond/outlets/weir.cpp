#include "pond/outlets/weir.hpp"

#include <algorithm>
#include <array>

namespace stormgraph {
namespace {

// Broad-crested weirs, in ft^0.5/s: Brater and King, Handbook of Hydraulics, as given in FHWA HEC-22.
constexpr std::array<double, 17> heads{0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8,
                                       2,   2.5, 3,   3.5, 4, 4.5, 5,   5.5};           // ft
constexpr std::array<double, 11> breadths{0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 10, 15};  // ft
constexpr std::array<std::array<double, breadths.size()>, heads.size()> coefficients{{
    {2.80, 2.75, 2.69, 2.62, 2.54, 2.48, 2.44, 2.38, 2.34, 2.49, 2.68},
    {2.92, 2.80, 2.72, 2.64, 2.61, 2.60, 2.58, 2.54, 2.50, 2.56, 2.70},
    {3.08, 2.89, 2.75, 2.64, 2.61, 2.60, 2.68, 2.69, 2.70, 2.70, 2.70},
    {3.30, 3.04, 2.85, 2.68, 2.60, 2.60, 2.67, 2.68, 2.68, 2.69, 2.64},
    {3.32, 3.14, 2.98, 2.75, 2.66, 2.64, 2.65, 2.67, 2.68, 2.68, 2.63},
    {3.32, 3.20, 3.08, 2.86, 2.70, 2.65, 2.64, 2.67, 2.66, 2.69, 2.64},
    {3.32, 3.26, 3.20, 2.92, 2.77, 2.68, 2.64, 2.65, 2.65, 2.67, 2.64},
    {3.32, 3.29, 3.28, 3.07, 2.89, 2.75, 2.68, 2.66, 2.65, 2.64, 2.63},
    {3.32, 3.32, 3.31, 3.07, 2.88, 2.74, 2.68, 2.66, 2.65, 2.64, 2.63},
    {3.32, 3.31, 3.30, 3.03, 2.85, 2.76, 2.72, 2.68, 2.65, 2.64, 2.63},
    {3.32, 3.32, 3.31, 3.28, 3.07, 2.89, 2.81, 2.72, 2.67, 2.64, 2.63},
    {3.32, 3.32, 3.32, 3.32, 3.20, 3.05, 2.92, 2.73, 2.66, 2.64, 2.63},
    {3.32, 3.32, 3.32, 3.32, 3.32, 3.19, 2.97, 2.76, 2.68, 2.64, 2.63},
    {3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 3.07, 2.79, 2.70, 2.64, 2.63},
    {3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 2.88, 2.74, 2.64, 2.63},
    {3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 3.07, 2.79, 2.64, 2.63},
    {3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 3.32, 2.88, 2.64, 2.63},
}};

Curve broad_crested_coefficient(double breadth) {
  std::vector<Point> by_head;
  for (std::size_t row = 0; row < heads.size(); ++row) {
    std::vector<Point> by_breadth;
    for (std::size_t i = 0; i < breadths.size(); ++i)
      by_breadth.push_back({breadths.at(i), coefficients.at(row).at(i)});
    by_head.push_back(
        {heads.at(row) * units::foot, Curve(std::move(by_breadth))(breadth / units::foot) * units::root_foot});
  }
  return Curve(std::move(by_head));
}

}  // namespace

Weir::Weir(const WeirSize& size)
    : size_(size),
      coefficient_(size.breadth ? broad_crested_coefficient(*size.breadth) : Curve({{0, size.coefficient}})) {}

std::optional<double> Weir::crown() const {
  return size_.height ? std::optional(size_.crest + *size_.height) : std::nullopt;
}

// Francis's formula (FHWA HEC-22). Its contracted length would make the flow fall at high heads, so it stops at half
// the length. Sloping ends add a V-notch, whose 8/15 is 0.8 of the rectangle's 2/3.
double Weir::flow_when_wet(double headwater, double tailwater) const {
  const double head = headwater - size_.crest;
  const double tail_head = tailwater - size_.crest;
  const double height = std::min(head, size_.height.value_or(head));
  const double length = std::max(size_.length - 0.1 * size_.contractions * height, size_.length / 2);
  double width = length * submergence_factor(head, tail_head, 1.5);
  if (size_.side_slope > 0) width += 0.8 * size_.side_slope * head * submergence_factor(head, tail_head, 2.5);
  const double flow = coefficient_(head) * width * three_halves(head);
  if (height == head) return flow;
  // What passes above the top of a notch is the flow of the crest that it is cut in, and must not count twice.
  const double over = head - height;
  return flow - size_.coefficient * length * submergence_factor(over, tail_head - height, 1.5) * three_halves(over);
}

Message Weir::describe() const {
  Message message{"{} weir", {measure::length(size_.length)}};
  if (size_.height) message += {", {} high", {measure::length(*size_.height)}};
  message += size_.breadth ? Message{", {} broad", {measure::length(*size_.breadth)}}
                           : Message{", C {}", {Measure{Dimension::WeirCoefficient, size_.coefficient}}};
  if (size_.contractions > 0) message += {", {} contractions", {measure::number(size_.contractions)}};
  if (size_.side_slope > 0) message += {", sides {}", {Measure{Dimension::SideSlope, size_.side_slope}}};
  return message;
}

}  // namespace stormgraph
