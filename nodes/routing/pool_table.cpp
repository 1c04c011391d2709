#include "routing/pool_table.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace stormgraph {
namespace {

// The middle of a long line could meet an S-shaped rating by chance.
constexpr double longest_line = 1.0 / 8;  // of the depth
// Ends the halving at a jump, and where a flow begins, as its relative error there never falls.
constexpr int most_halvings = 17;
constexpr double shortest_line = 1e-5;  // of the depth
constexpr double trickle = 5e-5;        // m3/s; below this the error need not be relative

/// Finds the rows of a table in order of rising stage.
class Tabulator {
 public:
  using Sink = std::function<void(const PoolTable::Row&, std::span<const double>)>;

  Tabulator(const PoolTable::Rating& rating, std::size_t channels, double depth, double tolerance, Sink sink)
      : rating_(rating),
        channels_(channels),
        depth_(depth),
        line_tolerance_(4 * tolerance),
        sink_(std::move(sink)),
        scratch_((most_halvings + 1) * channels) {}

  void add_row(double stage) { emit(rating_(stage, flows(0)), 0); }

  void extend_to(double stage) {
    const PoolTable::Row end = rating_(stage, flows(0));
    fill_before(end, 1);
    emit(end, 0);
  }

 private:
  std::span<double> flows(int level) {
    return std::span(scratch_).subspan(static_cast<std::size_t>(level) * channels_, channels_);
  }

  void emit(const PoolTable::Row& row, int level) {
    sink_(row, flows(level));
    last_ = row;
  }

  bool is_straight(const PoolTable::Row& middle, const PoolTable::Row& end) const {
    const double rise = end.stage - last_.stage;
    const double flow_error = std::abs(middle.outflow - (last_.outflow + end.outflow) / 2);
    const double storage_error = std::abs(middle.storage - (last_.storage + end.storage) / 2);
    // The storage is held to a fraction of itself, or near the floor to a fiftieth of the depth at this row's area.
    const double storage_scale = middle.storage + (end.storage - last_.storage) / rise * depth_ / 50;
    return rise <= longest_line * depth_ * 1.01 && flow_error <= line_tolerance_ * (middle.outflow + trickle) &&
           storage_error <= line_tolerance_ * storage_scale;
  }

  void fill_before(const PoolTable::Row& end, int level) {
    const PoolTable::Row middle = rating_((last_.stage + end.stage) / 2, flows(level));
    const bool finished =
        level == most_halvings || end.stage - last_.stage <= shortest_line * depth_ || is_straight(middle, end);
    if (!finished) fill_before(middle, level + 1);
    emit(middle, level);
    if (!finished) fill_before(end, level + 1);
  }

  const PoolTable::Rating& rating_;
  std::size_t channels_;
  double depth_;
  double line_tolerance_;  // the middle of a line is tested and then becomes a row, which quarters the error
  Sink sink_;
  std::vector<double> scratch_;  // the flows of the one pending row at each level of halving
  PoolTable::Row last_;
};

}  // namespace

PoolTable::PoolTable(std::span<const double> stages, std::size_t rated_channels, std::optional<double> tolerance,
                     const Rating& rating)
    : channels_(rated_channels + 1) {
  const std::size_t usual_rows = tolerance ? 500 : stages.size() + 1;
  rows_.reserve(usual_rows);
  flows_.reserve(usual_rows * channels_);
  const std::vector<double> no_flows(rated_channels);
  Tabulator tabulator(rating, rated_channels, stages.back() - stages.front(), tolerance.value_or(0),
                      [&](const Row& row, std::span<const double> flows) {
                        if (rows_.empty() && row.outflow > 0) {
                          drains_when_empty_ = true;
                          append({row.stage, row.storage, 0}, no_flows);
                        }
                        append(row, flows);
                      });
  tabulator.add_row(stages.front());
  for (const double stage : stages.subspan(1)) tolerance ? tabulator.extend_to(stage) : tabulator.add_row(stage);

  // The line to this last row is followed as far as need be: more outflow, all of it spill, at the same storage.
  spill_row_ = rows_.size() - 1;
  const Row top = rows_.back();
  const std::vector<double> top_flows(flows_.end() - static_cast<std::ptrdiff_t>(channels_), flows_.end() - 1);
  const double spill = 1 + top.outflow + top.storage;  // any flow that rounding cannot lose beside the others
  append({top.stage, top.storage, top.outflow + spill}, top_flows);
  flows_.back() = spill;
  rows_.shrink_to_fit();
  flows_.shrink_to_fit();
}

void PoolTable::append(const Row& row, std::span<const double> flows) {
  rows_.push_back(row);
  for (const double flow : flows) flows_.push_back(flow);
  flows_.push_back(0);
}

PoolTable::State PoolTable::at_stage(double stage) const {
  return stage <= rows_.front().stage ? between(0, 0) : when_wet_at(stage);
}

PoolTable::State PoolTable::when_wet_at(double stage) const {
  const std::size_t first = drains_when_empty_ ? 1 : 0;
  const std::span inner = std::span(rows_).subspan(first + 1, spill_row_ - first - 1);
  const std::size_t row =
      first + static_cast<std::size_t>(std::ranges::lower_bound(inner, stage, {}, &Row::stage) - inner.begin());
  return between(row, std::clamp((stage - rows_[row].stage) / (rows_[row + 1].stage - rows_[row].stage), 0.0, 1.0));
}

double PoolTable::flows_at(double stage, std::span<double> flows) const {
  const State state = when_wet_at(stage);
  for (std::size_t k = 0; k + 1 < channels_; ++k) flows[k] = flow(state, k);
  return state.outflow;
}

PoolTable::State PoolTable::in_steady_state(double flow) const {
  if (flow <= 0) return between(0, 0);
  std::size_t row = 0;
  while (row < spill_row_ && rows_[row + 1].outflow < flow) ++row;
  return between(row, (flow - rows_[row].outflow) / (rows_[row + 1].outflow - rows_[row].outflow));
}

// Between two rows storage and outflow are both linear in the fraction, so the storage-indication step is one
// multiplication and one addition on it. Most steps of a run are of this kind. docs/performance.md gives the gain.
std::size_t PoolTable::glide(State& state, std::size_t from, const Series& inflow, double step,
                             PoolHistory& history) const {
  const Row low = rows_[state.row];
  const Row& high = rows_[state.row + 1];
  const double rise = high.stage - low.stage;
  const double stored = high.storage - low.storage;
  const double released = step / 2 * (high.outflow - low.outflow);
  if (state.at_limit || released < 0 || released >= stored) return from;
  const double per_indication = 1 / (stored + released);
  const double kept = (stored - released) * per_indication;
  const double per_inflow = step / 2 * per_indication;
  const double least = negligible_flow * per_indication;

  const std::size_t last = inflow.size() - 1;
  double fraction = state.fraction;
  std::size_t i = from;
  while (i < last) {
    const double next = kept * fraction + per_inflow * (inflow[i] + inflow[i + 1] - 2 * low.outflow);
    if (next >= 1 || (next < least && next != 0)) break;
    fraction = next;
    ++i;
    history.stage[i] = low.stage + fraction * rise;
    history.storage[i] = low.storage + fraction * stored;
    const double* flows = &flows_[state.row * channels_];
    // The spill, the last channel, stays at 0.
    for (std::size_t k = 0; k + 1 < channels_; ++k) {
      history.channels[k][i] = flows[k] + fraction * (flows[k + channels_] - flows[k]);
    }
  }
  state = between(state.row, fraction);
  return i;
}

PoolHistory PoolTable::route(const Series& inflow, const Clock& clock, const State& start) const {
  if (clock.uneven != nullptr) return route_unevenly(inflow, clock, start);
  return LevelPoolRouter<const PoolTable>(*this, clock.step).route(inflow, start);
}

// No step is divided. Between two rows whose outflow would overshoot, a step is weighted toward its end just enough to
// be stable: dS = dt (I1 - O1 + w (dI - dO)), with w = 1 - dS / (dt dO) in place of 1/2.
PoolHistory PoolTable::route_unevenly(const Series& inflow, const Clock& clock, const State& start) const {
  PoolHistory history{Series(inflow.size()), Series(inflow.size())};
  history.channels.resize(channels_);
  for (Series& channel : history.channels) channel.resize(inflow.size());
  const Series& times = clock.uneven->times;
  std::size_t row = start.row;
  double fraction = start.fraction;
  for (std::size_t i = 0;;) {
    const Row& low = rows_[row];
    const Row& high = rows_[row + 1];
    const double stored = high.storage - low.storage;
    const double released = high.outflow - low.outflow;
    history.stage[i] = low.stage + fraction * (high.stage - low.stage);
    history.storage[i] = low.storage + fraction * stored;
    const double* const flows = &flows_[row * channels_];
    for (std::size_t k = 0; k < channels_; ++k)
      history.channels[k][i] = flows[k] + fraction * (flows[k + channels_] - flows[k]);
    if (++i == inflow.size()) return history;

    const double step = times[i] - times[i - 1];
    const auto span_of = [&](std::size_t from) {  // dS + w dt dO
      const double passed = step * (rows_[from + 1].outflow - rows_[from].outflow);
      return std::max({rows_[from + 1].storage - rows_[from].storage + passed / 2, passed, negligible_flow});
    };
    double span = span_of(row);
    const double weighted = step * released > 2 * stored ? step - stored / released : step / 2;
    const double gain = step * (inflow[i - 1] - low.outflow) + weighted * (inflow[i] - inflow[i - 1]);
    const double per_span = 1 / span;
    fraction = fraction * (1 - step * released * per_span) + gain * per_span;
    if (fraction > negligible_flow && fraction < 1) [[likely]]
      continue;
    double within = fraction * span;
    while (within >= span && row < spill_row_) within -= std::exchange(span, span_of(++row));
    while (within < 0 && row > 0) within += span = span_of(--row);
    fraction = within > negligible_flow ? within / span : 0;
  }
}

}  // namespace stormgraph
