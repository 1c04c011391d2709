#pragma once

#include <array>
#include <functional>
#include <map>
#include <mutex>

#include "model/scenario.hpp"
#include "network/run_length.hpp"
#include "network/run_memory.hpp"
#include "tools/monitor.hpp"

namespace stormgraph {

using NodeFilter = std::function<bool(std::size_t node)>;
inline bool every_node(std::size_t /*node*/) { return true; }

/// Says whether the results of these nodes, so far, hold all that is wanted.
using Enough = std::function<bool(std::span<const std::size_t> nodes, std::span<const NodeResult> results)>;

struct RunOptions {
  std::vector<std::size_t> storms;  // empty for all
  NodeFilter keep_series;
  NodeFilter show_calculations;
  Monitor monitor;
  const Replacements* replacements = nullptr;
  NodeFilter keep_flow;  // that one series, where the others are not wanted

  // Only for trials.
  Enough enough;                           // with it, runs shorter than the scenario's are tried first
  bool wants_details = true;               // as in Forcing
  const Abridgment* abridgment = nullptr;  // each result is then on its clock
};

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

  struct StormPlan {
    Hyetograph rain;
    std::vector<double> ends_of_supply;  // by node
    std::vector<RunLength> lengths;      // by part
    std::shared_ptr<LandRuns> lands;     // null for trials in which no land changes, as they take much memory
  };

  std::shared_ptr<const StormPlan> plan_for(std::size_t storm) const;
  bool is_for_trials() const { return !plans_.empty(); }

  const Scenario& scenario_;
  std::vector<bool> computed_;
  std::vector<Part> parts_;

  // Kept only for trials.
  Replacements originals_;
  std::vector<std::shared_ptr<const StormPlan>> plans_;
  mutable std::mutex mutex_;
  mutable std::map<std::array<std::size_t, 3>, Supply> supplies_;  // by part, storm and steps
};

}  // namespace stormgraph
