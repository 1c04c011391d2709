#include "workspace/run.hpp"

#include <algorithm>

#include "network/durations.hpp"
#include "network/simulate.hpp"
#include "report/report.hpp"
#include "scenario/declarations.hpp"

namespace stormgraph {

std::vector<Diagnostic> diagnostics_of(std::span<const Warning> warnings, const Project& project) {
  const Yaml& root = *project.document.root;
  std::vector<Diagnostic> diagnostics;
  for (const Warning& warning : warnings) {
    Steps path = warning.origin;
    if (path.empty() && !warning.node.empty()) path = {"nodes", warning.node};
    if (path.empty() && !warning.storm.empty()) path = {"storms", warning.storm};
    Place place(project.document.source().name());
    Declared at = Declared::top(root);
    for (const std::string& step : path) {
      const YamlEntry* entry = at.find(step);
      if (entry == nullptr) break;
      const bool has_key = entry->value->is_collection() && entry->key_offset > 0;
      place = has_key ? entry->key_place() : entry->value->place();
      at = at.child(step);
    }
    const std::string lead =
        !warning.storm.empty() && path.front() != "storms" ? "in storm " + warning.storm + ", " : "";
    std::string message = Formatter(project.units).sentence(warning.message);
    if (message.starts_with(place.text() + ": ")) message.erase(0, place.text().size() + 2);
    diagnostics.push_back({place, lead + message, warning.code.name, path, Diagnostic::Severity::Warning});
  }
  return diagnostics;
}

std::vector<Diagnostic> Run::diagnostics() const { return diagnostics_of(results.warnings, *project); }

Run run_critical_duration(const Project& project, const StormResult& storm, std::size_t node, RunOptions options) {
  auto narrowed = std::make_shared<Project>(project);
  narrowed->scenario =
      with_one_duration(project.scenario, storm.storm, storm.nodes[node].metrics[Metric::CriticalDuration]);
  options.storms = {storm.storm};
  return {narrowed, run_storms(narrowed->scenario, options)};
}

SwmmModel Run::swmm(std::size_t storm) const {
  const StormResult& worst = results.storms.at(storm);
  if (scenario().storms[worst.storm].durations.size() < 2) return swmm_model(*project, worst);

  const auto governing = std::ranges::max_element(worst.nodes, {}, [](const NodeResult& result) {
    const Metrics& metrics = result.metrics;
    return std::pair(metrics.has(Metric::PeakStorage) ? metrics[Metric::PeakStorage] : 0, metrics[Metric::PeakFlow]);
  });
  const auto node = static_cast<std::size_t>(governing - worst.nodes.begin());
  const Run one = run_critical_duration(*project, worst, node, {.keep_series = every_node});
  SwmmModel model = swmm_model(*one.project, one.results.storms.front());
  model.add_note(
      format().sentence({"SWMM runs one duration, so this is the {} storm, which is critical for {}; other nodes may "
                         "be worse in another, "
                         "so set the storm's `duration` and export again for those",
                         {measure::time(governing->metrics[Metric::CriticalDuration]), scenario().nodes[node].name}}));
  return model;
}

std::string Run::report() const { return as_utf8(report_html(*project, results)); }

}  // namespace stormgraph
