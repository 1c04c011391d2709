#include "swmm/layout.hpp"

#include <algorithm>

#include "core/units.hpp"

namespace stormgraph::swmm {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

/// Joins a junction to the next node. It is short, and runs about a quarter full at the peak, so it stores little.
Channel connector_for(double peak_flow) {
  const double side = std::max(2.0, std::ceil(4 * std::pow(peak_flow, 0.4))) * units::foot;
  return {TrapezoidSection{side, 0, side}, 50 * units::foot, 0.01, 0.013};
}

Placed cast_in_role(const Node& node, const NodeResult& result, bool is_fed) {
  if (const auto* pond = node.as<Pond>()) return {{.invert = pond->storage.bottom()}, Role::Pond};
  if (const auto* reach = node.as<Reach>()) {
    return reach->channel() != nullptr ? Placed{{}, Role::Conduit, *reach->channel()} : Placed{{}, Role::Tank};
  }
  if (node.as<Diversion>() != nullptr) return {{}, Role::Tank};
  return is_fed ? Placed{{}, Role::Conduit, connector_for(result.metrics[Metric::PeakFlow])} : Placed{};
}

class Profile {
 public:
  Profile(const Scenario& scenario, const DrainageGraph& network, const StormResult& storm, std::vector<Placed>& placed)
      : scenario_(scenario), network_(network), storm_(storm), placed_(placed), ceiling_(placed.size(), unbounded) {}

  void set_inverts(const Catchment& catchment, InputFile& file) {
    for (const std::size_t node : catchment) lower_ceilings_below(node);
    for (const std::size_t node : Catchment(catchment.rbegin(), catchment.rend())) {
      Placed& place = placed_[node];
      if (place.role != Role::Pond) place.invert = invert_for(node);
      place.high_water = place.invert + headroom(node);
      if (place.role == Role::Pond && place.invert > ceiling_[node] + 1e-6) {
        file.note(
            {"pond {} stands too high for the pond above it to drain freely, so SWMM may find backwater and "
             "other stages and flows; check that their elevations share a datum",
             {place.name}});
      }
    }
  }

 private:
  /// The depth that a node's water is allowed.
  double headroom(std::size_t node) const {
    const Placed& place = placed_[node];
    if (place.role == Role::Pond) return storm_.nodes[node].metrics[Metric::PeakStage] - place.invert;
    return place.role == Role::Conduit ? full_depth(place.channel.section) : 2 * tank_depth;
  }

  double peak_depth(std::size_t conduit) const {
    const NodeResult& result = storm_.nodes[conduit];
    const Channel& channel = placed_[conduit].channel;
    return channel.depth_for(std::min(channel.capacity(), std::max(largest(result.inflow), largest(result.flow))));
  }

  /// The lowest level at which a pond's water falls to a port; unbounded if none can, as where it is only pumped.
  double exit_level(std::size_t node, std::size_t port) const {
    const Pond& pond = *scenario_.nodes[node].as<Pond>();
    const NodeResult& result = storm_.nodes[node];
    const bool pumped = is_pumped(pond, port);
    double lowest = port == 0 && result.metrics.overtops() ? pond.storage.top() : unbounded;
    for (std::size_t index = 0; index < pond.outlets.size(); ++index) {
      const Outlet& outlet = pond.outlets[index];
      if (outlet.gravity() != nullptr && pond.port_of(outlet) == port && (!pumped || result.outlets[index].volume > 0))
        lowest = std::min(lowest, outlet.gravity()->invert());
    }
    return std::max(lowest, pond.storage.bottom());
  }

  /// How far the invert of the node at a port must lie below that of `from`.
  double step_down(std::size_t from, std::size_t port) const {
    const std::size_t to = network_.targets(from)[port].value();
    const Placed& upper = placed_[from];
    if (upper.role == Role::Pond) return upper.invert - exit_level(from, port) + headroom(to);
    if (upper.role != Role::Conduit) return (upper.role == Role::Source ? free_drop : 0) + headroom(to);
    // Between conduits it is enough that the water surface does not rise.
    const double drop =
        placed_[to].role == Role::Conduit ? std::max(0.0, peak_depth(to) - peak_depth(from)) : headroom(to);
    return upper.channel.length * upper.channel.slope + drop;
  }

  void lower_ceilings_below(std::size_t node) {
    const double highest = placed_[node].role == Role::Pond ? placed_[node].invert : ceiling_[node];
    for (std::size_t port = 0; port < network_.targets(node).size(); ++port) {
      const auto* pond = scenario_.nodes[node].as<Pond>();
      if (pond != nullptr && pond->backwater && (network_.pond_below(node, port) || has_tailwater(*pond, port)))
        continue;
      if (const auto target = network_.targets(node)[port])
        ceiling_[*target] = std::min(ceiling_[*target], highest - step_down(node, port));
    }
  }

  double invert_for(std::size_t node) const {
    double needed = -unbounded;
    for (std::size_t port = 0; port < network_.targets(node).size(); ++port) {
      if (const auto target = network_.targets(node)[port])
        needed = std::max(needed, placed_[*target].invert + step_down(node, port));
    }
    if (std::isfinite(needed)) return std::min(needed, ceiling_[node]);
    return std::isfinite(ceiling_[node]) ? ceiling_[node] : 0;
  }

  const Scenario& scenario_;
  const DrainageGraph& network_;
  const StormResult& storm_;
  std::vector<Placed>& placed_;
  std::vector<double> ceiling_;  // m; the highest invert that leaves the ponds upstream free
};

/// Water runs down the map. Each headwater has a column, and a node stands under the first that drains to it.
void draw_map(const DrainageGraph& network, const Catchment& catchment, double& columns, std::vector<Placed>& placed) {
  for (const std::size_t node : catchment) {
    const std::vector<std::size_t>& sources = network.sources(node);
    const bool in_line = !sources.empty() && network.targets(sources.front()).front() == node;
    placed[node].on_map.x = in_line ? placed[sources.front()].on_map.x : ++columns;
  }
  for (const std::size_t node : Catchment(catchment.rbegin(), catchment.rend())) {
    double& height = placed[node].on_map.y;
    for (const auto& target : network.targets(node)) {
      if (target) height = std::max(height, placed[*target].on_map.y + 1);
    }
  }
}

}  // namespace

bool is_pumped(const Pond& pond, std::size_t port) {
  return std::ranges::any_of(pond.outlets, [&](const Outlet& outlet) {
    return std::holds_alternative<Pump>(outlet.device) && pond.port_of(outlet) == port;
  });
}

bool has_tailwater(const Pond& pond, std::size_t port) {
  return std::ranges::any_of(pond.outlets, [&](const Outlet& outlet) {
    return pond.port_of(outlet) == port && pond.tailwater_of(outlet) != nullptr;
  });
}

std::vector<Placed> lay_out(const Scenario& scenario, const DrainageGraph& network, const StormResult& storm,
                            InputFile& file) {
  std::vector<Placed> placed(scenario.nodes.size());
  for (std::size_t node = 0; node < placed.size(); ++node) {
    placed[node] = cast_in_role(scenario.nodes[node], storm.nodes[node], !network.sources(node).empty());
    placed[node].name = file.name_for(scenario.nodes[node].name);
  }
  Profile profile(scenario, network, storm, placed);
  double columns = 0;
  for (const Catchment& catchment : network.catchments()) {
    profile.set_inverts(catchment, file);
    draw_map(network, catchment, columns, placed);
  }
  return placed;
}

}  // namespace stormgraph::swmm
