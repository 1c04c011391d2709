#include "tools/distributions.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>

namespace stormgraph {
namespace {

constexpr double z_90 = 1.6448536269514722;  // the normal deviate that leaves 5% in each tail

struct Moments {
  double mean = 0;
  double deviation = 0;  // of the population
  double third = 0;      // the mean cube of the distance from the mean
};

Moments moments_of(std::span<const double> values) {
  const auto count = static_cast<double>(values.size());
  Moments moments{std::accumulate(values.begin(), values.end(), 0.0) / count};
  for (const double value : values) {
    const double distance = value - moments.mean;
    moments.deviation += distance * distance / count;
    moments.third += distance * distance * distance / count;
  }
  moments.deviation = std::sqrt(moments.deviation);
  return moments;
}

// Gumbel 1958, Statistics of Extremes: the mean and deviation of the reduced variate are those of a sample of this
// size. The standard error is from Chow, Maidment and Mays 1988, Applied Hydrology, section 12.6.
Quantile gumbel(std::span<const double> maxima, double return_period) {
  const auto count = static_cast<double>(maxima.size());
  std::vector<double> variates;
  for (std::size_t rank = 1; rank <= maxima.size(); ++rank)
    variates.push_back(reduced_variate((count + 1) / static_cast<double>(rank)));
  const Moments reduced = moments_of(variates);
  const Moments sample = moments_of(maxima);
  const double k = (reduced_variate(return_period) - reduced.mean) / reduced.deviation;
  const double value = sample.mean + k * sample.deviation;
  const double spread = z_90 * sample.deviation * std::sqrt((1 + 1.1396 * k + 1.1 * k * k) / count);
  return {return_period, std::max(0.0, value), std::max(0.0, value - spread), std::max(0.0, value + spread)};
}

/// The standardized Pearson III variate that is exceeded with this probability.
double frequency_factor(double skew, double exceedance) {
  if (std::abs(skew) < 1e-4) return std::sqrt(2.0) * boost::math::erfc_inv(2 * exceedance);
  const double shape = 4 / (skew * skew);
  return skew / 2 *
         ((skew > 0 ? boost::math::gamma_q_inv(shape, exceedance) : boost::math::gamma_p_inv(shape, exceedance)) -
          shape);
}

// Bulletin 17B (1982), with the station's own skew; its appendix 9 for the limits. Years of nothing have no
// logarithm, so the rest are fitted and the probability is scaled by their fraction.
Quantile log_pearson(std::span<const double> maxima, double return_period) {
  std::vector<double> logarithms;
  for (const double value : maxima) {
    if (value > 0) logarithms.push_back(std::log(value));
  }
  const auto count = static_cast<double>(logarithms.size());
  const double exceedance = static_cast<double>(maxima.size()) / count / return_period;
  if (exceedance >= 1) return {return_period};
  if (logarithms.size() < fewest_years) return {return_period, std::nan(""), std::nan(""), std::nan("")};

  const Moments moments = moments_of(logarithms);
  const double deviation = moments.deviation * std::sqrt(count / (count - 1));
  const double skew =
      deviation > 1e-12 ? count * count * moments.third / ((count - 1) * (count - 2) * std::pow(deviation, 3)) : 0;
  const double k = frequency_factor(skew, exceedance);
  const double a = 1 - z_90 * z_90 / (2 * (count - 1));
  const double root = std::sqrt(k * k - a * (k * k - z_90 * z_90 / count));
  const auto at = [&](double factor) { return std::exp(moments.mean + factor * deviation); };
  return {return_period, at(k), at((k - root) / a), at((k + root) / a)};
}

}  // namespace

double reduced_variate(double return_period) { return -std::log(-std::log(1 - 1 / return_period)); }

Quantile fit_quantile(std::span<const double> maxima, FrequencyMethod method, double return_period) {
  return method == FrequencyMethod::Gumbel ? gumbel(maxima, return_period) : log_pearson(maxima, return_period);
}

std::vector<double> plotting_positions(std::span<const double> maxima) {
  std::vector<std::size_t> order(maxima.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, [&](std::size_t a, std::size_t b) { return maxima[a] > maxima[b]; });
  std::vector<double> periods(maxima.size());
  for (std::size_t rank = 0; rank < order.size(); ++rank)
    periods[order[rank]] = static_cast<double>(maxima.size() + 1) / static_cast<double>(rank + 1);
  return periods;
}

}  // namespace stormgraph
