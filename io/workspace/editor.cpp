#include "workspace/editor.hpp"

#include <algorithm>
#include <functional>

#include <fmt/format.h>

#include "scenario/yaml/parse.hpp"
#include "workspace/references.hpp"

namespace stormgraph {
namespace {

bool is_same(const Yaml& a, const Yaml& b) {
  if (a.text != b.text || a.entries.size() != b.entries.size()) return false;
  for (std::size_t i = 0; i < a.entries.size(); ++i) {
    const YamlEntry& entry = a.entries[i];
    const bool is_level = a.kind == Yaml::Kind::List || b.entries[i].key == entry.key;
    const auto other = is_level ? b.entries.begin() + static_cast<std::ptrdiff_t>(i)
                                : std::ranges::find(b.entries, entry.key, &YamlEntry::key);
    if (other == b.entries.end() || !is_same(*entry.value, *other->value)) return false;
  }
  return true;
}

/// A value that an edit brings.
struct Parsed {
  explicit Parsed(const std::string& text) : source(in_quotes(text), "[" + text + "]", false) {
    std::vector<Diagnostic> errors;
    const SharedYaml list = parse_yaml(source, errors);
    if (!errors.empty()) throw InputError(errors);
    if (list->entries.size() != 1 || contains(text, "\n"))
      throw InputError(source.name(), "this is not one value on one line; put text in quotes");
    value = list->entries[0].value;
  }

  Source source;
  SharedYaml value;
};

std::size_t uses_of(const Yaml* value, const Yaml& within) {
  std::size_t uses = &within == value ? 1 : 0;
  for (const YamlEntry& entry : within.entries) uses += uses_of(value, *entry.value);
  return uses;
}

}  // namespace

void Editor::refuse(const Steps& steps, const std::string& reason) const {
  throw InputError({Diagnostic{text_.name(), reason, fault::invalid_value, steps}});
}

/// `write` is given the value that holds the last step, once nothing else shares it. It must then equal `new_parent`.
void Editor::change(const Steps& steps, Change kind, SharedYaml new_parent,
                    const std::function<void(const Yaml& parent)>& write) {
  const YamlText before = text_;
  const SharedYaml expected = with_value(root(), holder_of(steps), std::move(new_parent));
  try {
    constexpr int most_copies = 10'000;
    for (int copies = 0; copies < most_copies && (take_ownership(steps, kind) || detach_a_user(steps, kind)); ++copies)
      text_.forget_old_trees();
    write(*value_at(root(), holder_of(steps)));
    if (!is_same(root(), *expected)) {
      throw OutputError(fmt::format(
          "cannot change {} in the text of {} without changing more; write out its anchors, or simplify its layout",
          path_text(steps), text_.name()));
    }
  } catch (...) {
    text_ = before;
    throw;
  }
  text_.forget_old_trees();
}

void Editor::set(const Steps& path, const std::string& value) {
  if (path.empty()) refuse(path, "a path is needed");
  const Steps steps = as_typed(root(), path);
  const Yaml* parent = value_at(root(), holder_of(steps));
  const Parsed parsed(value);
  if (parent == nullptr || parent->kind == Yaml::Kind::Null ||
      (parent->kind == Yaml::Kind::List && parent->entries.empty()))
    return set(holder_of(steps), fmt::format("{{{}: {}}}", scalar_text(steps.back()), value));
  const YamlEntry* old = parent->find(steps.back());
  if (old == nullptr && parent->kind != Yaml::Kind::Map)
    refuse(holder_of(steps), fmt::format("there is no {} here", in_quotes(steps.back())));
  if (old != nullptr && flow_text(*old->value) == value) return;
  change(steps, old != nullptr ? Change::Replace : Change::Add, with_value(*parent, Steps{steps.back()}, parsed.value),
         [&](const Yaml& own) {
           const YamlEntry* entry = own.find(steps.back());
           entry != nullptr ? text_.replace_value(own, *entry, value) : text_.add_entry(own, steps.back(), value);
         });
}

void Editor::add(const Steps& path, const std::string& value) {
  if (find(path) != nullptr) refuse(path, "this name is taken; choose another");
  set(path, value);
}

void Editor::insert(const Steps& list, const std::string& value, std::optional<std::size_t> index) {
  const Yaml* old = find(list);
  const Parsed parsed(value);
  if (old == nullptr || old->kind == Yaml::Kind::Null) return set(list, "[" + value + "]");
  if (old->kind != Yaml::Kind::List)
    return set(list, index == 0 ? fmt::format("[{}, {}]", value, flow_text(*old))
                                : fmt::format("[{}, {}]", flow_text(*old), value));
  const std::size_t at = index.value_or(old->entries.size());
  if (at > old->entries.size()) refuse(list, fmt::format("the list has only {} items", old->entries.size()));
  Yaml longer = *old;
  longer.entries.insert(longer.entries.begin() + static_cast<std::ptrdiff_t>(at), {"", parsed.value});
  change(as_typed(root(), list) + Steps{std::to_string(old->entries.size())}, Change::Add,
         std::make_shared<const Yaml>(std::move(longer)), [&](const Yaml& own) { text_.insert_item(own, at, value); });
}

void Editor::remove(const Steps& path) {
  if (path.empty() || find(path) == nullptr) return;
  const Steps steps = as_typed(root(), path);
  const Yaml& parent = *value_at(root(), holder_of(steps));
  if (parent.entries.size() == 1 && steps.size() > 1)
    return set(holder_of(steps), parent.kind == Yaml::Kind::Map ? "{}" : "[]");
  change(steps, Change::Remove, with_value(parent, Steps{steps.back()}, nullptr),
         [&](const Yaml& own) { text_.remove_entry(own, *own.find(steps.back())); });
}

void Editor::rename_key(const Steps& steps, const std::string& name) {
  Yaml renamed = *value_at(root(), holder_of(steps));
  if (renamed.find(name) != nullptr)
    refuse(holder_of(steps), fmt::format("the name {} is taken; choose another", in_quotes(name)));
  std::ranges::find(renamed.entries, steps.back(), &YamlEntry::key)->key = name;
  change(steps, Change::Rename, std::make_shared<const Yaml>(std::move(renamed)),
         [&](const Yaml& own) { text_.replace_text(own.find(steps.back())->key_offset, steps.back(), name); });
}

void Editor::rename(const Steps& path, const std::string& name) {
  const Steps steps = as_typed(root(), path);
  if (find(path) == nullptr || !is_users_name(root(), steps))
    refuse(path, "there is no node, storm or outlet here to rename");
  if (trimmed(name).empty()) refuse(path, "the name is empty; give one");
  if (name == steps.back()) return;
  Editor edited = *this;
  const std::vector<Mention> mentions = mentions_of(root(), steps, name);
  for (const Mention& mention : mentions) {
    if (mention.is_key) continue;
    // Where every use of an anchor is a reference, the anchor is kept.
    const Yaml* value = value_at(edited.root(), mention.path);
    if (value->text == mention.renamed) continue;
    const Yaml* anchors = edited.find({"anchors"});
    const auto is_use = [&](const Mention& other) {
      return !other.is_key && value_at(edited.root(), other.path) == value;
    };
    if (uses_of(value, edited.root()) ==
        std::ranges::count_if(mentions, is_use) + (anchors != nullptr ? uses_of(value, *anchors) : 0)) {
      edited.text_.replace_text(value->offset, value->text, mention.renamed);
      edited.text_.forget_old_trees();
    } else {
      edited.set(mention.path, scalar_text(mention.renamed));
    }
  }
  for (const Mention& mention : mentions) {
    if (mention.is_key) edited.rename_key(mention.path, mention.renamed);
  }
  edited.rename_key(steps, name);
  *this = std::move(edited);
}

}  // namespace stormgraph
