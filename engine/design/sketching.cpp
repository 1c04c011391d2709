#include "design/sketching.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {

namespace {

constexpr std::size_t fewest_rows = 6;

/// A design, and how it fares in full.
class Yardstick {
 public:
  Yardstick(const Trial& trial, const Values& design, const Tolerance& tolerance)
      : trial_(trial), design_(design), tolerance_(tolerance) {
    Trial::Cache cache;
    exact_ = trial.score(design, false, cache);
    steps_ = trial.steps_taken(cache);
  }

  struct Comparison {
    bool agrees = false;
    double steps = 0;  // as a fraction of those in full
  };

  Comparison compare(const Sketch& sketch) const {
    Trial::Cache cache{&sketch};
    std::vector<Score> scores;
    for (const double change : {-tolerance_.size, tolerance_.size, 0.0}) {
      Values values = design_;
      for (const PondSpace& sized : trial_.space().ponds()) values[sized.footprint()] *= 1 + change;
      scores.push_back(trial_.score(values, false, cache));
    }
    Comparison found{
        true, static_cast<double>(trial_.steps_taken(cache)) / static_cast<double>(std::max<std::size_t>(1, steps_))};
    for (std::size_t k = 0; k < trial_.checks().size(); ++k) {
      const auto [low, high] =
          std::minmax({scores[0].constraints[k], scores[1].constraints[k], scores[2].constraints[k]});
      const double exact = exact_.constraints[k];
      // A check that is far from its limit need only stay far from it.
      const double allowed = tolerance_.constraint + std::abs(exact) / 4;
      found.agrees &= exact >= low - allowed && exact <= high + allowed;
    }
    return found;
  }

 private:
  const Trial& trial_;
  const Values& design_;
  Tolerance tolerance_;
  Score exact_;
  std::size_t steps_ = 0;
};

std::optional<Sketch> coarsest_abridged(const Yardstick& yardstick, Sketch sketch, bool is_even) {
  // A coarse one may agree by chance, so the next finer one must agree too.
  std::optional<Sketch> agreed;
  constexpr int most_tries = 12;
  constexpr double coarsest = 32;
  constexpr double finer = 1.6;
  sketch.fraction_of_steps = 0;
  for (int tried = 0; tried < most_tries; ++tried) {
    sketch.abridgment = std::make_shared<Abridgment>(coarsest * std::pow(finer, tried), is_even);
    sketch.fraction_of_steps *= finer;
    const Yardstick::Comparison found = yardstick.compare(sketch);
    sketch.fraction_of_steps = found.steps;
    if (found.agrees && agreed) break;
    agreed = found.agrees ? std::optional(sketch) : std::nullopt;
    constexpr double no_gain = 0.75;
    if (found.steps > no_gain) return is_even ? std::nullopt : agreed;
  }
  return agreed;
}

}  // namespace

Sketch first_sketch(const Trial& trial) {
  constexpr double resolution = 80;
  if (!trial.can_be_abridged()) return {fewest_rows};
  return {fewest_rows, std::make_shared<Abridgment>(resolution, trial.has_linked_ponds()), 0};
}

Sketch sketch_for(const Trial& trial, const Values& design, const Tolerance& tolerance) {
  const Yardstick yardstick(trial, design, tolerance);
  Sketch whole{fewest_rows};
  while (whole.rough_rows > 0 && !yardstick.compare(whole).agrees)
    whole.rough_rows = whole.rough_rows < 4 * fewest_rows ? 2 * whole.rough_rows : 0;
  if (!trial.can_be_abridged()) return whole;
  std::optional<Sketch> abridged = trial.has_linked_ponds() ? std::nullopt : coarsest_abridged(yardstick, whole, false);
  if (!abridged) abridged = coarsest_abridged(yardstick, whole, true);
  return abridged.value_or(whole);
}

bool agrees(const Trial& trial, const Sketch& sketch, const Values& design, const Tolerance& tolerance) {
  return Yardstick(trial, design, tolerance).compare(sketch).agrees;
}

}  // namespace stormgraph
