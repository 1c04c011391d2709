#include "model/scenario.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace stormgraph {
namespace {

template <class Named>
std::optional<std::size_t> index_named(const std::vector<Named>& items, std::string_view name) {
  const auto found = std::ranges::find(items, name, &Named::name);
  return found == items.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - items.begin()));
}

}  // namespace

const Storm& NamedStorm::lasting(double duration) const {
  if (durations.empty()) return storm;
  return *std::ranges::min_element(durations, {},
                                   [&](const Storm& one) { return std::abs(one.duration() - duration); });
}

bool has_several_durations(const Scenario& scenario) {
  return std::ranges::any_of(scenario.storms, [](const NamedStorm& named) { return !named.durations.empty(); });
}

std::optional<std::size_t> Scenario::find_node(std::string_view name) const { return index_named(nodes, name); }
std::optional<std::size_t> Scenario::find_storm(std::string_view name) const { return index_named(storms, name); }

std::vector<std::size_t> all_storms(const Scenario& scenario) {
  std::vector<std::size_t> storms(scenario.storms.size());
  std::iota(storms.begin(), storms.end(), 0);
  return storms;
}

}  // namespace stormgraph
