#pragma once

#include "core/circle.hpp"
#include "pond/storage/shape.hpp"

namespace stormgraph {

/// A round basin with sloping sides, or a drywell.
class Cone final : public Shape {
 public:
  struct Size {
    double bottom = 0;  // m
    double depth = 0;
    double diameter = 0;    // at the bottom
    double side_slope = 0;  // horizontal per vertical
  };

  explicit Cone(const Size& size) : size_(size) {}

  double bottom() const override { return size_.bottom; }
  double top() const override { return size_.bottom + size_.depth; }

  // The frustum formula (FHWA HEC-22, 4th edition, chapter 10).
  double volume(double stage) const override {
    const double lower = size_.diameter;
    const double upper = section_width(stage);
    return std::numbers::pi / 12 * (stage - size_.bottom) * (lower * lower + lower * upper + upper * upper);
  }

  double surface_area(double stage) const override { return circle_area(section_width(stage)); }
  double section_width(double stage) const override {
    return size_.diameter + 2 * size_.side_slope * (stage - size_.bottom);
  }

  double wetted_area(double stage) const override {
    const double slant = (stage - size_.bottom) * std::hypot(1.0, size_.side_slope);
    return circle_area(size_.diameter) + std::numbers::pi * (size_.diameter + section_width(stage)) / 2 * slant;
  }

  Message describe() const override {
    return {"round, {} across at the bottom, {} deep, sides {}",
            {measure::length(size_.diameter), measure::length(size_.depth),
             Measure{Dimension::SideSlope, size_.side_slope}}};
  }

  std::optional<Proportions> proportions() const override { return Proportions{"diameter", size_.diameter}; }
  ScaledShape scaled(double diameter, const Increments& increments) const override {
    diameter = to_increment(diameter, increments.length);
    return {std::make_shared<Cone>(Size{size_.bottom, size_.depth, diameter, size_.side_slope}),
            {{"diameter", {Dimension::Span, diameter}}}};
  }
  ScaledShape deepened(double depth) const override {
    return {std::make_shared<Cone>(Size{size_.bottom, depth, size_.diameter, size_.side_slope}),
            {{"depth", measure::length(depth)}}};
  }

 private:
  Size size_;
};

}  // namespace stormgraph
