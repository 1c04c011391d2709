#include "network/worst_case.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {
namespace {

/// The first run with the highest score, ignoring differences of rounding.
template <class Score>
std::size_t highest_run(std::span<const StormResult> runs, std::size_t node, const Score& score) {
  std::size_t highest = 0;
  for (std::size_t run = 1; run < runs.size(); ++run) {
    const double to_beat = score(runs[highest].nodes[node].metrics);
    const double rounding = std::isfinite(to_beat) ? 1e-10 * std::abs(to_beat) : 0;
    if (score(runs[run].nodes[node].metrics) > to_beat + rounding) highest = run;
  }
  return highest;
}

void keep_worse_metrics(Metrics& worst, const Metrics& other) {
  for (const MetricInfo& info : all_metrics) {
    const double value = other[info.metric];
    if (is_worst_when_least(info.metric) ? value < worst[info.metric] : value > worst[info.metric])
      worst.set(info.metric, value);
  }
}

/// All that a verdict may doubt in one run, it must doubt in the worst case.
void keep_doubts(NodeResult& worst, const NodeResult& other) {
  worst.highest_flow = std::max(worst.highest_flow, other.highest_flow);
  worst.highest_inflow = std::max(worst.highest_inflow, other.highest_inflow);
  worst.peak_unknown |= other.peak_unknown;
  worst.evens_out_pulses |= other.evens_out_pulses;
  worst.min_detention = std::min(worst.min_detention, other.min_detention);
}

}  // namespace

bool is_worst_when_least(Metric metric) { return metric == Metric::Freeboard || metric == Metric::DetentionTime; }

std::size_t critical_run(std::span<const StormResult> runs, std::size_t node) {
  // The stage stops at the top of a pond, where the overflow tells the runs apart.
  return highest_run(runs, node, [](const Metrics& metrics) {
    return metrics.has(Metric::PeakStage) ? metrics[Metric::PeakStorage] + metrics[Metric::OverflowVolume]
                                          : metrics[Metric::PeakFlow];
  });
}

std::size_t worst_run(std::span<const StormResult> runs, std::size_t node, Metric metric) {
  if (metric == Metric::PeakStage || metric == Metric::Freeboard || metric == Metric::OverflowVolume)
    return critical_run(runs, node);
  const double sign = is_worst_when_least(metric) ? -1 : 1;
  return highest_run(runs, node, [&](const Metrics& metrics) { return sign * metrics[metric]; });
}

NodeResult worst_case(const NamedStorm& storm, std::span<const StormResult> runs, std::size_t node) {
  const std::size_t critical = critical_run(runs, node);
  NodeResult worst = runs[critical].nodes[node];
  Metrics& metrics = worst.metrics;
  double final_volume = 0;
  double drawdown_at_least = 0;
  double drain_time_at_least = 0;
  for (const StormResult& run : runs) {
    const NodeResult& other = run.nodes[node];
    keep_worse_metrics(metrics, other.metrics);
    keep_doubts(worst, other);
    for (std::size_t k = 0; k < worst.outlets.size(); ++k) {
      worst.outlets[k].peak_flow = std::max(worst.outlets[k].peak_flow, other.outlets[k].peak_flow);
      worst.outlets[k].volume = std::max(worst.outlets[k].volume, other.outlets[k].volume);
    }
    final_volume = std::max(final_volume, other.metrics[Metric::Volume] + other.volume_to_come);
    drawdown_at_least = std::max(drawdown_at_least, std::min(other.min_drawdown, other.metrics[Metric::Drawdown]));
    drain_time_at_least =
        std::max(drain_time_at_least, std::min(other.min_drain_time, other.metrics[Metric::DrainTime]));
  }
  worst.volume_to_come = final_volume - metrics[Metric::Volume];
  if (metrics[Metric::Drawdown] == never) worst.min_drawdown = drawdown_at_least;
  if (metrics[Metric::DrainTime] == never) worst.min_drain_time = drain_time_at_least;
  if (worst.min_detention < metrics[Metric::DetentionTime]) metrics.set(Metric::DetentionTime, never);  // not yet known
  metrics.set(Metric::PeakTime, runs[worst_run(runs, node, Metric::PeakFlow)].nodes[node].metrics[Metric::PeakTime]);
  metrics.set(Metric::CriticalDuration, storm.durations[critical].duration());
  return worst;
}

}  // namespace stormgraph
