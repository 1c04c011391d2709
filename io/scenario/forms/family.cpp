#include "scenario/forms/family.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "text/strings.hpp"

namespace stormgraph {

const Form* choose_form(const Value& value, std::span<const Form* const> forms) {
  const std::string_view tag = forms.front()->tag;
  std::vector<std::string_view> names;
  const Form* untagged = nullptr;
  for (const Form* form : forms) {
    if (form->name.empty()) untagged = form;
    if (!form->name.empty()) names.push_back(form->name);
  }
  if (const YamlEntry* entry = value.is_map() ? value.yaml().find_loosely(tag) : nullptr) {
    const std::string_view name = value.child(*entry, tag).choice(names);
    return name.empty() ? nullptr : *std::ranges::find(forms, name, &Form::name);
  }
  const auto has_key = [&](const Key& key) { return value.yaml().has(key.name); };
  if (untagged != nullptr && (has_key(untagged->keys[0]) || has_key(untagged->keys[1]))) return untagged;
  for (const YamlEntry& entry : value.yaml().entries) {
    if (nearest_to(entry.key.substr(0, entry.key.find(':')), {&tag, 1}).empty() && usual_name_for(entry.key) != tag)
      continue;
    value.error_at_key(entry, fmt::format("unknown key {}; {}", in_quotes(entry.key),
                                          contains(entry.key, ":") ? "put a space after the colon"
                                                                   : fmt::format("did you mean {}?", tag)));
    return nullptr;
  }
  value.error(fmt::format("`{0}` is missing; add `{0}:` with {1}{2}", tag, list_of(names),
                          untagged != nullptr
                              ? fmt::format(", or give `{}` or `{}`", untagged->keys[0].name, untagged->keys[1].name)
                              : ""),
              fault::missing_key);
  return nullptr;
}

}  // namespace stormgraph
