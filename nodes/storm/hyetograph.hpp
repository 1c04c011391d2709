#pragma once

#include <span>
#include <vector>

#include "core/series.hpp"
#include "storm/storm.hpp"

namespace stormgraph {

/// A spell of rain over which losses accumulate.
struct RainEvent {
  std::size_t begin = 0;        // its first wet ordinate
  std::size_t end = 0;          // one past its last
  double antecedent_index = 0;  // m
};

/// A whole storm in equal steps.
struct Hyetograph {
  double step = 0;  // s
  Series depths;    // m that fall in the step that ends at each ordinate, so the first is 0
  std::vector<RainEvent> events;
};

Hyetograph hyetograph_of(const Storm& storm, double step);

/// The antecedent precipitation index from daily depths, yesterday's first: 30 days at a daily factor of 0.9
/// (Stubchaer 1975, The Santa Barbara Urban Hydrograph Method, step 2).
double antecedent_index_of(std::span<const double> daily_depths);

inline constexpr std::size_t antecedent_days = 30;

}  // namespace stormgraph
