#include "design/duration_range.hpp"

#include <algorithm>
#include <cmath>

#include "network/limits.hpp"
#include "tools/distributions.hpp"

namespace stormgraph {
namespace {

std::vector<std::pair<WarningCode, Message>> doubts_about_floods(const DurationRule& rule, const FloodYears& years) {
  std::vector<std::pair<WarningCode, Message>> doubts;
  const auto count = static_cast<double>(years.counted.size());
  std::string left_out;
  for (const WaterYear& year : years.left_out)
    left_out.append(left_out.empty() ? "" : ", ").append(std::to_string(year.year));
  if (!left_out.empty()) {
    doubts.emplace_back(warn::missing_data,
                        Message{"its floods leave out the water years with data for less than {} of the time: {}",
                                {measure::fraction(usual_coverage), left_out}});
  }
  if (years.counted.size() < enough_years) {
    doubts.emplace_back(
        warn::short_record,
        Message{"its floods are fitted to {} water years, which are too few to be reliable; ten is the usual minimum",
                {measure::number(count)}});
  }
  for (const RangeEnd& end : {rule.low, rule.high}) {
    if (end.return_period <= count) continue;
    doubts.emplace_back(warn::extrapolated, Message{"its {}-year flood is extrapolated beyond the {} water years of "
                                                    "the record; use a longer record, or give the `range` as flows",
                                                    {measure::number(end.return_period), measure::number(count)}});
  }
  return doubts;
}

std::optional<Message> doubt_about_dry_years(const FloodYears& years, const Storm& storm) {
  std::string dry;
  for (const WaterYear& year : years.counted) {
    if (storm.depth() > 0 && storm.depth_by(year.to) == storm.depth_by(year.from))
      dry.append(dry.empty() ? "" : ", ").append(std::to_string(year.year));
  }
  if (dry.empty()) return std::nullopt;
  return Message{
      "its floods count water years with no rain at all: {}; if those were not recorded, mark them as missing", {dry}};
}

}  // namespace

FloodYears flood_years(const Scenario& scenario, const Storm& storm, std::size_t node) {
  FloodYears years;
  const Recorded recorded = recorded_for(scenario, storm, scenario.graph.upstream_of({&node, 1}));
  for (const WaterYear& year : water_years(recorded, storm.start))
    (year.coverage >= usual_coverage - 1e-9 ? years.counted : years.left_out).push_back(year);
  return years;
}

DurationTable duration_levels(const Criterion& criterion, const Scenario& scenario, const StormResult& storm,
                              std::vector<Warning>& warnings) {
  const DurationRule& rule = criterion.duration_rule;
  const std::string& name = std::get<LimitFromResult>(criterion.limit).node;
  const std::size_t node = scenario.find_node(name).value();
  const NamedStorm& named = scenario.storms[storm.storm];
  std::vector<double> peaks;
  if (rule.low.is_flood() || rule.high.is_flood()) {
    const FloodYears years = flood_years(scenario, named.storm, node);
    peaks.reserve(years.counted.size());
    for (const WaterYear& year : years.counted)
      peaks.push_back(std::max(0.0, peak_in(year, storm.nodes[node].flow, scenario.time_step).value));
    for (auto& [code, message] : doubts_about_floods(rule, years))
      warnings.push_back({code, std::move(message), name, named.name});
    if (std::optional<Message> doubt = doubt_about_dry_years(years, named.storm))
      warnings.push_back({warn::missing_data, std::move(*doubt), name, named.name});
  }
  const auto flow_of = [&](const RangeEnd& end) {
    if (!end.is_flood()) return end.value;
    const double flood =
        peaks.size() < fewest_years ? 0 : fit_quantile(peaks, FrequencyMethod::LogPearson3, end.return_period).value;
    if (std::isfinite(flood) && flood > 0) return end.value * flood;
    throw Refusal(
        {"{} flows in too few water years of {} to have a {}-year flood; give the `range` of the `flow_duration` check "
         "at {} as flows",
         {name, named.name, measure::number(end.return_period), criterion.at}});
  };
  const double low = flow_of(rule.low);
  const double high = flow_of(rule.high);
  if (low >= high) {
    throw Refusal(
        {"with the floods of {} in {}, the `range` of the `flow_duration` check at {} does not rise; put the lower "
         "flow first",
         {name, named.name, criterion.at}});
  }
  DurationTable table{std::vector<DurationLevel>(rule.levels), peaks.size()};
  for (std::size_t i = 0; i < rule.levels; ++i)
    table.levels[i].flow = std::lerp(low, high, static_cast<double>(i) / static_cast<double>(rule.levels - 1));
  return table;
}

}  // namespace stormgraph
