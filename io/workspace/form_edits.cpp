#include "workspace/form_edits.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "workspace/diagram.hpp"
#include "workspace/pasted_table.hpp"
#include "workspace/slots.hpp"

namespace stormgraph {
namespace {

Variant variant_numbered(const Slot& slot, std::size_t index) {
  const std::vector<Variant> variants = slot.type != nullptr ? variants_of(*slot.type) : std::vector<Variant>();
  if (index >= variants.size()) throw InputError("this cannot be written in that way; change it in the text");
  return variants[index];
}

/// The least that shows which variant is meant, with the blanks of the parts that it must have.
std::string blank_value(const Variant& variant) {
  if (variant.is_typed()) return "\"\"";
  if (is_pair_table(*variant.type)) return R"([["", ""], ["", ""]])";
  if (variant.form == nullptr) {
    const std::vector<Variant> items = variants_of(variant.type->parts[0]);
    if (variant.type->kind == Type::Kind::Named) return "{}";
    return items.empty() || items[0].is_typed() ? "[]" : "[" + blank_value(items[0]) + "]";
  }
  std::vector<std::string> entries;
  if (!variant.form->name.empty()) entries.push_back(fmt::format("{}: {}", variant.form->tag, variant.form->name));
  for (const Key& key : variant.form->keys) {
    const std::vector<Variant> ways = variants_of(key.type);
    if (key.is_required && !ways.empty() && !ways[0].is_typed())
      entries.push_back(fmt::format("{}: {}", key.name, blank_value(ways[0])));
  }
  return fmt::format("{{{}}}", fmt::join(entries, ", "));
}

/// Keeps the keys that the form has too.
void change_form(Editor& editor, const Steps& path, const Variant& variant) {
  const Form& form = *variant.form;
  const std::vector<YamlEntry> entries = editor.find(path)->entries;
  if (!form.name.empty()) editor.set(path + Steps{std::string(form.tag)}, std::string(form.name));
  for (const YamlEntry& entry : entries) {
    if (key_called(form, entry.key) == nullptr) editor.remove(path + Steps{entry.key});
  }
}

std::string free_name(const Yaml* taken, const std::string& wanted) {
  std::string name = wanted;
  for (int number = 2; taken != nullptr && taken->find(name) != nullptr; ++number)
    name = fmt::format("{}-{}", wanted, number);
  return name;
}

/// A collection that is new gets a line for each item, and so does each key of a node.
Steps append_item(Editor& editor, const Steps& collection, const std::string& name, const std::string& value) {
  const Yaml* before = editor.find(collection);
  const std::size_t count = before != nullptr ? before->entries.size() : 0;
  Steps path = collection + Steps{name.empty() ? std::to_string(count) : free_name(before, name)};
  name.empty() ? editor.insert(collection, value) : editor.add(path, value);
  if (count == 0) editor.unfold(collection);
  if (collection == Steps{"nodes"}) {
    editor.unfold(path);
    editor.unfold(path + Steps{"outlets"});
  }
  return path;
}

/// A subbasin's own area and cover become the first of its areas.
void move_into_list(Editor& editor, const Steps& list, const Form& item) {
  const Steps holder = holder_of(list);
  if (editor.find(list) != nullptr) return;
  std::vector<std::string> entries;
  for (const Key& key : item.keys) {
    const Steps path = holder + Steps{std::string(key.name)};
    if (editor.find(path) == nullptr || key.type.kind == Type::Kind::Text) continue;
    entries.push_back(fmt::format("{}: {}", key.name, flow_text(*editor.find(path))));
    editor.remove(path);
  }
  if (!entries.empty()) append_item(editor, list, "", fmt::format("{{{}}}", fmt::join(entries, ", ")));
}

/// Gives the copy of a node the same entries under `size` as its original.
void size_alike(Editor& editor, const std::string& original, const std::string& copy) {
  if (const Yaml* limits = editor.find({"size", "ponds", original}))
    editor.set({"size", "ponds", copy}, limits->is_collection() ? flow_text(*limits) : "{}");
  const Yaml* vary = editor.find({"size", "vary"});
  if (vary == nullptr) return;
  const std::vector<YamlEntry> entries = vary->entries;
  for (const YamlEntry& entry : entries) {
    for (const std::string& start : {fmt::format("{}.", original), fmt::format("nodes.{}.", original)}) {
      if (entry.key.starts_with(start))
        editor.set({"size", "vary", fmt::format("{}.{}", copy, entry.key.substr(start.size()))},
                   flow_text(*entry.value));
    }
  }
}

/// The runoff method that most subbasins have; empty if that is the default.
std::string usual_runoff_method(const Yaml& root) {
  const Slot nodes = Slot::at(root, {"nodes"});
  std::map<std::string, int> counts;
  for (std::size_t i = 0; nodes.value != nullptr && i < nodes.value->entries.size(); ++i) {
    const Slot node = nodes.child(nodes.value->entries[i].key);
    const std::optional<Variant> kind = node.variant();
    if (!kind || kind->form == nullptr || kind->form->name != "subbasin") continue;
    const Yaml* method = node.child("method").value;
    ++counts[method != nullptr ? method->text : ""];
  }
  return counts.empty() ? "" : std::ranges::max_element(counts, {}, [](const auto& one) { return one.second; })->first;
}

/// A series that comes to repeat keeps its table, and one that comes to differ by storm begins the same in each.
std::optional<std::string> wrapped_value(const Yaml& root, const Slot& slot, const Form& form) {
  const Yaml* storms = Slot::at(root, {"storms"}).value;
  const std::optional<Variant> written = slot.variant_index() ? slot.variant() : std::nullopt;
  for (const Key& key : form.keys) {
    if (key.type.kind == Type::Kind::Named && key.type.refers_to == Reference::Storm && storms != nullptr) {
      std::vector<std::string> entries;
      for (const YamlEntry& storm : storms->entries)
        entries.push_back(fmt::format("{}: {}", scalar_text(storm.key), written ? flow_text(*slot.value) : "\"\""));
      return fmt::format("{{{}: {{{}}}}}", key.name, fmt::join(entries, ", "));
    }
    if (written && is_pair_table(*written->type) && std::ranges::any_of(key.type.parts, is_pair_table) &&
        key.name == "values")
      return fmt::format("{{values: {}}}", flow_text(*slot.value));
  }
  return std::nullopt;
}

}  // namespace

void reshape(Editor& editor, const Steps& path, std::size_t variant) {
  const Slot slot = Slot::at(editor.root(), path);
  if (slot.variant_index() == variant) return;
  const Variant wanted = variant_numbered(slot, variant);
  const bool has_keys = slot.value != nullptr && slot.value->kind == Yaml::Kind::Map;
  if (const auto wrapped = wanted.form != nullptr ? wrapped_value(editor.root(), slot, *wanted.form) : std::nullopt) {
    editor.set(path, *wrapped);
  } else if (has_keys && wanted.form != nullptr) {
    change_form(editor, path, wanted);
  } else if (has_keys && wanted.type->kind == Type::Kind::List &&
             Slot{slot.value, wanted.type->parts.data()}.variant_index()) {
    editor.set(path, "[" + flow_text(*slot.value) + "]");
  } else if (wanted.form != nullptr && slot.value != nullptr && slot.value->entries.size() == 1 &&
             slot.value->entries[0].value->kind == Yaml::Kind::Map) {
    editor.set(path, flow_text(*slot.value->entries[0].value));
    change_form(editor, path, wanted);
  } else {
    editor.set(path, blank_value(wanted));
    if (!wanted.is_typed() && wanted.form == nullptr) editor.unfold(path);
  }
  // Forms without a tag are told apart by their keys, so an empty one may need some.
  for (std::size_t i = 0; wanted.form != nullptr && i < wanted.form->keys.size(); ++i) {
    if (Slot::at(editor.root(), path).variant_index() == variant) return;
    const Key& key = wanted.form->keys[i];
    const Steps inner = path + Steps{std::string(key.name)};
    if (editor.find(inner) == nullptr) editor.set(inner, scalar_text(key.us_default));
  }
}

Steps add_item(Editor& editor, const Steps& collection, std::size_t variant, const std::string& name) {
  const Slot slot = Slot::at(editor.root(), collection);
  const std::optional<Variant> holder = slot.variant();
  if (!holder || holder->is_typed() || holder->form != nullptr) throw InputError("nothing can be added here");
  if (is_pair_table(*holder->type)) return append_item(editor, collection, "", R"(["", ""])");
  const Variant item = variant_numbered({nullptr, holder->type->parts.data()}, variant);
  if (slot.key->name == "areas" && item.form != nullptr) move_into_list(editor, collection, *item.form);
  if (holder->type->kind == Type::Kind::List) return append_item(editor, collection, "", blank_value(item));
  std::string kind = item.form != nullptr ? replaced(item.form->name, "_", "-") : "";
  if (kind.empty()) kind = slot.key->name.substr(0, slot.key->name.find_last_not_of('s') + 1);
  const std::string method = kind == "subbasin" ? usual_runoff_method(editor.root()) : "";
  Steps added = append_item(editor, collection, name.empty() ? kind : name, blank_value(item));
  if (!method.empty()) editor.set(added + Steps{"method"}, scalar_text(method));
  return added;
}

Steps duplicate(Editor& editor, const Steps& path) {
  const Yaml* original = editor.find(path);
  if (original == nullptr || path.size() < 2) throw InputError("there is nothing here to copy");
  const bool is_named = editor.find(holder_of(path))->kind == Yaml::Kind::Map;
  Steps copy = append_item(editor, holder_of(path), is_named ? path.back() + "-copy" : "", flow_text(*original));
  if (holder_of(path) == Steps{"nodes"}) size_alike(editor, path.back(), copy.back());
  return copy;
}

void size_every_pond(Editor& editor) {
  const Yaml* size = editor.find({"size"});
  const Yaml* nodes = editor.find({"nodes"});
  if (nodes == nullptr || (size != nullptr && !size->entries.empty())) return;
  std::vector<std::string> ponds;
  for (const YamlEntry& node : nodes->entries) {
    if (type_of_node(*node.value) == "pond") ponds.push_back(scalar_text(node.key) + ": {}");
  }
  if (ponds.empty()) throw InputError("there is no pond to size; add one to the diagram");
  editor.set({"size"}, fmt::format("{{ponds: {{{}}}}}", fmt::join(ponds, ", ")));
  editor.unfold({"size"});
  editor.unfold({"size", "ponds"});
}

}  // namespace stormgraph
