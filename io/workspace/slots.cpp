#include "workspace/slots.hpp"

#include <algorithm>

namespace stormgraph {
namespace {

void gather_variants(const Type& type, std::vector<Variant>& variants) {
  if (type.kind == Type::Kind::Either) {
    for (const Type& part : type.parts) gather_variants(part, variants);
  } else if (type.kind == Type::Kind::Keys) {
    for (const Form* form : type.forms()) variants.push_back({&type, form});
  } else {
    const auto is_alike = [&](const Variant& earlier) {
      return Variant{&type}.is_typed() ? earlier.is_typed() : is_pair_table(type) && is_pair_table(*earlier.type);
    };
    if (std::ranges::none_of(variants, is_alike)) variants.push_back({&type});
  }
}

bool is_written_as(const Yaml& value, const Variant& variant) {
  if (variant.is_typed()) return value.kind == Yaml::Kind::Scalar;
  if (variant.type->kind == Type::Kind::List) {
    const bool has_rows = !value.entries.empty() && value.entries[0].value->kind == Yaml::Kind::List;
    return value.kind == Yaml::Kind::List && (!has_rows || is_pair_table(*variant.type));
  }
  if (value.kind != Yaml::Kind::Map) return false;
  if (variant.form == nullptr || variant.form->tag.empty()) return true;
  const YamlEntry* tag = value.find_loosely(variant.form->tag);
  return folded(variant.form->name) == (tag != nullptr ? folded(tag->value->text) : "");
}

}  // namespace

std::vector<Variant> variants_of(const Type& type) {
  std::vector<Variant> variants;
  gather_variants(type, variants);
  return variants;
}

std::vector<std::string_view> choices_of(const Type& type) {
  std::vector<std::string_view> choices = type.choices;
  for (std::size_t i = 0; type.kind == Type::Kind::Either && i < type.parts.size(); ++i)
    std::ranges::copy(choices_of(type.parts[i]), std::back_inserter(choices));
  return choices;
}

bool is_pair_table(const Type& type) { return type.kind == Type::Kind::List && type.parts[0].kind == Type::Kind::List; }

Slot Slot::at(const Yaml& root, const Steps& path) {
  Slot slot{&root, Declared::top(root).type};
  for (const std::string& step : path) slot = slot.child(step);
  return slot;
}

std::optional<std::size_t> Slot::variant_index() const {
  if (type == nullptr || value == nullptr) return std::nullopt;
  const std::vector<Variant> variants = variants_of(*type);
  std::optional<std::size_t> first;
  for (std::size_t i = 0; i < variants.size(); ++i) {
    if (!is_written_as(*value, variants[i])) continue;
    const Form* form = variants[i].form;
    const auto is_known = [&](const YamlEntry& entry) { return key_called(*form, entry.key) != nullptr; };
    if (form == nullptr || !form->name.empty() || std::ranges::all_of(value->entries, is_known)) return i;
    if (!first) first = i;
  }
  return first;
}

std::optional<Variant> Slot::variant() const {
  if (type == nullptr) return std::nullopt;
  const std::vector<Variant> variants = variants_of(*type);
  if (const std::optional<std::size_t> index = variant_index()) return variants[*index];
  const auto holder = std::ranges::find_if_not(variants, &Variant::is_typed);
  const bool is_blank = value == nullptr || value->kind == Yaml::Kind::Null;
  return is_blank && holder != variants.end() ? std::optional(*holder) : std::nullopt;
}

Slot Slot::child(std::string_view step) const {
  const std::optional<Variant> written = variant();
  const bool has_form = written && written->form != nullptr;
  const YamlEntry* entry = nullptr;
  if (value != nullptr) entry = has_form ? value->find_loosely(step) : value->find(step);
  Slot inner{entry != nullptr ? entry->value.get() : nullptr, nullptr, key, owner};
  if (has_form) {
    inner.owner = written->form;
    inner.key = key_called(*written->form, step);
    if (inner.key != nullptr) inner.type = &inner.key->type;
  } else if (written && !written->is_typed()) {
    inner.type = written->type->parts.data();
  }
  return inner;
}

}  // namespace stormgraph
