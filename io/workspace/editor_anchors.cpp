#include <algorithm>
#include <functional>
#include <unordered_set>

#include "workspace/editor.hpp"

namespace stormgraph {

// Before an edit, the editor gives whatever shares a value with its target a copy of its own.
namespace {

using ValueSet = std::unordered_set<const Yaml*>;

void collect(const Yaml& value, ValueSet& values) {
  values.insert(&value);
  for (const YamlEntry& entry : value.entries) {
    if (!entry.is_alias && !entry.is_merged) collect(*entry.value, values);
  }
}

struct Use {
  const Yaml* parent;
  const YamlEntry* entry;
  const Yaml* grandparent;
  const YamlEntry* parent_entry;
};

/// The first alias or merged key that `matches`.
std::optional<Use> find_use(const Yaml& parent, const Yaml* grandparent, const YamlEntry* parent_entry,
                            const std::function<bool(const YamlEntry&)>& matches) {
  for (const YamlEntry& entry : parent.entries) {
    if (entry.is_alias || entry.is_merged) {
      if (matches(entry)) return Use{&parent, &entry, grandparent, parent_entry};
    } else if (const std::optional<Use> use = find_use(*entry.value, &parent, &entry, matches)) {
      return use;
    }
  }
  return std::nullopt;
}

}  // namespace

/// Writes out the first alias or merged key on the way to a value. False once there is none.
bool Editor::take_ownership(const Steps& steps, Change change) {
  Use at{&root(), nullptr, nullptr, nullptr};
  for (std::size_t i = 0; i < steps.size(); ++i) {
    at.entry = at.parent->find(steps[i]);
    if (at.entry == nullptr) return false;
    const bool is_last = i + 1 == steps.size();
    const bool has_merges = std::ranges::any_of(at.parent->entries, &YamlEntry::is_merged);
    if (is_last && (change == Change::Remove || change == Change::Rename) && has_merges && at.grandparent != nullptr) {
      text_.replace_value(*at.grandparent, *at.parent_entry,
                          flow_text(*at.parent));  // else the merged key would show through
    } else if (at.entry->is_merged) {
      text_.add_entry(*at.parent, at.entry->key, flow_text(*at.entry->value));
    } else if (at.entry->is_alias && !is_last) {
      text_.replace_value(*at.parent, *at.entry, flow_text(*at.entry->value));
    } else {
      at = {at.entry->value.get(), nullptr, at.parent, at.entry};
      continue;
    }
    return true;
  }
  return false;
}

/// Gives one other user of what is about to change its own copy. False once there is none.
bool Editor::detach_a_user(const Steps& steps, Change change) {
  ValueSet changing;
  for (std::size_t length = 1; length < steps.size(); ++length)
    changing.insert(value_at(root(), std::span(steps).first(length)));
  const Yaml& parent = *value_at(root(), std::span(steps).first(steps.size() - 1));
  const YamlEntry* target = parent.find(steps.back());
  ValueSet going;
  if (target != nullptr && !target->is_alias && change != Change::Rename) collect(*target->value, going);
  if (change == Change::Add && parent.kind == Yaml::Kind::Map) {
    for (const YamlEntry& sibling : parent.entries) {
      if (!sibling.is_merged && !sibling.is_alias) going.insert(sibling.value.get());
    }
  }

  const std::optional<Use> use = find_use(root(), nullptr, nullptr, [&](const YamlEntry& entry) {
    const bool is_merged_target = entry.is_merged && target != nullptr && entry.key_offset == target->key_offset;
    return changing.contains(entry.value.get()) || is_merged_target ||
           (going.contains(entry.value.get()) && (entry.is_merged || change != Change::Add));
  });
  if (!use) return false;
  const bool can_pin = changing.contains(use->entry->value.get()) ||
                       (change == Change::Replace && target != nullptr && use->entry->value == target->value);
  if (!use->entry->is_merged) {
    text_.replace_value(*use->parent, *use->entry, flow_text(*use->entry->value));
  } else if (can_pin || use->grandparent == nullptr) {
    text_.add_entry(*use->parent, use->entry->key, flow_text(*use->entry->value));
  } else {
    text_.replace_value(*use->grandparent, *use->parent_entry, flow_text(*use->parent));
  }
  return true;
}

}  // namespace stormgraph
