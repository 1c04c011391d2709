#pragma once

#include <cmath>
#include <memory>
#include <optional>
#include <vector>

#include "core/curve.hpp"
#include "core/message.hpp"

namespace stormgraph {

class ChamberBed;
class Shape;
using SharedShape = std::shared_ptr<const Shape>;

/// The increments that a design is drawn in, in SI. Without one, a size is not rounded.
struct Increments {
  double length = 0;
  double elevation = 0;
  double area = 0;
  double volume = 0;
};

inline double to_increment(double value, double step) { return step > 0 ? std::round(value / step) * step : value; }

/// How a shape's footprint follows from one number, its size.
struct Proportions {
  std::string_view size_name;  // what an engineer calls the size
  double size = 0;             // m, as it stands
  double length = 1;           // as a multiple of the size
  double width = 1;            // likewise; 0 if it stays as it is
};

/// A shape with a new footprint, and what has changed in it.
struct ScaledShape {
  struct Change {
    std::string_view name;
    Measure measure;
    std::span<const Point> rows;  // of a table, in place of the measure's value; the shape holds them
  };

  SharedShape shape;
  std::vector<Change> changes;
};

/// A space that holds water. Stages are elevations in m, and are only asked for between bottom() and top().
class Shape {
 public:
  virtual ~Shape() = default;

  virtual double bottom() const = 0;
  virtual double top() const = 0;

  virtual double volume(double stage) const = 0;
  virtual double surface_area(double stage) const = 0;

  virtual double floor_area() const { return surface_area(bottom()); }
  /// The area of its top, on which another part may stand.
  virtual double roof_area() const { return surface_area(top()); }
  /// False if the floor's area is a guess.
  virtual bool knows_floor() const { return true; }
  /// The largest water surface at or below the stage.
  virtual double plan_area(double stage) const { return surface_area(stage); }

  /// Floor and sides under water. A shape that does not know its perimeter gives the plan area, which is less.
  virtual double wetted_area(double stage) const { return plan_area(stage); }

  /// The width of the water surface in a drawn section; a square plan is assumed where none is known.
  virtual double section_width(double stage) const { return std::sqrt(surface_area(stage)); }

  /// The stages at which the area has a corner or a jump; for a table, those of its rows.
  virtual std::vector<double> breaks() const { return {bottom(), top()}; }

  virtual Message describe() const = 0;
  /// Whether its outline in plan is known, as a table's is not.
  virtual bool has_outline() const { return true; }

  // For automatic sizing. A shape without proportions is never scaled, and one without a length is never lengthened.
  virtual std::optional<Proportions> proportions() const { return std::nullopt; }
  virtual ScaledShape scaled(double /*size*/, const Increments& /*increments*/) const { return {}; }
  virtual std::optional<double> length() const { return std::nullopt; }
  virtual ScaledShape lengthened(double /*length*/) const { return {}; }
  /// With the same floor and side slopes. It gives no shape if it has no depth to choose.
  virtual ScaledShape deepened(double /*depth*/) const { return {}; }
  /// Scaled so that its floor is the top of the layer below.
  virtual ScaledShape covering(const Shape& below, const Increments& increments) const {
    const double factor = std::sqrt(below.roof_area() / floor_area());
    return scaled(factor * proportions().value_or(Proportions()).size, increments);
  }
  /// Null unless it is one. It is sized in whole chambers, not scaled.
  virtual const ChamberBed* chamber_bed() const { return nullptr; }
};

}  // namespace stormgraph
