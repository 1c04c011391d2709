#include "pond/pond.hpp"

#include <algorithm>

#include "pond/pond_checks.hpp"

namespace stormgraph {

bool Outlet::infiltrates() const {
  const auto* infiltration = std::get_if<Infiltration>(&device);
  return infiltration != nullptr && !infiltration->is_collected;
}

std::optional<double> Outlet::elevation() const {
  if (const auto* infiltration = std::get_if<Infiltration>(&device)) return infiltration->elevation;
  if (const auto* pump = std::get_if<Pump>(&device)) return pump->start;
  return gravity() != nullptr ? std::optional(gravity()->invert()) : std::nullopt;
}

Message Outlet::describe() const {
  if (const auto* pump = std::get_if<Pump>(&device)) {
    return {"{} pump, off at {}", {measure::flow(pump->flow), measure::length(pump->stop)}};
  }
  if (const auto* infiltration = std::get_if<Infiltration>(&device)) return infiltration->describe();
  return gravity()->describe() + Message{flap_gate ? ", flap gate" : ""};
}

bool Pond::is_barrel(const Outlet& outlet) const {
  return std::ranges::find(outlets, outlet.name, &Outlet::through) != outlets.end();
}

std::optional<std::size_t> Pond::port_of(const Outlet& outlet) const {
  if (!outlet.through.empty() || outlet.infiltrates()) return std::nullopt;
  if (outlet.to.empty()) return 0;
  const std::vector<std::string>& names = further_destinations;
  return static_cast<std::size_t>(std::ranges::find(names, outlet.to) - names.begin()) + 1;
}

const Given* Pond::tailwater_of(const Outlet& outlet) const {
  if (outlet.gravity() == nullptr || !outlet.through.empty()) return nullptr;
  if (!outlet.tailwater.empty()) return &outlet.tailwater;
  return outlet.to.empty() && !tailwater.empty() ? &tailwater : nullptr;
}

NodeTraits traits_of(const Pond& pond) {
  std::vector<const Given*> levels;
  if (!pond.tailwater.empty()) levels.push_back(&pond.tailwater);
  for (const Outlet& outlet : pond.outlets) {
    if (!outlet.tailwater.empty()) levels.push_back(&outlet.tailwater);
  }
  return {.type = pond.is_manhole ? "manhole" : "pond",
          .supplies_water = pond.initial_stage.has_value() || (pond.backwater && !levels.empty()),
          .levels = std::move(levels),
          .further_destinations = pond.further_destinations,
          .main_port = pond.main_port,
          .doubts = [&pond] { return check_layout(pond); },
          .has_level = true,
          .feels_level = pond.backwater};
}

}  // namespace stormgraph
