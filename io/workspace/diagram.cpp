#include "workspace/diagram.hpp"

#include <algorithm>
#include <cmath>
#include <deque>

#include <fmt/format.h>

#include "workspace/slots.hpp"

namespace stormgraph {
namespace {

/// An outlet that discharges through a pipe goes where that does.
bool can_branch(const Slot& outlet) { return outlet.child("through").value == nullptr; }

void gather_links(const Slot& slot, const Steps& path, std::vector<Link>& links) {
  const std::optional<Variant> variant = slot.variant();
  if (slot.value == nullptr || !variant) return;
  if (variant->type->kind == Type::Kind::Named) {
    for (const YamlEntry& entry : slot.value->entries)
      gather_links(slot.child(entry.key), path + Steps{entry.key}, links);
  }
  if (variant->form == nullptr) return;
  const bool is_node = path.size() == 2;
  for (const Key& key : variant->form->keys) {
    const bool is_link = key.type.kind == Type::Kind::Text && key.type.refers_to == Reference::Node;
    if (!is_link && key.type.kind != Type::Kind::Named) continue;
    const Slot inner = slot.child(key.name);
    const Steps inner_path = path + Steps{std::string(key.name)};
    const bool is_set = inner.value != nullptr && inner.value->kind == Yaml::Kind::Scalar;
    if (!is_link) gather_links(inner, inner_path, links);
    if (!is_link || (!is_set && !is_node && !can_branch(slot))) continue;
    const std::string own_label = key.name == "to" ? "" : "diverted";
    links.push_back({inner_path, path[1], is_set ? inner.value->text : "", is_node ? own_label : path.back()});
  }
}

/// The nodes that drain to one, each with the fewest ponds on its way there. Both ends count, and so do manholes.
std::map<std::string, int> ponds_on_the_way_to(const Yaml& root, const std::string& end) {
  std::multimap<std::string, std::string> sources;
  for (const Link& link : links_in(root)) sources.emplace(link.to, link.from);
  const auto ponds_at = [&](const std::string& name) {
    const Yaml* node = Slot::at(root, {"nodes", name}).value;
    const std::string type = node != nullptr ? type_of_node(*node) : "";
    return type == "pond" || type == "manhole" ? 1 : 0;
  };
  std::map<std::string, int> counts{{end, ponds_at(end)}};
  for (std::deque<std::string> open{end}; !open.empty();) {
    const int so_far = counts[open.front()];
    const auto [first, last] = sources.equal_range(open.front());
    open.pop_front();
    for (auto link = first; link != last; ++link) {
      const int own = ponds_at(link->second);
      if (!counts.emplace(link->second, so_far + own).second) continue;
      own == 0 ? open.push_front(link->second) : open.push_back(link->second);
    }
  }
  return counts;
}

std::string position_text(Point place) { return fmt::format("[{}, {}]", std::lround(place.x), std::lround(place.y)); }

}  // namespace

std::string type_of_node(const Yaml& node) {
  const YamlEntry* type = node.find_loosely("type");
  return type != nullptr ? folded(type->value->text) : "";
}

std::vector<Link> links_in(const Yaml& root) {
  std::vector<Link> links;
  gather_links(Slot::at(root, {"nodes"}), {"nodes"}, links);
  return links;
}

std::map<std::string, std::string> refused_targets(const Yaml& root, const std::string& from) {
  const Yaml* backwater = Slot::at(root, {"backwater"}).value;
  const bool allows_rings = backwater != nullptr && folded(backwater->text) == "true";
  std::map<std::string, std::string> refused{{from, "a node cannot drain to itself"}};
  for (const auto& [name, ponds] : ponds_on_the_way_to(root, from)) {
    if (allows_rings && ponds > 1) continue;
    refused.emplace(name, fmt::format("that would make a loop, as {} already drains to {}{}", name, from,
                                      ponds > 1 ? "; to link ponds in a ring, turn on `backwater`" : ""));
  }
  const Yaml* nodes = Slot::at(root, {"nodes"}).value;
  for (std::size_t i = 0; nodes != nullptr && i < nodes->entries.size(); ++i) {
    const YamlEntry& node = nodes->entries[i];
    if (type_of_node(*node.value) == "subbasin")
      refused[node.key] = fmt::format("the subbasin {} takes only rain; join the two at a junction", node.key);
  }
  return refused;
}

void connect(Editor& editor, const Steps& link, const std::string& to) {
  const std::map<std::string, std::string> refused = refused_targets(editor.root(), link.at(1));
  if (const auto reason = refused.find(to); reason != refused.end()) throw InputError(reason->second);
  editor.set(link, scalar_text(to));
}

void place_nodes(Editor& editor, const std::vector<std::pair<std::string, Point>>& places) {
  const Yaml* layout = editor.find({"layout"});
  const bool has_layout = layout != nullptr && !layout->entries.empty();
  if (places.empty()) return;
  if (has_layout && places.size() <= 3) {
    for (const auto& [name, place] : places) editor.set({"layout", name}, position_text(place));
    return;
  }
  // Each edit parses the text again, so many are made as one.
  std::map<std::string, Point> moved(places.begin(), places.end());
  std::vector<std::string> entries;
  for (std::size_t i = 0; has_layout && i < layout->entries.size(); ++i) {
    const YamlEntry& entry = layout->entries[i];
    const auto found = moved.extract(entry.key);
    entries.push_back(scalar_text(entry.key) + ": " +
                      (found.empty() ? flow_text(*entry.value) : position_text(found.mapped())));
  }
  for (const auto& [name, place] : moved) entries.push_back(scalar_text(name) + ": " + position_text(place));
  editor.set({"layout"}, fmt::format("{{{}}}", fmt::join(entries, ", ")));
  editor.unfold({"layout"});
}

}  // namespace stormgraph
