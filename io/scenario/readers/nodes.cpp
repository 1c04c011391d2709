#include "scenario/readers/nodes.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "model/link_faults.hpp"
#include "scenario/forms/family.hpp"
#include "scenario/readers/node_kinds.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

Element read_junction(Fields& /*fields*/) { return Junction(); }

const Family<Element>& node_types() {
  static const Family<Element> family{
      "type",
      {Key{"to", type::text(Reference::Node), "the node that it drains to; leave it out at an outfall"}.labeled(
           "Drains to"),
       description_key()},
      {{subbasin_form(), read_subbasin},
       {{"junction", "A point where flows combine"}, read_junction},
       {inflow_form(), read_inflow},
       {diversion_form(), read_diversion},
       {reach_form(), read_reach},
       {pond_form(), read_pond},
       {manhole_form(), read_manhole}}};
  return family;
}

/// The `to` or `divert_to` within a node that names a target.
std::optional<Value> find_link(const Value& value, const std::string& target) {
  for (const YamlEntry& entry : value.yaml().entries) {
    const std::string key = folded(entry.key);
    const Value child = value.child(entry, entry.key);
    if ((key == "to" || key == "divertto") && entry.value->text == target) return child;
    if (std::optional<Value> found = child.is_map() ? find_link(child, target) : std::nullopt) return found;
  }
  return std::nullopt;
}

std::string explain(const LinkFault& fault, const std::vector<Node>& nodes) {
  if (fault.kind == LinkFault::Kind::UnknownTarget) {
    return no_such("node", fault.target, names_of(nodes, &Node::name));
  }
  if (fault.kind == LinkFault::Kind::IntoSubbasin) {
    return fmt::format("{} cannot drain into the subbasin {}, which takes only rain; join the two at a junction",
                       nodes[fault.node].name, fault.target);
  }
  constexpr std::size_t most_named = 30;
  std::string loop;
  for (std::size_t i = 0; i < std::min(most_named, fault.loop.size()); ++i) loop += nodes[fault.loop[i]].name + " -> ";
  const auto ponds =
      std::ranges::count_if(fault.loop, [&](std::size_t node) { return nodes[node].traits().has_level; });
  return fmt::format("the flow goes around in a loop: {}{}{}; change one of these links{}", loop,
                     fault.loop.size() > most_named ? "... -> " : "", nodes[fault.node].name,
                     ponds > 1 ? ", or set `backwater: true` to solve the ponds together" : "");
}

/// With backwater, the pond that an outlet discharges to is its tailwater.
void drop_replaced_tailwaters(Scenario& scenario, std::size_t node, const Value& described) {
  auto* pond = std::get_if<Pond>(&scenario.nodes[node].element);
  if (pond == nullptr || !pond->backwater) return;
  const auto drop = [&](Given& tailwater, std::optional<std::size_t> port, const std::string& whose) {
    const std::optional<std::size_t> below = port ? scenario.graph.pond_below(node, *port) : std::nullopt;
    if (tailwater.empty() || !below) return;
    tailwater = {};
    described.warn(
        warn::no_effect,
        {"{} `tailwater` is not used, because with `backwater: true` the level of {} takes its place; remove it",
         {whose, scenario.nodes[*below].name}});
  };
  drop(pond->tailwater, 0, "its");
  for (Outlet& outlet : pond->outlets) drop(outlet.tailwater, pond->port_of(outlet), "outlet " + outlet.name + "'s");
}

}  // namespace

Type node_type() {
  return type::keys([] { return node_types().forms(); });
}

Node read_node(const std::string& name, const Value& value) {
  const std::size_t faults = value.context().faults;
  std::optional<Node> node = node_types().read(value, [&](Fields& fields, Element element) {
    return Node{name, std::move(element), fields.optional_text("to"), fields.optional_text("description")};
  });
  if (value.context().faults != faults) value.context().faulty_nodes.insert(name);
  return node ? std::move(*node) : Node{name, Junction()};
}

void read_nodes(const Value& value, const KnownNodes& known, Scenario& scenario) {
  constexpr std::size_t most_nodes = 250'000;
  if (value.yaml().entries.size() > most_nodes) {
    value.error(fmt::format("there are more than the limit of {} nodes; split the network", most_nodes));
    return;
  }
  const std::vector<std::pair<std::string, Value>> values = value.named();
  if (value.is_map() && values.empty()) value.error("there are no nodes; add one, such as a subbasin");
  std::vector<Node>& nodes = scenario.nodes;
  nodes.reserve(values.size());
  for (const auto& [name, described] : values) {
    const auto before = known.find(name);
    nodes.push_back(before != known.end() && before->second.first == &described.yaml() ? *before->second.second
                                                                                       : read_node(name, described));
  }

  for (const LinkFault& fault : find_link_faults(nodes)) {
    const Value& described = values[fault.node].second;
    const Value link = find_link(described, fault.target).value_or(described);
    if (fault.kind == LinkFault::Kind::UnknownTarget && link.yaml().kind == Yaml::Kind::Null &&
        nodes[fault.node].to == fault.target) {
      nodes[fault.node].to.clear();  // `to: null`, as programs write it
    } else {
      link.error(value.context().has_room_for_errors() ? explain(fault, nodes) : "");
    }
  }
  if (value.context().faults != 0) return;
  scenario.graph = DrainageGraph(nodes);
  for (std::size_t node = 0; node < nodes.size(); ++node) drop_replaced_tailwaters(scenario, node, values[node].second);
}

}  // namespace stormgraph
