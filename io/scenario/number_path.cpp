#include "scenario/number_path.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "scenario/readers/nodes.hpp"
#include "scenario/readers/storms.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// A node or a storm with its own part of the tree.
struct Owner {
  std::string name;
  SharedYaml tree;
  std::optional<std::size_t> node;
  std::optional<std::size_t> storm;
  std::optional<Timestamp> start;
};

Owner owner_of(const Project& project, const NumberPath& path) {
  return {path.steps[1], project.document.root->find(path.steps[0])->value->find(path.steps[1])->value, path.node,
          path.storm, path.storm ? project.scenario.storms[*path.storm].storm.start : std::nullopt};
}

SharedYaml with_number(const Yaml& tree, const NumberPath& path, double number) {
  return with_value(tree, std::span(path.steps).subspan(2),
                    std::make_shared<const Yaml>(Yaml{
                        .kind = Yaml::Kind::Scalar, .offset = tree.offset, .source = tree.source, .number = number}));
}

void rebuild(const Owner& owner, SharedYaml tree, Context& context, Changes& changes) {
  const Value value(std::move(tree), context, {owner.node ? "nodes" : "storms", owner.name});
  if (owner.node) changes.nodes.emplace(*owner.node, read_node(owner.name, value));
  if (owner.storm) {
    NamedStorm& named = changes.storms[*owner.storm] = read_storm(owner.name, value).named;
    if (owner.start) named.storm = beginning_by(std::move(named.storm), *owner.start);
  }
}

}  // namespace

NumberPath find_number(const Project& project, const std::string& path, const Place& place) {
  NumberPath found{resolve_path(*project.document.root, path, place)};
  const std::string section = folded(found.steps[0]);
  if (found.steps.size() > 2 && section == "nodes") found.node = project.scenario.find_node(found.steps[1]);
  if (found.steps.size() > 2 && section == "storms") found.storm = project.scenario.find_storm(found.steps[1]);
  if (!found.node && !found.storm)
    throw InputError(
        place, fmt::format("{} is not a value of a node or a storm; give a path such as pond.storage.length", path));

  // The reader notes the type of the number that it meets there.
  Context context{*project.document.library, project.units, project.two_year_rain, project.clock, project.backwater};
  const Owner owner = owner_of(project, found);
  Changes ignored;
  rebuild(owner, with_number(*owner.tree, found, std::numeric_limits<double>::quiet_NaN()), context, ignored);
  if (!context.probed) {
    const bool is_new_key = value_at(*project.document.root, found.steps) == nullptr && !context.errors.empty();
    throw InputError(
        place, is_new_key ? context.errors[0].message : fmt::format("{} is not a number; name one that is", path));
  }
  found.type = *context.probed;
  if (const Yaml* given = value_at(*project.document.root, found.steps); given != nullptr && !given->is_collection()) {
    const double number = Value(std::make_shared<const Yaml>(*given), context).number(found.type);
    if (!std::isnan(number)) found.given = number;
  }
  return found;
}

decltype(Parameters::apply) make_applier(const Project& project, std::vector<NumberPath> paths) {
  std::vector<Owner> owners;
  for (const NumberPath& path : paths) {
    const auto is_known = [&](const Owner& owner) { return owner.node == path.node && owner.storm == path.storm; };
    if (std::ranges::none_of(owners, is_known)) owners.push_back(owner_of(project, path));
  }
  return [owners = std::move(owners), paths = std::move(paths), document = project.document, units = project.units,
          two_year_rain = project.two_year_rain, clock = project.clock,
          backwater = project.backwater](std::span<const double> numbers) -> std::optional<Changes> {
    Context context{*document.library, units, two_year_rain, clock, backwater};
    Changes changes;
    for (const Owner& owner : owners) {
      SharedYaml tree = owner.tree;
      for (std::size_t i = 0; i < paths.size(); ++i) {
        if (paths[i].node == owner.node && paths[i].storm == owner.storm)
          tree = with_number(*tree, paths[i], numbers[i]);
      }
      rebuild(owner, std::move(tree), context, changes);
    }
    return context.faults == 0 ? std::optional(std::move(changes)) : std::nullopt;
  };
}

}  // namespace stormgraph
