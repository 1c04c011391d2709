#pragma once

#include <set>

#include "design/checklist.hpp"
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

  void change_limit(std::size_t check, double limit) { checklist_.change_limit(check, limit); }

  /// Whether nothing but their inflow drives the nodes that it runs.
  bool can_be_abridged() const;
  bool has_linked_ponds() const;
  bool has_long_record() const { return steps_ > 20'000; }
  /// The steps in which it ran all its storms for the design last scored.
  std::size_t steps_taken(const Cache& cache) const;
  /// Whether each trial takes so much memory that none should be remembered, and only one should run at a time.
  bool is_large(const Sketch& sketch) const { return sketch.fraction_of_steps * steps_ > 200'000; }

  const DesignSpace& space() const { return space_; }
  const std::vector<Check>& checks() const { return checklist_.checks(); }

 private:
  void add_constraints(const Check& check, const Cache& cache, std::vector<double>& constraints) const;
  bool rebuild(const Values& values, bool rounded, Cache& cache) const;
  void run_one(std::size_t run, Cache& cache) const;
  bool run_all(Cache& cache) const;

  const Scenario& scenario_;
  const SizingRequest& request_;
  const DesignSpace& space_;
  const Results& baseline_;
  Checklist checklist_;
  SeparateDurations separate_;
  Driver driver_;
  Monitor monitor_;
  double steps_;  // in the longest storm
  std::size_t constraint_count_;
};

}  // namespace stormgraph
