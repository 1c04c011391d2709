#pragma once

#include <memory>

#include "network/abridgment.hpp"

namespace stormgraph {

/// The shortcuts that a trial takes. By default it takes none.
struct Sketch {
  std::size_t rough_rows = 0;  // of the ponds that are sized, as in Pond
  std::shared_ptr<const Abridgment> abridgment;
  double fraction_of_steps = 1;  // that the abridgment leaves
};

inline const Sketch no_shortcuts;

}  // namespace stormgraph
