#include "scenario/declarations.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "text/strings.hpp"

namespace stormgraph {
namespace {

bool has_every_key(const Form& form, const Yaml& value) {
  return std::ranges::all_of(value.entries,
                             [&](const YamlEntry& entry) { return key_called(form, entry.key) != nullptr; });
}

/// Null if no alternative is of the value's kind.
const Type* fitting(const Type& type, const Yaml* value) {
  using enum Type::Kind;
  if (value == nullptr || value->kind == Yaml::Kind::Null) return &type;
  if (type.kind != Either) {
    const bool is_map = type.kind == Keys || type.kind == Named;
    return value->kind == (is_map ? Yaml::Kind::Map : (type.kind == List ? Yaml::Kind::List : Yaml::Kind::Scalar))
               ? &type
               : nullptr;
  }
  const Type* found = nullptr;
  for (const Type& part : type.parts) {
    const Declared candidate{value, fitting(part, value)};
    if (candidate.form() != nullptr && has_every_key(*candidate.form(), *value)) return candidate.type;
    if (found == nullptr) found = candidate.type;
  }
  return found;
}

/// The longest start of `path`, up to a dot, that is a key or an index of `parent`. Only the last step can add a name,
/// so those before it may be spelled loosely.
std::pair<const YamlEntry*, std::size_t> match_start(const Declared& parent, std::string_view path) {
  for (std::size_t end = path.size(); end != std::string_view::npos && end > 0; end = path.rfind('.', end - 1)) {
    if (const YamlEntry* entry =
            end == path.size() ? parent.find(path) : parent.value->find_loosely(path.substr(0, end)))
      return {entry, end};
  }
  return {nullptr, 0};
}

[[noreturn]] void fail_to_find(const Yaml& parent, std::string_view rest, std::string_view walked, const Place& place) {
  const std::string_view step = rest.substr(0, rest.find('.'));
  if (!parent.is_collection())
    throw InputError(place, fmt::format("{} is one value and has no {}; end the path there", walked, in_quotes(step)));
  if (parent.kind == Yaml::Kind::List) {
    throw InputError(place, fmt::format("{} is a list of {}, with no item {}; count from 0", walked,
                                        parent.entries.size(), in_quotes(step)));
  }
  const std::string fix = suggestion(step, names_of(parent.entries, &YamlEntry::key));
  throw InputError(place, walked.empty() ? fmt::format("there is no node {}; {}", in_quotes(step), fix)
                                         : fmt::format("{} has no {}; {}", walked, in_quotes(step), fix));
}

}  // namespace

Declared Declared::top(const Yaml& root) {
  static const Type scenario = type::keys(scenario_form);
  return {&root, &scenario};
}

const Form* Declared::form() const {
  if (type == nullptr || type->kind != Type::Kind::Keys) return nullptr;
  for (const Form* form : type->forms()) {
    const YamlEntry* tag = value != nullptr && !form->tag.empty() ? value->find_loosely(form->tag) : nullptr;
    if (folded(form->name) == (tag != nullptr ? folded(tag->value->text) : "")) return form;
  }
  return nullptr;
}

const YamlEntry* Declared::find(std::string_view step) const {
  if (value == nullptr) return nullptr;
  return type != nullptr && type->kind == Type::Kind::Named ? value->find(step) : value->find_loosely(step);
}

Declared Declared::child(std::string_view step) const {
  const YamlEntry* entry = find(step);
  Declared inner{entry != nullptr ? entry->value.get() : nullptr};
  const Key* key = form() != nullptr ? key_called(*form(), step) : nullptr;
  if (key != nullptr) inner.type = fitting(key->type, inner.value);
  if (type != nullptr && (type->kind == Type::Kind::List || type->kind == Type::Kind::Named))
    inner.type = fitting(type->parts[0], inner.value);
  return inner;
}

Steps as_typed(const Yaml& root, Steps steps) {
  Declared at = Declared::top(root);
  for (std::string& step : steps) {
    if (const YamlEntry* entry = at.find(step); entry != nullptr && at.value->kind == Yaml::Kind::Map)
      step = entry->key;
    at = at.child(step);
  }
  return steps;
}

Steps resolve_path(const Yaml& root, std::string_view path, const Place& place) {
  constexpr std::size_t longest = 1000;
  if (path.empty() || path.ends_with('.') || path.size() > longest)
    throw InputError(place, "a path is needed, such as pond.outlets.low.diameter");
  Steps steps;
  Declared parent = Declared::top(root);
  const YamlEntry* nodes = parent.find("nodes");
  if (nodes != nullptr && contains(path, ".") &&
      (match_start(parent, path).first == nullptr ||
       (!path.starts_with("storms.") && match_start(parent.child("nodes"), path).first != nullptr))) {
    steps.push_back(nodes->key);
    parent = parent.child("nodes");
  }
  for (std::string_view rest = path; !rest.empty();) {
    const auto [entry, length] = match_start(parent, rest);
    if (entry == nullptr) {
      if (parent.value->kind != Yaml::Kind::Map || contains(rest, ".")) {
        fail_to_find(*parent.value, rest, path.substr(0, std::max<std::size_t>(1, path.size() - rest.size()) - 1),
                     place);
      }
      steps.emplace_back(rest);
      break;
    }
    steps.push_back(parent.value->kind == Yaml::Kind::Map ? entry->key : std::string(rest.substr(0, length)));
    parent = parent.child(steps.back());
    rest.remove_prefix(std::min(rest.size(), length + 1));
  }
  return steps;
}

}  // namespace stormgraph
