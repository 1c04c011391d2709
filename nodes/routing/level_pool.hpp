#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "core/ordinates.hpp"
#include "core/series.hpp"

namespace stormgraph {

/// The state of a body of water with a level surface.
struct PoolLevel {
  double stage = 0;    // m
  double storage = 0;  // m3
  double outflow = 0;  // m3/s, by every way out
  /// The pool is empty and could pass more, or full and spilling. Its outflow is then whatever comes in.
  bool at_limit = false;
};

struct PoolHistory {
  Series stage;
  Series storage;
  std::vector<Series> channels;      // m3/s by each way out; the last is the spill over the top
  std::vector<std::size_t> divided;  // the steps that were taken in parts
  Series highs;                      // m3/s within those steps, then by channel
  double highest_outflow = 0;        // within those steps
  /// The highest level that is known to lie between two ordinates, as where a pump starts.
  PoolLevel highest_between{-std::numeric_limits<double>::infinity()};

  const Series& spill() const { return channels.back(); }
};

/// Level-pool routing by storage indication (Chow, Maidment and Mays 1988, Applied Hydrology, section 8.2):
///
///     S2 + O2 dt/2 = S1 + (I1 + I2 - O1) dt/2
///
/// That step overshoots when the outflow changes faster than the storage, |dO| dt/2 > |dS|. Such a step is halved
/// until it is stable, and its volume is put back into the ordinates by FlowWithinStep. A step is also cut
/// where a pump switches.
///
/// A Pool gives the relation of storage to outflow:
///   State                          a PoolLevel, with whatever else the pool needs
///   channels(), flow(state, k)     the ways out
///   solve(from, indication, w)     the state with S + w O = indication
///   follow(state, inflow)          sets the outflow of a state at its limit, or releases it from the limit
///   prepare(state)                 starts and stops pumps before a step
///   fraction_before_switch(a, b)   of the way between two states, at which a pump starts or stops; 1 if none does
///   glide(state, i, ...)           optional: takes the plain steps from ordinate i faster, and says where it got to
template <class Pool>
class LevelPoolRouter {
 public:
  using State = typename Pool::State;

  LevelPoolRouter(Pool& pool, double step) : pool_(pool), step_(step), within_(pool.channels()) {}

  PoolHistory route(const Series& inflow, State state) {
    history_.stage = {state.stage};
    history_.storage = {state.storage};
    history_.stage.resize(inflow.size());
    history_.storage.resize(inflow.size());
    history_.channels.resize(pool_.channels());
    for (Series& channel : history_.channels) channel.resize(inflow.size());
    for (std::size_t i = 0; i + 1 < inflow.size();) {
      const Span span{step_, inflow[i], inflow[i + 1]};
      begin(state, span);
      State next = textbook_step(state, span);
      const bool stable = is_stable(state, next, span) && pool_.fraction_before_switch(state, next) == 1;
      if (stable) [[likely]] {
        for (std::size_t k = 0; k < within_.size(); ++k) {
          FlowWithinStep::write_line(history_.channels[k], i, pool_.flow(state, k), pool_.flow(next, k));
        }
        state = std::move(next);
      } else {
        state = divided_step(std::move(state), span, i);
      }
      ++i;
      history_.stage[i] = state.stage;
      history_.storage[i] = state.storage;
      if constexpr (requires { &Pool::glide; }) {
        // A divided step leaves an ordinate that the next step must still meet halfway.
        if (stable) i = pool_.glide(state, i, inflow, step_, history_);
      }
    }
    return std::move(history_);
  }

 private:
  struct Span {
    double length;
    double first_inflow;
    double last_inflow;

    double mean_inflow() const { return (first_inflow + last_inflow) / 2; }
  };

  static constexpr int most_halvings = 6;
  static constexpr int most_cuts = 400;  // in one step; no real pump switches so often

  void begin(State& state, const Span& span) {
    pool_.prepare(state);
    if (state.at_limit) pool_.follow(state, span.first_inflow);
  }

  State textbook_step(const State& state, const Span& span) const {
    if (state.at_limit) {
      State next = state;
      pool_.follow(next, span.last_inflow);
      return next;
    }
    const double half = span.length / 2;
    return pool_.solve(state, state.storage + half * (span.first_inflow + span.last_inflow - state.outflow), half);
  }

  bool is_stable(const State& from, const State& to, const Span& span) const {
    if (from.at_limit || to.at_limit) return from.at_limit && to.at_limit;
    const double half = span.length / 2;
    const double rounding = 1e-13 * (from.storage + half * from.outflow);
    const bool stays_wet = from.storage + half * (span.first_inflow + span.last_inflow - from.outflow) >= 0;
    return stays_wet && half * std::abs(to.outflow - from.outflow) <= std::abs(to.storage - from.storage) + rounding;
  }

  [[gnu::noinline]] State divided_step(State state, Span span, std::size_t index) {
    for (std::size_t k = 0; k < within_.size(); ++k) within_[k] = FlowWithinStep(pool_.flow(state, k));
    cuts_left_ = most_cuts;
    advance_in_parts(state, span, 0.5, 1);
    for (std::size_t k = 0; k < within_.size(); ++k) within_[k].write(history_.channels[k], index);
    history_.divided.push_back(index);
    for (const FlowWithinStep& within : within_) history_.highs.push_back(within.high());
    return state;
  }

  void advance_in_parts(State& state, const Span& span, double fraction, int halvings) {
    const double first = fraction * span.length;
    const double inflow = (1 - fraction) * span.first_inflow + fraction * span.last_inflow;
    advance(state, {first, span.first_inflow, inflow}, halvings);
    advance(state, {span.length - first, inflow, span.last_inflow}, halvings);
  }

  /// Whether the span was taken in two parts instead, because a pump switches on the way to `next`.
  bool cut_at_switch(State& state, const State& next, const Span& span, int halvings) {
    const double fraction = pool_.fraction_before_switch(state, next);
    if (fraction == 1 || cuts_left_ == 0) return false;
    --cuts_left_;
    advance_in_parts(state, span, fraction, halvings);
    return true;
  }

  void advance(State& state, const Span& span, int halvings) {
    begin(state, span);
    State next = textbook_step(state, span);
    if (cut_at_switch(state, next, span, halvings)) return;
    if (is_stable(state, next, span) && pool_.fraction_before_switch(state, next) == 1) {
      tally(span, state, next, next);
    } else if (halvings < most_halvings) {
      advance_in_parts(state, span, 0.5, halvings + 1);
      return;
    } else {
      // The implicit step takes the closing outflow for the whole span, so it cannot overshoot however small the pool.
      const State mean = pool_.solve(state, state.storage + span.length * span.mean_inflow(), span.length);
      if (cut_at_switch(state, mean, span, halvings)) return;
      next = mean;
      if (next.at_limit) pool_.follow(next, span.last_inflow);
      tally(span, mean, mean, next);
    }
    state = std::move(next);
    if (cuts_left_ < most_cuts && state.stage > history_.highest_between.stage) history_.highest_between = state;
  }

  void tally(const Span& span, const State& first, const State& second, const State& last) {
    for (std::size_t k = 0; k < within_.size(); ++k) {
      within_[k].add(span.length / step_, (pool_.flow(first, k) + pool_.flow(second, k)) / 2, pool_.flow(last, k));
    }
    history_.highest_outflow = std::max(history_.highest_outflow, last.outflow);
  }

  Pool& pool_;
  double step_;
  std::vector<FlowWithinStep> within_;
  PoolHistory history_;
  int cuts_left_ = 0;
};

}  // namespace stormgraph
