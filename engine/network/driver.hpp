#pragma once

#include <array>
#include <map>
#include <mutex>

#include "model/scenario.hpp"
#include "network/passage.hpp"
#include "network/run_memory.hpp"
#include "network/run_options.hpp"

namespace stormgraph {

/// The one way that nodes are run and checked, for a full run and for a search's trials alike. Safe to use from several
/// threads.
class Driver {
 public:
  /// For all of a scenario, which must outlive it.
  explicit Driver(const Scenario& scenario);
  /// For trials: computes only what lies between the nodes that change and those that are watched. All that drains into
  /// that part is computed once.
  Driver(const Scenario& scenario, std::span<const std::size_t> changing, std::span<const std::size_t> watched);

  bool computes(std::size_t node) const { return computed_[node]; }

  /// Fills in the results of the nodes that it computes. A trial is of one storm, and may lack some warnings.
  /// Throws Refusal and Canceled.
  void run(std::span<StormResult> storms, const RunOptions& options, RunMemory* memory = nullptr) const;

 private:
  class Run;

  /// Of one catchment, in pull order.
  struct Part {
    const Catchment* catchment;
    std::vector<std::size_t> computed;
    std::vector<std::size_t> unchanging;
  };

  std::shared_ptr<const StormPlan> plan_for(std::size_t storm) const;

  const Scenario& scenario_;
  bool is_for_trials_ = false;
  std::vector<bool> computed_;
  std::vector<Part> parts_;

  // Kept only for trials.
  Replacements originals_;
  std::vector<std::shared_ptr<const StormPlan>> plans_;
  mutable std::mutex mutex_;
  mutable std::map<std::array<std::size_t, 3>, Supply> supplies_;  // by part, storm and steps
};

}  // namespace stormgraph
