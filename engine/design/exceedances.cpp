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

double ExceedanceMargin::constraint(const DurationRule& rule, double factor) {
  // The lowest level allows the most ordinates, and none beyond those is looked at.
  const std::size_t needed = std::min(flows_.size(), levels_.front().allowed(std::max(1.0, factor)) + 1);
  std::ranges::nth_element(flows_, flows_.begin() + static_cast<std::ptrdiff_t>(needed), std::greater<>());
  flows_.resize(needed);
  std::ranges::sort(flows_, std::greater<>());

  double worst = excess_at(levels_.front(), factor);
  for (const DurationLevel& level : levels_) worst = std::max(worst, excess_at(level, factor));
  const std::size_t may_be_above = levels_allowed_above(rule);
  if (may_be_above >= levels_.size()) return worst;
  std::vector<double> excesses;
  excesses.reserve(levels_.size());
  for (const DurationLevel& level : levels_) excesses.push_back(excess_at(level, 1));
  std::ranges::sort(excesses, std::greater<>());
  return std::max(worst, excesses[may_be_above]);
}

}  // namespace stormgraph
