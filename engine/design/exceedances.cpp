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

ExceedanceMargin::ExceedanceMargin(std::span<const DurationLevel> levels, double factor, const Series& flow,
                                   const Clock& clock, double time_step)
    : levels_(levels), factor_(factor), floor_(levels.front().flow / 2) {
  // The lowest level allows the most ordinates, and none beyond those is looked at.
  const auto needed = static_cast<double>(levels.front().allowed(std::max(1.0, factor)));
  for (const double lowest : {0.95 * levels.front().flow, floor_}) {
    ranked_.clear();
    double found = 0;
    for (std::size_t i = 0; i < flow.size(); ++i) {
      if (flow[i] <= lowest) continue;
      ranked_.push_back({flow[i], (clock.uneven != nullptr ? clock.uneven->weights[i] : clock.step) / time_step});
      found += ranked_.back().count;
    }
    if (found > needed) break;
  }
  double count = 0;
  auto sorted = ranked_.begin();
  for (std::ptrdiff_t batch = 256; count <= needed && sorted != ranked_.end(); batch += batch) {
    const auto end = sorted + std::min(batch, ranked_.end() - sorted);
    std::ranges::nth_element(sorted, end, ranked_.end(), std::greater(), &Ranked::flow);
    std::ranges::sort(sorted, end, std::greater(), &Ranked::flow);
    for (; sorted != end; ++sorted) sorted->count = count += sorted->count;
  }
  ranked_.erase(sorted, ranked_.end());
}

double ExceedanceMargin::excess_at(const DurationLevel& level, double factor) const {
  const auto beyond = std::ranges::upper_bound(ranked_, static_cast<double>(level.allowed(factor)), {}, &Ranked::count);
  return (beyond != ranked_.end() ? beyond->flow : floor_) / level.flow;
}

DurationConstraints ExceedanceMargin::constraints(const DurationRule& rule) const {
  // Counts change fastest at the lowest flows, so the bands are narrowest there.
  constexpr std::array band_ends{0.03, 0.08, 0.15, 0.25, 0.4, 0.6, 0.8};
  DurationConstraints found{};
  constexpr double well_met = 1e-4;
  found.fill(well_met);
  for (std::size_t i = 0; i < levels_.size(); ++i) {
    const double place = static_cast<double>(i) / static_cast<double>(levels_.size());
    double& band = found.at(static_cast<std::size_t>(std::ranges::upper_bound(band_ends, place) - band_ends.begin()));
    band = std::max(band, excess_at(levels_[i], factor_));
  }
  const std::size_t may_be_above = levels_allowed_above(rule);
  if (may_be_above < levels_.size()) {
    std::vector<double> excesses;
    excesses.reserve(levels_.size());
    for (const DurationLevel& level : levels_) excesses.push_back(excess_at(level, 1));
    std::ranges::sort(excesses, std::greater<>());
    found.back() = excesses[may_be_above];
  }
  for (double& excess : found) excess = std::log(excess);
  return found;
}

}  // namespace stormgraph
