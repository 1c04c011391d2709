#pragma once

#include <list>
#include <mutex>

#include "core/land_balance.hpp"
#include "storm/forcing.hpp"
#include "subbasin/hspf/land.hpp"

namespace stormgraph {

/// One land under one record.
struct LandRun {
  /// m of SURO + IFWO in the step that ends at each ordinate. It goes on after the record, with no rain and no
  /// evaporation, until the surface and the interflow have drained.
  Series runoff;
  LandBalance balance;  // over the record alone, so that the length of the run does not change it
};

/// The lands under one storm at one step, each computed when it is first asked for. Safe to use from several threads.
class LandRuns {
 public:
  /// Every call must give the same storm and rain. The result lasts as long as this does.
  const LandRun& of(const Land& land, const Forcing& forcing);

  /// m of potential evapotranspiration, by ordinate of the rain.
  const Series& evaporation(const Forcing& forcing);

 private:
  struct Entry {
    explicit Entry(const Land& of_land) : land(of_land) {}

    Land land;
    std::mutex mutex;
    LandRun run;  // its runoff is empty until it is computed
  };

  std::mutex mutex_;
  std::list<Entry> entries_;
  Series evaporation_;
};

}  // namespace stormgraph
