#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/worksheet.hpp"

namespace stormgraph {

/// One part of the longest flow path through a subbasin.
struct FlowSegment {
  Message summary;               // of how its time was computed
  std::optional<double> length;  // m
  double time = 0;               // s
  std::string description;
};

struct Surface {
  std::string_view name;
  double coefficient;
  std::string_view description;
};

/// With Manning's n for sheet flow.
std::span<const Surface> sheet_flow_surfaces();

/// With the velocity of shallow concentrated flow on a slope of 1, in ft/s.
std::span<const Surface> shallow_flow_surfaces();

FlowSegment sheet_flow(double length, double slope, double roughness, double two_year_rain);
FlowSegment shallow_flow(double length, double slope, const Surface& surface);
FlowSegment channel_flow(std::string_view kind, double length, double slope, double roughness, double hydraulic_radius);
FlowSegment lake_crossing(double length, double mean_depth);
FlowSegment flow_at_velocity(double length, double velocity);

double travel_time(std::span<const FlowSegment> path);

Worksheet flow_path_worksheet(std::span<const FlowSegment> path, double tc);

}  // namespace stormgraph
