#pragma once

#include "model/graph.hpp"
#include "swmm/input_file.hpp"

namespace stormgraph::swmm {

/// What stands for a node in SWMM.
enum class Role {
  Source,   // a hydrograph and nothing else: a junction and a dummy link
  Conduit,  // a junction and the conduit that leaves it
  Tank,     // a diversion, or a reach with no section: a storage unit whose depth measures its flow
  Pond,
};

/// The depth of a tank at its peak flow, m.
inline constexpr double tank_depth = 0.3048;

/// How far a free outfall or a dummy link's end lies below what feeds it, m.
inline constexpr double free_drop = 0.3048;

struct Placed : Site {
  Role role = Role::Source;
  Channel channel;  // of a Conduit
};

/// Whether a pump discharges to this port, which may then lead uphill.
bool is_pumped(const Pond& pond, std::size_t port);

/// Whether any outlet that discharges to this port is given a tailwater.
bool has_tailwater(const Pond& pond, std::size_t port);

/// Names every node, and gives it the invert and the place on the map that a scenario does not have. The inverts are
/// such that water falls freely wherever it does here, if the ponds' levels allow.
std::vector<Placed> lay_out(const Scenario& scenario, const DrainageGraph& network, const StormResult& storm,
                            InputFile& file);

}  // namespace stormgraph::swmm
