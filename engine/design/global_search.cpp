#include "design/global_search.hpp"

#include <algorithm>
#include <cmath>
#include <mutex>

#include "tools/parallel.hpp"

namespace stormgraph {
namespace {

using Role = DesignVariable::Role;

constexpr double gentle_price = 10;  // so that the nearest failing design is not a vast pond that is barely nearer
constexpr int iterations_from_afar = 60;
constexpr int iterations_nearby = 20;

class Search {
 public:
  Search(const Trial& trial, const Monitor& monitor)
      : trial_(trial), space_(trial.space()), variables_(space_.variables()), monitor_(monitor) {}

  Candidate run() {
    std::vector<Candidate> optima = explore();
    constexpr std::size_t seeds = 4;
    constexpr double worth_rounding = 0.08;
    Candidate best = round_to_grid(optima.front(), 3);
    for (std::size_t i = 1; i < std::min(seeds, optima.size()); ++i) {
      monitor_.report(0.7 + 0.03 * static_cast<double>(i));
      const bool could_win = optima[i].merit() < best.cost && optima[i].merit() < optima[0].merit() + worth_rounding;
      if (could_win || !best.score.feasible()) keep_better(best, round_to_grid(optima[i], 2));
    }
    constexpr int most_rounds = 8;
    for (int round = 0; round < most_rounds && improve_on_grid(best); ++round) monitor_.report(0.85 + 0.015 * round);
    return best.score.feasible() ? best : descend_on_grid(trial_, best, gentle_price);
  }

 private:
  static bool keep_better(Candidate& best, Candidate other) {
    if (!is_better(other, best, strict_price)) return false;
    best = std::move(other);
    return true;
  }

  /// As the starts are finished, the progress goes from `from` to `to`, if those differ.
  std::vector<Candidate> optimize_each(std::vector<Candidate> starts, int iterations, double from = 0,
                                       double to = 0) const {
    std::mutex reporting;
    double finished = 0;
    for_each_index(starts.size(), [&](std::size_t i) {
      starts[i] = optimize_off_grid(trial_, std::move(starts[i]), iterations);
      const std::scoped_lock lock(reporting);
      if (to > from) monitor_.report(std::lerp(from, to, ++finished / static_cast<double>(starts.size())));
    });
    std::ranges::stable_sort(starts, {}, &Candidate::merit);
    return starts;
  }

  /// Takes out an orifice; without the lowest there are none.
  static void remove_orifice(Candidate& candidate, const DesignSpace::PondVariables& sized, std::size_t orifice) {
    for (std::size_t i = orifice; i < (orifice == 0 ? sized.diameters.size() : orifice + 1); ++i) {
      candidate.values[sized.diameters[i]] = 0;
      candidate.fixed[sized.diameters[i]] = true;
    }
  }

  void redraw(Candidate& candidate, std::size_t node) {
    space_.randomize(node, candidate.values, random_);
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      if (variables_[i].node == node) candidate.fixed[i] = false;
    }
    for (const DesignSpace::PondVariables& sized : space_.ponds()) {
      if (sized.limits.node != node) continue;
      const double fewest = sized.needs_orifice ? 1 : 0;
      const auto most = static_cast<double>(sized.diameters.size());
      // Half of the draws have every orifice, as one that is not needed can still fade out.
      const auto kept = static_cast<std::size_t>(std::min(most, fewest + 2 * uniform(random_) * (most - fewest)));
      for (std::size_t i = kept; i < sized.diameters.size(); ++i) remove_orifice(candidate, sized, i);
    }
  }

  /// The best of many draws. Values that the user names have no likely place to start from.
  Candidate fresh_start(std::size_t draws) {
    Trial::Cache cache;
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

  /// One of the better optima, the best most often.
  const Candidate& pick(const std::vector<Candidate>& optima, std::size_t among) {
    const double draw = uniform(random_);
    return optima[static_cast<std::size_t>(draw * draw * static_cast<double>(std::min(among, optima.size())))];
  }

  /// A start near a good optimum. Optima differ in which orifice serves which storm, and in how the ponds share the
  /// work and time their peaks, so there is a kind of move for each.
  Candidate perturb(const std::vector<Candidate>& optima, std::size_t node, std::size_t kind) {
    enum Kind : std::size_t { NewNode, NewUpperOrifices, Shake, BorrowNode };
    const Candidate& parent = pick(optima, 5);
    Candidate other = kind == BorrowNode ? pick(optima, 20) : parent;
    if (kind != BorrowNode || space_.nodes().size() == 1) redraw(other, node);
    Candidate start = parent;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const DesignVariable& variable = variables_[i];
      const bool is_upper = variable.can_vanish || variable.role == Role::Elevation || variable.role == Role::Varied;
      if (kind == Shake && !start.fixed[i]) {
        const double coordinate = variable.coordinate(start.values[i]) +
                                  (uniform(random_) - 0.5) * (variable.role == Role::Footprint ? 0.4 : 1);
        start.values[i] = std::clamp(variable.value_at(coordinate), variable.least(), variable.high);
      } else if (kind != Shake && variable.node == node && (kind != NewUpperOrifices || is_upper)) {
        start.values[i] = other.values[i];
        start.fixed[i] = other.fixed[i];
      }
    }
    // Without its lowest orifice a pond has none.
    for (const DesignSpace::PondVariables& sized : space_.ponds()) {
      if (!sized.diameters.empty() && start.values[sized.diameters[0]] == 0) remove_orifice(start, sized, 0);
    }
    return start;
  }

  /// Local optima from random starts, then from perturbations of the best ones. The best come first.
  std::vector<Candidate> explore() {
    const std::size_t nodes = space_.nodes().size();
    const bool has_varied = variables_.front().role == Role::Varied;
    const auto progress_at = [](int round) { return 0.25 + 0.045 * round; };
    monitor_.report(0.01);
    std::vector<Candidate> starts;
    for (std::size_t i = 0; i < 16 + 8 * nodes; ++i) starts.push_back(fresh_start(has_varied ? 1 + 8 * (i % 4) : 1));
    std::vector<Candidate> optima =
        distinct(optimize_each(std::move(starts), iterations_from_afar, 0.01, progress_at(0)));

    constexpr int most_rounds = 10;
    constexpr double gain = 1.5e-3;
    constexpr std::size_t kinds_of_perturbation = 4;
    for (int round = 0, idle = 0; round < most_rounds && idle < (nodes == 1 ? 2 : 3); ++round) {
      starts.clear();
      for (std::size_t i = 0; i < 2 * kinds_of_perturbation * nodes; ++i)
        starts.push_back(perturb(optima, space_.nodes()[i % nodes], i / nodes % kinds_of_perturbation));
      const double before = optima.front().merit();
      for (Candidate& found :
           optimize_each(std::move(starts), iterations_from_afar, progress_at(round), progress_at(round + 1)))
        optima.push_back(std::move(found));
      optima = distinct(std::move(optima));
      idle = optima.front().merit() < before - gain ? 0 : idle + 1;
    }
    return optima;
  }

  std::vector<Candidate> distinct(std::vector<Candidate> candidates) const {
    std::ranges::stable_sort(candidates, {}, &Candidate::merit);
    std::vector<Candidate> kept;
    for (Candidate& candidate : candidates) {
      const auto is_alike = [&](const Candidate& other) {
        for (std::size_t i = 0; i < variables_.size(); ++i) {
          const double apart =
              variables_[i].coordinate(candidate.values[i]) - variables_[i].coordinate(other.values[i]);
          if (variables_[i].role != Role::Elevation && std::abs(apart) > 0.15) return false;
        }
        return true;
      };
      if (std::ranges::none_of(kept, is_alike)) kept.push_back(std::move(candidate));
    }
    return kept;
  }

  bool is_coarse(std::size_t variable) const {
    return variables_[variable].role == Role::Diameter || variables_[variable].role == Role::Varied;
  }

  /// The free variable for which one step matters most.
  std::optional<std::size_t> next_to_fix(const Candidate& candidate) const {
    std::optional<std::size_t> coarsest;
    double widest = 0;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      const DesignVariable& variable = variables_[i];
      const double width =
          variable.coordinate(candidate.values[i] + variable.step) - variable.coordinate(candidate.values[i]);
      if (!is_coarse(i) || candidate.fixed[i] || (coarsest && width <= widest)) continue;
      coarsest = i;
      widest = width;
    }
    return coarsest;
  }

  /// Rounds one variable at a time both ways, lets the others make up for it, and follows the best few.
  Candidate round_to_grid(const Candidate& start, std::size_t width) const {
    std::vector<Candidate> beam{start};
    for (std::size_t depth = 0; depth < variables_.size(); ++depth) {
      std::vector<Candidate> children;
      std::vector<Candidate> unmoved;
      for (Candidate& parent : beam) {
        if (const std::optional<std::size_t> i = next_to_fix(parent)) {
          parent.fixed[*i] = true;
          const double down = variables_[*i].round_down(parent.values[*i]);
          const double up = variables_[*i].round_up(parent.values[*i]);
          for (const double value : down == up ? std::vector{down} : std::vector{down, up}) {
            (down == up ? unmoved : children).emplace_back(parent).values[*i] = value;
          }
        } else {
          unmoved.push_back(std::move(parent));
        }
      }
      beam = optimize_each(std::move(children), iterations_nearby);
      beam.insert(beam.end(), unmoved.begin(), unmoved.end());
      std::ranges::stable_sort(beam, {}, &Candidate::merit);
      beam.resize(std::min(beam.size(), width));
    }
    for_each_index(beam.size(),
                   [&](std::size_t i) { beam[i] = descend_on_grid(trial_, std::move(beam[i]), strict_price); });
    for (const Candidate& other : beam) keep_better(beam.front(), other);
    return beam.front();
  }

  /// The design with one size a step larger or smaller, or one orifice less, and the rest of that node set free.
  std::vector<Candidate> neighbors_of(const Candidate& design) const {
    std::vector<Candidate> neighbors;
    const auto loosened = [&](std::size_t changed) {
      Candidate candidate = design;
      for (std::size_t i = 0; i < variables_.size(); ++i) {
        const bool is_absent = variables_[i].role == Role::Diameter && design.values[i] == 0;
        const bool is_related = variables_[i].node == variables_[changed].node || variables_[i].role == Role::Varied;
        candidate.fixed[i] = is_coarse(i) && (i == changed || is_absent || !is_related);
      }
      return candidate;
    };
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      if (!is_coarse(i) || (variables_[i].role == Role::Diameter && design.values[i] == 0)) continue;
      for (const double steps : {-1, 1}) {
        const double value = std::max(variables_[i].low, variables_[i].stepped(design.values[i], steps));
        if (value != design.values[i]) neighbors.emplace_back(loosened(i)).values[i] = value;
      }
    }
    for (const DesignSpace::PondVariables& sized : space_.ponds()) {
      for (std::size_t orifice = sized.needs_orifice ? 1 : 0; orifice < sized.diameters.size(); ++orifice) {
        if (design.values[sized.diameters[orifice]] > 0)
          remove_orifice(neighbors.emplace_back(loosened(sized.diameters[orifice])), sized, orifice);
      }
    }
    return neighbors;
  }

  bool improve_on_grid(Candidate& best) const {
    constexpr std::size_t most_tried = 3;
    constexpr double worth_trying = 1e-3;
    const std::vector<Candidate> neighbors = optimize_each(neighbors_of(best), iterations_nearby);
    bool improved = false;
    for (std::size_t i = 0; i < std::min(most_tried, neighbors.size()); ++i) {
      const bool is_simpler = space_.orifice_count(neighbors[i].values) < space_.orifice_count(best.values);
      const double to_beat = best.score.feasible() ? best.cost : best.merit();
      if (neighbors[i].merit() < to_beat - (is_simpler ? 0 : worth_trying))
        improved |= keep_better(best, round_to_grid(neighbors[i], 2));
    }
    return improved;
  }

  const Trial& trial_;
  const DesignSpace& space_;
  const std::vector<DesignVariable>& variables_;
  const Monitor& monitor_;
  Random random_{1975};  // NOLINT(cert-msc32-c,cert-msc51-cpp): the search must be repeatable
};

}  // namespace

Candidate search_designs(const Trial& trial, const Monitor& monitor) { return Search(trial, monitor).run(); }

}  // namespace stormgraph
