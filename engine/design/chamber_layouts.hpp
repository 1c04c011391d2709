#pragma once

#include "design/sizing_request.hpp"
#include "pond/storage/chamber_bed.hpp"

namespace stormgraph {

/// The layouts of a chamber bed that a request allows, in order of the water that they hold. The size of one is the
/// side of a square vault of the same depth and capacity.
class ChamberLayouts {
 public:
  /// None holds much more than `ample`, in m3.
  ChamberLayouts(const ChamberBed& bed, const PondToSize& limits, Objective objective, double ample);

  static bool any_fits(const ChamberBed& bed, const PondToSize& limits);

  const std::vector<double>& sizes() const { return sizes_; }
  double size_of(const ChamberBed::Layout& layout) const;
  /// Whether the last is the largest that fits within the limits.
  bool fills_the_site() const;

  /// The first that is at least this large.
  ChamberBed::Layout whole(double size) const;
  /// One with fractions of rows and chambers, which changes smoothly with its size.
  ChamberBed::Layout fractional(double size) const;

 private:
  struct Counts {
    double fewest = 1;
    double most = 1;
  };

  static Counts rows_allowed(const ChamberBed& bed, const PondToSize& limits);
  static Counts per_row_allowed(const ChamberBed& bed, const PondToSize& limits);
  bool is_compact(const ChamberBed::Layout& layout, const PondToSize& limits) const;

  ChamberBed bed_;
  Counts rows_;
  Counts per_row_;
  std::vector<ChamberBed::Layout> layouts_;
  std::vector<double> sizes_;
};

}  // namespace stormgraph
