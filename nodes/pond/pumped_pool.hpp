#pragma once

#include "pond/pond.hpp"
#include "routing/pool_table.hpp"

namespace stormgraph {

/// The Pool for a pond with pumps. No one table holds for it, so each step is solved for its stage.
class PumpedPool {
 public:
  struct State : PoolLevel {
    std::vector<double> flows;  // of each outlet, then the spill
  };

  /// `without_pumps` is the rating with every pump off.
  PumpedPool(const Pond& pond, const PoolTable& without_pumps);

  PoolHistory route(const Series& inflow, double step);
  const std::vector<bool>& pumping() const { return pumping_; }

  std::size_t channels() const { return pond_.outlets.size() + 1; }
  static double flow(const State& state, std::size_t channel) { return state.flows[channel]; }
  State solve(const State& from, double indication, double weight) const;
  void follow(State& state, double inflow) const;
  void prepare(State& state);
  double fraction_before_switch(const State& from, const State& to) const;

 private:
  double flows_at(double stage, std::span<double> flows) const;
  State at_stage(double stage) const;
  State limited(State edge, double outflow) const;
  bool should_run(std::size_t outlet, double stage) const;

  const Pond& pond_;
  const PoolTable& without_pumps_;
  double bottom_;
  double top_;
  std::vector<bool> pumping_;  // by outlet
};

}  // namespace stormgraph
