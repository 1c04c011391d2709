#pragma once

#include <ostream>

namespace stormgraph::bench {

/// A chain of ponds, each with its own flood and joined to the next by a submerged pipe, over 48 hours. Every fifth has
/// an orifice and a weir to an outfall.
struct LinkedPonds {
  int count = 200;
  bool has_culverts = false;  // 100 ft long; otherwise the pipes are orifices
};

void write_scenario(const LinkedPonds& ponds, std::ostream& out);

/// The same for SWMM's dynamic wave, at a fixed routing step in s. With `with_series`, it saves stages every 10
/// minutes.
void write_swmm_input(const LinkedPonds& ponds, double step, bool with_series, std::ostream& out);

}  // namespace stormgraph::bench
