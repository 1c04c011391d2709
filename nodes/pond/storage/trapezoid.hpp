#pragma once

#include <algorithm>

#include "pond/storage/shape.hpp"

namespace stormgraph {

/// A rectangular basin with sloping sides, or a vault.
class Trapezoid final : public Shape {
 public:
  struct Size {
    double bottom = 0;  // m
    double depth = 0;
    double length = 0;  // at the bottom
    double width = 0;
    double side_slope = 0;  // horizontal per vertical
  };

  explicit Trapezoid(const Size& size) : size_(size) {}

  double bottom() const override { return size_.bottom; }
  double top() const override { return size_.bottom + size_.depth; }

  // FHWA HEC-22, 4th edition, chapter 10: V = L W D + (L + W) Z D^2 + 4/3 Z^2 D^3.
  double volume(double stage) const override {
    const double depth = stage - size_.bottom;
    const double run = size_.side_slope * depth;
    return depth * (size_.length * size_.width + (size_.length + size_.width) * run + 4 * run * run / 3);
  }

  double surface_area(double stage) const override { return (size_.length + spread(stage)) * section_width(stage); }
  double section_width(double stage) const override { return size_.width + spread(stage); }

  double wetted_area(double stage) const override {
    const double slant = (stage - size_.bottom) * std::hypot(1.0, size_.side_slope);
    return size_.length * size_.width + 2 * (size_.length + size_.width + spread(stage)) * slant;
  }

  Message describe() const override {
    const Message message{"{} by {} at the bottom, {} deep, ",
                          {measure::length(size_.length), measure::length(size_.width), measure::length(size_.depth)}};
    return message + (size_.side_slope > 0 ? Message{"sides {}", {Measure{Dimension::SideSlope, size_.side_slope}}}
                                           : Message{"vertical walls"});
  }

  std::optional<Proportions> proportions() const override {
    const double shorter = std::min(size_.length, size_.width);
    const auto ratio = [&](double side) { return side == shorter ? 1 : side / shorter; };
    return Proportions{"shorter side", shorter, ratio(size_.length), ratio(size_.width)};
  }
  ScaledShape scaled(double shorter, const Increments& increments) const override {
    const Proportions ratios = proportions().value();
    return with_sides(shorter * ratios.length, shorter * ratios.width, increments);
  }
  ScaledShape covering(const Shape& below, const Increments& increments) const override {
    const double width = below.section_width(below.top());
    return with_sides(below.roof_area() / width, width, increments);
  }

  std::optional<double> length() const override { return size_.length; }
  ScaledShape lengthened(double length) const override {
    return {with_floor(length, size_.width), {{"length", measure::length(length)}}};
  }

  ScaledShape deepened(double depth) const override {
    return {std::make_shared<Trapezoid>(Size{size_.bottom, depth, size_.length, size_.width, size_.side_slope}),
            {{"depth", measure::length(depth)}}};
  }

 private:
  SharedShape with_floor(double length, double width) const {
    return std::make_shared<Trapezoid>(Size{size_.bottom, size_.depth, length, width, size_.side_slope});
  }
  ScaledShape with_sides(double length, double width, const Increments& increments) const {
    length = to_increment(length, increments.length);
    width = to_increment(width, increments.length);
    return {with_floor(length, width), {{"length", measure::length(length)}, {"width", measure::length(width)}}};
  }

  double spread(double stage) const { return 2 * size_.side_slope * (stage - size_.bottom); }

  Size size_;
};

}  // namespace stormgraph
