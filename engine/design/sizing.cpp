#include "design/sizing.hpp"

#include <algorithm>

#include "design/assess.hpp"
#include "design/diagnosis.hpp"
#include "design/duration_sample.hpp"
#include "design/global_search.hpp"
#include "network/limits.hpp"

namespace stormgraph {

namespace {

/// Chasing a limit that no pond can meet would give a vast pond that fails the rest too. True if there is one.
bool ease_hopeless_limits(const Scenario& scenario, Trial& trial) {
  bool is_hopeless = false;
  for (std::size_t check = 0; check < trial.checks().size(); ++check) {
    const std::optional<double> bypass = hopeless_bypass(scenario, trial.space(), trial.checks()[check]);
    constexpr double room_for_the_ponds = 1.25;
    if (bypass) trial.change_limit(check, room_for_the_ponds * *bypass);
    is_hopeless |= bypass.has_value();
  }
  return is_hopeless;
}

/// Searches with runs that are cut short and with a sample of the durations. The design is scored `in_full`.
Candidate search_and_confirm(const Scenario& scenario, const SizingRequest& request, const Results& baseline,
                             const Trial& in_full, const Monitor& monitor) {
  constexpr int most_searches = 3;
  DurationSample sample(scenario);
  Trial::Cache cache;
  Candidate best;
  bool passed_short_runs = false;
  for (int search = 0; search < most_searches; ++search) {
    if (search > 0 && !sample.add(in_full.governing_durations(best.score, cache))) break;
    Trial in_short(sample.scenario(), request, in_full.space(), baseline, true, monitor);
    const bool is_hopeless = ease_hopeless_limits(scenario, in_short);
    best = search_designs(in_short, monitor);
    passed_short_runs = best.score.feasible() && !is_hopeless;
    evaluate(in_full, best, true, cache);
    if (best.score.feasible() || is_hopeless) return best;
  }
  if (!passed_short_runs) return best;

  // A peak came later than the short runs looked, as it can behind a long lag.
  if (!has_several_durations(scenario)) return search_designs(in_full, monitor);
  constexpr double price_of_failing = 300;
  best = descend_on_grid(in_full, std::move(best), price_of_failing);
  if (best.score.feasible()) return best;
  const Trial in_sample(sample.scenario(), request, in_full.space(), baseline, false, monitor);
  return descend_on_grid(in_full, search_designs(in_sample, monitor), price_of_failing);
}

}  // namespace

Design size_design(const Scenario& scenario, const SizingRequest& request, const Monitor& monitor) {
  if (request.ponds.empty() && request.vary.values.empty())
    throw Refusal({"nothing is named to size; add a pond under `size.ponds`, or a path under `size.vary`", {}});
  const Results baseline = assess(scenario, {.monitor = monitor.silent()});
  const DesignSpace space(scenario, request, baseline);
  const Trial in_full(scenario, request, space, baseline, false, monitor);
  Candidate best = search_and_confirm(scenario, request, baseline, in_full, monitor);

  Design design{.objective = best.score.objective};
  double given_objective = 0;
  for (const std::size_t node : space.nodes()) given_objective += objective_of(scenario.nodes[node], request.objective);
  const std::optional<Values> given = baseline.passes() ? space.as_given() : std::nullopt;
  if (given && (given_objective < design.objective * (1 - 1e-9) || !best.score.feasible())) {
    design = {.is_as_given = true, .objective = given_objective};
    best.values = *given;
    Trial::Cache cache;
    evaluate(in_full, best, false, cache);
  }
  for (const DesignSpace::PondVariables& sized : space.ponds())
    design.ponds.push_back(space.describe(sized, best.values));
  design.varied.assign(best.values.begin(), best.values.begin() + std::ssize(request.vary.values));
  const Diagnosis diagnosis(scenario, request, in_full, best);
  if (!design.is_as_given) design.reasons = diagnosis.reasons(baseline);
  design.feasible = design.reasons.empty();
  if (design.feasible) design.governing = diagnosis.governing();
  return design;
}

}  // namespace stormgraph
