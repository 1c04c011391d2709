#include <algorithm>
#include <set>

#include "bridge/answers.hpp"
#include "bridge/values.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "text/counts.hpp"
#include "workspace/form_edits.hpp"
#include "workspace/sizing_notes.hpp"

namespace stormgraph::answers {
namespace {

std::set<std::size_t> ponds_changed(const Project& project) {
  std::set<std::size_t> ponds;
  for (const PondToSize& pond : project.sizing.value().ponds) ponds.insert(pond.node);
  for (const Parameter& varied : project.sizing.value().vary.values) {
    if (varied.node && project.scenario.nodes[*varied.node].as<Pond>() != nullptr) ponds.insert(*varied.node);
  }
  return ponds;
}

std::vector<std::string_view> ponds_kept(const Project& project) {
  const std::set<std::size_t> changed = ponds_changed(project);
  std::vector<std::string_view> kept;
  for (std::size_t node = 0; node < project.scenario.nodes.size(); ++node) {
    if (project.scenario.nodes[node].detention_pond() != nullptr && !changed.contains(node))
      kept.push_back(project.scenario.nodes[node].name);
  }
  return kept;
}

/// One side of the comparison.
Json design_side(const Project& project, const Results& results) {
  const Formatter format(project.units);
  Json ponds = Json::array();
  double storage = 0;
  double footprint = 0;
  for (const std::size_t index : ponds_changed(project)) {
    const Node& node = project.scenario.nodes[index];
    const Storage& basin = node.as<Pond>()->storage;
    storage += basin.volume(basin.top());
    footprint += basin.footprint();
    ponds.push_back({{"name", node.name},
                     {"description", describe_storage(basin, format)},
                     {"outlets", grid_json(outlet_table(node, format))}});
  }
  return {{"storage", format.quantity(measure::volume(storage))},
          {"footprint", format.quantity(measure::area(footprint))},
          {"verdict", describe_outcome(project.scenario, results)},
          {"passes", results.passes()},
          {"ponds", std::move(ponds)}};
}

Steps sentences_of(std::span<const Message> messages, const Formatter& format) {
  Steps sentences;
  for (const Message& message : messages) {
    std::string& sentence = sentences.emplace_back(format.sentence(message));
    for (const MetricInfo& metric : all_metrics)
      sentence = replaced(sentence, std::string(metric.name) + " at ", replaced(metric.name, "_", " ") + " at ");
  }
  return sentences;
}

Message limits_sentence(const PondToSize& pond, const Node& node) {
  const auto is_bed = [](const StoragePart& part) { return part.shape->chamber_bed() != nullptr; };
  const std::string what = std::ranges::any_of(node.as<Pond>()->storage.parts, is_bed) ? "chamber layout" : "footprint";
  Message sentence{"The {} of {} was sized, with no orifices", {what, node.name}};
  if (pond.max_orifices > 0) {
    sentence = {"The {} of {} was sized, with up to {} of {} to {}",
                {what, node.name, count_of(pond.max_orifices, "orifice"), Measure{Dimension::Bore, pond.min_orifice},
                 Measure{Dimension::Bore, pond.max_orifice}}};
  }
  if (pond.notch) sentence += Message{"; it may have a notch"};
  if (pond.depth)
    sentence +=
        Message{"; it may be {} to {} deep", {measure::length(pond.depth->min), measure::length(pond.depth->max)}};
  if (pond.max_width) sentence = sentence + Message{"; it may be {} wide", {measure::length(*pond.max_width)}};
  if (pond.max_length) sentence = sentence + Message{"; it may be {} long", {measure::length(*pond.max_length)}};
  return sentence;
}

/// What the search was free to change, and the ponds that it was not.
std::vector<Message> scope_of(const Project& project) {
  std::vector<Message> sentences;
  for (const PondToSize& pond : project.sizing.value().ponds)
    sentences.push_back(limits_sentence(pond, project.scenario.nodes[pond.node]));
  const bool has_depth =
      std::ranges::any_of(project.sizing.value().ponds, [](const PondToSize& pond) { return pond.depth.has_value(); });
  if (project.sizing.value().vary.values.empty())
    sentences.push_back(
        {has_depth ? "Floors and side slopes were kept, and risers and weirs kept their distance below the top"
                   : "Floors, depths, side slopes, risers and weirs were kept",
         {}});
  const std::vector<std::string_view> kept = ponds_kept(project);
  if (!kept.empty())
    sentences.push_back({"The search left {} as drawn, and the totals leave {} out",
                         {list_of(kept, "and"), kept.size() == 1 ? "it" : "them"}});
  return sentences;
}

}  // namespace

Json sizing(const Workspace& workspace, const Monitor& monitor) {
  if (workspace.project().scenario.criteria.empty())
    throw InputError("there are no criteria to size for; add some under Criteria, such as a peak flow and a freeboard");
  const Workspace asked = workspace.edited(size_every_pond);
  const SizedProject sized = asked.size(monitor);
  const Formatter format(sized.project.units);
  Steps varied;
  for (std::size_t i = 0; i < sized.project.sizing.value().vary.values.size(); ++i)
    varied.push_back(sized.values[i].first + " = " + format.quantity(sized.values[i].second));
  return {{"bytes", bytes_json(*sized.project.document.bytes)},
          {"isFeasible", sized.design.feasible},
          {"isUnchanged", sized.design.feasible && sized.design.is_as_given},
          {"notes", sentences_of(sizing_notes(asked.project(), sized.design), format)},
          {"leftOut", ponds_kept(asked.project())},
          {"before", design_side(asked.project(), asked.run().results)},
          {"after", design_side(sized.project, sized.results)},
          {"scope", sentences_of(scope_of(asked.project()), format)},
          {"varied", varied},
          {"governing", sentences_of(sized.design.governing, format)},
          {"reasons", sentences_of(sized.design.reasons, format)},
          {"warnings", diagnostics_json(diagnostics_of(sized.results.warnings, sized.project),
                                        sized.project.document.source().name())}};
}

}  // namespace stormgraph::answers
