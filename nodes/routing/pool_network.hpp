#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/curve.hpp"
#include "core/series.hpp"

namespace stormgraph {

/// A body of water with a level surface. Levels are elevations in m.
struct NetworkPool {
  double bottom = 0;
  double top = 0;
  double starting_stage = 0;
  std::function<double(double stage)> volume;  // m3
  Series inflow;                               // m3/s from outside the network; may be empty
};

/// The levels at which a pump starts and stops.
struct LevelSwitch {
  double start = 0;
  double stop = 0;
};

/// A way out of a pool.
struct PoolLink {
  std::size_t from = 0;
  /// m3/s at a stage and a tailwater, and negative where water comes back. It never falls as the stage rises, and never
  /// rises as the tailwater does. The link that has none takes all that rises above the pool's top.
  std::function<double(double stage, double tailwater)> flow;
  double sill = -out_of_reach;       // no water leaves below this stage
  double back_sill = out_of_reach;   // none comes back below this tailwater
  double exit_level = out_of_reach;  // a tailwater below this holds nothing back
  std::vector<double> inner_sills;   // the levels at which more of it begins to flow
  std::vector<double> jumps;         // the stages at which the flow jumps
  std::optional<LevelSwitch> pump;

  std::optional<std::size_t> port;  // by which it leaves its node, until it is joined to what lies there
  std::optional<std::size_t> to;    // none if it leaves the network
  bool feels_to = false;            // the level of that pool is its tailwater
  Curve tailwater;                  // m against s, where it does not; empty for a free fall
  bool tailwater_repeats = false;

  bool is_overflow() const { return !flow; }
};

struct PoolNetwork {
  std::vector<NetworkPool> pools;
  std::vector<PoolLink> links;
};

struct PoolRecord {
  Series stage;
  Series storage;
  double highest_stage = 0;    // at an ordinate or between two
  double highest_storage = 0;  // between two
  double sent_upstream = 0;    // m3, back through the links that discharge to it
};

struct LinkRecord {
  Series forward;   // m3/s; empty if it stayed dry
  Series backward;  // m3/s, positive; empty if nothing comes back
  std::vector<std::pair<std::size_t, double>>
      highs;                    // each step in which the flow rose above both ordinates, and how high
  double highest_backward = 0;  // m3/s, which the ordinates may miss
  bool ends_running = false;    // of a pump
};

/// What the pools and links of a network did in one run. The ordinates of each link carry exactly the volume that its
/// two ends were booked.
struct NetworkHistory {
  std::vector<PoolRecord> pools;
  std::vector<LinkRecord> links;
};

/// The pools and links that stand for one node, in a network that has been routed.
struct RoutedPools {
  const PoolNetwork& network;
  const NetworkHistory& history;
  std::size_t first_pool = 0;
  std::size_t pools = 0;
  std::size_t first_link = 0;
  std::size_t links = 0;
  double resting_stage = 0;  // of the first pool, as PoolLevels gives them
  double lowest_level = 0;
};

}  // namespace stormgraph
