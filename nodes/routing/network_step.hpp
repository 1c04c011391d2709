#pragma once

#include "routing/level_solver.hpp"
#include "routing/series_rows.hpp"

namespace stormgraph {

/// One step of a pool network by TR-BDF2 (Bank and others 1985; Hosea and Shampine 1996): a trapezoidal stage, and then
/// a backward difference. It is of second order, and does not ring however small a pool is.
///
/// What the method finds is the volume through each link. That is booked once, for both its ends, so the water balance
/// closes whatever the tolerance of the levels.
class NetworkStep {
 public:
  /// A part of one of the clock's steps.
  struct Span {
    std::size_t ordinate = 0;  // that it follows
    double start = 0;          // s after that
    double length = 0;         // s
  };

  NetworkStep(const PoolNetwork& network, const Clock& clock);

  /// The estimated error in the stages, m; nothing if they were not found. `accept` or `reject` must follow.
  std::optional<double> attempt(const Span& span);
  void accept();
  void reject(const Span& span);

  LevelSolver& solver() { return solver_; }
  /// Takes in a change of the pumps.
  void restart(double time);

  const Series& storage() const { return storage_; }            // m3 by pool
  const Series& next_storage() const { return next_storage_; }  // after the attempt
  const Series& volumes() const { return volumes_; }            // m3 by link, in the attempt
  const Series& flows() const { return first_flows_; }          // m3/s by link

 private:
  bool take_stage(const Span& span, double fraction);
  bool limit_to_what_is_held();
  void book(std::size_t link, double volume, Series& storage) const;
  double estimate_error(const Span& span);

  const PoolNetwork& network_;
  Clock clock_;
  LevelSolver solver_;
  std::vector<std::pair<std::size_t, std::size_t>> ends_;  // by link; the spare last pool if it leaves
  std::vector<std::vector<std::size_t>> links_at_;         // by pool
  RowReader inflows_;
  std::size_t first_overflow_;  // among the live links
  Series storage_;
  Series next_storage_;
  Series errors_;
  Series depths_;
  Series first_flows_;
  Series middle_flows_;
  Series volumes_;
};

}  // namespace stormgraph
