#include "subbasin/separation.hpp"

#include <algorithm>
#include <cmath>

#include "core/curve.hpp"
#include "core/units.hpp"

namespace stormgraph {
namespace {

Separation separated(const Series& flow, Series base, double step, double area) {
  Series direct(flow.size());
  for (std::size_t i = 0; i < flow.size(); ++i) {
    base[i] = std::min(base[i], flow[i]);
    direct[i] = flow[i] - base[i];
  }
  const double depth = volume_of(direct, step) / area;
  return {std::move(base), std::move(direct), depth};
}

}  // namespace

Separation separate_at_rate(const Series& flow, double step, double area, double base_flow) {
  return separated(flow, Series(flow.size(), base_flow), step, area);
}

double recession_time(double area) { return std::pow(area / units::square_mile, 0.2) * units::day; }

std::optional<Separation> separate_by_recession(const Series& flow, double step, double area) {
  const std::size_t peak = peak_of(flow).ordinate;
  std::size_t rise = 0;
  for (std::size_t i = 0; i < peak; ++i) rise = flow[i] <= flow[rise] ? i : rise;
  const double end = static_cast<double>(peak) * step + recession_time(area);
  const Curve hydrograph = curve_through(flow, step);
  if (end > hydrograph.back().x * (1 + 1e-9)) return std::nullopt;

  const Curve line({{static_cast<double>(rise) * step, flow[rise]}, {end, hydrograph(end)}});
  Series base = flow;
  for (std::size_t i = rise; i < flow.size() && static_cast<double>(i) * step < end; ++i)
    base[i] = line(static_cast<double>(i) * step);
  return separated(flow, std::move(base), step, area);
}

}  // namespace stormgraph
