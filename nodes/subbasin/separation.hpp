#pragma once

#include <optional>

#include "core/series.hpp"

namespace stormgraph {

/// A gaged hydrograph taken apart, on its own ordinates.
struct Separation {
  Series base_flow;
  Series direct_runoff;
  double runoff_depth = 0;  // m
};

Separation separate_at_rate(const Series& flow, double step, double area, double base_flow);

/// By a straight line from the start of the rise to N = A^0.2 days after the peak, with A in square miles (Linsley,
/// Kohler and Paulhus, Hydrology for Engineers). Nothing if the record ends before that.
std::optional<Separation> separate_by_recession(const Series& flow, double step, double area);

double recession_time(double area);

}  // namespace stormgraph
