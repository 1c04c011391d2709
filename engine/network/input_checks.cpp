#include "network/input_checks.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "network/rational_checks.hpp"
#include "storm/smoothing.hpp"

namespace stormgraph {
namespace {

/// Western Washington's practice for the SBUH method: at most 10 minutes for a 24-hour storm, and 60 for a 7-day one.
std::optional<Warning> check_step_length(double step, const Storm& storm) {
  const double longest = std::clamp((storm.duration() - storm.lead) / 144, 10 * units::minute, units::hour);
  if (storm.depth() <= 0 || step <= longest * (1 + 1e-9)) return std::nullopt;
  return Warning{warn::step_too_long,
                 {"a time step of {} is too long for a storm of {}, and flattens its peak; use {} or less",
                  {measure::time(step), measure::time(storm.duration() - storm.lead), measure::time(longest)}}};
}

/// A peak comes from the heaviest rain over about one Tc, which a record of long intervals averages away. Hourly
/// records are the usual ones, and pass.
std::optional<Warning> check_record_interval(const Node& quickest, const Storm& storm) {
  const double tc = quickest.as<Subbasin>()->tc.value_or(never);
  if (storm.record_step <= 1.01 * units::hour || storm.record_step <= 2 * tc || storm.mass.points().size() <= 2)
    return std::nullopt;
  return Warning{warn::coarse_rainfall,
                 {"the record's interval of {} is too coarse for a Tc of {}, so the peak flow may be several times too "
                  "low; use hourly or finer rainfall, or put the total into a design storm",
                  {measure::time(storm.record_step), measure::time(tc)}},
                 quickest.name};
}

/// The interval of a design storm's table in which it rains hardest.
struct Burst {
  double length = 0;      // s
  bool is_sharp = false;  // at least twice as intense as its neighbors, so that the table hides a higher peak
};

Burst burst_of(const Storm& storm) {
  const auto points = storm.mass.points();
  std::vector<double> intensities;
  for (std::size_t i = 1; i < points.size(); ++i)
    intensities.push_back((points[i].y - points[i - 1].y) / std::max(1e-9, points[i].x - points[i - 1].x));
  if (intensities.empty()) return {};
  const std::size_t peak = peak_of(intensities).ordinate;
  const bool is_inside = peak > 0 && peak + 1 < intensities.size();
  const double beside = is_inside ? std::max(intensities[peak - 1], intensities[peak + 1]) : 0;
  return {points[peak + 1].x - points[peak].x, beside > 0 && intensities[peak] >= 2 * beside};
}

std::optional<Warning> check_table_interval(const Node& quickest, const Burst& burst) {
  const double tc = quickest.as<Subbasin>()->tc.value_or(never);
  if (!burst.is_sharp || burst.length < 29 * units::minute || burst.length <= 4 * tc) return std::nullopt;
  return Warning{
      warn::coarse_rainfall,
      {"the storm's peak is one block of {}, which is too coarse for a Tc of {}, so the peak flow may be far "
       "too low; give the rainfall for shorter durations too",
       {measure::time(burst.length), measure::time(tc)}},
      quickest.name};
}

double peak_runoff(const Subbasin& subbasin, const Storm& storm, double step) {
  const Hyetograph rain = hyetograph_of(storm, step);
  return largest(run_subbasin(subbasin, {{step, rain.depths.size()}, storm, rain}).ports.front());
}

/// A step that is no longer than the storm's own interval is the method as it is published.
std::optional<Warning> check_step_keeps_burst(const Node& quickest, const Storm& storm, const Burst& burst,
                                              double step) {
  const Subbasin& subbasin = *quickest.as<Subbasin>();
  const double tc = subbasin.tc.value_or(never);
  if (step <= 1.01 * burst.length || step < tc / 4 || step > 2 * tc) return std::nullopt;
  const double finer_step = std::min(burst.length, step / 5);
  const double peak = peak_runoff(subbasin, storm, step);
  const double finer_peak = peak_runoff(subbasin, storm, finer_step);
  if (peak >= 0.9 * finer_peak) return std::nullopt;
  return Warning{
      warn::step_too_long,
      {"a time step of {} flattens this storm's peak: the peak flow is {} lower than with a `time_step` of {}",
       {measure::time(step), measure::fraction(1 - peak / finer_peak), measure::time(finer_step)}},
      quickest.name};
}

/// Runs the quickest subbasin both ways.
std::optional<Warning> check_interpolation(const Node& quickest, const Storm& storm, double step) {
  Storm smooth = storm;
  smooth.intensities = smooth_intensities(storm.mass);
  const double linear_peak = peak_runoff(*quickest.as<Subbasin>(), storm, step);
  const double smooth_peak = peak_runoff(*quickest.as<Subbasin>(), smooth, step);
  constexpr double noticeable = 0.03;
  if (linear_peak <= 0 || smooth_peak <= linear_peak * (1 + noticeable)) return std::nullopt;
  return Warning{warn::interpolation,
                 {"its Tc is so short that the reading of the rainfall table matters: the peak is {} higher with "
                  "`interpolation: smooth` than with the default, linear; state one of them in the storm",
                  {measure::fraction(smooth_peak / linear_peak - 1)}},
                 quickest.name};
}

/// Of a storm's durations, the first to have each kind of fault speaks for the rest.
std::vector<Warning> check_resolution(const Node& quickest, const NamedStorm& named, double step) {
  std::vector<const Storm*> storms;
  for (const Storm& storm : named.durations) {
    if (!named.is_searched || storms.empty()) storms.push_back(&storm);
  }
  if (storms.empty() || named.is_searched) storms.push_back(&named.storm);

  std::vector<Warning> warnings;
  for (const Storm* storm : storms) {
    const auto earlier = std::ssize(warnings);
    const auto add = [&](std::optional<Warning> warning) {
      if (warning &&
          std::ranges::count(warnings.begin(), warnings.begin() + earlier, warning->code, &Warning::code) == 0)
        warnings.push_back(std::move(*warning));
    };
    const std::optional<Warning> long_step = check_step_length(step, *storm);
    add(long_step);
    if (storm->record_step == 0 && storm->depth() > 0) {
      const Burst burst = burst_of(*storm);
      add(check_table_interval(quickest, burst));
      if (!long_step && burst.length >= units::minute) add(check_step_keeps_burst(quickest, *storm, burst, step));
    }
    add(check_record_interval(quickest, *storm));
    if (named.linear_by_default) add(check_interpolation(quickest, *storm, step));
  }
  return warnings;
}

/// A forgotten `to` would otherwise let a node pass its criteria on no flow at all.
void check_criteria_are_reached(const Scenario& scenario, std::vector<Warning>& warnings) {
  if (scenario.criteria.empty()) return;
  std::vector<std::size_t> springs;
  for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
    if (scenario.nodes[i].traits().supplies_water) springs.push_back(i);
  }
  std::vector<bool> is_reached_or_named = scenario.graph.downstream_of(springs);
  for (const Criterion& criterion : scenario.criteria) {
    const std::size_t node = scenario.find_node(criterion.at).value();
    if (is_reached_or_named[node]) continue;
    is_reached_or_named[node] = true;
    warnings.push_back(
        {warn::nothing_drains,
         {"no subbasin or inflow drains here, so its criteria are judged on no flow; check each node's `to:` key", {}},
         criterion.at});
  }
}

}  // namespace

std::vector<Warning> check_input(const Scenario& scenario, std::span<const std::size_t> storms) {
  std::vector<Warning> warnings;
  for (const Warning& warning : scenario.warnings) {
    const auto is_its_storm = [&](std::size_t storm) { return scenario.storms[storm].name == warning.storm; };
    if (warning.storm.empty() || std::ranges::any_of(storms, is_its_storm)) warnings.push_back(warning);
  }

  check_criteria_are_reached(scenario, warnings);

  const Node* quickest = nullptr;
  const auto tc_then_name = [](const Node& node) {
    return std::pair(node.as<Subbasin>()->tc.value_or(never), std::string_view(node.name));
  };
  for (const Node& node : scenario.nodes) {
    if (node.as<Subbasin>() != nullptr && (quickest == nullptr || tc_then_name(node) < tc_then_name(*quickest)))
      quickest = &node;
    const NodeTraits traits = node.traits();
    for (Warning& warning : traits.doubts ? traits.doubts() : std::vector<Warning>())
      warnings.push_back({warning.code, std::move(warning.message), node.name});
  }
  if (quickest == nullptr) return warnings;

  for (const std::size_t index : storms) {
    const NamedStorm& named = scenario.storms[index];
    std::vector<Warning> of_storm = check_resolution(*quickest, named, scenario.time_step);
    if (auto warning = check_rational_storm(scenario, named)) of_storm.push_back(std::move(*warning));
    for (Warning& warning : of_storm)
      warnings.push_back({warning.code, std::move(warning.message), warning.node, named.name});
  }
  return warnings;
}

}  // namespace stormgraph
