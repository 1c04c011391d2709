#pragma once

#include "design/pond_space.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// The designs that a request allows.
class DesignSpace {
 public:
  /// `baseline` is a run of the scenario as it stands, and sets the largest footprint worth trying. The scenario and
  /// the request must outlive it.
  DesignSpace(const Scenario& scenario, const SizingRequest& request, const Results& baseline);

  const std::vector<DesignVariable>& variables() const { return variables_; }
  const std::vector<PondSpace>& ponds() const { return ponds_; }

  /// The nodes that a design changes, in order.
  const std::vector<std::size_t>& nodes() const { return nodes_; }

  /// With `rounded`, all that follows from the values is on its grid too. Nothing if they make no valid node.
  std::optional<Node> build(std::size_t node, const Values& values, bool rounded) const;
  SizedPond describe(const PondSpace& sized, const Values& values) const;

  struct Likeness {
    Values values;
    bool is_exact = true;
  };

  /// The values that come nearest to the scenario's own design, or to a design of another request for the same nodes.
  Likeness like_given() const;
  Likeness like(const DesignSpace& other, const Values& values) const;

  /// Orifices and notches, of which one that is fading out counts in part.
  double opening_count(const Values& values) const;

  /// Draws the variables of one node anew.
  void randomize(std::size_t node, Values& values, Random& random) const;

  void round_elevations(Values& values) const;

 private:
  std::optional<Node> with_varied_values(std::size_t node, const Values& values) const;
  void keep_in_range(Likeness& likeness) const;

  const Scenario& scenario_;
  const SizingRequest& request_;
  std::vector<DesignVariable> variables_;  // those of `vary` first
  std::vector<PondSpace> ponds_;
  std::vector<std::size_t> nodes_;
};

}  // namespace stormgraph
