#include "design/global_search.hpp"

#include <algorithm>

#include "design/exploration.hpp"
#include "design/grid_descent.hpp"
#include "design/off_grid_descent.hpp"
#include "design/rounding.hpp"
#include "design/sketching.hpp"

namespace stormgraph {

namespace {

/// Looser for a long record, whose trials are slow. What a sketch errs by is made good when the design is confirmed.
Tolerance tolerance_for_finishing(const Trial& trial) {
  return trial.has_long_record() ? Tolerance{0.003, 0.003} : Tolerance{0.001, 0.001};
}

Candidate finish(const Trial& trial, const Sketch& sketch, std::vector<Candidate> optima, const Monitor& monitor) {
  const Effort polishing{
      .most_rounds = 30, .patience = 2, .gain = 2e-4, .pace = 0.3, .to_beat = optima.front().merit()};
  return round_to_grid(trial, sketch,
                       distinct(trial.space(), optimize_each(trial, sketch, std::move(optima), polishing)), monitor);
}

/// A design of a sketch, fitted to trials with no shortcuts. Its openings keep their sizes.
Candidate confirm(const Trial& trial, const Candidate& sketched) {
  Candidate as_sketched = descend_on_grid(trial, no_shortcuts, sketched, strict_price);
  constexpr double unchanged = 1e-9;
  if (as_sketched.score.feasible() && as_sketched.cost < sketched.cost + unchanged) return as_sketched;
  constexpr Effort trimming{.most_rounds = 4, .patience = 1, .gain = 2e-4, .pace = 0.1};
  Candidate fitted =
      descend_on_grid(trial, no_shortcuts, optimize_off_grid(trial, no_shortcuts, sketched, trimming), strict_price);
  return is_better(fitted, as_sketched, strict_price) ? fitted : as_sketched;
}

}  // namespace

Candidate search_designs(const Trial& trial, std::span<const Values> seeds, const Monitor& monitor) {
  // A rough sketch may have put them in the wrong order, and the best may lose the most by rounding.
  constexpr std::size_t contenders = 6;
  std::vector<Candidate> optima = explore(trial, seeds, monitor.part(0, 0.7));
  optima.resize(std::min(optima.size(), contenders));
  const Tolerance for_finishing = tolerance_for_finishing(trial);
  const Sketch sketch = Yardstick(trial, optima.front().values).quickest_within(for_finishing);
  const Candidate sketched = finish(trial, sketch, optima, monitor.part(0.75, 0.95));
  Candidate best = confirm(trial, sketched);
  constexpr double little = 0.01;
  if (sketched.score.feasible() && (!best.score.feasible() || best.cost > sketched.cost + little)) {
    // The search has found where the sketch errs.
    const Sketch finer =
        Yardstick(trial, sketched.values).quickest_within({for_finishing.size / 4, for_finishing.constraint / 4});
    Candidate again = confirm(trial, finish(trial, finer, optima, monitor.silent()));
    if (is_better(again, best, strict_price)) best = std::move(again);
  }
  constexpr double gentle_price = 10;  // so that the nearest failing design is not a vast pond that is barely nearer
  return best.score.feasible() ? best : descend_on_grid(trial, no_shortcuts, best, gentle_price);
}

}  // namespace stormgraph
