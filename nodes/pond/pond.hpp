#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/curve.hpp"
#include "kind/kind.hpp"
#include "pond/outlets/gravity_outlet.hpp"
#include "pond/storage/storage.hpp"

namespace stormgraph {

/// Starts when the stage rises to `start`, and runs until it falls to `stop`.
struct Pump {
  double flow = 0;   // m3/s
  double start = 0;  // m
  double stop = 0;   // m
};

/// Water that infiltrates and leaves the network.
struct Infiltration {
  double rate = 0;  // m/s
  ContactArea area = ContactArea::Bottom;
};

using Device = std::variant<SharedOutlet, Pump, Infiltration>;

struct Outlet {
  std::string name;
  Device device;
  std::string to;       // a node; empty for the pond's own
  std::string through;  // another outlet, its barrel; or empty
  bool blocked = false;
  std::string description;

  /// Null for a pump or infiltration.
  const GravityOutlet* gravity() const {
    const auto* shared = std::get_if<SharedOutlet>(&device);
    return shared != nullptr ? shared->get() : nullptr;
  }

  /// The level at which it begins to pass water; none for infiltration.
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

  double starting_stage() const { return initial_stage.value_or(storage.bottom()); }

  /// Whether other outlets discharge through it.
  bool is_barrel(const Outlet& outlet) const;

  /// The port that an outlet discharges to; none if it infiltrates or feeds a barrel.
  std::optional<std::size_t> port_of(const Outlet& outlet) const;
};

NodeTraits traits_of(const Pond& pond);
NodeRunner prepare(const Pond& pond);

}  // namespace stormgraph
