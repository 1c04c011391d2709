#include "design/exploration.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "design/off_grid_descent.hpp"
#include "design/sketching.hpp"

namespace stormgraph {

namespace {

using Role = DesignVariable::Role;

constexpr Tolerance for_exploring{0.01, 0.005};
constexpr Effort from_afar{.most_rounds = 60, .patience = 2, .gain = 1.5e-3, .pace = 1.5};

class Exploration {
 public:
  Exploration(const Trial& trial, const Monitor& monitor)
      : trial_(trial),
        space_(trial.space()),
        variables_(space_.variables()),
        monitor_(monitor),
        sketch_(first_sketch(trial)) {}

  std::vector<Candidate> run(std::span<const Values> seeds) {
    const std::size_t nodes = space_.nodes().size();
    monitor_.report(0.01);
    std::vector<Candidate> starts = fresh_starts(4);
    for (const Values& seed : seeds) starts.push_back({seed, std::vector<bool>(seed.size())});
    optimize(std::move(starts), monitor_.part(0.01, 0.05));
    redraw_sketch();
    optimize(fresh_starts(12 * nodes), monitor_.part(0.05, 0.3));
    redraw_sketch();
    pin_small_orifices();

    constexpr int most_rounds = 10;
    constexpr double gain = 2e-3;
    const int patience = nodes > 1 ? 3 : 1 + static_cast<int>(pinned_.size());
    for (int round = 0, idle = 0; round < most_rounds && idle < patience; ++round) {
      const bool is_redrawn = redraw_sketch();
      const double before = optima_.front().merit();
      starts.clear();
      for (std::size_t i = 0; i < 2 * kinds_of_change * nodes; ++i)
        starts.push_back(perturb(space_.nodes()[i % nodes], i / nodes % kinds_of_change));
      optimize(std::move(starts), monitor_.part(0.3 + 0.07 * round, 0.37 + 0.07 * round));
      idle = is_redrawn || optima_.front().merit() < before - gain ? 0 : idle + 1;
    }
    return std::move(optima_);
  }

 private:
  enum Change : std::size_t { NewNode, NewUpperOpenings, Shake, BorrowNode };
  static constexpr std::size_t kinds_of_change = 4;

  void optimize(std::vector<Candidate> starts, const Monitor& monitor = {}) {
    Effort effort = from_afar;
    if (!optima_.empty()) effort.to_beat = optima_.front().merit();
    for (Candidate& found : optimize_each(trial_, sketch_, std::move(starts), effort, monitor))
      optima_.push_back(std::move(found));
    optima_ = distinct(space_, std::move(optima_));
  }

  /// Makes a new sketch for the best design so far, and scores the better ones again. False if the old one will do.
  bool redraw_sketch() {
    constexpr std::size_t most_sketches = 4;
    constexpr std::size_t kept = 8;
    const Values& best = optima_.front().values;
    if (sketches_ == most_sketches || best == checked_) return false;
    checked_ = best;
    const Yardstick yardstick(trial_, best);
    constexpr double far_better = 0.15;
    if (optima_.front().merit() > sketched_merit_ - far_better &&
        yardstick.agrees(sketch_, {2 * for_exploring.size, 2 * for_exploring.constraint}))
      return false;
    ++sketches_;
    sketched_merit_ = optima_.front().merit();
    sketch_ = yardstick.quickest_within(for_exploring);
    optima_.resize(std::min(kept, optima_.size()));
    optimize(std::exchange(optima_, {}));
    return true;
  }

  /// One step of a small orifice changes its flow so much that the best design on the grid may be nothing like the best
  /// off it. From here on, each lowest orifice that is so small stays on its grid.
  void pin_small_orifices() {
    constexpr std::size_t kept = 4;
    for (const PondSpace& sized : space_.ponds()) {
      if (sized.diameters().empty()) continue;
      const std::size_t lowest = sized.diameters().front();
      const DesignVariable& variable = variables_[lowest];
      if (!variable.is_coarse_at(optima_.front().values[lowest])) continue;
      pinned_.push_back(lowest);
      std::vector<Candidate> starts;
      for (const Candidate& optimum : std::span(optima_).first(std::min(kept, optima_.size()))) {
        const double diameter = optimum.values[lowest];
        for (const double value : {variable.round_down(diameter), variable.round_up(diameter)}) {
          starts.emplace_back(optimum).values[lowest] = diameter > 0 ? value : 0;
          starts.back().fixed[lowest] = true;
        }
        // The smaller size may need an upper orifice that the optimum did without.
        starts.push_back(with_new_upper_openings(starts[starts.size() - 2], sized.node()));
        if (sized.diameters().size() < 2 || diameter == 0) continue;
        for (const double steps : {0, -1})
          starts.push_back(with_lowest_split(optimum, sized, variable.stepped(variable.round_down(diameter), steps)));
      }
      optima_.clear();
      optimize(std::move(starts));
    }
  }

  /// Two orifices at the bottom can pass what no one on the grid does. The others move up a place, and the last is
  /// lost.
  Candidate with_lowest_split(Candidate candidate, const PondSpace& sized, double smaller) const {
    const std::vector<std::size_t>& diameters = sized.diameters();
    Values& values = candidate.values;
    for (std::size_t i = diameters.size() - 1; i > 1; --i) {
      for (const std::size_t part : {0, 1}) values[diameters[i] + part] = values[diameters[i - 1] + part];
    }
    const double whole = std::exchange(values[diameters[0]], smaller);
    values[diameters[1]] = std::sqrt(std::max(0.0, whole * whole - smaller * smaller));
    values[diameters[1] + 1] = variables_[diameters[1] + 1].low + smaller;
    for (const std::size_t diameter : diameters) candidate.fixed[diameter] = diameter == diameters[0];
    return candidate;
  }

  Candidate with_new_upper_openings(Candidate candidate, std::size_t node) {
    Values drawn = candidate.values;
    space_.randomize(node, drawn, random_);
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const DesignVariable& variable = variables_[i];
      const bool is_upper = variable.can_vanish || variable.role == Role::Elevation || variable.role == Role::Varied;
      if (variable.node != node || !is_upper) continue;
      candidate.values[i] = drawn[i];
      candidate.fixed[i] = false;
    }
    return without_orphans(std::move(candidate));
  }

  Candidate without_orphans(Candidate candidate) const {
    for (const PondSpace& sized : space_.ponds()) {
      if (!sized.diameters().empty() && candidate.values[sized.diameters()[0]] == 0)
        remove_opening(space_, candidate, sized.diameters()[0]);
    }
    return candidate;
  }

  void redraw(Candidate& candidate, std::size_t node) {
    space_.randomize(node, candidate.values, random_);
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      if (variables_[i].node == node) candidate.fixed[i] = false;
    }
    for (const PondSpace& sized : space_.ponds()) {
      if (sized.node() != node) continue;
      const double fewest = sized.needs_orifice() ? 1 : 0;
      const auto most = static_cast<double>(sized.diameters().size());
      // Half of the draws have every orifice, as one that is not needed can still fade out.
      const auto kept = static_cast<std::size_t>(std::min(most, fewest + 2 * uniform(random_) * (most - fewest)));
      for (std::size_t i = kept; i < sized.diameters().size(); ++i)
        remove_opening(space_, candidate, sized.diameters()[i]);
    }
  }

  /// The best of many draws. Values that the user names have no likely place to start from.
  Candidate fresh_start(std::size_t draws) {
    Trial::Cache cache{&sketch_};
    Candidate best;
    for (std::size_t draw = 0; draw < draws; ++draw) {
      Candidate candidate{Values(variables_.size()), std::vector<bool>(variables_.size())};
      for (const std::size_t node : space_.nodes()) redraw(candidate, node);
      if (draws == 1) return candidate;
      evaluate(trial_, candidate, false, cache);
      if (draw == 0 || is_better(candidate, best, 3)) best = std::move(candidate);
    }
    return best;
  }

  std::vector<Candidate> fresh_starts(std::size_t count) {
    const bool has_varied = variables_.front().role == Role::Varied;
    std::vector<Candidate> starts;
    for (std::size_t i = 0; i < count; ++i) starts.push_back(fresh_start(has_varied ? 1 + 8 * (i % 4) : 1));
    return starts;
  }

  /// One of the better optima, the best most often.
  const Candidate& pick(std::size_t among) {
    const double draw = uniform(random_);
    return optima_[static_cast<std::size_t>(draw * draw * static_cast<double>(std::min(among, optima_.size())))];
  }

  /// A start near a good optimum. Optima differ in which orifice serves which storm, and in how the ponds share the
  /// work and time their peaks, so there is a kind of move for each.
  Candidate perturb(std::size_t node, std::size_t kind) {
    const Candidate& parent = pick(5);
    Candidate other = kind == BorrowNode ? pick(20) : parent;
    if (kind == NewNode || (kind == BorrowNode && space_.nodes().size() == 1)) redraw(other, node);
    Candidate start = kind == NewUpperOpenings ? with_new_upper_openings(parent, node) : parent;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const DesignVariable& variable = variables_[i];
      if (kind == Shake && !start.fixed[i]) {
        const double coordinate = variable.coordinate(start.values[i]) +
                                  (uniform(random_) - 0.5) * (variable.role == Role::Footprint ? 0.4 : 1);
        start.values[i] = std::clamp(variable.value_at(coordinate), variable.least(), variable.high);
      } else if ((kind == NewNode || kind == BorrowNode) && variable.node == node) {
        start.values[i] = other.values[i];
        start.fixed[i] = other.fixed[i];
      }
    }
    for (const std::size_t lowest : pinned_) {
      const double steps = variables_[lowest].node == node ? std::round(1.6 * uniform(random_) - 0.8) : 0;
      start.values[lowest] = parent.values[lowest] > 0 ? variables_[lowest].stepped(parent.values[lowest], steps) : 0;
      start.fixed[lowest] = true;
    }
    return without_orphans(std::move(start));
  }

  const Trial& trial_;
  const DesignSpace& space_;
  const std::vector<DesignVariable>& variables_;
  const Monitor& monitor_;
  Sketch sketch_;
  std::size_t sketches_ = 0;
  double sketched_merit_ = never;  // of the design that the sketch was made for
  Values checked_;                 // the last design that the sketch was compared at
  std::vector<Candidate> optima_;
  std::vector<std::size_t> pinned_;  // variables
  Random random_{1975};              // NOLINT(cert-msc32-c,cert-msc51-cpp): the search must be repeatable
};

}  // namespace

std::vector<Candidate> explore(const Trial& trial, std::span<const Values> seeds, const Monitor& monitor) {
  return Exploration(trial, monitor).run(seeds);
}

std::vector<Candidate> distinct(const DesignSpace& space, std::vector<Candidate> candidates) {
  const std::vector<DesignVariable>& variables = space.variables();
  std::ranges::stable_sort(candidates, {}, &Candidate::merit);
  std::vector<Candidate> kept;
  for (Candidate& candidate : candidates) {
    const auto is_alike = [&](const Candidate& other) {
      for (std::size_t i = 0; i < variables.size(); ++i) {
        const double apart = variables[i].coordinate(candidate.values[i]) - variables[i].coordinate(other.values[i]);
        if (variables[i].role != Role::Elevation && std::abs(apart) > 0.15) return false;
      }
      return true;
    };
    if (std::ranges::none_of(kept, is_alike)) kept.push_back(std::move(candidate));
  }
  return kept;
}

}  // namespace stormgraph
