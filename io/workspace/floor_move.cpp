#include "workspace/floor_move.hpp"

#include <cmath>

#include <fmt/core.h>

#include "text/format.hpp"
#include "text/quantity.hpp"
#include "workspace/pasted_table.hpp"
#include "workspace/slots.hpp"

namespace stormgraph {
namespace {

using Elevations = std::vector<std::pair<Steps, double>>;

std::optional<double> typed_elevation(std::string_view text, UnitSystem units) {
  try {
    return read_measure(text, Dimension::Length, notation_of(units));
  } catch (const QuantityError&) {
    return std::nullopt;
  }
}

bool holds_elevation(const Slot& slot, const Steps& path) {
  const Type& type = *slot.type;
  if (type.dimension == Dimension::Length) return type.range.low == any_elevation.low;
  return path.back() == "0" && columns_of(*slot.owner, *slot.key).x.what == roles::elevation.what;
}

void gather_elevations(const Slot& slot, const Steps& path, UnitSystem units, Elevations& found) {
  if (slot.value == nullptr || slot.type == nullptr || slot.key->name == "tailwater") return;
  if (slot.value->kind == Yaml::Kind::Scalar && holds_elevation(slot, path)) {
    if (const std::optional<double> value = typed_elevation(slot.value->text, units)) found.emplace_back(path, *value);
  }
  for (std::size_t i = 0; i < slot.value->entries.size(); ++i) {
    const std::string step = slot.value->step_to(i);
    Slot inner = slot.child(step);
    inner.value = slot.value->entries[i].value.get();
    gather_elevations(inner, path + Steps{step}, units, found);
  }
}

/// None for one part among several, as that need not be the pond's floor.
Elevations followers_of(const Yaml& root, const Steps& floor, UnitSystem units) {
  Elevations found;
  if (floor.size() != 4) return found;
  const Steps pond{floor[0], floor[1]};
  gather_elevations(Slot::at(root, pond), pond, units, found);
  std::erase_if(found, [&](const auto& one) { return one.first == as_typed(root, floor); });
  return found;
}

}  // namespace

std::optional<double> floor_rise(const Yaml& root, const Steps& floor, std::string_view before, UnitSystem units) {
  const Yaml* typed = Slot::at(root, floor).value;
  const std::optional<double> from = typed_elevation(before, units);
  const std::optional<double> to = typed != nullptr ? typed_elevation(typed->text, units) : std::nullopt;
  if (!from || !to || std::abs(*to - *from) < min_size || followers_of(root, floor, units).empty()) return std::nullopt;
  return *to - *from;
}

void follow_floor(Editor& editor, const Steps& floor, std::string_view before, UnitSystem units) {
  const std::optional<double> rise = floor_rise(editor.root(), floor, before, units);
  if (!rise) return;
  const NamedUnit unit = unit_for(Dimension::Length, units);
  for (const auto& [path, elevation] : followers_of(editor.root(), floor, units)) {
    // The sum is rounded, or an outlet that comes to 0 would be written as 1e-14.
    const double moved = std::round((elevation + *rise) / unit.size * 1e8) / 1e8;
    editor.set(path, fmt::format("{} {}", exact_text(moved == 0 ? 0 : moved), unit.name));
  }
}

}  // namespace stormgraph
