#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/curve.hpp"
#include "core/units.hpp"
#include "kind/kind.hpp"
#include "pond/infiltration.hpp"
#include "pond/outlets/gravity_outlet.hpp"
#include "pond/storage/storage.hpp"

namespace stormgraph {

/// Starts when the stage rises to `start`, and runs until it falls to `stop`.
struct Pump {
  double flow = 0;   // m3/s
  double start = 0;  // m
  double stop = 0;   // m
};

using Device = std::variant<SharedOutlet, Pump, Infiltration>;

struct Outlet {
  std::string name;
  Device device;
  std::string to;       // a node; empty for the pond's own
  std::string through;  // another outlet, its barrel; or empty
  bool blocked = false;
  bool flap_gate = false;
  Given tailwater;  // m, in place of the pond's; may be empty
  std::string description;

  /// Null for a pump or infiltration.
  const GravityOutlet* gravity() const {
    const auto* shared = std::get_if<SharedOutlet>(&device);
    return shared != nullptr ? shared->get() : nullptr;
  }

  /// Whether its water goes into the ground, and so leaves the network.
  bool infiltrates() const;

  /// The level at which it begins to pass water; none for infiltration that acts from the floor up.
  std::optional<double> elevation() const;
  Message describe() const;
};

enum class ThroughMethod { Balanced, Lesser };

struct Pond {
  Storage storage;
  std::vector<Outlet> outlets;
  std::optional<double> initial_stage;  // m
  Given tailwater;                      // m, behind the outlets that go to the pond's own `to`; may be empty
  ThroughMethod through_method = ThroughMethod::Balanced;
  std::vector<std::string> further_destinations;  // the nodes that outlets name, each once: the ports after the first
  std::size_t main_port = 0;                      // that of the lowest surface outlet
  double drained_depth = 0.1 * units::foot;       // m
  bool backwater = false;  // it feels the ponds below it, and water may come back through its outlets
  bool is_manhole = false;
  /// The rows of its table between two corners, for the trials of a search; 0 for as many as it needs.
  std::size_t rough_rows = 0;

  double starting_stage() const { return initial_stage.value_or(storage.bottom()); }

  /// Whether other outlets discharge through it.
  bool is_barrel(const Outlet& outlet) const;

  /// Whether nothing bars water from coming back through it.
  bool lets_back(const Outlet& outlet) const {
    return backwater && outlet.gravity() != nullptr && !outlet.blocked && !outlet.flap_gate;
  }

  /// The port that an outlet discharges to; none if it infiltrates or feeds a barrel.
  std::optional<std::size_t> port_of(const Outlet& outlet) const;

  /// The tailwater that is given for an outlet; null if it has none, or is no gravity outlet that leaves the pond.
  const Given* tailwater_of(const Outlet& outlet) const;
};

NodeTraits traits_of(const Pond& pond);
NodeRunner prepare(const Pond& pond);
PooledNode as_pools(const Pond& pond, const Forcing& forcing, const ExpectedInflow& expected);

}  // namespace stormgraph
