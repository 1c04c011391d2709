#pragma once

#include <span>

#include "core/units.hpp"
#include "model/scenario.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// The longest that a run goes on after its input has ended.
inline constexpr double longest_tail = 60 * units::day;

/// The scenario's duration, or else the longest that any of these storms is run for at first.
double first_run_length(const Scenario& scenario, std::span<const std::size_t> storms);

/// By node: when the rain and the given inflows that reach it have ended, s. A flow that goes on forever does not
/// count.
std::vector<double> ends_of_supply(const Scenario& scenario, const Storm& storm);

/// How long one catchment runs in one storm. Without a duration it is run for longer and longer until it has drained.
class RunLength {
 public:
  RunLength(const Scenario& scenario, const Catchment& catchment, const Storm& storm);

  /// The lengths to try, shortest first. A trial that needs only the peaks may begin with some that end too soon to
  /// drain.
  std::span<const Clock> clocks(bool with_short_ones) const {
    return std::span(clocks_).subspan(with_short_ones ? 0 : short_ones_);
  }

  /// s, of the longest inflow or incoming tide that repeats; 0 if none does.
  double period() const { return period_; }

  /// Whether 99.9% of the water that can leave has left, and every pond that can is drawn down.
  bool has_drained(std::span<const std::size_t> nodes, std::span<const NodeResult> results) const;

  /// Whether a flow or a tide that goes on forever holds a node where it is.
  bool has_settled(const NodeResult& result) const { return sustained_ && result.steady; }

  /// Says what is left in a node, if the run ended too soon for it.
  std::optional<Warning> check_ending(const NodeResult& result) const;

  /// Marks what the run has ended too soon for, at a group or above it. Linked ponds share their doubts.
  void mark_what_is_to_come(const DrainageGraph& graph, std::span<const std::size_t> group,
                            std::span<NodeResult> results) const;

 private:
  double still_to_leave(const NodeResult& result) const;
  bool holds_much(const NodeResult& result) const;

  std::vector<Clock> clocks_;
  std::size_t short_ones_ = 0;
  double period_ = 0;
  bool sustained_ = false;  // by a constant or repeating inflow or a tide, so that it settles rather than drains
  bool fixed_ = false;
  bool times_draining_ = false;  // for a criterion, so that it must go on until each pond's drain time is known
};

}  // namespace stormgraph
