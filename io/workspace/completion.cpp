#include "workspace/completion.hpp"

#include <fmt/core.h>

#include "workspace/slots.hpp"
#include "workspace/yaml_text.hpp"

namespace stormgraph {
namespace {

constexpr std::string_view cursor_word = "zzcursorzz";

std::vector<Completion> keys_for(const Slot& slot, bool has_colon) {
  std::vector<Completion> keys;
  const std::optional<Variant> variant = slot.variant();
  const auto add = [&](std::string_view name, std::string_view help) {
    keys.push_back({std::string(name) + (has_colon ? "" : ": "), std::string(help)});
  };
  if (variant && variant->form != nullptr) {
    for (const Key& key : variant->form->keys) {
      if (!slot.value->has(key.name)) add(key.name, key.help);
    }
  }
  const std::vector<Variant> ways = variants_of(*slot.type);
  const Form* first = ways.empty() ? nullptr : ways[0].form;
  if (first != nullptr && !first->tag.empty() && !slot.value->has(first->tag)) add(first->tag, "which kind this is");
  return keys;
}

std::vector<Completion> values_for(const Yaml& root, const Slot& holder, std::string_view step) {
  std::vector<Completion> values;
  for (const Variant& variant : variants_of(*holder.type)) {
    if (variant.form != nullptr && variant.form->tag == step && !variant.form->name.empty())
      values.push_back({std::string(variant.form->name), std::string(variant.form->help)});
  }
  const Slot slot = holder.child(step);
  if (!values.empty() || slot.type == nullptr) return values;
  for (const std::string_view choice : choices_of(*slot.type)) values.push_back({std::string(choice)});
  const std::optional<Variant> typed = slot.variant();
  const Reference kind = typed ? typed->type->refers_to : Reference::None;
  const Yaml* named = Slot::at(root, {kind == Reference::Node ? "nodes" : "storms"}).value;
  if (named != nullptr && (kind == Reference::Node || kind == Reference::Storm)) {
    for (const YamlEntry& entry : named->entries) values.push_back({scalar_text(entry.key)});
  }
  return values;
}

std::vector<Completion> find_cursor(const Yaml& root, const Slot& slot, bool has_colon) {
  if (slot.type == nullptr || slot.value == nullptr) return {};
  for (std::size_t i = 0; i < slot.value->entries.size(); ++i) {
    const YamlEntry& entry = slot.value->entries[i];
    const std::string step = slot.value->step_to(i);
    if (entry.key == cursor_word) return keys_for(slot, has_colon);
    std::vector<Completion> found = entry.value->text == cursor_word ? values_for(root, slot, step)
                                                                     : find_cursor(root, slot.child(step), has_colon);
    if (!found.empty()) return found;
  }
  return {};
}

}  // namespace

std::vector<Completion> completions_between(std::string_view before, std::string_view after) {
  // A word is put at the cursor, with whatever ending makes the text YAML again.
  for (const std::string_view ending : {"", ": 0", "}", ": 0}", "]"}) {
    try {
      const YamlText text("", fmt::format("{}{}{}{}", before, cursor_word, ending, after));
      std::vector<Completion> found = find_cursor(text.root(), Slot::at(text.root(), {}), after.starts_with(':'));
      if (!found.empty()) return found;
    } catch (const InputError&) {  // another ending may do
    }
  }
  return {};
}

}  // namespace stormgraph
