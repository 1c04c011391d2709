#include "design/rounding.hpp"

#include <algorithm>

#include "design/grid_descent.hpp"
#include "design/off_grid_descent.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {

namespace {

using Role = DesignVariable::Role;

constexpr Effort nearby{.most_rounds = 20, .patience = 1, .gain = 2e-4, .pace = 0.3};
constexpr double worth_trying = 1e-3;

bool keep_better(Candidate& best, Candidate other) {
  if (!is_better(other, best, strict_price)) return false;
  best = std::move(other);
  return true;
}

/// The first few of a list are, if they could beat that cost at all; the rest, if they could beat it well.
bool is_worth_rounding(const Candidate& candidate, std::size_t place, double to_beat) {
  constexpr std::size_t first_few = 3;
  constexpr double well = 0.02;
  return place < first_few ? candidate.merit() < to_beat : to_beat != never && candidate.merit() < to_beat - well;
}

class Rounding {
 public:
  Rounding(const Trial& trial, const Sketch& sketch)
      : trial_(trial), sketch_(sketch), space_(trial.space()), variables_(space_.variables()) {}

  Candidate run(std::span<const Candidate> optima, const Monitor& monitor) const {
    Candidate best = round(optima.front(), 3);
    for (std::size_t i = 1; i < optima.size(); ++i) {
      monitor.report(0.6 * static_cast<double>(i) / static_cast<double>(optima.size()));
      if (is_worth_rounding(optima[i], i, best.score.feasible() ? best.cost - worth_trying : never))
        keep_better(best, round(optima[i], 2));
    }
    constexpr int most_rounds = 8;
    for (int round = 0; round < most_rounds && improve(best); ++round) monitor.report(0.6 + 0.05 * round);
    return best;
  }

 private:
  bool is_coarse(std::size_t variable) const {
    return variables_[variable].role == Role::Opening || variables_[variable].role == Role::Varied;
  }

  /// A small lowest orifice, if it were set free, would promise gains that no size on its grid gives.
  bool is_pinned(const Candidate& design, std::size_t i) const {
    return variables_[i].role == Role::Opening && !variables_[i].can_vanish &&
           variables_[i].is_coarse_at(design.values[i]);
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
  Candidate round(const Candidate& start, std::size_t width) const {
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
      beam = optimize_each(trial_, sketch_, std::move(children), nearby);
      beam.insert(beam.end(), unmoved.begin(), unmoved.end());
      std::ranges::stable_sort(beam, {}, &Candidate::merit);
      beam.resize(std::min(beam.size(), width));
    }
    parallel_if(!trial_.is_large(sketch_), [&] {
      for_each_index(beam.size(), [&](std::size_t i) {
        beam[i] = descend_on_grid(trial_, sketch_, std::move(beam[i]), strict_price);
      });
    });
    for (const Candidate& other : beam) keep_better(beam.front(), other);
    return beam.front();
  }

  /// The design with one size a step larger or smaller, or one opening less, and the rest of that node set free.
  std::vector<Candidate> neighbors_of(const Candidate& design) const {
    std::vector<Candidate> neighbors;
    const auto loosened = [&](std::size_t changed) {
      Candidate candidate = design;
      for (std::size_t i = 0; i < variables_.size(); ++i) {
        const bool is_absent = variables_[i].role == Role::Opening && design.values[i] == 0;
        const bool is_related = variables_[i].node == variables_[changed].node || variables_[i].role == Role::Varied;
        candidate.fixed[i] = is_coarse(i) && (i == changed || is_absent || !is_related || is_pinned(design, i));
      }
      return candidate;
    };
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      if (!is_coarse(i) || (variables_[i].role == Role::Opening && design.values[i] == 0)) continue;
      for (const double steps : {-1, 1}) {
        const double value = std::max(variables_[i].low, variables_[i].stepped(design.values[i], steps));
        if (value != design.values[i]) neighbors.emplace_back(loosened(i)).values[i] = value;
      }
    }
    for (const PondSpace& sized : space_.ponds()) {
      std::vector<std::size_t> openings = sized.diameters();
      if (sized.needs_orifice() && !openings.empty()) openings.erase(openings.begin());
      if (const std::optional<std::size_t> notch = sized.notch()) openings.push_back(*notch);
      for (const std::size_t opening : openings) {
        if (design.values[opening] > 0) remove_opening(space_, neighbors.emplace_back(loosened(opening)), opening);
      }
    }
    return neighbors;
  }

  bool improve(Candidate& best) const {
    constexpr std::size_t most_tried = 6;
    const std::vector<Candidate> neighbors = optimize_each(trial_, sketch_, neighbors_of(best), nearby);
    bool improved = false;
    for (std::size_t i = 0; i < std::min(most_tried, neighbors.size()); ++i) {
      const bool is_simpler = space_.opening_count(neighbors[i].values) < space_.opening_count(best.values);
      const double to_beat = best.score.feasible() ? best.cost : best.merit();
      if (is_worth_rounding(neighbors[i], i, to_beat - (is_simpler ? 0 : worth_trying)))
        improved |= keep_better(best, round(neighbors[i], 2));
    }
    return improved;
  }

  const Trial& trial_;
  const Sketch& sketch_;
  const DesignSpace& space_;
  const std::vector<DesignVariable>& variables_;
};

}  // namespace

Candidate round_to_grid(const Trial& trial, const Sketch& sketch, std::span<const Candidate> optima,
                        const Monitor& monitor) {
  return Rounding(trial, sketch).run(optima, monitor);
}

}  // namespace stormgraph
