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
  /// They take much memory, so they are dropped once this many subbasins have used them; by default, never.
  explicit LandRuns(std::size_t subbasins = 0) : subbasins_(subbasins) {}

  /// One subbasin's use. While it lasts, nothing is dropped.
  class Use {
   public:
    explicit Use(LandRuns& lands);
    Use(const Use&) = delete;
    Use& operator=(const Use&) = delete;
    ~Use();

   private:
    LandRuns& lands_;
  };

  /// Every call must give the same storm and rain.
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
  std::size_t subbasins_;
  std::size_t uses_begun_ = 0;
  std::size_t uses_ended_ = 0;
  std::list<Entry> entries_;
  Series evaporation_;
};

}  // namespace stormgraph
