#pragma once

#include "design/sizing_request.hpp"

namespace stormgraph {

// The footprint of a pond that is sized automatically. One number, its size, sets it; each shape says how. Layers that
// stand on one another are scaled together. A bed that holds pipes grows only in length, and they and any other layers
// with it. A chamber bed is not scaled: see chamber_layouts.hpp.

struct FootprintRange {
  double min = 0;  // m, a whole number of increments
  std::optional<double> max;
};

struct ScaledPart {
  StoragePart part;
  ScaledShape outer;
  std::vector<ScaledShape> contents;
};

/// Why the pond cannot be sized within the limits, and what to do instead; nothing if it can.
std::optional<std::string> why_not_scalable(const Pond& pond, const PondToSize& limits, const Increments& increments);

/// Null unless the storage is one chamber bed.
const ChamberBed* chamber_bed_of(const Storage& storage);

// These need storage that can be scaled.
Proportions proportions_of(const Storage& storage);
double given_size_of(const Storage& storage);
FootprintRange footprint_range(const Storage& storage, const PondToSize& limits, const Increments& increments);
std::vector<ScaledPart> scale_footprint(const Storage& storage, double size, const Increments& increments = {});

Storage storage_of(const std::vector<ScaledPart>& parts);

/// The top layer of a storage that can be scaled, made deeper by `rise` in m. It has no shape if it cannot be.
struct DeepenedLayer {
  std::size_t part = 0;
  ScaledShape outer;
};
DeepenedLayer deepen(const Storage& storage, double rise);

}  // namespace stormgraph
