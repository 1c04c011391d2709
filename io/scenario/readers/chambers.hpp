#pragma once

#include "pond/storage/shape.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

/// The keys of a chamber bed, but for its `bottom`.
std::vector<Key> chamber_bed_keys();

/// Null after an error.
SharedShape read_chamber_bed(Fields& fields);

}  // namespace stormgraph
