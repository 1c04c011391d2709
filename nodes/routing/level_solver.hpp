#pragma once

#include <cstdint>
#include <span>

#include "routing/link_tangent.hpp"
#include "routing/local_volume.hpp"
#include "routing/sparse_system.hpp"

namespace stormgraph {

/// Finds the levels of all the pools of a network together, by Newton's method, such that for each pool
///
///     storage + weight x (outflow - inflow) = held
///
/// The unknown is a depth that runs on past both ends of the pool. Above the top it measures the overflow. Just below
/// the floor it measures what fraction of their flow the outlets of the empty pool get.
class LevelSolver {
 public:
  /// It starts at each pool's starting stage, with the pumps off. The network must outlive it.
  explicit LevelSolver(const PoolNetwork& network);

  /// `held` is in m3 and `weight` in s. False if the levels do not settle.
  bool solve(std::span<const double> held, double weight, double time);

  /// Finds the flows at the present levels.
  void rate(double time);
  /// m3/s by link, after `solve` or `rate`.
  const Series& flows() const { return flows_; }

  double stage(std::size_t pool) const { return pools_[pool].stage; }
  bool overflows(std::size_t pool) const { return depths_[pool] > pools_[pool].height; }
  /// The links that may have flowed since the start: all but the overflows of pools that have never been full.
  const std::vector<std::size_t>& live_links() const { return live_; }

  const Series& depths() const { return depths_; }
  void return_to(const Series& depths, double time);

  bool is_running(std::size_t link) const { return links_[places_[link]].is_running; }
  void set_running(std::size_t link, bool running) { links_[places_[link]].is_running = running; }

  /// The most that a stage would move if these volumes were added to what the pools held, m. It overwrites them.
  double largest_response(std::span<double> volumes) const;

  /// The pools that had not settled when `solve` failed.
  std::vector<std::size_t> unsettled() const;

 private:
  struct Pool {
    double bottom = 0;
    double height = 0;
    double stage = 0;
    double wet = 1;  // the fraction of their flow that its outlets get
    double volume = 0;
    double area = 0;
    double tolerance = 0;   // m3
    double stop_below = 0;  // the nearest depths at which its equation changes abruptly
    double stop_above = 0;
    double last_move = 0;
    double longest_move = 0;
    LocalVolume shape;
    bool is_within = true;     // between its floor and its top
    bool was_stopped = false;  // at the edge of a ramp, beyond which the tangents of its links do not hold
  };

  struct Link {
    LinkTangent tangent;
    double given_tailwater = 0;
    double full_flow = 0;  // if neither end were empty
    std::uint32_t from = 0;
    std::uint32_t to = 0;          // the spare last pool, if it leaves the network
    std::uint32_t from_by_to = 0;  // the slots of its coefficients
    std::uint32_t to_by_from = 0;
    std::uint32_t to_by_to = 0;
    bool feels_to = false;
    bool is_overflow = false;
    bool is_running = true;
    bool was_stale = false;
  };

  /// That of the pool which the link draws from.
  double wet_of(const Link& link) const {
    return link.full_flow >= 0 ? pools_[link.from].wet : (link.feels_to ? pools_[link.to].wet : 1);
  }

  void add_link(std::size_t index);
  void set_time(double time);
  void predict(double span);
  void place(std::size_t index, double depth);
  void find_stops(std::size_t index);
  bool rate_links(double weight, int iteration);
  bool balance(std::span<const double> held, double weight, int iteration);
  void assemble(double weight);
  bool is_settled(std::size_t pool) const;
  void move(std::size_t index, double change, int iteration);

  const PoolNetwork& network_;
  SparseSystem system_;
  std::size_t count_;  // of pools, without the spare
  std::vector<Pool> pools_;
  std::vector<Series> stops_;                               // by pool, in order
  std::vector<std::optional<std::size_t>> idle_overflows_;  // by pool
  std::vector<Link> links_;                                 // the live ones
  std::vector<std::size_t> live_;
  std::vector<std::size_t> places_;  // by link, among those
  std::vector<std::size_t> given_;   // the links whose tailwater moves with time
  double time_ = 0;                  // s, of the depths
  double last_span_ = 0;             // s since the earlier depths
  Series depths_;
  Series earlier_depths_;
  Series flows_;
  Series shortfalls_;  // m3 by pool, and one spare
  Series coefficients_;
};

}  // namespace stormgraph
