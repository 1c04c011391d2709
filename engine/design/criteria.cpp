#include "design/criteria.hpp"

#include <algorithm>

#include "core/overloaded.hpp"

namespace stormgraph {

namespace {

/// Ordinates may miss a peak by this much, as they always do by a little.
constexpr double usual_miss = 1.01;

bool grows_until_the_peak(Metric metric) {
  using enum Metric;
  constexpr std::array peaks{PeakFlow,     PeakInflow,   PeakStage,        PeakStorage,     OverflowVolume, PeakDepth,
                             PeakVelocity, CapacityUsed, PeakDivertedFlow, PeakReverseFlow, ReverseVolume,  DrainTime};
  return std::ranges::count(peaks, metric) > 0;
}

/// The critical duration, if there is one and it is what gave this result.
std::optional<double> duration_behind(Metric metric, const Metrics& metrics) {
  const bool is_of_level = metric == Metric::PeakStage || metric == Metric::PeakStorage || metric == Metric::Freeboard;
  const bool is_critical = metrics.has(Metric::PeakStage) ? is_of_level : metric == Metric::PeakFlow;
  if (!is_critical || !metrics.has(Metric::CriticalDuration)) return std::nullopt;
  return metrics[Metric::CriticalDuration];
}

bool is_still_draining(Metric metric, const NodeResult& result) {
  return (metric == Metric::DrainTime && result.min_drain_time != never) ||
         (metric == Metric::Drawdown && result.min_drawdown != never);
}

std::optional<Message> doubt_about(const Criterion& criterion, const NodeResult& result, const Limit& limit) {
  if (is_cut_short(criterion, result) || limit.is_cut_short)
    return Message{"the run ends before the peak; lengthen the `duration`"};
  if (result.evens_out_pulses) return Message{"its inflow comes in pulses; use a shorter `time_step`"};
  const double highest = highest_value(criterion, result);
  if (!criterion.is_maximum || !(highest > limit.highest)) return std::nullopt;
  if (criterion.metric == Metric::Volume)
    return Message{"it may reach {} after the run ends; lengthen the `duration`", {measure::volume(highest)}};
  return Message{"it may reach {} between time steps; use a shorter `time_step`",
                 {Measure{info_of(criterion.metric).dimension, highest}}};
}

}  // namespace

double highest_value(const Criterion& criterion, const NodeResult& result) {
  const double value = judged_value(criterion, result);
  if (criterion.metric == Metric::PeakFlow) return result.highest_flow;
  if (criterion.metric == Metric::Volume) return value + result.volume_to_come;
  if (criterion.metric == Metric::CapacityUsed)
    return std::max(value, result.highest_inflow / result.metrics[Metric::Capacity]);
  return criterion.metric == Metric::PeakInflow ? std::max(value, result.highest_inflow) : value;
}

bool is_cut_short(const Criterion& criterion, const NodeResult& result) {
  return result.peak_unknown &&
         (criterion.is_maximum ? grows_until_the_peak(criterion.metric) : criterion.metric == Metric::Freeboard);
}

Verdict judge(const Criterion& criterion, const NodeResult& result, const Limit& limit) {
  const Metrics& metrics = result.metrics;
  const double value = judged_value(criterion, result);
  Verdict verdict{.value = value, .limit = limit.value, .basis = limit.basis, .basis_duration = limit.basis_duration};
  if (value != limit.value) verdict.margin = criterion.is_maximum ? limit.value - value : value - limit.value;
  // A tie that only the conversion of units has broken is a tie.
  const double level = criterion.metric == Metric::Freeboard ? std::abs(metrics[Metric::PeakStage]) : 0;
  if (std::isfinite(limit.value) && std::abs(verdict.margin) <= 1e-14 * (std::abs(limit.value) + level))
    verdict.margin = 0;
  // The level of a pond that spills stops at the top, which understates it.
  const bool bounds_level =
      criterion.is_maximum ? criterion.metric == Metric::PeakStage : criterion.metric == Metric::Freeboard;
  verdict.pass = verdict.margin >= 0 && !(bounds_level && metrics.overtops());
  if (verdict.pass) verdict.doubt = doubt_about(criterion, result, limit);
  if (is_still_draining(criterion.metric, result) && !verdict.pass)
    verdict.doubt = Message{"the run ends while it is still draining; lengthen the `duration`"};
  verdict.pass &= !verdict.doubt;
  return verdict;
}

std::string list_outlets(std::span<const OutletName> outlets) {
  std::string text;
  for (const OutletName& name : outlets) text += (text.empty() ? "" : ", ") + name.pond + "." + name.outlet;
  return text;
}

void block_outlets(Node& node, std::span<const OutletName> blocked) {
  auto* pond = std::get_if<Pond>(&node.element);
  if (pond == nullptr) return;
  for (Outlet& outlet : pond->outlets) {
    outlet.blocked |= std::ranges::find(blocked, OutletName{node.name, outlet.name}) != blocked.end();
  }
}

Replacements with_blocked(const Scenario& scenario, std::span<const OutletName> blocked) {
  Replacements ponds;
  for (const OutletName& name : blocked) {
    const std::size_t index = scenario.find_node(name.pond).value();
    Node pond = scenario.nodes[index];
    block_outlets(pond, blocked);
    ponds[index] = std::make_shared<PreparedNode>(std::move(pond));
  }
  return ponds;
}

double judged_value(const Criterion& criterion, const NodeResult& result) {
  const double value = result.metrics[criterion.metric];
  if (value != never || criterion.is_maximum) return value;
  if (criterion.metric == Metric::DrainTime) return result.min_drain_time;
  return criterion.metric == Metric::Drawdown ? result.min_drawdown : result.min_detention;
}

Limit limit_of(const Criterion& criterion, std::size_t storm, const Scenario& scenario, const ResultLookup& lookup) {
  const auto made = [](double value, double basis, double highest) {
    return Limit{value, basis, highest + (usual_miss - 1) * std::abs(highest) + 1e-12};
  };
  return std::visit(
      Overloaded{[&](const FixedLimit& limit) { return made(limit.value, 0, limit.value); },
                 [&](const LimitPerArea& limit) {
                   const double area = scenario.drained_area(
                       scenario.find_node(criterion.at).value(),
                       limit.is_over_impervious ? &NodeTraits::impervious_area : &NodeTraits::area);
                   return made(limit.value * area, area, limit.value * area);
                 },
                 [&](const LimitFromResult& limit) {
                   const std::size_t in_storm = limit.storm.empty() ? storm : scenario.find_storm(limit.storm).value();
                   const NodeResult& other = lookup(scenario.find_node(limit.node).value(), in_storm);
                   const double basis = other.metrics[criterion.metric];
                   Limit scaled = made(limit.factor * basis + limit.plus, basis,
                                       limit.factor * std::max(basis, highest_value(criterion, other)) + limit.plus);
                   scaled.is_cut_short =
                       !criterion.is_maximum && other.peak_unknown && grows_until_the_peak(criterion.metric);
                   scaled.basis_duration = duration_behind(criterion.metric, other.metrics);
                   return scaled;
                 }},
      criterion.limit);
}

}  // namespace stormgraph
