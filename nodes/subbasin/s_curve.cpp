#include "subbasin/s_curve.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {
namespace {

Series lagged_sum(Series flow, std::size_t lag) {
  for (std::size_t i = lag; i < flow.size(); ++i) flow[i] += flow[i - lag];
  return flow;
}

}  // namespace

UnitResponse unit_response(const Subbasin& subbasin, double depth, double duration, double step) {
  const double rate = depth * area_of(subbasin.loss) / duration;  // m3/s
  const auto excess_until = [rate](double end) {
    const Curve accumulated({{0, 0}, {end, rate * end}});
    return RainfallExcess{
        [accumulated](double unit_duration) { return hyetograph_of({.mass = accumulated}, unit_duration).depths; },
        accumulated};
  };
  constexpr double left_over = 1e-5;
  constexpr std::size_t most_steps = 4'000'000;
  Clock clock{step, steps_to_cover(duration, step) + 1};
  Runoff runoff = subbasin.method->run(excess_until(duration), clock, nullptr);
  while (runoff.still_to_come > left_over * runoff.excess && clock.steps < most_steps) {
    clock.steps += clock.steps / 8 + 1;
    runoff = subbasin.method->run(excess_until(duration), clock, nullptr);
  }
  const double beyond_the_end = clock.end() + duration + subbasin.method->unit_duration().value_or(0);
  return {step, duration, std::move(runoff.flow),
          subbasin.method->run(excess_until(beyond_the_end), clock, nullptr).flow, std::move(runoff.warnings)};
}

UnitResponse change_duration(const Series& flow, double step, std::size_t from, std::size_t to) {
  Series padded = flow;
  padded.resize(flow.size() + std::max(from, to));
  Series s_curve = lagged_sum(std::move(padded), from);

  // The S-curve of a true unit hydrograph rises to the rate of excess by one duration before its end, and stays there.
  const double level = sum_of(flow) / static_cast<double>(from);
  const std::size_t levels_off = flow.size() - 1 - std::min(from, flow.size() - 1);
  double moved = 0;
  for (std::size_t i = 0; i < s_curve.size(); ++i) {
    const double even = i >= levels_off ? level : std::clamp(s_curve[i], i > 0 ? s_curve[i - 1] : 0, level);
    moved = std::max(moved, std::abs(even - s_curve[i]));
    s_curve[i] = even;
  }

  UnitResponse response{step, static_cast<double>(to) * step};
  for (std::size_t i = 0; i <= levels_off + to; ++i) {
    response.s_curve.push_back(s_curve[i] * static_cast<double>(from) / static_cast<double>(to));
    response.flow.push_back(response.s_curve[i] - (i >= to ? response.s_curve[i - to] : 0));
  }
  if (moved > 0.005 * level) {
    response.warnings.push_back(
        {warn::uneven_s_curve,
         {"the S-curve oscillates by {}, and was smoothed; check the duration of the given unit hydrograph",
          {measure::fraction(moved / level)}}});
  }
  return response;
}

}  // namespace stormgraph
