#include "workspace/references.hpp"

#include <fmt/format.h>

namespace stormgraph {
namespace {

void collect(const Declared& at, Steps& path, std::vector<Mention>& found) {
  if (at.type == nullptr || at.value == nullptr) return;
  const Reference kind = at.type->refers_to;
  if (kind != Reference::None && !at.value->is_collection() && !at.value->text.empty())
    found.push_back({path, kind, false, at.value->text});
  for (std::size_t i = 0; i < at.value->entries.size(); ++i) {
    path.push_back(at.value->step_to(i));
    if (kind != Reference::None) found.push_back({path, kind, true, path.back()});
    collect(at.child(path.back()), path, found);
    path.pop_back();
  }
}

/// The path that a mention leads to; empty if it leads nowhere.
Steps target_of(const Yaml& root, const Mention& mention) {
  switch (mention.kind) {
    case Reference::Node:
      return as_typed(root, {"nodes", mention.text});
    case Reference::Storm:
      return as_typed(root, {"storms", mention.text});
    case Reference::OutletOfSamePond:
      return Steps(mention.path.begin(), mention.path.end() - 2) + Steps{mention.text};
    case Reference::Outlet:  // POND.OUTLET or POND.outlets.OUTLET, where either name may hold dots
      for (std::size_t dot = mention.text.find('.'); dot != std::string::npos; dot = mention.text.find('.', dot + 1)) {
        const std::string rest = mention.text.substr(dot + 1);
        for (const std::string& outlet :
             {rest, rest.starts_with("outlets.") ? rest.substr(rest.find('.') + 1) : rest}) {
          Steps steps = as_typed(root, {"nodes", mention.text.substr(0, dot), "outlets", outlet});
          if (value_at(root, steps) != nullptr) return steps;
        }
      }
      return {};
    case Reference::Path:
      try {
        return resolve_path(root, mention.text, {});
      } catch (const InputError&) {
        return {};
      }
    default:
      return {};
  }
}

std::string text_for(const Mention& mention, const Steps& target) {
  if (mention.kind == Reference::Outlet)
    return target[1] + (contains(mention.text, ".outlets.") ? ".outlets." : ".") + target[3];
  if (mention.kind != Reference::Path) return target.back();
  // A node's path may leave out "nodes", unless its name would then be taken for a section.
  const bool is_short = folded(target[0]) == "nodes" && !mention.text.starts_with(target[0] + ".") &&
                        !(target[1] + ".").starts_with("storms.");
  return fmt::format("{}", fmt::join(target.begin() + (is_short ? 1 : 0), target.end(), "."));
}

}  // namespace

bool begins_with(const Steps& whole, const Steps& start) {
  return whole.size() >= start.size() && std::equal(start.begin(), start.end(), whole.begin());
}

std::vector<Mention> mentions_in(const Yaml& root) {
  std::vector<Mention> found;
  Steps path;
  collect(Declared::top(root), path, found);
  return found;
}

bool is_users_name(const Yaml& root, const Steps& steps) {
  Declared parent = Declared::top(root);
  for (std::size_t i = 0; i + 1 < steps.size(); ++i) parent = parent.child(steps[i]);
  return parent.type != nullptr && parent.type->kind == Type::Kind::Named;
}

std::vector<Mention> mentions_of(const Yaml& root, const Steps& steps, const std::string& name) {
  std::vector<Mention> found;
  for (Mention& mention : mentions_in(root)) {
    Steps target = target_of(root, mention);
    if (!begins_with(target, steps)) continue;
    target[steps.size() - 1] = name;
    mention.renamed = text_for(mention, target);
    if (mention.renamed != mention.text) found.push_back(std::move(mention));
  }
  return found;
}

}  // namespace stormgraph
