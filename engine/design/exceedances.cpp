#include "design/exceedances.hpp"

#include <cmath>
#include <numeric>

namespace stormgraph {

std::vector<std::size_t> ExceedanceCounter::counts() const {
  std::vector<std::size_t> counts(reaching_.size());
  std::partial_sum(reaching_.rbegin(), reaching_.rend(), counts.rbegin());
  return counts;
}

std::size_t levels_allowed_above(const DurationRule& rule) {
  constexpr double rounding = 1e-9;
  return static_cast<std::size_t>(rule.most_above * static_cast<double>(rule.levels) + rounding);
}

double ExceedanceMargin::excess_at(const DurationLevel& level, double factor) const {
  const std::size_t rank = level.allowed(factor);
  return std::log((rank < flows_.size() ? flows_[rank] : floor_) / level.flow);
}

DurationConstraints ExceedanceMargin::constraints(const DurationRule& rule, double factor) {
  // The lowest level allows the most ordinates, and none beyond those is looked at.
  const std::size_t needed = std::min(flows_.size(), levels_.front().allowed(std::max(1.0, factor)) + 1);
  std::ranges::nth_element(flows_, flows_.begin() + static_cast<std::ptrdiff_t>(needed), std::greater<>());
  flows_.resize(needed);
  std::ranges::sort(flows_, std::greater<>());

  // Counts change fastest at the lowest flows, so the bands are narrowest there.
  constexpr std::array band_ends{0.1, 0.25, 0.5};
  DurationConstraints found{};
  constexpr double well_met = -10;
  found.fill(well_met);
  for (std::size_t i = 0; i < levels_.size(); ++i) {
    const double place = static_cast<double>(i) / static_cast<double>(levels_.size());
    double& band = found.at(static_cast<std::size_t>(std::ranges::upper_bound(band_ends, place) - band_ends.begin()));
    band = std::max(band, excess_at(levels_[i], factor));
  }
  const std::size_t may_be_above = levels_allowed_above(rule);
  if (may_be_above >= levels_.size()) return found;
  std::vector<double> excesses;
  excesses.reserve(levels_.size());
  for (const DurationLevel& level : levels_) excesses.push_back(excess_at(level, 1));
  std::ranges::sort(excesses, std::greater<>());
  found.back() = excesses[may_be_above];
  return found;
}

}  // namespace stormgraph
