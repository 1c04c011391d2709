#pragma once

#include "pond/outlets/weir.hpp"
#include "swmm/input_file.hpp"

namespace stormgraph::swmm {

/// Where an outlet stands in the model, and what its pond does.
struct Placement {
  std::string link;
  Site from;
  Site to;
  double top = 0;         // m, of the pond
  double peak_stage = 0;  // m
  bool is_gated = false;
  bool is_submerged = false;  // `to` is at its true level, and holds the outlet back
};

// Each writes an outlet as one of SWMM's own links. They return false, and write nothing, if SWMM has none like it.

bool write_side_orifice(const GravityOutlet& device, const Placement& place, InputFile& file);
bool write_weir(const GravityOutlet& device, const Placement& place, InputFile& file);
bool write_native_outlet(const GravityOutlet& device, const Placement& place, InputFile& file);

void add_weir(const WeirSize& size, const Placement& place, InputFile& file);

}  // namespace stormgraph::swmm
