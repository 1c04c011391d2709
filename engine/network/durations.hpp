#pragma once

#include "network/driver.hpp"

namespace stormgraph {

/// A scenario in which each duration of a storm is a storm of its own, which is all that a Driver knows of. The storms
/// of the original keep their indices. The original must outlive it.
class SeparateDurations {
 public:
  explicit SeparateDurations(const Scenario& original);

  const Scenario& original() const { return original_; }
  const Scenario& scenario() const { return expanded_ ? *expanded_ : original_; }

  /// For a Driver to fill in, one for each duration of a storm of the original; none if it has only one.
  std::vector<StormResult> runs_of(std::size_t storm) const;

 private:
  const Scenario& original_;
  std::optional<Scenario> expanded_;
  std::vector<std::size_t> first_runs_;  // by storm
};

/// Runs a storm at each of its durations, and gives each node's worst case. A node's calculations are its peaks by
/// duration. The water balance is that of the longest duration, unless another does not close.
StormResult run_durations(const SeparateDurations& separate, std::size_t storm, const RunOptions& options);

/// The rain of the run that a node's series are from.
const Storm& storm_at(const Scenario& scenario, const StormResult& storm, std::size_t node);

/// The scenario with a storm held to one of its durations.
Scenario with_one_duration(Scenario scenario, std::size_t storm, double duration);

}  // namespace stormgraph
