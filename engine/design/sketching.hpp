#pragma once

#include "design/trial.hpp"

namespace stormgraph {

// A search makes thousands of trials, and most need only be roughly right. These choose the quickest sketch that agrees
// with a trial in full.

/// How far a sketch may be off: by as much as a footprint that is larger or smaller by the fraction `size` would be,
/// and by `constraint` besides.
struct Tolerance {
  double size = 0;
  double constraint = 0;
};

/// For use before any good design is known. It may be far off.
Sketch first_sketch(const Trial& trial);

/// A design and how it fares in full, to hold sketches against. The trial must outlive it.
class Yardstick {
 public:
  Yardstick(const Trial& trial, Values design);

  bool agrees(const Sketch& sketch, const Tolerance& tolerance) const { return compare(sketch, tolerance).agrees; }
  Sketch quickest_within(const Tolerance& tolerance) const;

 private:
  struct Comparison {
    bool agrees = false;
    double steps = 0;  // as a fraction of those in full
  };

  Comparison compare(const Sketch& sketch, const Tolerance& tolerance) const;
  std::optional<Sketch> coarsest_abridged(Sketch sketch, bool is_even, const Tolerance& tolerance) const;

  const Trial& trial_;
  Values design_;
  Score exact_;
  std::size_t steps_ = 0;
};

}  // namespace stormgraph
