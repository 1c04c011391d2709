#pragma once

#include "workspace/run.hpp"

namespace stormgraph {

/// A pond cut across its width, in the project's unit of length. Offsets are from its centerline.
struct PondSection {
  struct Level {
    std::string name;
    double elevation = 0;
    double crown = 0;   // of an opening; otherwise the same
    std::string label;  // the elevation, as it is printed
  };

  std::vector<std::vector<Point>>
      outlines;  // of each part: offset and elevation, from one rim down and up to the other
  std::vector<std::vector<Point>> chambers;  // the arch of each row of a chamber bed
  Level bottom;
  Level top;
  std::vector<Level> outlets;
  std::vector<Level> water;  // the peak of each storm
};

PondSection section_of(const Run& run, std::size_t node);

}  // namespace stormgraph
