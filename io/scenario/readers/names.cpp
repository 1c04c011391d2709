#include "scenario/readers/names.hpp"

#include <algorithm>

#include "text/strings.hpp"

namespace stormgraph {
namespace {

template <class Named>
std::optional<std::size_t> read_name(const Value& value, const std::vector<Named>& items, std::string_view noun) {
  const std::string name = value.text();
  const auto found = std::ranges::find(items, name, &Named::name);
  if (found != items.end()) return static_cast<std::size_t>(found - items.begin());
  if (!name.empty()) value.error(no_such(noun, name, names_of(items, &Named::name)));
  return std::nullopt;
}

}  // namespace

std::optional<std::size_t> read_node_name(const Value& value, const Scenario& scenario) {
  return read_name(value, scenario.nodes, "node");
}
std::optional<std::size_t> read_storm_name(const Value& value, const Scenario& scenario) {
  return read_name(value, scenario.storms, "storm");
}

}  // namespace stormgraph
