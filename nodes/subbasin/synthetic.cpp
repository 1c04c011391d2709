#include "subbasin/synthetic.hpp"

#include <cmath>

#include "core/roots.hpp"
#include "core/units.hpp"

namespace stormgraph {
namespace {

// One inch an hour on a square mile, in cfs: the peak rate factor of a shape whose area is 1.
constexpr double square_shape_factor = units::square_mile * units::inch / units::hour / units::cfs;

Curve stretched(std::vector<Point> shape, double time_to_peak) {
  for (Point& point : shape) point.x *= time_to_peak;
  return Curve(std::move(shape));
}

/// The m of q/qp = (t/tp exp(1 - t/tp))^m that has unit volume at this peak rate factor.
double gamma_exponent(double peak_rate_factor) {
  const auto surplus = [&](double m) {
    const double area = std::exp(m) * std::tgamma(m + 1) / std::pow(m, m + 1);
    return square_shape_factor / area - peak_rate_factor;
  };
  return find_crossing(surplus, 0.01, 50).middle();
}

std::vector<Point> gamma_shape(double peak_rate_factor, double readings_to_peak) {
  const double m = gamma_exponent(peak_rate_factor);
  std::vector<Point> shape{{0, 0}};
  while (shape.back().x <= 1 || shape.back().y > 1e-5) {
    const double x = static_cast<double>(shape.size()) / readings_to_peak;
    shape.push_back({x, std::pow(x * std::exp(1 - x), m)});
  }
  return shape;
}

// With unit durations of Tc/7.5 and a lag of 0.6 Tc, the peak comes five unit durations after the start.
constexpr double nrcs_durations_to_peak = 5;

UnitHydrograph nrcs(Message description, std::vector<Point> shape, double tc) {
  const double unit_duration = tc / 7.5;
  return {std::move(description), stretched(std::move(shape), nrcs_durations_to_peak * unit_duration), unit_duration};
}

}  // namespace

UnitHydrograph nrcs_standard(double tc) {
  // Table 16-1: t/tp and q/qp.
  return nrcs({"NRCS unit hydrograph, peak rate factor 484", {}},
              {{0, 0},       {0.1, 0.03},  {0.2, 0.1},   {0.3, 0.19},  {0.4, 0.31}, {0.5, 0.47}, {0.6, 0.66},
               {0.7, 0.82},  {0.8, 0.93},  {0.9, 0.99},  {1, 1},       {1.1, 0.99}, {1.2, 0.93}, {1.3, 0.86},
               {1.4, 0.78},  {1.5, 0.68},  {1.6, 0.56},  {1.7, 0.46},  {1.8, 0.39}, {1.9, 0.33}, {2, 0.28},
               {2.2, 0.207}, {2.4, 0.147}, {2.6, 0.107}, {2.8, 0.077}, {3, 0.055},  {3.2, 0.04}, {3.4, 0.029},
               {3.6, 0.021}, {3.8, 0.015}, {4, 0.011},   {4.5, 0.005}, {5, 0}},
              tc);
}

UnitHydrograph nrcs_delmarva(double tc) {
  return nrcs(
      {"NRCS Delmarva unit hydrograph, peak rate factor 284", {}},
      {{0, 0},       {0.2, 0.111}, {0.4, 0.356}, {0.6, 0.655}, {0.8, 0.896}, {1, 1},       {1.2, 0.929}, {1.4, 0.828},
       {1.6, 0.737}, {1.8, 0.656}, {2, 0.584},   {2.2, 0.521}, {2.4, 0.465}, {2.6, 0.415}, {2.8, 0.371}, {3, 0.331},
       {3.2, 0.296}, {3.4, 0.265}, {3.6, 0.237}, {3.8, 0.212}, {4, 0.19},    {4.2, 0.17},  {4.4, 0.153}, {4.6, 0.138},
       {4.8, 0.123}, {5, 0.109},   {5.2, 0.097}, {5.4, 0.086}, {5.6, 0.076}, {5.8, 0.066}, {6, 0.057},   {6.2, 0.049},
       {6.4, 0.041}, {6.6, 0.033}, {6.8, 0.027}, {7, 0.024},   {7.2, 0.021}, {7.4, 0.018}, {7.6, 0.015}, {7.8, 0.013},
       {8, 0.012},   {8.2, 0.011}, {8.4, 0.009}, {8.6, 0.008}, {8.8, 0.008}, {9, 0.006},   {9.2, 0.006}, {9.4, 0.005},
       {9.6, 0.005}, {9.8, 0}},
      tc);
}

UnitHydrograph nrcs_with_peak_rate_factor(double tc, double peak_rate_factor) {
  return nrcs({"NRCS gamma unit hydrograph, peak rate factor {}", {measure::number(peak_rate_factor)}},
              gamma_shape(peak_rate_factor, nrcs_durations_to_peak), tc);
}

double snyder_lag(double ct, double length, double centroid_length) {
  return ct * std::pow(length / units::mile * centroid_length / units::mile, 0.3) * units::hour;
}

UnitHydrograph snyder(double lag, double cp) {
  const double unit_duration = lag / 5.5;
  const double time_to_peak = lag + unit_duration / 2;
  const double peak_rate_factor = 640 * cp * time_to_peak / lag;  // from qp = 640 Cp A / lag
  constexpr std::size_t readings = 4;
  return {{"Snyder unit hydrograph, lag {}, Cp {}", {measure::time(lag), measure::number(cp)}},
          stretched(gamma_shape(peak_rate_factor, readings * time_to_peak / unit_duration), time_to_peak),
          unit_duration,
          readings};
}

}  // namespace stormgraph
