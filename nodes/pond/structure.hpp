#pragma once

#include <span>
#include <vector>

#include "pond/pond.hpp"

namespace stormgraph {

/// What a pond's outflow depends on besides its stage, by outlet.
struct Conditions {
  std::vector<double> tailwaters;  // m
  std::vector<bool> pumping;
};

/// The outlets of a pond working together. An exit is an outlet that feeds no barrel. The pond must outlive it.
class Structure {
 public:
  /// In free discharge.
  explicit Structure(const Pond& pond);
  /// Under the tailwaters that are given for a storm, whose run ends at `end`.
  Structure(const Pond& pond, const Storm& storm, double end);

  const std::vector<std::size_t>& exits() const { return exits_; }
  /// On the clock of the run; empty for free discharge.
  const Curve& tailwater(std::size_t outlet) const { return tailwaters_[outlet]; }
  bool tailwater_moves() const;
  bool has_pumps() const;
  /// With the pumps off.
  Conditions conditions_at(double time) const;

  /// Writes the flow of each outlet, and returns the total that leaves the pond, in which a barrel counts and its
  /// feeders do not. Nothing flows back. An empty pond is given the flows that its first drop would see.
  double flows_at(double stage, const Conditions& conditions, std::span<double> flows) const;

  /// The flow of one exit, which is negative if water comes back; a pump is taken to be running. Also writes that
  /// flow, without its sign, for the exit and for each outlet that feeds it.
  double exit_flow(std::size_t exit, double stage, double tailwater, std::span<double> flows) const;

  /// The stage below which an outlet passes nothing, and the tailwater below which nothing comes back through it.
  double sill(std::size_t outlet) const { return sill_of(outlet, true); }
  double back_sill(std::size_t outlet) const;
  /// The level below which a tailwater does not reach an outlet, or any that feeds it.
  double exit_level(std::size_t outlet) const;
  /// The sills of the outlets that feed an outlet.
  std::vector<double> inner_sills(std::size_t outlet) const;
  /// The stages at which the flow of an outlet may jump.
  std::vector<double> jumps(std::size_t outlet) const;

  /// The stage at which an exit begins to flow. A pump begins higher than its sill, which it draws the pond down to.
  double starting_level(std::size_t exit, bool with_filters = true) const;
  /// The port of the outlet that begins to flow first.
  std::size_t lowest_port() const;
  /// The stage at which water first leaves other than through the ground or a filter; the top if it never does.
  double lowest_surface_outlet() const;

  /// The stage that the pond would fall to if nothing more came in; above the top if nothing can leave.
  double resting_stage(const Conditions& conditions) const;

  /// The bottom, the top and every corner of the storage or a rating between them, in order.
  std::vector<double> breaks(const Conditions& conditions) const;

 private:
  double forward_flow(std::size_t index, double stage, double tailwater, std::span<double> flows) const;
  double backward_flow(std::size_t index, double outside, double stage, std::span<double> flows) const;
  double feeder_flow(std::size_t barrel, double stage, double tailwater, std::span<double> flows) const;
  double lowest_feeder_level(std::size_t barrel) const;
  void scale_feeders(std::size_t barrel, double factor, std::span<double> flows) const;
  double sill_of(std::size_t index, bool with_filters) const;

  const Pond* pond_;
  std::vector<Curve> tailwaters_;                  // by outlet
  std::vector<std::optional<Seepage>> seepages_;   // likewise
  std::vector<std::vector<std::size_t>> feeders_;  // likewise
  std::vector<std::size_t> exits_;
};

}  // namespace stormgraph
