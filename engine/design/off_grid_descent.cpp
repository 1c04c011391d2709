#include "design/off_grid_descent.hpp"

#include <algorithm>
#include <mutex>

#include "design/linear_model.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {

namespace {

/// Sequential quadratic programming with an exact penalty and a proximal term, which takes the kinks and the noise of a
/// routing better than a line search does. Slopes cost a trial for each variable, so each set is used for several
/// steps.
class OffGridDescent {
 public:
  OffGridDescent(const Trial& trial, const Sketch& sketch, Candidate start, const Effort& effort)
      : trial_(trial),
        variables_(trial.space().variables()),
        effort_(effort),
        cache_{&sketch},
        current_(std::move(start)),
        pace_(effort.pace) {
    for (std::size_t i = 0; i < variables_.size(); ++i) {
      if (!current_.fixed[i] && variables_[i].high > variables_[i].least()) free_.push_back(i);
    }
    evaluate(trial_, current_, false, cache_);
    best_ = current_;
  }

  Candidate run() {
    if (free_.empty()) return best_;
    for (int round = 0, idle = 0; round < effort_.most_rounds && idle < effort_.patience; ++round) {
      const double before = standing_of(current_);
      LinearModel model = model_here();
      descend(model);
      constexpr double of_the_gap = 0.3;
      constexpr double widest_gap = 0.3;
      const double gain =
          std::max(effort_.gain, of_the_gap * std::min(widest_gap, standing_of(current_) - effort_.to_beat));
      idle = standing_of(current_) < before - gain ? 0 : idle + 1;
      constexpr double stuck_outside = 0.01;
      if (idle > 0 && current_.score.violation() > stuck_outside && price_ < highest_price &&
          standing_of(current_) < effort_.to_beat + widest_gap) {
        price_ *= 4;
        idle = 0;
      }
      if (idle == effort_.patience || round + 1 == effort_.most_rounds) return_within_limits(model);
    }
    return best_;
  }

 private:
  static constexpr double highest_price = 12;
  static constexpr double fastest = 100;

  /// Steps cross the limits on their way, so they are judged at a gentler price than merit's.
  double standing_of(std::span<const double> values) const {
    double standing = values.front();
    for (const double constraint : values.subspan(1)) standing += price_ * std::max(0.0, constraint);
    return standing;
  }
  double standing_of(const Candidate& candidate) const {
    return log_objective(candidate.score) + price_ * candidate.score.violation();
  }

  static std::vector<double> values_of(const Score& score) {
    std::vector<double> values{log_objective(score)};
    values.insert(values.end(), score.constraints.begin(), score.constraints.end());
    return values;
  }

  /// Of a step from here.
  LinearModel::Bounds bounds() const {
    constexpr double longest = 0.7;
    LinearModel::Bounds bounds;
    for (const std::size_t i : free_) {
      const DesignVariable& variable = variables_[i];
      const double here = variable.coordinate(current_.values[i]);
      bounds.lower.push_back(std::clamp(variable.coordinate(variable.least()) - here, -longest, 0.0));
      bounds.upper.push_back(std::clamp(variable.coordinate(variable.high) - here, 0.0, longest));
    }
    return bounds;
  }

  double moved(std::size_t i, double step) const {
    const DesignVariable& variable = variables_[i];
    if (step == 0) return current_.values[i];
    return std::clamp(variable.value_at(variable.coordinate(current_.values[i]) + step), variable.least(),
                      variable.high);
  }

  LinearModel model_here() {
    // Long enough to stand clear of the error of the pond tables, and of a drawdown's whole time steps.
    constexpr double difference = 4e-3;
    LinearModel model(values_of(current_.score), free_.size());
    const LinearModel::Bounds room = bounds();
    Values values = current_.values;
    for (std::size_t k = 0; k < free_.size(); ++k) {
      const double step = room.upper[k] >= difference ? difference : -difference;
      values[free_[k]] = moved(free_[k], step);
      model.set_slopes(k, step, values_of(trial_.score(values, false, cache_)));
      values[free_[k]] = current_.values[free_[k]];
    }
    return model;
  }

  struct Move {
    std::vector<double> step;
    Candidate candidate;
  };

  Move attempt(std::vector<double> step) {
    Candidate candidate{current_.values, current_.fixed};
    for (std::size_t k = 0; k < free_.size(); ++k) candidate.values[free_[k]] = moved(free_[k], step[k]);
    evaluate(trial_, candidate, false, cache_);
    if (candidate.merit() < best_.merit()) best_ = candidate;
    return {std::move(step), std::move(candidate)};
  }

  void take(Move move, LinearModel& model) {
    model.move(move.step, values_of(move.candidate.score));
    current_ = std::move(move.candidate);
  }

  /// Takes steps until the model has gone stale, or has nothing more to promise.
  void descend(LinearModel& model) {
    constexpr int most_steps = 6;
    constexpr double well_foreseen = 0.6;  // of the promised gain
    constexpr double poorly_foreseen = 0.2;
    bool has_moved = false;
    for (int step = 0; step < most_steps; ++step) {
      const LinearModel::Bounds room = bounds();
      const double before = standing_of(current_);
      std::vector<double> planned = model.best_step(room, price_, pace_);
      const double promised = before - standing_of(model.values_after(planned));
      if (promised < effort_.gain / 4) {
        pace_ = std::min(4 * pace_, fastest);
        if (has_moved || promised < effort_.gain / 100) return;
        continue;
      }
      Move move = attempt(std::move(planned));
      // A pond that is far too small fails little worse than one that is smaller still, so no price would bring it
      // back.
      const double most_violation = std::max(current_.score.violation(), 0.05);
      const auto fulfilled = [&](const Move& one) {
        return one.candidate.score.violation() > most_violation ? 0 : (before - standing_of(one.candidate)) / promised;
      };
      if (fulfilled(move) < well_foreseen) {  // the limits curve, so aim again from what was found
        Move corrected =
            attempt(model.shifted_to(move.step, values_of(move.candidate.score)).best_step(room, price_, pace_));
        if (fulfilled(corrected) > fulfilled(move)) move = std::move(corrected);
      }
      const double fraction = fulfilled(move);
      if (fraction <= 0 && has_moved) return;
      if (fraction > well_foreseen) pace_ = std::min(fastest, 2.5 * pace_);
      if (fraction <= poorly_foreseen) pace_ /= 4;
      if (fraction <= 0) continue;
      take(std::move(move), model);
      has_moved = true;
    }
  }

  /// By the shortest way.
  void return_within_limits(LinearModel& model) {
    constexpr double creeping = 1e-3;
    for (int step = 0; step < 3 && current_.score.violation() > 1e-4; ++step) {
      Move move = attempt(model.best_step(bounds(), strict_price, creeping));
      if (move.candidate.score.violation() >= current_.score.violation()) return;
      take(std::move(move), model);
    }
  }

  const Trial& trial_;
  const std::vector<DesignVariable>& variables_;
  Effort effort_;
  Trial::Cache cache_;
  std::vector<std::size_t> free_;
  Candidate current_;
  Candidate best_;
  double pace_;
  double price_ = 3;  // of a violation
};

}  // namespace

Candidate optimize_off_grid(const Trial& trial, const Sketch& sketch, Candidate start, const Effort& effort) {
  return OffGridDescent(trial, sketch, std::move(start), effort).run();
}

std::vector<Candidate> optimize_each(const Trial& trial, const Sketch& sketch, std::vector<Candidate> starts,
                                     const Effort& effort, const Monitor& monitor) {
  std::mutex reporting;
  double finished = 0;
  parallel_if(!trial.is_large(sketch), [&] {
    for_each_index(starts.size(), [&](std::size_t i) {
      starts[i] = optimize_off_grid(trial, sketch, std::move(starts[i]), effort);
      const std::scoped_lock lock(reporting);
      monitor.report(++finished / static_cast<double>(starts.size()));
    });
  });
  std::ranges::stable_sort(starts, {}, &Candidate::merit);
  return starts;
}

}  // namespace stormgraph
