#pragma once

#include <set>

#include "design/criteria.hpp"
#include "design/design_space.hpp"
#include "design/sketch.hpp"
#include "network/driver.hpp"
#include "network/durations.hpp"

namespace stormgraph {

/// How a design fares.
struct Score {
  double objective = never;  // m3 or m2
  /// One for each check, then one for each orifice's room. Each is below 0 where it is met, changes by about 1 when
  /// its result doubles, and keeps rising where the result itself stops, as a stage does at the top of its pond.
  std::vector<double> constraints;

  double violation() const;
  bool feasible() const;
};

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

/// What a node adds to the objective.
double objective_of(const Node& node, Objective objective);

/// Scores designs. Safe to use from several threads, each with its own Cache.
class Trial {
 public:
  /// All of these must outlive it. With `cut_short`, a run ends as soon as its checks are settled.
  Trial(const Scenario& scenario, const SizingRequest& request, const DesignSpace& space, const Results& baseline,
        bool cut_short, const Monitor& monitor);

  struct Cache {
    const Sketch* sketch = &no_shortcuts;  // which must outlive it, and not change
    Values values;
    bool rounded = false;
    std::vector<Replacements> replacements;           // by set of blocked outlets
    std::vector<StormResult> results;                 // by run
    std::vector<std::vector<StormResult>> durations;  // by run, if its storm has several; `results` has their worst
    std::vector<std::vector<RunMemory>> memories;     // by run and duration
  };

  Score score(const Values& values, bool rounded, Cache& cache) const;

  /// The durations in which the checks of the design last scored are broken or nearly so, as indices by storm.
  std::vector<std::set<std::size_t>> governing_durations(const Score& score, const Cache& cache) const;

  /// Given the first of its parts.
  void change_limit(std::size_t check, double limit) { checks_[check].limit = {limit, 0, never}; }

  /// Whether nothing but their inflow drives the nodes that it runs.
  bool can_be_abridged() const;
  bool has_linked_ponds() const;
  bool has_long_record() const { return steps_ > 20'000; }
  /// The steps in which it ran all its storms for the design last scored.
  std::size_t steps_taken(const Cache& cache) const;
  /// Whether each trial takes so much memory that none should be remembered, and only one should run at a time.
  bool is_large(const Sketch& sketch) const { return sketch.fraction_of_steps * steps_ > 200'000; }

  const DesignSpace& space() const { return space_; }
  const std::vector<Check>& checks() const { return checks_; }
  std::size_t constraint_count() const { return constraint_count_; }

 private:
  struct Run {
    std::size_t storm;
    std::size_t blocked;  // in blocked_sets_
    bool operator==(const Run&) const = default;
  };

  void add_check(std::optional<std::size_t> criterion, const Criterion& rule, std::size_t storm);
  const DurationTable& durations_in_baseline(std::size_t criterion, const std::string& storm) const;
  void add_constraints(const Check& check, const Cache& cache, std::vector<double>& constraints) const;
  std::size_t run_for(Run run);
  std::vector<OutletName> with_new_outlets(std::vector<OutletName> blocked) const;
  bool rebuild(const Values& values, bool rounded, Cache& cache) const;
  void run_one(std::size_t run, Cache& cache) const;
  bool run_all(Cache& cache) const;
  Enough enough_for(std::size_t run) const;
  Limit limit_in(const Check& check, const Cache* cache) const;

  const Scenario& scenario_;
  const SizingRequest& request_;
  const DesignSpace& space_;
  const Results& baseline_;
  std::vector<bool> affected_;  // by node
  SeparateDurations separate_;
  Driver driver_;
  Monitor monitor_;
  std::vector<std::vector<OutletName>> blocked_sets_{{}};
  std::vector<Run> runs_;
  std::vector<Enough> enough_;                 // by run
  std::vector<std::vector<bool>> flows_kept_;  // by run and node
  double steps_;                               // in the longest storm
  std::vector<Check> checks_;
  bool wants_details_ = false;
  std::size_t constraint_count_ = 0;
};

}  // namespace stormgraph
