#include "results/rules.hpp"

#include <cmath>

#include <fmt/format.h>

#include "core/overloaded.hpp"
#include "results/continuous.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// "the freeboard at pond".
std::string result_phrase(Metric metric, const std::string& at, const Scenario& scenario) {
  const Pond* pond = scenario.nodes[scenario.find_node(at).value()].detention_pond();
  switch (metric) {
    case Metric::PeakFlow:
      return (pond != nullptr ? "the release from " : "the peak flow at ") + at;
    case Metric::Volume:
      return "the volume discharged from " + at;
    case Metric::PeakTime:
      return "the time of the peak at " + at;
    case Metric::Tc:
      return "the time of concentration of " + at;
    case Metric::Drawdown:
      return "the drawdown time of " + at;
    case Metric::DrainTime:
      return "the drain time of " + at;
    case Metric::CapacityUsed:
      return "the capacity used in " + at;
    default:
      return fmt::format("the {} at {}", replaced(info_of(metric).name, "_", " "), at);
  }
}

std::string factor_phrase(double factor) {
  if (factor == 1) return "";
  if (factor == 0.5) return "half ";
  return factor < 1 ? rounded_text(100 * factor) + "% of " : rounded_text(factor) + " times ";
}

std::string limit_phrase(const Criterion& criterion, const Scenario& scenario, const Formatter& format) {
  const Dimension dimension = info_of(criterion.metric).dimension;
  const auto fixed = [&](const FixedLimit& limit) { return format.quantity({dimension, limit.value}); };
  const auto per_area = [&](const LimitPerArea& limit) {
    const Dimension rate = dimension == Dimension::Flow ? Dimension::FlowPerArea : Dimension::Depth;
    return fmt::format("{} over the {}area that drains to it", format.quantity({rate, limit.value}),
                       limit.is_over_impervious ? "impervious " : "");
  };
  const auto from_result = [&](const LimitFromResult& limit) {
    std::string text = factor_phrase(limit.factor) + result_phrase(criterion.metric, limit.node, scenario);
    if (!limit.storm.empty()) text += fmt::format(" in the {} storm", limit.storm);
    if (limit.plus != 0)
      text += (limit.plus > 0 ? ", plus " : ", minus ") + format.quantity({dimension, std::abs(limit.plus)});
    return text;
  };
  return std::visit(Overloaded{fixed, per_area, from_result}, criterion.limit);
}

std::string durations_phrase(const Criterion& criterion, const Formatter& format) {
  const DurationRule& rule = criterion.duration_rule;
  const auto& limit = std::get<LimitFromResult>(criterion.limit);
  std::string text = fmt::format("each of {} flows from {} is equaled or exceeded at {} for at most {}as long as at {}",
                                 rule.levels, describe_range(rule, {}, format), criterion.at,
                                 limit.factor == 1 ? "" : rounded_text(limit.factor) + " times ", limit.node);
  if (rule.most_above < 1)
    text += fmt::format(", and at most {} of them for longer than at {}",
                        format.quantity(measure::fraction(rule.most_above)), limit.node);
  return text;
}

/// "in the 2-yr and 10-yr storms"; empty for a scenario that has no storms.
std::string storms_phrase(const Criterion& criterion, const Scenario& scenario) {
  const std::vector<std::string_view> names(criterion.storms.begin(), criterion.storms.end());
  if (names.size() == 1 && names.front() == base_run) return "";
  if (names.size() > 1 && names.size() == scenario.storms.size()) return "in each storm";
  return fmt::format("in the {} storm{}", list_of(names, "and"), names.size() > 1 ? "s" : "");
}

}  // namespace

std::string describe_rule(const Criterion& criterion, const Scenario& scenario, const Formatter& format) {
  std::vector<std::string> clauses;
  if (std::string storms = storms_phrase(criterion, scenario); !storms.empty()) clauses.push_back(std::move(storms));
  std::vector<std::string> outlets;
  outlets.reserve(criterion.blocked.size());
  for (const OutletName& name : criterion.blocked)
    outlets.push_back(fmt::format("outlet {} of {}", name.outlet, name.pond));
  if (!outlets.empty()) clauses.push_back(fmt::format("with {} blocked", fmt::join(outlets, " and ")));
  clauses.push_back(criterion.metric == Metric::FlowDuration
                        ? durations_phrase(criterion, format)
                        : fmt::format("{} is at {} {}", result_phrase(criterion.metric, criterion.at, scenario),
                                      criterion.is_maximum ? "most" : "least",
                                      limit_phrase(criterion, scenario, format)));
  return capitalized(fmt::format("{}.", fmt::join(clauses, ", ")));
}

}  // namespace stormgraph
