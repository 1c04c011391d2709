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

/// The quickest that is within the tolerance at a design.
Sketch sketch_for(const Trial& trial, const Values& design, const Tolerance& tolerance);

bool agrees(const Trial& trial, const Sketch& sketch, const Values& design, const Tolerance& tolerance);

}  // namespace stormgraph
