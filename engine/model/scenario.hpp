#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "model/criterion.hpp"
#include "model/graph.hpp"

namespace stormgraph {

struct NamedStorm {
  std::string name;
  Storm storm;
  bool linear_by_default = false;  // a distribution whose interpolation the user left out
  std::string origin;              // of its depth and its shape, for a reviewer
  std::string description;
  /// If it has several durations, the storm of each, shortest first. `storm` is then the longest.
  std::vector<Storm> durations;
  bool is_searched = false;  // they cover the range of its rainfall data, and are not the user's list

  /// The one of its durations that is nearest to this.
  const Storm& lasting(double duration) const;
};

/// The name of the one run of a scenario that has no storms.
inline constexpr std::string_view base_run = "base";

/// Everything that is simulated, in SI. Shapes, outlets and methods are shared and never change, so copies are cheap.
struct Scenario {
  double time_step = 60;           // s
  std::optional<double> duration;  // s; without it, each network runs until it has drained
  std::vector<NamedStorm> storms;  // never empty
  std::vector<Node> nodes;
  DrainageGraph graph;  // of the nodes
  std::vector<Criterion> criteria;
  std::vector<Warning> warnings;  // about the input

  std::optional<std::size_t> find_node(std::string_view name) const;
  std::optional<std::size_t> find_storm(std::string_view name) const;
  /// Whether its low flows leave the network there.
  bool is_outfall(std::size_t node) const { return !graph.targets(node)[nodes[node].traits().main_port]; }
  /// By node: whether its low flows reach this one. An overflow or a diverted flow does not count.
  std::vector<bool> draining_to(std::size_t node) const;
  /// m2 of those subbasins.
  double drained_area(std::size_t node, double NodeTraits::*kind = &NodeTraits::area) const;
};

std::vector<std::size_t> all_storms(const Scenario& scenario);
bool has_several_durations(const Scenario& scenario);

}  // namespace stormgraph
