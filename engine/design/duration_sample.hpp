#pragma once

#include <set>

#include "model/scenario.hpp"

namespace stormgraph {

/// A scenario with only some of the durations of each storm, so that a search need not run them all in every trial. It
/// begins with a few that are spread over the range, and grows where a design turns out to need it. The original must
/// outlive it.
class DurationSample {
 public:
  explicit DurationSample(const Scenario& original);

  /// Valid until the sample grows.
  const Scenario& scenario() const { return sample_ ? *sample_ : original_; }

  /// Adds these durations, given as indices by storm, and their neighbors. False if it had them already.
  bool add(const std::vector<std::set<std::size_t>>& durations);

 private:
  void copy_chosen();

  const Scenario& original_;
  std::optional<Scenario> sample_;
  std::vector<std::set<std::size_t>> chosen_;  // by storm
};

}  // namespace stormgraph
