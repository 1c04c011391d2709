#pragma once

#include <array>
#include <span>
#include <vector>

namespace stormgraph {

enum class FrequencyMethod { Gumbel, LogPearson3 };

inline constexpr std::array<double, 6> return_periods{2, 5, 10, 25, 50, 100};  // years
inline constexpr std::size_t fewest_years = 3;

/// The value for one return period, with its 90% confidence interval.
struct Quantile {
  double return_period = 0;
  double value = 0;
  double lower = 0;
  double upper = 0;
};

/// Fits annual maxima that are not negative. Needs `fewest_years` of them.
Quantile fit_quantile(std::span<const double> maxima, FrequencyMethod method, double return_period);

/// The return period at which each maximum is plotted: Weibull's (n + 1) / rank.
std::vector<double> plotting_positions(std::span<const double> maxima);

/// -ln(-ln(1 - 1/T)), against which a Gumbel distribution is a straight line.
double reduced_variate(double return_period);

}  // namespace stormgraph
