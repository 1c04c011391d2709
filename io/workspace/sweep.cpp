#include "studies/sweep.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "workspace/workspace.hpp"

namespace stormgraph {

Swept Workspace::sweep(const SweepRequest& request, const Monitor& monitor) const {
  const Scenario& scenario = project().scenario;
  std::vector<SweepAxis> axes;
  std::vector<std::size_t> sizes;
  double runs = 1;
  for (const std::string& option : request.vary) {
    sizes.push_back(axes.emplace_back(read_sweep_axis(project(), option)).choices.size());
    runs *= static_cast<double>(sizes.back());
    if (std::ranges::count(axes, axes.back().path, &SweepAxis::path) > 1)
      throw InputError("--vary " + option, "this path is varied twice; give its values in one list");
  }
  if (runs > most_sweep_runs)
    throw InputError(
        fmt::format("{} combinations are above the limit of {}; vary fewer values", runs, most_sweep_runs));

  std::vector<std::size_t> nodes;
  for (const std::string& name : request.nodes) nodes.push_back(node_named(name));
  for (std::size_t i = 0; i < scenario.nodes.size() && request.nodes.empty(); ++i) {
    const Node& node = scenario.nodes[i];
    if (node.to.empty() || node.as<Pond>() != nullptr || std::ranges::count(axes, node.name, &SweepAxis::node) > 0)
      nodes.push_back(i);
  }

  const std::vector<std::vector<std::size_t>> combinations = combinations_of(sizes);
  const auto settings_of = [&](std::size_t run) {
    std::vector<std::string> settings;
    for (std::size_t i = 0; i < axes.size(); ++i)
      settings.push_back(axes[i].path + "=" + axes[i].choices[combinations[run][i]].text);
    return settings;
  };
  const auto make = [&](std::size_t run) { return with_settings(settings_of(run), "--vary").project().scenario; };
  SweepOutput output(request.kind, axes, std::move(nodes), project().units);
  Swept swept;
  for (const SweepAxis& axis : axes) {
    if (axis.doubt) swept.warnings.push_back(*axis.doubt);
  }
  const auto take = [&](std::size_t run, const Scenario& varied, const Results& results) {
    output.add(combinations[run], varied, results);
    for (Warning warning : results.warnings) {
      if (warning.code == warn::overtopped)
        warning.message =
            Message{"with {}, ", {fmt::format("{}", fmt::join(settings_of(run), " and "))}} + warning.message;
      swept.warnings.push_back(std::move(warning));
    }
    swept.passes &= results.passes();
  };
  stormgraph::sweep(combinations.size(), make, take, {.storms = storms_named(request.storms), .monitor = monitor});
  swept.output = output.finish();
  return swept;
}

}  // namespace stormgraph
