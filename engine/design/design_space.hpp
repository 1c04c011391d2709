#pragma once

#include <span>

#include "design/chamber_layouts.hpp"
#include "design/design_variable.hpp"
#include "design/footprint.hpp"
#include "network/results.hpp"
#include "pond/outlets/orifice.hpp"
#include "tools/random.hpp"

namespace stormgraph {

struct SizedPond {
  std::vector<ScaledPart> storage;
  std::vector<Outlet> orifices;  // from the bottom up
};

/// The designs that a request allows.
class DesignSpace {
 public:
  /// One pond that is sized automatically, and where its variables lie.
  struct PondVariables {
    PondToSize limits;
    std::size_t footprint =
        0;  // then come a diameter for the lowest orifice, and a diameter and elevation for each other
    std::vector<std::size_t> diameters;
    double floor = 0;    // m, of the lowest orifice
    double ceiling = 0;  // m, for every crown
    double inflow_volume = 0;
    bool needs_orifice = true;
    Outlet pattern;  // the lowest old orifice
    std::vector<std::string> names;
    std::optional<ChamberLayouts> chambers;  // of a chamber bed

    /// The variable for the elevation of any orifice but the lowest.
    std::size_t elevation(std::size_t orifice) const { return diameters[orifice] + 1; }
  };

  /// `baseline` is a run of the scenario as it stands, and sets the largest footprint worth trying. The scenario and
  /// the request must outlive it.
  DesignSpace(const Scenario& scenario, const SizingRequest& request, const Results& baseline);

  const std::vector<DesignVariable>& variables() const { return variables_; }
  const std::vector<PondVariables>& ponds() const { return ponds_; }

  /// The nodes that a design changes, in order.
  const std::vector<std::size_t>& nodes() const { return nodes_; }

  /// With `rounded`, all that follows from the values is on its grid too. Nothing if they make no valid node.
  std::optional<Node> build(std::size_t node, const Values& values, bool rounded) const;
  SizedPond describe(const PondVariables& sized, const Values& values) const;

  /// The scenario's own design, if it lies within the limits.
  std::optional<Values> as_given() const;

  /// One number for each orifice, above 0 if it overlaps the next or rises above the ceiling.
  static void add_crowding(const PondVariables& sized, const Pond& built, const Values& values,
                           std::vector<double>& constraints);

  double orifice_count(const Values& values) const;

  /// Draws the variables of one node anew.
  void randomize(std::size_t node, Values& values, Random& random) const;

  /// Puts elevations on their grid, each orifice clear of the next.
  void round_elevations(Values& values) const;

 private:
  void add_pond(const PondToSize& limits, const Results& baseline);
  void add_orifices(PondVariables& sized, const Pond& pond);
  DesignVariable footprint_variable(PondVariables& sized) const;
  std::vector<ScaledPart> storage_at(const PondVariables& sized, const Storage& storage, double size,
                                     bool rounded) const;
  double footprint_holding(const PondVariables& sized, double volume, double stage) const;
  const Pond& pond_of(const PondVariables& sized) const { return *scenario_.nodes[sized.limits.node].as<Pond>(); }
  std::vector<Outlet> orifices_of(const PondVariables& sized, const Values& values) const;

  const Scenario& scenario_;
  const SizingRequest& request_;
  std::vector<DesignVariable> variables_;  // those of `vary` first
  std::vector<PondVariables> ponds_;
  std::vector<std::size_t> nodes_;
};

}  // namespace stormgraph
