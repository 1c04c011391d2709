#include "pond/pond_output.hpp"

#include <algorithm>
#include <array>

#include "core/ordinates.hpp"
#include "pond/pond_checks.hpp"
#include "pond/pond_times.hpp"
#include "pond/pond_worksheets.hpp"

namespace stormgraph {
namespace {

void report_levels(const Pond& pond, const Structure& structure, const PoolHistory& history, const Clock& clock,
                   Metrics& metrics) {
  const double overflow = volume_of(history.spill(), clock);
  const Storage& storage = pond.storage;
  const double top = storage.top();
  // A pond can spill, or start a pump, between two ordinates.
  const PoolLevel& turn = history.highest_between;
  const double peak_stage = overflow > 0 ? top : std::min(top, std::max(turn.stage, largest(history.stage)));
  metrics.set(Metric::PeakStage, peak_stage);
  metrics.set(Metric::PeakStorage,
              overflow > 0 ? storage.volume(top) : std::max(turn.storage, largest(history.storage)));
  metrics.set(Metric::Freeboard, top - peak_stage);
  metrics.set(Metric::OverflowVolume, overflow);
  metrics.set(Metric::FinalStorage, history.storage.back());
  metrics.set(Metric::RetainedVolume,
              std::max(0.0, storage.volume(structure.lowest_surface_outlet()) - storage.volume(pond.starting_stage())));
}

OutletResult result_of_outlet(const Pond& pond, const PoolHistory& history, std::size_t k, const Clock& clock) {
  OutletResult result{pond.outlets[k].name, std::max(0.0, largest(history.channels[k])),
                      volume_of(history.channels[k], clock)};
  if (const auto* pump = std::get_if<Pump>(&pond.outlets[k].device); pump != nullptr && result.volume > 0)
    result.peak_flow = pump->flow;
  return result;
}

Series total_backflow(const PondRouting& routing) {
  Series total;
  for (const PondRouting::Downstream& outlet : routing.downstream) add_to(total, outlet.backflow);
  return total;
}

void report_backflow(const PondRouting& routing, const Series& backflow, const Clock& clock, Metrics& metrics) {
  double peak = largest(backflow);
  for (const PondRouting::Downstream& outlet : routing.downstream) {
    if (outlet.highest_backflow * (1 - noticeable_surge) > peak) peak = outlet.highest_backflow;
  }
  constexpr double within_tolerance = 1e-5;  // m3/s; the solver's own error is no reverse flow
  const bool is_real = largest(backflow) > within_tolerance;
  metrics.set(Metric::PeakReverseFlow, is_real ? peak : 0);
  metrics.set(Metric::ReverseVolume, is_real ? volume_of(backflow, clock) : 0);
}

/// The port of each channel; none where its water infiltrates, feeds a barrel or spills out of the network.
std::vector<std::optional<std::size_t>> ports_of(const Pond& pond, const PondRouting& routing) {
  std::vector<std::optional<std::size_t>> ports;
  ports.reserve(pond.outlets.size() + 1);
  for (const Outlet& outlet : pond.outlets) ports.push_back(pond.port_of(outlet));
  ports.push_back(routing.overflow_leaves ? std::nullopt : std::optional<std::size_t>(0));
  return ports;
}

/// The outlets of one port all pass the most when the stage is highest, so their peaks in a step are added.
Surges surges_at(std::size_t port, std::span<const std::optional<std::size_t>> ports, const PoolHistory& history) {
  Surges surges;
  for (std::size_t i = 0; i < history.divided.size(); ++i) {
    const std::size_t step = history.divided[i];
    std::array<double, 2> ordinates{};
    double high = 0;
    for (std::size_t k = 0; k < ports.size(); ++k) {
      if (ports[k] != port) continue;
      high += history.highs[i * ports.size() + k];
      ordinates = {ordinates[0] + history.channels[k][step], ordinates[1] + history.channels[k][step + 1]};
    }
    if (const double extra = high - top_of_step(ordinates, 0); high > 0 && extra > 1e-9 * high)
      surges.push_back({step, extra});
  }
  return surges;
}

/// What comes back from a given tailwater enters from outside, and is not taken from the node downstream.
void hand_on(const Pond& pond, PondRouting routing, const Clock& clock, NodeOutput& output) {
  const std::vector<std::optional<std::size_t>> ports = ports_of(pond, routing);
  std::vector<Series>& channels = routing.history.channels;
  NodeWater& water = output.summary.water;
  output.ports.resize(1 + pond.further_destinations.size());
  for (std::size_t port = 0; port < output.ports.size() && !routing.history.divided.empty(); ++port)
    output.surges.push_back(surges_at(port, ports, routing.history));
  if (routing.overflow_leaves) water.spilled_away = volume_of(channels.back(), clock);
  if (routing.overflow_leaves || !output.backflow.empty()) output.net_flow = channels.back();
  output.ports[0] = ports.back() ? std::move(channels.back()) : Series(channels.back().size());
  for (std::size_t k = 0; k < pond.outlets.size(); ++k) {
    if (pond.outlets[k].infiltrates()) water.infiltrated += volume_of(channels[k], clock);
    const std::optional<std::size_t> port = ports[k];
    if (!port) continue;
    if (!output.net_flow.empty()) add_to(output.net_flow, channels[k]);
    if (routing.is_implicit() && !routing.downstream[k].is_pond) {
      water.supplied += volume_of(routing.downstream[k].backflow, clock);
      add_to(channels[k], routing.downstream[k].backflow);
    }
    add_to(output.ports[*port], std::move(channels[k]));
  }
  output.summary.metrics.set(Metric::InfiltratedVolume, water.infiltrated);
  output.stage = std::move(routing.history.stage);
  output.storage = std::move(routing.history.storage);
}

void check_peaks_kept(NodeOutput& output) {
  for (std::size_t port = 0; port < output.surges.size(); ++port) {
    const Series& flow = output.ports[port];
    std::optional<Warning> missed = check_peak_kept(reported_peak(flow, output.surges[port]).value, largest(flow));
    // Ordinates miss a gravity outlet's peak by a little in every step, whether it is divided or not.
    if (!missed && !output.is_pumped) output.surges[port].clear();
    add_once(output.summary.warnings, std::move(missed));
  }
}

}  // namespace

NodeOutput output_of(const Pond& pond, const Structure& structure, PondRouting routing, const Forcing& forcing,
                     const Series& inflow) {
  const Clock& clock = forcing.clock;
  const PoolHistory& history = routing.history;
  NodeOutput output{.backflow = total_backflow(routing), .is_pumped = structure.has_pumps()};
  NodeSummary& summary = output.summary;
  const double peak_inflow = std::max(0.0, largest(inflow));
  summary.metrics.set(Metric::PeakInflow,
                      forcing.surges.empty() ? peak_inflow : reported_peak(inflow, forcing.surges).value);
  summary.metrics.set(Metric::InflowVolume, volume_of(inflow, clock));
  report_levels(pond, structure, history, clock, summary.metrics);
  if (pond.backwater) report_backflow(routing, output.backflow, clock, summary.metrics);
  for (std::size_t k = 0; forcing.wants_details && k < pond.outlets.size(); ++k)
    summary.outlets.push_back(result_of_outlet(pond, history, k, clock));
  const bool is_at_rest = routing.resting_stage >= history.stage.back();
  summary.water = {
      .initial_storage = history.storage.front(),
      .final_storage = history.storage.back(),
      .still_to_leave =
          is_at_rest ? 0 : std::max(0.0, history.storage.back() - pond.storage.volume(routing.resting_stage)),
      .stores_inflow = true};
  summary.water.sent_upstream = routing.sent_upstream;
  if (forcing.wants_details) report_times(pond, routing, inflow, forcing, summary);
  summary.evens_out_pulses = std::ranges::any_of(forcing.surges, [&](const Surge& surge) {
    const bool is_near_peak = top_of_step(inflow, surge.step) + surge.extra > (1 + noticeable_surge) * peak_inflow;
    // A pulse runs ahead of its ordinates by at most a quarter of this volume.
    return is_near_peak && surge.extra * clock.step / 4 > noticeable_surge * summary.metrics[Metric::PeakStorage];
  });
  summary.warnings = check_routing(pond, structure, routing, clock, summary.metrics);
  if (forcing.show_calculations) summary.calculations = {routing_worksheet(pond, routing, inflow, clock)};
  hand_on(pond, std::move(routing), clock, output);
  check_peaks_kept(output);
  return output;
}

}  // namespace stormgraph
