#include "flow/diversion.hpp"

#include <algorithm>

#include "kind/stand_in.hpp"

namespace stormgraph {
namespace {

double diverted_from(const Diversion& diversion, double flow) {
  const double beyond = std::max(0.0, flow - diversion.diverted.back().x);
  return std::min(flow, diversion.diverted(flow) + diversion.fraction_beyond * beyond);
}

}  // namespace

PooledNode as_pools(const Diversion& diversion, const Forcing& /*forcing*/, const ExpectedInflow& expected) {
  constexpr double no_delay = 0.01;  // s
  PooledNode node{{{linear_reservoir(no_delay, expected)}}};
  for (const std::size_t port : {0U, 1U}) {
    const auto flow = [&diversion, port, peak = expected.peak](double stage, double /*tailwater*/) {
      const double diverted = diverted_from(diversion, peak * stage);
      return port == 1 ? diverted : peak * stage - diverted;
    };
    node.network.links.push_back({.flow = flow, .sill = 0, .port = port});
  }
  node.report = [&diversion](const Forcing& forcing, Series inflow, const RoutedPools& routed) {
    NodeOutput output = with_pooled_flows(run_diversion(diversion, forcing.clock, std::move(inflow)), routed);
    output.summary.metrics.set(Metric::PeakDivertedFlow, largest(output.ports[1]));
    output.summary.metrics.set(Metric::DivertedVolume, volume_of(output.ports[1], forcing.clock.step));
    return output;
  };
  return node;
}

NodeOutput run_diversion(const Diversion& diversion, const Clock& clock, Series inflow, std::span<const Surge> surges) {
  const double peak_inflow = largest(inflow);
  const double last_row = diversion.diverted.back().x;
  const auto diverted_of = [&](double flow) { return diverted_from(diversion, flow); };
  std::vector<Surges> split(2);
  double misplaced = 0;  // m3, roughly, because pulses divide otherwise than their ordinates
  for (const Surge& surge : surges) {
    const double top = top_of_step(inflow, surge.step);
    const double more = std::clamp(diverted_of(top + surge.extra) - diverted_of(top), 0.0, surge.extra);
    split[0].push_back({surge.step, surge.extra - more, surge.is_certain});
    split[1].push_back({surge.step, more, surge.is_certain});
    if (const double high = top + surge.extra; top > 0 && surge.is_certain)
      misplaced += std::abs(diverted_of(high) / high - diverted_of(top) / top) * top * clock.step;
  }
  Series diverted(inflow.size());
  for (std::size_t i = 0; i < inflow.size(); ++i) {
    diverted[i] = diverted_of(inflow[i]);
    inflow[i] -= diverted[i];
  }
  NodeOutput output = output_of(std::move(inflow));
  output.surges = std::move(split);
  output.summary.metrics.set(Metric::PeakDivertedFlow, reported_peak(diverted, output.surges[1]).value);
  output.summary.metrics.set(Metric::DivertedVolume, volume_of(diverted, clock));
  output.summary.evens_out_pulses =
      misplaced > noticeable_surge * output.summary.metrics[Metric::DivertedVolume] + 1e-3;
  output.ports.push_back(std::move(diverted));
  if (diversion.from_table && peak_inflow > last_row * (1 + 1e-9)) {
    output.summary.warnings.push_back(
        {warn::beyond_rating,
         {"the inflow reaches {} but the table ends at {}, and no more is diverted past that; extend the table",
          {measure::flow(peak_inflow), measure::flow(last_row)}}});
  }
  return output;
}

}  // namespace stormgraph
