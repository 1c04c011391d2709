#include "results/design.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "results/json.hpp"
#include "results/text.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::string listed(std::string_view title, std::span<const Message> messages, const Formatter& format) {
  std::string text = messages.empty() ? "" : fmt::format("\n{}\n", title);
  for (const Message& message : messages) text += "  - " + printable(format.sentence(message)) + "\n";
  return text;
}

std::string pond_text(const Scenario& scenario, const Results& results, std::size_t index, const Formatter& format) {
  const Node& node = scenario.nodes[index];
  std::string text = fmt::format("\nPond {}\n", printable(node.name));
  for (const std::string& line : describe_storage(node.as<Pond>()->storage, format)) text += "  " + line + "\n";
  if (!node.as<Pond>()->outlets.empty()) text += "\n" + as_text(outlet_table(node, format));
  constexpr std::array metrics{Metric::PeakInflow,        Metric::PeakFlow,      Metric::PeakStage,
                               Metric::PeakStorage,       Metric::Freeboard,     Metric::DrainTime,
                               Metric::InfiltratedVolume, Metric::OverflowVolume};
  Grid storms = storms_table(scenario, results, index, metrics, format);
  storms.headings[2].name = "Peak release";
  return text + "\n" + as_text(storms);
}

}  // namespace

std::string design_text(const SizedProject& outcome) {
  const auto& [design, chosen, sized, results] = outcome;
  const Formatter format(sized.units);
  const SizingRequest& request = sized.sizing.value();
  const bool by_storage = request.objective == Objective::Storage;
  const std::string size =
      design.objective > 0
          ? format.sentence({by_storage ? ": {} of storage" : ": a footprint of {}", {outcome.objective()}})
          : "";
  std::string text =
      title_text(sized) +
      (design.feasible ? "Smallest design found" + size +
                             (design.is_as_given ? ". It is the scenario's own, so nothing is changed.\n" : "\n")
                       : "No design passes.\n" + listed("Why", design.reasons, format) +
                             "\nClosest design, which FAILS" + size + "\n");

  std::vector<std::size_t> nodes;
  for (const PondToSize& pond : request.ponds) nodes.push_back(pond.node);
  for (std::size_t i = 0; i < request.vary.values.size(); ++i) {
    const Measure value = chosen[i].second;
    const std::string_view unit = format.unit(value.dimension);
    text += fmt::format("{}  {} = {}{}{}\n", i == 0 ? "\n" : "", printable(chosen[i].first),
                        exact_text(format.convert(value)), unit.empty() ? "" : " ", unit);
    const std::size_t node = request.vary.values[i].node.value();
    if (sized.scenario.nodes[node].as<Pond>() != nullptr && std::ranges::find(nodes, node) == nodes.end())
      nodes.push_back(node);
  }
  for (const std::size_t node : nodes) text += pond_text(sized.scenario, results, node, format);
  return text + verdict_text(sized.scenario, results, format) + listed("Governing criteria", design.governing, format);
}

std::string design_json(const SizedProject& sized) {
  const Formatter format(sized.project.units);
  Json size{{"feasible", sized.design.feasible},
            {"objective", json_number(sized.objective(), format)},
            {"values", json_values(sized.values, format)},
            {"binding", Json::array()},
            {"reasons", Json::array()}};
  for (const Message& message : sized.design.governing) size["binding"].push_back(format.sentence(message));
  for (const Message& message : sized.design.reasons) size["reasons"].push_back(format.sentence(message));
  return results_json(sized.project, sized.results, false, {{"size", size}});
}

}  // namespace stormgraph
