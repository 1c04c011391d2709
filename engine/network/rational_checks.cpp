#include "network/rational_checks.hpp"

#include <algorithm>

#include "storm/design_storm.hpp"

namespace stormgraph {

namespace {

/// A list may step over the duration that gives a subbasin's peak. The runs themselves show if it ends too soon.
std::optional<Warning> check_list_has_tcs(const Scenario& scenario, const NamedStorm& named,
                                          std::span<const std::size_t> rational) {
  if (named.is_searched) return std::nullopt;
  std::vector<Point> rows;
  for (const Storm& storm : named.durations) rows.push_back({storm.duration(), storm.depth()});
  const Curve depths(rows);
  for (const std::size_t node : rational) {
    const double tc = scenario.nodes[node].as<Subbasin>()->tc.value();
    if (tc <= rows.front().x || tc >= rows.back().x) continue;
    double highest = 0;  // of the mean intensities over Tc
    for (const Point& row : rows) highest = std::max(highest, row.y / std::max(tc, row.x));
    const double shortfall = 1 - highest * tc / depth_for_duration(depths, tc);
    if (shortfall < 0.02) continue;
    return Warning{warn::critical_duration,
                   {"no listed duration is its Tc of {}, so its peak flow is about {} too low; add that to `duration`, "
                    "or use `duration: critical`",
                    {Measure{Dimension::TravelTime, tc}, measure::fraction(shortfall)}},
                   scenario.nodes[node].name};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Warning> check_rational_storm(const Scenario& scenario, const NamedStorm& named) {
  std::vector<std::size_t> rational;
  const auto tc_of = [&](std::size_t node) {
    const auto* subbasin = scenario.nodes[node].as<Subbasin>();
    return subbasin != nullptr ? rational_tc(*subbasin).value_or(0) : 0;
  };
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    if (tc_of(node) > 0) rational.push_back(node);
  }
  if (rational.empty() || named.storm.depth() <= 0) return std::nullopt;
  const std::size_t slowest = std::ranges::max(rational, {}, tc_of);
  const std::string& name = scenario.nodes[slowest].name;

  if (!named.storm.is_uniform()) {
    return Warning{warn::rational_method,
                   {"the Rational method is meant for rain of one intensity, and this storm's varies, so the peak need "
                    "not be C i A of your IDF curve, and C is applied to all of the rain; use `distribution: uniform` "
                    "with `idf`, or a curve number"},
                   name};
  }
  if (named.durations.size() > 1) return check_list_has_tcs(scenario, named, rational);

  const double duration = named.storm.duration();
  const Measure tc{Dimension::TravelTime, tc_of(slowest)};
  if (duration < 0.99 * tc.value) {
    return Warning{warn::rational_method,
                   {"the storm lasts {}, which is less than the Tc of {}, so the flow reaches only {} of C i A; use a "
                    "`duration` of Tc or more, or `duration: critical`",
                    {measure::time(duration), tc, measure::fraction(duration / tc.value)}},
                   name};
  }
  const auto is_longer = [&](const NamedStorm& other) { return other.storm.duration() > 1.01 * tc.value; };
  if (std::ranges::any_of(scenario.storms, is_longer)) return std::nullopt;
  const std::vector<bool> below = scenario.graph.downstream_of(rational);
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    if (!below[node] || scenario.nodes[node].as<Pond>() == nullptr) continue;
    return Warning{
        warn::rational_method,
        {"a storm that lasts only Tc gives the peak runoff, but a longer one usually needs more storage; use "
         "`duration: critical`"},
        scenario.nodes[node].name};
  }
  return std::nullopt;
}

}  // namespace stormgraph
