#include "scenario/continuous_checks.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/units.hpp"
#include "text/format.hpp"

namespace stormgraph {
namespace {

const Node* first_hspf_subbasin(const Scenario& scenario) {
  const auto found = std::ranges::find_if(scenario.nodes, [](const Node& node) { return node.hspf_land() != nullptr; });
  return found != scenario.nodes.end() ? &*found : nullptr;
}

}  // namespace

void check_storm_for_hspf(const Value& value, const Storm& storm, const Scenario& scenario) {
  const Node* land = first_hspf_subbasin(scenario);
  if (land == nullptr) {
    if (storm.evaporation)
      value.warn(warn::no_effect, {"`evaporation` has no effect, because no subbasin has `method: hspf`"});
  } else if (!storm.start) {
    value.error(
        fmt::format("{} has `method: hspf`, which needs dated rain; give `rain` as a `file` with a date on each row, "
                    "and keep design storms in another scenario",
                    land->name));
  } else if (!storm.evaporation) {
    value.error(fmt::format(
        "{} has `method: hspf`, which needs evaporation; add `evaporation: {{monthly: [12 depths]}}`", land->name));
  } else if (storm.record_step > 1.01 * units::hour) {
    value.warn(warn::coarse_rainfall, {"the record's interval of {} is too coarse for HSPF, so surface runoff and peak "
                                       "flows may be far too low; use hourly or finer rainfall",
                                       {measure::time(storm.record_step)}});
  }
}

void check_scenario_for_hspf(Fields& top, const Scenario& scenario) {
  const Node* land = first_hspf_subbasin(scenario);
  if (land == nullptr) return;
  const double steps = units::hour / scenario.time_step;
  if (steps < 0.5 || std::abs(steps - std::round(steps)) > 1e-9 * steps) {
    top.error("time_step", Formatter(top.context().units)
                               .sentence({"{} has `method: hspf`, which needs a step that divides an hour, and {} does "
                                          "not; use one such as 15 min or 1 h",
                                          {land->name, measure::time(scenario.time_step)}}));
  }
  const auto other = std::ranges::find_if(
      scenario.nodes, [](const Node& node) { return node.as<Subbasin>() != nullptr && node.hspf_land() == nullptr; });
  if (other == scenario.nodes.end()) return;
  top.warn("nodes", warn::mixed_methods,
           {"{} has `method: hspf`, but {} has no soil moisture, evaporation or interflow, so their flows are not "
            "comparable; use one method for both",
            {land->name, other->name}});
}

}  // namespace stormgraph
