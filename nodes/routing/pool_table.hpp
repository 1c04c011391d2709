#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "routing/level_pool.hpp"

namespace stormgraph {

/// A stage-storage-discharge table, read linearly: the Pool for a rating that does not change with time.
/// Water above the last stage leaves at once by an extra, last channel, the spill.
class PoolTable {
 public:
  struct Row {
    double stage = 0;
    double storage = 0;
    double outflow = 0;
  };

  struct State : PoolLevel {
    std::size_t row = 0;
    double fraction = 0;  // of the way to the next row
  };

  /// Gives the row at a stage, and writes the flow of each channel but the spill.
  using Rating = std::function<Row(double stage, std::span<double> flows)>;

  /// Tabulates a rating from the first of `stages` to the last. Each of them gets a row, and rows are added between
  /// until straight lines follow the flow and the storage to within the fraction `tolerance`, if there is one.
  PoolTable(std::span<const double> stages, std::size_t rated_channels, std::optional<double> tolerance,
            const Rating& rating);

  State at_stage(double stage) const;
  State in_steady_state(double flow) const;

  /// As the rating would: writes the flow of each channel but the spill, and returns the outflow.
  double flows_at(double stage, std::span<double> flows) const;
  PoolHistory route(const Series& inflow, const Clock& clock, const State& start) const;

  std::size_t channels() const { return channels_; }

  double flow(const State& state, std::size_t channel) const {
    const std::size_t cell = state.row * channels_ + channel;
    return flows_[cell] + state.fraction * (flows_[cell + channels_] - flows_[cell]);
  }

  State solve(const State& from, double indication, double weight) const {
    if (indication < negligible_flow) [[unlikely]]
      return between(0, 0);
    const auto indication_at = [&](std::size_t row) { return rows_[row].storage + weight * rows_[row].outflow; };
    std::size_t row = from.row;
    while (row < spill_row_ && indication >= indication_at(row + 1)) ++row;
    while (row > 0 && indication < indication_at(row)) --row;
    const double per_indication = 1 / (indication_at(row + 1) - indication_at(row));
    return between(row, (indication - indication_at(row)) * per_indication);
  }

  void follow(State& state, double inflow) const {
    const double least = rows_[state.row].outflow;
    const double fraction = (inflow - least) / (rows_[state.row + 1].outflow - least);
    if (fraction < 0) {
      state = between(state.row - 1, 1);
    } else if (fraction > 1 && state.row != spill_row_) {
      state = between(state.row + 1, 0);
    } else {
      state = between(state.row, fraction);
    }
  }

  /// Takes steps from ordinate `from` for as long as they are stable and stay between the state's two rows, and returns
  /// the ordinate reached.
  std::size_t glide(State& state, std::size_t from, const Series& inflow, double step, PoolHistory& history) const;

  static void prepare(State& /*state*/) {}
  static double fraction_before_switch(const State& /*from*/, const State& /*to*/) { return 1; }

 private:
  State between(std::size_t row, double fraction) const {
    const Row& a = rows_[row];
    const Row& b = rows_[row + 1];
    return {{a.stage + fraction * (b.stage - a.stage), a.storage + fraction * (b.storage - a.storage),
             a.outflow + fraction * (b.outflow - a.outflow), row == spill_row_ || (row == 0 && drains_when_empty_)},
            row,
            fraction};
  }

  PoolHistory route_unevenly(const Series& inflow, const Clock& clock, const State& start) const;
  State when_wet_at(double stage) const;
  void append(const Row& row, std::span<const double> flows);

  std::size_t channels_;
  std::vector<Row> rows_;
  std::vector<double> flows_;  // by row, then by channel
  std::size_t spill_row_ = 0;
  bool drains_when_empty_ = false;
};

}  // namespace stormgraph
