#include "design/control_structure.hpp"

#include <algorithm>

#include "pond/outlets/weir.hpp"

namespace stormgraph {
namespace {

const Outlet* lowest_host(const Pond& pond, const Outlet* except) {
  const Outlet* lowest = nullptr;
  for (const Outlet& outlet : pond.outlets) {
    const bool can_hold = follows_the_top(pond, outlet) && outlet.gravity()->widest_notch() > 0 &&
                          outlet.gravity()->invert() > pond.starting_stage();
    if (can_hold && &outlet != except && (lowest == nullptr || outlet.elevation() < lowest->elevation()))
      lowest = &outlet;
  }
  return lowest;
}

bool is_rectangular_weir(const Pond& pond, const Outlet& outlet) {
  const WeirSize* size = follows_the_top(pond, outlet) ? outlet.gravity()->weir_size() : nullptr;
  return size != nullptr && !size->breadth && size->side_slope == 0;
}

}  // namespace

bool is_redesigned(const Pond& pond, const Outlet& outlet) {
  const auto is_orifice = [&](const Outlet& one) {
    return one.gravity() != nullptr && one.gravity()->orifice_size() != nullptr && !pond.is_barrel(one);
  };
  // An equalizer to another pond is no part of the control structure.
  const auto is_control = [&](const Outlet& one) { return is_orifice(one) && one.to.empty(); };
  return is_orifice(outlet) && !(pond.backwater && !outlet.to.empty() && std::ranges::any_of(pond.outlets, is_control));
}

std::vector<Outlet> redesigned_orifices(const Pond& pond) {
  std::vector<Outlet> orifices = pond.outlets;
  std::erase_if(orifices, [&](const Outlet& outlet) { return !is_redesigned(pond, outlet); });
  std::ranges::stable_sort(orifices, {}, &Outlet::elevation);
  return orifices;
}

bool follows_the_top(const Pond& pond, const Outlet& outlet) {
  return outlet.gravity() != nullptr && outlet.gravity()->is_crest() && !pond.is_barrel(outlet);
}

double ceiling_of(const Pond& pond, std::string_view except) {
  double ceiling = pond.storage.top();
  for (const Outlet& outlet : pond.outlets) {
    if (follows_the_top(pond, outlet) && outlet.name != except) ceiling = std::min(ceiling, outlet.gravity()->invert());
  }
  return ceiling;
}

std::optional<NotchPlace> notch_place(const Pond& pond) {
  for (std::size_t number = 1;; ++number) {
    const std::string name = number == 1 ? "notch" : "notch-" + std::to_string(number);
    const auto named = std::ranges::find(pond.outlets, name, &Outlet::name);
    const Outlet* old = named != pond.outlets.end() ? &*named : nullptr;
    const Outlet* host = lowest_host(pond, old);
    if (old == nullptr && host == nullptr) return std::nullopt;
    if (old == nullptr || (host != nullptr && is_rectangular_weir(pond, *old) && old->elevation() < host->elevation()))
      return NotchPlace{host, old, name};
  }
}

std::vector<std::string> blocked_in_design(const Pond& pond, const PondToSize& limits,
                                           std::span<const std::string> blocked, std::vector<std::string> designed) {
  const auto is_blocked = [&](const Outlet& outlet) { return std::ranges::count(blocked, outlet.name) > 0; };
  const bool any_orifice = std::ranges::any_of(redesigned_orifices(pond), is_blocked);
  const std::optional<NotchPlace> place = limits.notch ? notch_place(pond) : std::nullopt;
  std::erase_if(designed, [&](const std::string& name) {
    if (!place || name != place->name) return !any_orifice;
    // A new notch clogs as readily as an orifice, and is part of the riser too.
    return place->old != nullptr ? !is_blocked(*place->old) : !any_orifice && !is_blocked(*place->host);
  });
  return designed;
}

std::vector<std::string> replaced_outlets(const Pond& pond, const PondToSize& limits) {
  std::vector<std::string> names;
  for (const Outlet& orifice : redesigned_orifices(pond)) names.push_back(orifice.name);
  const std::optional<NotchPlace> place = limits.notch ? notch_place(pond) : std::nullopt;
  if (place && place->old != nullptr) names.push_back(place->name);
  return names;
}

}  // namespace stormgraph
