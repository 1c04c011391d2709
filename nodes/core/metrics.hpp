#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <string_view>

#include "core/message.hpp"

namespace stormgraph {

/// The single numbers that a node can report. Each is a JSON key and can be checked by a criterion.
enum class Metric {
  PeakFlow,
  PeakTime,
  Volume,
  CriticalDuration,
  Tc,
  RunoffDepth,
  BaseFlowVolume,
  PeakInflow,
  InflowVolume,
  PeakStage,
  PeakStorage,
  Freeboard,
  Drawdown,
  DetentionTime,
  InfiltratedVolume,
  OverflowVolume,
  FinalStorage,
  PeakDepth,
  PeakVelocity,
  Capacity,
  CapacityUsed,
  PeakDivertedFlow,
  DivertedVolume,
  PeakReverseFlow,
  ReverseVolume,
  DrainTime,
  RetainedVolume,
  FlowDuration,  // a ratio of two nodes' counts, so only a criterion has it
  Count,         // of those above
};

struct MetricInfo {
  Metric metric;
  std::string_view name;
  Dimension dimension;
};

inline constexpr auto all_metrics = std::to_array<MetricInfo>({
    {Metric::PeakFlow, "peak_flow", Dimension::Flow},
    {Metric::PeakTime, "peak_time", Dimension::Time},
    {Metric::Volume, "volume", Dimension::Volume},
    {Metric::CriticalDuration, "critical_duration", Dimension::TravelTime},
    {Metric::Tc, "tc", Dimension::TravelTime},
    {Metric::RunoffDepth, "runoff_depth", Dimension::Depth},
    {Metric::BaseFlowVolume, "base_flow_volume", Dimension::Volume},
    {Metric::PeakInflow, "peak_inflow", Dimension::Flow},
    {Metric::InflowVolume, "inflow_volume", Dimension::Volume},
    {Metric::PeakStage, "peak_stage", Dimension::Length},
    {Metric::PeakStorage, "peak_storage", Dimension::Volume},
    {Metric::Freeboard, "freeboard", Dimension::Length},
    {Metric::Drawdown, "drawdown", Dimension::Time},
    {Metric::DetentionTime, "detention_time", Dimension::Time},
    {Metric::InfiltratedVolume, "infiltrated_volume", Dimension::Volume},
    {Metric::OverflowVolume, "overflow_volume", Dimension::Volume},
    {Metric::FinalStorage, "final_storage", Dimension::Volume},
    {Metric::PeakDepth, "peak_depth", Dimension::Length},
    {Metric::PeakVelocity, "peak_velocity", Dimension::Velocity},
    {Metric::Capacity, "capacity", Dimension::Flow},
    {Metric::CapacityUsed, "capacity_used", Dimension::Fraction},
    {Metric::PeakDivertedFlow, "peak_diverted_flow", Dimension::Flow},
    {Metric::DivertedVolume, "diverted_volume", Dimension::Volume},
    {Metric::PeakReverseFlow, "peak_reverse_flow", Dimension::Flow},
    {Metric::ReverseVolume, "reverse_volume", Dimension::Volume},
    {Metric::DrainTime, "drain_time", Dimension::Time},
    {Metric::RetainedVolume, "retained_volume", Dimension::Volume},
    {Metric::FlowDuration, "flow_duration", Dimension::Number},
});

static_assert(all_metrics.size() == static_cast<std::size_t>(Metric::Count), "each metric needs a name");

inline const MetricInfo& info_of(Metric metric) { return *std::ranges::find(all_metrics, metric, &MetricInfo::metric); }

/// The value of a time that does not come within the run.
inline constexpr double never = std::numeric_limits<double>::infinity();

/// The metrics that one node has reported, in SI.
class Metrics {
 public:
  Metrics() { values_.fill(std::numeric_limits<double>::quiet_NaN()); }

  void set(Metric metric, double value) { values_.at(static_cast<std::size_t>(metric)) = value; }
  bool has(Metric metric) const { return !std::isnan((*this)[metric]); }
  double operator[](Metric metric) const { return values_.at(static_cast<std::size_t>(metric)); }
  bool overtops() const { return (*this)[Metric::OverflowVolume] > 0; }

 private:
  std::array<double, all_metrics.size()> values_{};
};

}  // namespace stormgraph
