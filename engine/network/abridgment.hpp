#pragma once

#include <array>
#include <map>
#include <mutex>

#include "network/pull.hpp"

namespace stormgraph {

/// What the nodes that never change send to those of a trial, and the clock that it is on.
struct Supply {
  Clock clock;
  Inflows inflows;
};

/// Runs of fewer and longer steps, for the rough trials of a search. They suit only nodes that nothing but their inflow
/// drives. Safe to use from several threads.
///
/// Uneven steps each bring about the same volume, so they are as short as the scenario's in a burst of rain and pass
/// over a dry spell in a few strides. Only junctions, diversions and unlinked pools without pumps are routed well on
/// them.
class Abridgment {
 public:
  /// `resolution` is about the number of steps in a design storm, or in the wettest month of a record.
  Abridgment(double resolution, bool is_even) : resolution_(resolution), is_even_(is_even) {}

  /// Each ordinate is the mean over the time that it stands for, so volumes are kept. `whole` must outlive this, and
  /// `end_of_supply` is in s.
  const Supply& of(const Supply& whole, double end_of_supply) const;

 private:
  struct Abridged {
    Supply supply;
    UnevenSteps steps;
  };

  double resolution_;
  bool is_even_;
  mutable std::mutex mutex_;
  mutable std::map<const Supply*, Abridged> made_;
};

}  // namespace stormgraph
