#pragma once

#include "swmm/input_file.hpp"

namespace stormgraph::swmm {

/// What a port of a pond discharges to.
struct Receiver {
  const Site* site = nullptr;  // null where it leaves the network
  bool is_felt = false;        // it is a pond that holds the outlets back
};

/// Writes a pond's storage unit and its links. `receivers` are by port.
void write_pond(const Pond& pond, const Storm& storm, const NodeResult& result, const Site& site,
                std::span<const Receiver> receivers, InputFile& file);

}  // namespace stormgraph::swmm
