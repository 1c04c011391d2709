#include "design/sketching.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {

namespace {

constexpr std::size_t fewest_rows = 6;

}  // namespace

Sketch first_sketch(const Trial& trial) {
  constexpr double resolution = 80;
  if (!trial.can_be_abridged()) return {fewest_rows};
  return {fewest_rows, std::make_shared<Abridgment>(resolution, trial.has_linked_ponds()), 0};
}

Yardstick::Yardstick(const Trial& trial, Values design) : trial_(trial), design_(std::move(design)) {
  Trial::Cache cache;
  exact_ = trial.score(design_, false, cache);
  steps_ = trial.steps_taken(cache);
}

Yardstick::Comparison Yardstick::compare(const Sketch& sketch, const Tolerance& tolerance) const {
  Trial::Cache cache{&sketch};
  std::vector<Score> scores;
  for (const double change : {-tolerance.size, tolerance.size, 0.0}) {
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
    const double allowed = tolerance.constraint + std::abs(exact) / 4;
    found.agrees &= exact >= low - allowed && exact <= high + allowed;
  }
  return found;
}

std::optional<Sketch> Yardstick::coarsest_abridged(Sketch sketch, bool is_even, const Tolerance& tolerance) const {
  // A coarse one may agree by chance, so the next finer one must agree too.
  std::optional<Sketch> agreed;
  constexpr int most_tries = 12;
  constexpr double coarsest = 32;
  constexpr double finer = 1.6;
  sketch.fraction_of_steps = 0;
  for (int tried = 0; tried < most_tries; ++tried) {
    sketch.abridgment = std::make_shared<Abridgment>(coarsest * std::pow(finer, tried), is_even);
    sketch.fraction_of_steps *= finer;
    const Comparison found = compare(sketch, tolerance);
    sketch.fraction_of_steps = found.steps;
    if (found.agrees && agreed) break;
    agreed = found.agrees ? std::optional(sketch) : std::nullopt;
    constexpr double no_gain = 0.75;
    if (found.steps > no_gain) return is_even ? std::nullopt : agreed;
  }
  return agreed;
}

Sketch Yardstick::quickest_within(const Tolerance& tolerance) const {
  Sketch whole{fewest_rows};
  while (whole.rough_rows > 0 && !agrees(whole, tolerance))
    whole.rough_rows = whole.rough_rows < 4 * fewest_rows ? 2 * whole.rough_rows : 0;
  if (!trial_.can_be_abridged()) return whole;
  std::optional<Sketch> abridged =
      trial_.has_linked_ponds() ? std::nullopt : coarsest_abridged(whole, false, tolerance);
  if (!abridged) abridged = coarsest_abridged(whole, true, tolerance);
  return abridged.value_or(whole);
}

}  // namespace stormgraph
