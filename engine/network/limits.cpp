#include "network/limits.hpp"

#include <algorithm>

#include "network/run_length.hpp"

namespace stormgraph {

Refusal unsolved(std::vector<std::string> ponds, double time) {
  constexpr std::size_t most_named = 8;
  ponds.erase(std::unique(ponds.begin(), ponds.end()), ponds.end());
  std::string names;
  for (std::size_t i = 0; i < std::min(most_named, ponds.size()); ++i) names.append(i > 0 ? ", " : "").append(ponds[i]);
  if (ponds.size() > most_named) names += " and others";
  return Refusal(
      {"the water levels in {} cannot be solved at {}; check their storage, outlets and inflows for extreme values",
       {names, measure::time(time)}});
}

double largest_group(const DrainageGraph& graph, const Catchment& catchment) {
  std::size_t largest = 1;
  for (const std::size_t node : catchment) largest = std::max(largest, graph.group_of(node).size());
  return static_cast<double>(largest);
}

std::optional<Message> check_workload(const Scenario& scenario) {
  double longest_rain = 0;
  for (const NamedStorm& named : scenario.storms) longest_rain = std::max(longest_rain, named.storm.duration());
  const double span = std::max(first_run_length(scenario, all_storms(scenario)), longest_rain);
  const double steps = std::ceil(span / scenario.time_step);
  if (steps > most_steps) {
    return Message{
        "{} at a time step of {} is {} steps, above the limit of {}; use a longer `time_step` or a shorter run",
        {measure::time(span), measure::time(scenario.time_step), measure::number(steps), measure::number(most_steps)}};
  }
  const auto nodes = static_cast<double>(scenario.nodes.size());
  if (steps * nodes > most_node_steps) {
    return Message{
        "{} steps times {} nodes is above the limit of {}; use a longer `time_step`, a shorter run or fewer nodes",
        {measure::number(steps), measure::number(nodes), measure::number(most_node_steps)}};
  }
  for (const Catchment& catchment : scenario.graph.catchments()) {
    if (const double linked = largest_group(scenario.graph, catchment); steps * linked > most_linked_steps) {
      return Message{
          "{} steps times {} linked nodes is above the limit of {}; use a longer `time_step` or a shorter run",
          {measure::number(steps), measure::number(linked), measure::number(most_linked_steps)}};
    }
  }
  constexpr double most_results = 1.5e6;
  std::size_t runs = 0;
  for (const NamedStorm& named : scenario.storms) runs += std::max<std::size_t>(1, named.durations.size());
  if (nodes * static_cast<double>(runs) > most_results)
    return Message{"{} storms{} times {} nodes is above the limit of {}; split the storms between files",
                   {std::to_string(runs), has_several_durations(scenario) ? ", counting each duration," : "",
                    measure::number(nodes), measure::number(most_results)}};
  for (const Node& node : scenario.nodes) {
    for (const Given* given : node.traits().given_series()) {
      for (const auto& [storm, series] : given->series) {
        if (series.repeats && scenario.duration.value_or(span + longest_tail) / series.period() *
                                      static_cast<double>(series.values.points().size()) >
                                  most_steps)
          return Message{
              "the series of {} repeats too many times; set a shorter `duration`, or give its mean as a constant",
              {node.name}};
      }
    }
    const auto* subbasin = node.as<Subbasin>();
    if (subbasin == nullptr) continue;
    const RunoffMethod::Workload work = subbasin->method->workload(longest_rain, scenario.time_step);
    if (work.ordinates > most_steps || work.operations > most_node_steps) {
      return Message{
          "the unit hydrograph of {} takes too many ordinates for {} of rain; check its `tc`, or use `method: sbuh`",
          {node.name, measure::time(longest_rain)}};
    }
  }
  return std::nullopt;
}

}  // namespace stormgraph
