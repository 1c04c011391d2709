#include "network/node_model.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {
namespace {

double mean_of_last(const Series& flow, std::size_t steps) {
  return volume_of(std::span(flow).last(steps + 1), 1) / static_cast<double>(steps);
}

/// The steps over which the end of a run is judged: one cycle of any inflow that repeats, or else none.
std::size_t steps_in_cycle(const Forcing& forcing) {
  return std::min(steps_to_cover(forcing.period, forcing.clock.step), forcing.clock.steps);
}

double final_value(const Series& flow, const Forcing& forcing) {
  return forcing.period > 0 ? mean_of_last(flow, steps_in_cycle(forcing)) : flow.back();
}

/// The size of a flow that may run either way.
double final_size(const Series& flow, const Forcing& forcing) {
  if (flow.empty()) return 0;
  if (forcing.period <= 0) return std::abs(flow.back());
  Series cycle(flow.end() - static_cast<std::ptrdiff_t>(steps_in_cycle(forcing) + 1), flow.end());
  for (double& value : cycle) value = std::abs(value);
  return mean_of_last(cycle, cycle.size() - 1);
}

/// m3/s by which the storage grew over the last step, or the last cycle.
double final_gain(const Series& storage, std::size_t before, const Forcing& forcing) {
  const auto steps = static_cast<double>(storage.size() - 1 - before);
  const double excess = forcing.period > 0 ? std::max(0.0, steps - forcing.period / forcing.clock.step) : 0;
  return (storage.back() - std::lerp(storage[before], storage[before + 1], excess)) /
         ((steps - excess) * forcing.clock.step_before(forcing.clock.steps));
}

/// m3/s at the end of a run, or over its last cycle.
struct FinalInflow {
  double net = 0;
  double size = 0;
};

void describe_ending(NodeResult& result, const Series& flow, const Peak& peak, const NodeOutput& output,
                     const FinalInflow& final_inflow, const Forcing& forcing) {
  const std::size_t last = flow.size() - 1;
  const std::size_t before = last - std::max<std::size_t>(1, steps_in_cycle(forcing));
  const double span = result.clock.time(last) - result.clock.time(before);
  result.final_flow = std::max(0.0, flow.back());
  // A pond that has filled backward and stands still trades a trickle, which is the solver's error.
  const double trickle = 1e-4 * largest(output.backflow);
  // Less than this is the last creep toward a steady state: 0.1% in an hour.
  if (peak.ordinate == last && peak.value == flow.back() && peak.value > trickle && !output.is_pumped) {
    const double earlier = largest(std::span(flow).first(before + 1));
    result.still_rising = flow.back() - earlier > 1e-3 * flow.back() * span / 3600;
  }
  double gain = final_inflow.net - final_value(flow, forcing);
  if (const Series& storage = output.storage; !storage.empty()) {
    gain = final_gain(storage, before, forcing);
    const double lately = forcing.period > 0 ? largest(std::span(storage).subspan(before)) : storage.back();
    const double peak_supply = std::max(result.metrics[Metric::PeakInflow], largest(output.backflow));
    const bool is_highest =
        lately >= result.metrics[Metric::PeakStorage] || (forcing.period > 0 && lately >= largest(storage));
    result.still_rising |= is_highest && gain > 1e-3 * peak_supply && peak_supply > 0;
  }
  const double exchange = final_inflow.size + final_size(output.backflow, forcing);
  result.steady =
      std::abs(gain) <= (forcing.period > 0 ? 1e-2 : 1e-3) * exchange;  // a cycle is no whole number of steps
}

/// How much of a surge gets through storage is not known. It is estimated in proportion, and less the more the
/// ordinates are flattened.
Surge surge_passed_on(const Series& outflow, double inflow_ordinate, double highest_inflow) {
  const Peak peak = peak_of(outflow);
  const double passed = std::min(1.0, peak.value / inflow_ordinate);
  return {peak.ordinate, passed * passed * (highest_inflow - inflow_ordinate), false};
}

}  // namespace

Metrics results_of(const Node& node) {
  constexpr double step = 3600;  // s
  const Storm dry;
  return evaluate_node(node, node.runner(), {{step, 1}, dry, hyetograph_of(dry, step)}, {}).result.metrics;
}

Evaluated evaluate_node(const Node& node, const NodeRunner& runner, Forcing forcing, Hydrograph inflow, Kept kept) {
  const Clock& clock = forcing.clock;
  inflow.flow.resize(clock.ordinates());
  forcing.surges = inflow.surges;
  const FinalInflow final_inflow{final_value(inflow.flow, forcing), final_size(inflow.flow, forcing)};
  const double inflow_ordinate = inflow.surges.empty() ? 0 : largest(inflow.flow);
  const double highest_inflow = peak_of_surges(inflow.flow, inflow.surges, true).value;
  Series kept_inflow = kept == Kept::AllSeries ? inflow.flow : Series();
  NodeOutput output = runner(forcing, std::move(inflow.flow));
  NodeResult result{std::move(output.summary), clock};

  if (result.evens_out_pulses) {
    result.warnings.push_back(
        {warn::peak_between_steps,
         {"its inflow comes in pulses that are shorter than the time step, and are evened out, so "
          "its results may be far off; use a shorter `time_step`"}});
  }

  Evaluated evaluated;
  Series summed;
  Surges surges;
  output.surges.resize(output.ports.size());
  for (std::size_t port = 0; port < output.ports.size(); ++port) {
    if (result.water.stores_inflow && highest_inflow > inflow_ordinate && inflow_ordinate > 0)
      output.surges[port].push_back(surge_passed_on(output.ports[port], inflow_ordinate, highest_inflow));
    surges.insert(surges.end(), output.surges[port].begin(), output.surges[port].end());
    if (output.ports.size() > 1) add_to(summed, output.ports[port]);
  }
  if (!output.net_flow.empty()) summed = std::move(output.net_flow);
  const Series& flow = summed.empty() ? output.ports.front() : summed;
  Series without_backflow = output.backflow;
  if (!without_backflow.empty()) add_to(without_backflow, flow);
  const Series& forward = without_backflow.empty() ? flow : without_backflow;
  Peak peak = reported_peak(forward, surges);
  peak.value = std::max(0.0, peak.value);
  if (const Peak surge = output.is_pumped ? peak_of_surges(forward, surges, false) : Peak();
      surge.value > peak.value * (1 + 1e-9))
    peak = surge;
  result.metrics.set(Metric::PeakFlow, peak.value);
  result.metrics.set(Metric::PeakTime, clock.time(peak.ordinate));
  result.metrics.set(Metric::Volume, volume_of(flow, clock));
  result.highest_flow = std::max(peak.value, peak_of_surges(forward, surges, true).value);
  result.highest_inflow = highest_inflow;
  result.leaving = result.water.spilled_away + (node.to.empty() ? volume_of(output.ports.front(), clock) : 0);
  describe_ending(result, flow, peak, output, final_inflow, forcing);
  if (kept != Kept::NoSeries) result.flow = flow;
  if (kept == Kept::AllSeries) {
    if (result.water.stores_inflow) result.inflow = std::move(kept_inflow);
    result.stage = output.stage;
    if (!summed.empty()) result.ports = output.ports;
  }
  for (std::size_t port = 0; port < output.ports.size(); ++port)
    evaluated.ports.push_back({std::move(output.ports[port]), std::move(output.surges[port])});
  evaluated.result = std::move(result);
  evaluated.stage = std::move(output.stage);
  return evaluated;
}

}  // namespace stormgraph
