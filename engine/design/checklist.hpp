#pragma once

#include "design/criteria.hpp"
#include "design/design_space.hpp"
#include "network/run_options.hpp"

namespace stormgraph {

/// A criterion in one storm, or the rule that a pond must not overtop in it, or must drain before its run ends.
struct Check {
  std::optional<std::size_t> criterion;
  Criterion rule;
  std::size_t node = 0;
  std::size_t storm = 0;
  std::size_t run = 0;
  std::optional<Limit> limit;                // none if it depends on the design
  const DurationTable* durations = nullptr;  // of a flow-duration criterion, in the baseline
  std::vector<double> period_ends;           // s, of a peak flow that is limited in each period of the storm by itself

  // A criterion that gives several constraints is one check for each, in order.
  std::size_t part = 0;
  std::size_t parts = 1;

  bool is_of_draining() const { return !criterion && rule.metric == Metric::FinalStorage; }
};

/// The checks that a design can change, and the runs that they need.
class Checklist {
 public:
  /// All of these must outlive it. With `cut_short`, a run ends as soon as its checks are settled.
  Checklist(const Scenario& scenario, const DesignSpace& space, const Results& baseline, bool cut_short);

  /// The first are those of the scenario's storms, in order, with nothing blocked.
  struct Run {
    std::size_t storm = 0;
    std::size_t blocked = 0;              // in blocked_sets()
    std::vector<std::size_t> flows_read;  // the nodes whose whole hydrograph a check reads
    Enough enough;
  };

  const std::vector<Check>& checks() const { return checks_; }
  const std::vector<Run>& runs() const { return runs_; }
  /// The first is empty.
  const std::vector<std::vector<OutletName>>& blocked_sets() const { return blocked_sets_; }

  /// The nodes that differ from the scenario's in some run, and those whose results the checks read.
  std::vector<std::size_t> changing_nodes() const;
  std::vector<std::size_t> watched_nodes() const;

  /// As in Forcing.
  bool wants_details() const { return wants_details_; }

  /// `results` are by run.
  Limit limit_in(const Check& check, std::span<const StormResult> results) const;
  /// Given the first of its parts.
  void change_limit(std::size_t check, double limit) { checks_[check].limit = {limit, 0, never}; }

 private:
  void add_check(std::optional<std::size_t> criterion, const Criterion& rule, std::size_t storm);
  const DurationTable& durations_in_baseline(std::size_t criterion, const std::string& storm) const;
  std::size_t run_for(std::size_t storm, const std::vector<OutletName>& blocked);
  std::vector<OutletName> with_new_outlets(std::vector<OutletName> blocked) const;
  Enough enough_for(std::size_t run) const;

  const Scenario& scenario_;
  const DesignSpace& space_;
  const Results& baseline_;
  std::vector<bool> affected_;  // by node
  std::vector<std::vector<OutletName>> blocked_sets_{{}};
  std::vector<Run> runs_;
  std::vector<Check> checks_;
  bool wants_details_ = false;
};

}  // namespace stormgraph
