#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/parameters.hpp"

namespace stormgraph {

struct DepthRange {
  double min = 0;  // m, from the floor to the top
  double max = 0;

  bool holds(double depth) const { return depth >= min - 1e-9 && depth <= max + 1e-9; }
};

/// A pond whose footprint and orifices are sized automatically. Lengths are in m.
struct PondToSize {
  std::size_t node = 0;
  int max_orifices = 0;
  double min_orifice = 0;
  double max_orifice = 0;
  double orifice_step = 0;
  bool horizontal = false;
  double min_width = 0;
  std::optional<double> max_width;
  std::optional<double> max_length;
  bool notch = false;
  std::optional<DepthRange> depth;

  /// Which limits the user gave, of those that have defaults. The scenario's own design need not keep to a default.
  struct Stated {
    bool max_orifices = false;
    bool min_orifice = false;
    bool max_orifice = false;
    bool orifice_step = false;
    bool orientation = false;
    bool min_width = false;
  };
  Stated stated;
};

enum class Objective { Storage, Footprint };

struct SizingRequest {
  Objective objective = Objective::Storage;
  std::vector<PondToSize> ponds;
  Parameters vary;
  Increments increments;
};

}  // namespace stormgraph
