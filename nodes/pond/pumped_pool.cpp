#include "pond/pumped_pool.hpp"

#include "core/roots.hpp"

namespace stormgraph {

PumpedPool::PumpedPool(const Pond& pond, const PoolTable& without_pumps)
    : pond_(pond),
      without_pumps_(without_pumps),
      bottom_(pond.storage.bottom()),
      top_(pond.storage.top()),
      pumping_(pond.outlets.size()) {}

PoolHistory PumpedPool::route(const Series& inflow, double step) {
  return LevelPoolRouter<PumpedPool>(*this, step).route(inflow, at_stage(pond_.starting_stage()));
}

double PumpedPool::flows_at(double stage, std::span<double> flows) const {
  double total = without_pumps_.flows_at(stage, flows);
  for (std::size_t k = 0; k < pond_.outlets.size(); ++k) {
    if (!pumping_[k] || pond_.outlets[k].blocked) continue;
    flows[k] = std::get<Pump>(pond_.outlets[k].device).flow;
    total += flows[k];
  }
  return total;
}

PumpedPool::State PumpedPool::at_stage(double stage) const {
  State state{{stage, pond_.storage.volume(stage)}, std::vector<double>(channels())};
  state.outflow = flows_at(stage, state.flows);
  return state;
}

/// The empty pond passing less than it could, or the full one passing more.
PumpedPool::State PumpedPool::limited(State edge, double outflow) const {
  if (edge.stage == top_) {
    edge.flows.back() = outflow - edge.outflow;
  } else if (edge.outflow > 0) {
    for (double& flow : edge.flows) flow *= outflow / edge.outflow;
  }
  edge.outflow = outflow;
  edge.at_limit = true;
  return edge;
}

PumpedPool::State PumpedPool::solve(const State& from, double indication, double weight) const {
  indication = std::max(indication, 0.0);
  const auto surplus_of = [&](const State& state) { return state.storage + weight * state.outflow - indication; };
  if (!from.at_limit && surplus_of(from) == 0) return from;

  std::vector<double> scratch(channels());
  const auto surplus = [&](double stage) {
    return pond_.storage.volume(stage) + weight * flows_at(stage, scratch) - indication;
  };
  const bool falls = surplus(from.stage) > 0;
  const Bracket stage = find_crossing(surplus, falls ? bottom_ : from.stage, falls ? from.stage : top_);
  State state = at_stage(stage.low);
  if (stage.low == stage.high) {
    const bool beyond = stage.low == top_ ? surplus_of(state) < 0 : stage.low == bottom_ && surplus_of(state) > 0;
    return beyond ? limited(state, (indication - state.storage) / weight) : state;
  }

  // A straight line across the last bracket meets the indication exactly, even where the rating jumps.
  const State upper = at_stage(stage.high);
  const double fraction = surplus_of(state) / (surplus_of(state) - surplus_of(upper));
  for (std::size_t k = 0; k < state.flows.size(); ++k)
    state.flows[k] = std::lerp(state.flows[k], upper.flows[k], fraction);
  state.stage = std::lerp(state.stage, upper.stage, fraction);
  state.storage = std::lerp(state.storage, upper.storage, fraction);
  state.outflow = std::lerp(state.outflow, upper.outflow, fraction);
  return state;
}

void PumpedPool::follow(State& state, double inflow) const {
  State edge = at_stage(state.stage);
  const bool stays = state.stage == top_ ? inflow >= edge.outflow : inflow <= edge.outflow;
  state = stays ? limited(std::move(edge), inflow) : std::move(edge);
}

bool PumpedPool::should_run(std::size_t outlet, double stage) const {
  const auto* pump = std::get_if<Pump>(&pond_.outlets[outlet].device);
  if (pump == nullptr) return false;
  constexpr double rounding = 1e-9;  // m
  return pumping_[outlet] ? stage > pump->stop + rounding : stage >= pump->start - rounding;
}

double PumpedPool::fraction_before_switch(const State& from, const State& to) const {
  constexpr double tolerance = 1e-5;  // m past the level of the switch
  double fraction = 1;
  for (std::size_t outlet = 0; outlet < pond_.outlets.size(); ++outlet) {
    const auto* pump = std::get_if<Pump>(&pond_.outlets[outlet].device);
    if (pump == nullptr || pond_.outlets[outlet].blocked) continue;
    const double onwards = pumping_[outlet] ? -1 : 1;
    const double level = pumping_[outlet] ? pump->stop : pump->start;
    if (onwards * (to.stage - level) <= tolerance) continue;
    const double part =
        (pond_.storage.volume(level + onwards * tolerance / 2) - from.storage) / (to.storage - from.storage);
    if (part > 0) fraction = std::min(fraction, part);
  }
  return fraction;
}

void PumpedPool::prepare(State& state) {
  bool has_switched = false;
  for (std::size_t outlet = 0; outlet < pumping_.size(); ++outlet) {
    if (should_run(outlet, state.stage) == pumping_[outlet]) continue;
    pumping_[outlet].flip();
    has_switched = true;
  }
  if (!has_switched) return;
  state.flows.back() = 0;
  state.outflow = flows_at(state.stage, state.flows);
}

}  // namespace stormgraph
