#pragma once

#include "pond/storage/chamber.hpp"
#include "pond/storage/shape.hpp"

namespace stormgraph {

/// Rows of arch chambers in a rectangular bed of stone. Its volume is that of the water, in the chambers and in the
/// voids of the stone. Its areas are those of the whole bed.
class ChamberBed final : public Shape {
 public:
  /// Whole numbers, except while a search passes between them.
  struct Layout {
    double rows = 1;
    double per_row = 1;
    bool operator==(const Layout&) const = default;
  };

  struct Stone {
    double spacing = 0;  // m, between rows
    double below = 0;
    double above = 0;
    double around = 0;
    double porosity = 0;
  };

  ChamberBed(double bottom, Chamber chamber, const Layout& layout, const Stone& stone)
      : bottom_(bottom), chamber_(std::move(chamber)), layout_(layout), stone_(stone) {}

  double bottom() const override { return bottom_; }
  double top() const override { return bottom_ + depth(); }
  double volume(double stage) const override;
  double surface_area(double /*stage*/) const override { return area_of(layout_); }
  double section_width(double /*stage*/) const override { return width_of(layout_.rows); }
  double wetted_area(double stage) const override;
  std::vector<double> breaks() const override;
  Message describe() const override;
  const ChamberBed* chamber_bed() const override { return this; }

  const Chamber& chamber() const { return chamber_; }
  const Layout& layout() const { return layout_; }
  const Stone& stone() const { return stone_; }
  double depth() const { return stone_.below + chamber_.height + stone_.above; }

  // Of a bed like this one, with other numbers of chambers.
  double width_of(double rows) const { return rows * chamber_.width + (rows - 1) * stone_.spacing + 2 * stone_.around; }
  double length_of(double per_row) const { return per_row * chamber_.length + 2 * stone_.around; }
  double area_of(const Layout& layout) const { return width_of(layout.rows) * length_of(layout.per_row); }
  double capacity_of(const Layout& layout) const { return water_in(layout, depth(), 1); }
  ScaledShape laid_out(const Layout& layout) const;

 private:
  /// `filled` is the fraction of each chamber's volume that is under water.
  double water_in(const Layout& layout, double water_depth, double filled) const;

  double bottom_;
  Chamber chamber_;
  Layout layout_;
  Stone stone_;
};

}  // namespace stormgraph
