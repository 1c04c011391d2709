#include "workspace/removal.hpp"

#include <fmt/core.h>

#include "workspace/references.hpp"

namespace stormgraph {
namespace {

std::size_t entries_at(const Editor& editor, const Steps& path) {
  const Yaml* value = editor.find(path);
  return value != nullptr ? value->entries.size() : 0;
}

/// What has to go with a reference.
Steps casualty_of(const Editor& editor, const Mention& mention) {
  const Steps& path = mention.path;
  const Yaml& holder = *editor.find(holder_of(path));
  const bool is_one_of_several = (mention.is_key || holder.kind == Yaml::Kind::List) && holder.entries.size() > 1;
  if (is_one_of_several) return path;
  if (folded(path[0]) == "criteria") return {path[0], path[1]};
  if (folded(path[0]) == "calibrate") return {path[0]};
  return mention.is_key ? holder_of(path) : path;
}

/// The first that lies outside the thing itself.
std::optional<Mention> next_mention(const Editor& editor, const Steps& steps) {
  for (const Mention& mention : mentions_of(editor.root(), steps, steps.back() + " removed")) {
    if (!begins_with(mention.path, steps)) return mention;
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::string> remove_with_references(Editor& editor, const Steps& path) {
  const Steps steps = as_typed(editor.root(), path);
  if (editor.find(steps) == nullptr || !is_users_name(editor.root(), steps)) {
    editor.remove(steps);
    return {};
  }
  const std::size_t criteria = entries_at(editor, {"criteria"});
  const bool had_calibration = editor.find({"calibrate"}) != nullptr;
  while (const std::optional<Mention> mention = next_mention(editor, steps))
    editor.remove(casualty_of(editor, *mention));
  editor.remove(steps);
  if (entries_at(editor, {"size", "ponds"}) + entries_at(editor, {"size", "vary"}) == 0) editor.remove({"size"});

  std::vector<std::string> notes;
  if (const std::size_t lost = criteria - entries_at(editor, {"criteria"}); lost > 0) {
    notes.push_back(lost == 1 ? fmt::format("The criterion that named {} was removed with it.", path.back())
                              : fmt::format("The {} criteria that named {} were removed with it.", lost, path.back()));
  }
  if (had_calibration && editor.find({"calibrate"}) == nullptr)
    notes.push_back(fmt::format("The calibration that named {} was removed with it.", path.back()));
  return notes;
}

}  // namespace stormgraph
