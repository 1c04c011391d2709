#pragma once

#include "scenario/forms/fields.hpp"
#include "subbasin/subbasin.hpp"

namespace stormgraph {

using SharedMethod = std::shared_ptr<const RunoffMethod>;

inline Type travel_time_type() { return type::quantity(Dimension::TravelTime, {0, 1e8}); }

/// One value of a subbasin's `method`, with the keys that only it has. `read` also sets the Tc, if the method has one.
struct MethodReader {
  std::string_view name;
  SharedMethod (*read)(Fields&, Subbasin&);
  std::vector<Key> keys;
};

const std::vector<MethodReader>& runoff_methods();

}  // namespace stormgraph
