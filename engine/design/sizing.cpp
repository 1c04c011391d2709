#include "design/sizing.hpp"

#include <deque>
#include <utility>

#include "design/assess.hpp"
#include "design/depth_choice.hpp"
#include "design/diagnosis.hpp"
#include "design/duration_sample.hpp"
#include "design/given_design.hpp"
#include "design/global_search.hpp"
#include "design/grid_descent.hpp"
#include "network/limits.hpp"

namespace stormgraph {
namespace {

/// Chasing a limit that no pond can meet would give a vast pond that fails the rest too. True if there is one.
bool ease_hopeless_limits(const Scenario& scenario, Trial& trial) {
  bool is_hopeless = false;
  for (std::size_t check = 0; check < trial.checks().size(); ++check) {
    if (trial.checks()[check].part > 0) continue;
    const std::optional<double> bypass = hopeless_bypass(scenario, trial.space(), trial.checks()[check]);
    constexpr double room_for_the_ponds = 1.25;
    if (bypass) trial.change_limit(check, room_for_the_ponds * *bypass);
    is_hopeless |= bypass.has_value();
  }
  return is_hopeless;
}

/// One search, among the designs that one request allows.
class Attempt {
 public:
  Attempt(const Scenario& scenario, SizingRequest request, const Results& baseline)
      : scenario_(scenario), request_(std::move(request)), baseline_(baseline), space_(scenario, request_, baseline) {}
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;

  const Score& score() const { return best_.score; }

  void start_from(const Attempt& narrower) {
    seeds_.push_back(space_.like(narrower.space_, narrower.best_.values).values);
  }

  const Design& design() const { return design_; }

  void run(const Monitor& monitor) {
    if (baseline_.passes()) seeds_.push_back(space_.like_given().values);
    DurationSample sample(scenario_);
    const Found first = search_in_short(sample, monitor);  // before the next trial is made, as both take much memory
    const Trial in_full(scenario_, request_, space_, baseline_, false, monitor);
    best_ = confirm(first, sample, in_full, monitor);
    design_ = {.objective = best_.score.objective};
    for (const PondSpace& sized : space_.ponds()) design_.ponds.push_back(space_.describe(sized, best_.values));
    design_.varied.assign(best_.values.begin(), best_.values.begin() + std::ssize(request_.vary.values));
    const Diagnosis diagnosis(scenario_, request_, in_full, best_);
    design_.reasons = diagnosis.reasons(baseline_);
    design_.feasible = design_.reasons.empty();
    if (design_.feasible) design_.governing = diagnosis.governing();
  }

  double given_objective() const {
    double objective = 0;
    for (const std::size_t node : space_.nodes()) objective += objective_of(scenario_.nodes[node], request_.objective);
    return objective;
  }

  /// The scenario's own, which must pass.
  Design design_as_given(const Monitor& monitor) const {
    Design design{.feasible = true, .is_as_given = true, .objective = given_objective()};
    for (const PondSpace& sized : space_.ponds()) design.ponds.push_back(sized.describe_given());
    for (const Parameter& varied : request_.vary.values) design.varied.push_back(varied.given.value());
    const DesignSpace::Likeness likeness = space_.like_given();
    if (!likeness.is_exact) return design;
    const Trial in_full(scenario_, request_, space_, baseline_, false, monitor);
    Candidate given{likeness.values};
    Trial::Cache cache;
    evaluate(in_full, given, false, cache);
    design.governing = Diagnosis(scenario_, request_, in_full, given).governing();
    return design;
  }

 private:
  struct Found {
    Candidate design;
    bool is_hopeless = false;
  };

  /// With runs that are cut short, and with a sample of the durations.
  Found search_in_short(const DurationSample& sample, const Monitor& monitor) const {
    Trial in_short(sample.scenario(), request_, space_, baseline_, true, monitor);
    const bool is_hopeless = ease_hopeless_limits(scenario_, in_short);
    return {search_designs(in_short, seeds_, monitor), is_hopeless};
  }

  /// Scores the design `in_full`, and searches again if only the short runs passed it.
  Candidate confirm(Found found, DurationSample& sample, const Trial& in_full, const Monitor& monitor) const {
    constexpr int most_searches = 3;
    Trial::Cache cache;
    Candidate best;
    for (int search = 1;; ++search) {
      best = found.design;
      evaluate(in_full, best, true, cache);
      if (best.score.feasible() || found.is_hopeless) return best;
      if (search == most_searches || !sample.add(in_full.governing_durations(best.score, cache))) break;
      found = search_in_short(sample, monitor);
    }
    if (!found.design.score.feasible()) return best;

    // A peak came later than the short runs looked, as it can behind a long lag.
    if (!has_several_durations(scenario_)) return search_designs(in_full, seeds_, monitor);
    best = descend_on_grid(in_full, no_shortcuts, std::move(best), strict_price);
    if (best.score.feasible()) return best;
    const Trial in_sample(sample.scenario(), request_, space_, baseline_, false, monitor);
    return descend_on_grid(in_full, no_shortcuts, search_designs(in_sample, seeds_, monitor), strict_price);
  }

  const Scenario& scenario_;
  SizingRequest request_;
  const Results& baseline_;
  DesignSpace space_;
  std::vector<Values> seeds_;
  Candidate best_;
  Design design_;
};

/// The request, after each that leaves out its notches, its depths or both. The narrowest comes first.
std::vector<SizingRequest> from_narrow_to_wide(const Scenario& scenario, const SizingRequest& request) {
  const auto drop_depth = [&](PondToSize& pond) {
    const double given = depth_of(scenario.nodes[pond.node].as<Pond>()->storage);
    return pond.depth && pond.depth->holds(given) && std::exchange(pond.depth, std::nullopt).has_value();
  };
  const auto drop_notch = [&](PondToSize& pond) {
    return !has_notch_too_small(*scenario.nodes[pond.node].as<Pond>(), pond) && std::exchange(pond.notch, false);
  };
  std::deque<SizingRequest> requests{request};
  const auto add_narrower = [&](const auto& drop) {
    for (SizingRequest narrower : std::vector(requests.rbegin(), requests.rend())) {
      bool has_dropped = false;
      for (PondToSize& pond : narrower.ponds) has_dropped |= drop(pond);
      if (has_dropped) requests.push_front(std::move(narrower));
    }
  };
  add_narrower(drop_notch);
  add_narrower(drop_depth);
  return {requests.begin(), requests.end()};
}

bool allows_all_of(const SizingRequest& request, const SizingRequest& other) {
  return std::ranges::equal(request.ponds, other.ponds, [](const PondToSize& own, const PondToSize& others) {
    return (own.notch || !others.notch) && (own.depth || !others.depth);
  });
}

/// So that a depth that could have been changed is listed even where it was not.
void list_depths(const Scenario& scenario, const SizingRequest& request, Design& design) {
  for (std::size_t i = 0; i < request.ponds.size(); ++i) {
    if (!request.ponds[i].depth) continue;
    const DeepenedLayer top = deepen(scenario.nodes[request.ponds[i].node].as<Pond>()->storage, 0);
    std::vector<ScaledShape::Change>& changes = design.ponds[i].storage[top.part].outer.changes;
    if (changes.back().name != top.outer.changes.front().name) changes.push_back(top.outer.changes.front());
  }
}

}  // namespace

Design size_design(const Scenario& scenario, const SizingRequest& request, const Monitor& monitor) {
  if (request.ponds.empty() && request.vary.values.empty())
    throw Refusal({"nothing is named to size; add a pond under `size.ponds`, or a path under `size.vary`", {}});
  const Results baseline = assess(scenario, {.monitor = monitor.silent()});

  // A search proves nothing, so only by making the narrower ones too can a wider choice never give a larger pond.
  const std::vector<SizingRequest> requests = from_narrow_to_wide(scenario, request);
  std::deque<Attempt> attempts;
  const Attempt* best = nullptr;
  for (const SizingRequest& one : requests) {
    const std::size_t done = attempts.size();
    Attempt& attempt = attempts.emplace_back(scenario, one, baseline);
    for (std::size_t i = 0; i < done; ++i) {
      if (allows_all_of(one, requests[i])) attempt.start_from(attempts[i]);
    }
    const auto count = static_cast<double>(requests.size());
    attempt.run(monitor.part(static_cast<double>(done) / count, static_cast<double>(done + 1) / count));
    const bool is_smaller = best != nullptr && attempt.score().objective < best->score().objective * (1 - 1e-9);
    if (best == nullptr || !best->score().feasible() || (attempt.score().feasible() && is_smaller)) best = &attempt;
  }

  const double given = best->given_objective();
  const bool given_is_smaller = given < best->score().objective * (1 - 1e-9) || !best->score().feasible();
  // Varied values may be made smaller though the pond stays as large, as the length of a spillway is.
  const bool ties = request.vary.values.empty() && given <= best->score().objective * (1 + 1e-9);
  const bool given_is_best = baseline.passes() && (given_is_smaller || ties);
  const std::optional<Message> broken = given_is_best ? limit_broken_as_given(scenario, request) : std::nullopt;
  if (given_is_best && !broken) return attempts.back().design_as_given(monitor);
  Design design = best->design();
  list_depths(scenario, request, design);
  if (broken && given_is_smaller) {
    const Dimension dimension = request.objective == Objective::Storage ? Dimension::Volume : Dimension::Area;
    design.note =
        Message{"The scenario's own design passes with {}, but does not keep to ", {Measure{dimension, given}}} +
        *broken + Message{" under `size`. To keep that design, widen or remove the limit"};
  }
  return design;
}

}  // namespace stormgraph
