#include "workspace/typed_values.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/metrics.hpp"
#include "tables/cells.hpp"
#include "text/quantity.hpp"
#include "workspace/pasted_table.hpp"
#include "workspace/slots.hpp"

namespace stormgraph {
namespace {

/// A criterion's limit, and what is added to one, are in the unit of the result that it checks.
std::optional<Dimension> dimension_of_limit(const Yaml& root, const Steps& path) {
  if (path.size() < 3 || path[0] != "criteria") return std::nullopt;
  const Yaml* check = Slot::at(root, {path[0], path[1], "check"}).value;
  if (check == nullptr || (path.back() != "max" && path.back() != "min" && path.back() != "plus")) return std::nullopt;
  for (const MetricInfo& metric : all_metrics) {
    if (folded(metric.name) == folded(check->text)) return metric.dimension;
  }
  return std::nullopt;
}

/// A comma between thousands is read in US units, but in SI it could be a decimal mark.
std::string without_thousands(std::string_view typed, UnitSystem units) {
  if (!contains(typed, ",")) return std::string(typed);
  try {
    read_quantity(typed, notation_of(units).comma);
    return replaced(typed, ",", "");
  } catch (const QuantityError&) {
    return std::string(typed);
  }
}

bool holds_words(const Slot& slot) { return slot.type == nullptr || slot.type->kind == Type::Kind::Text; }

Dimension dimension_at(const Yaml& root, const Steps& path) {
  if (const std::optional<Dimension> limit = dimension_of_limit(root, path)) return *limit;
  const Slot slot = Slot::at(root, path);
  if (slot.type == nullptr) return Dimension::Number;
  const std::optional<Variant> table = Slot::at(root, holder_of(holder_of(path))).variant();
  if (table && is_pair_table(*table->type)) {
    const PairRoles columns = columns_at(root, holder_of(holder_of(path)));
    return path.back() == "0" ? columns.x.dimension : columns.y.dimension;
  }
  const std::vector<Variant> variants = variants_of(*slot.type);
  const auto typed = std::ranges::find_if(variants, &Variant::is_typed);
  return typed != variants.end() ? typed->type->dimension : Dimension::Number;
}

}  // namespace

std::string_view bare_unit(Dimension dimension, UnitSystem units) {
  const NamedUnit unit = unit_for(dimension, units);
  return bare_size(dimension, units) == unit.size ? unit.name : "";
}

std::string typed_value(std::string_view text, Dimension dimension, UnitSystem units) {
  const std::string typed = without_thousands(trimmed(text), units);
  const std::string_view unit = bare_unit(dimension, units);
  const bool takes_unit = !typed.empty() && is_bare_number(typed) && unit_named(unit).has_value() && !unit.empty();
  return scalar_text(takes_unit ? fmt::format("{} {}", typed, unit) : typed);
}

void type_value(Editor& editor, const Steps& path, std::string_view text, UnitSystem units) {
  const std::optional<Variant> holder = Slot::at(editor.root(), holder_of(path)).variant();
  if (trimmed(text).empty() && holder && holder->form != nullptr) return editor.remove(path);
  if (holds_words(Slot::at(editor.root(), path))) return editor.set(path, scalar_text(trimmed(text)));
  editor.set(path, typed_value(text, dimension_at(editor.root(), path), units));
}

void type_list(Editor& editor, const Steps& path, std::span<const std::string> items, UnitSystem units) {
  const Slot slot = Slot::at(editor.root(), path);
  const auto names_things = [](const Variant& way) {
    return way.type->kind == Type::Kind::Text && way.type->refers_to != Reference::File;
  };
  const bool are_names = slot.type == nullptr || std::ranges::any_of(variants_of(*slot.type), names_things);
  std::vector<std::string> values;
  for (const std::string& item : items)
    values.push_back(scalar_text(are_names ? item : without_thousands(item, units)));
  values.empty() ? editor.remove(path) : editor.set(path, fmt::format("[{}]", fmt::join(values, ", ")));
}

}  // namespace stormgraph
