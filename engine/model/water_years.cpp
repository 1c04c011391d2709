#include "model/water_years.hpp"

#include <algorithm>

namespace stormgraph {

double Recorded::missing_within(double from, double to) const {
  double missing = std::max(0.0, -from) + std::max(0.0, to - end);
  for (const Gap& gap : gaps) missing += std::max(0.0, std::min({gap.to, to, end}) - std::max({gap.from, from, 0.0}));
  return missing;
}

Recorded recorded_for(const Scenario& scenario, const Storm& storm, const std::vector<bool>& upstream) {
  std::vector<Gap> gaps;
  double end = never;
  for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
    const Given* given = scenario.nodes[i].traits().inflow;
    const GivenSeries* inflow = given != nullptr ? &given->in(storm) : nullptr;
    if (!upstream[i] || inflow == nullptr || inflow->is_constant() || inflow->repeats) continue;
    const double offset = storm.time_of(inflow->start);
    gaps.push_back({0, std::max(0.0, offset)});
    for (const Gap& gap : inflow->gaps) gaps.push_back({gap.from + offset, gap.to + offset});
    end = std::min(end, inflow->values.back().x + offset);
  }
  if (storm.duration() > 0 || end == never) end = std::min(end, storm.duration());
  gaps.insert(gaps.end(), storm.gaps.begin(), storm.gaps.end());
  return {std::min(end, scenario.duration.value_or(never)), merge_gaps(std::move(gaps))};
}

std::vector<WaterYear> water_years(const Recorded& recorded, std::optional<Timestamp> start) {
  const auto beginning_of = [&](int water_year) {
    if (!start) return (water_year - 1) * mean_year;
    return static_cast<double>(
        (std::chrono::sys_days(std::chrono::year(water_year - 1) / std::chrono::October / 1) - *start).count());
  };
  int year =
      start ? static_cast<int>(std::chrono::year_month_day(std::chrono::floor<std::chrono::days>(*start)).year()) : 1;
  if (beginning_of(year + 1) <= 0) ++year;
  std::vector<WaterYear> years;
  for (; beginning_of(year) < recorded.end; ++year) {
    const double from = beginning_of(year);
    const double to = beginning_of(year + 1);
    years.push_back({year, from, to, 1 - recorded.missing_within(from, to) / (to - from)});
  }
  return years;
}

Peak peak_in(const WaterYear& year, const Series& series, double step) {
  const std::size_t first = std::min(steps_to_cover(year.from, step), series.size() - 1);
  const std::size_t end = std::clamp(steps_to_cover(year.to, step), first + 1, series.size());
  const Peak peak = peak_of(std::span(series).subspan(first, end - first));
  return {peak.value, first + peak.ordinate};
}

}  // namespace stormgraph
