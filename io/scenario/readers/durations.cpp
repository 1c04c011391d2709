#include "scenario/readers/durations.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "storm/design_storm.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

Type one_duration() { return type::time({1, 1e9}); }

std::vector<double> read_listed(const Value& list) {
  constexpr std::size_t most_durations = 500;
  std::vector<double> durations;
  if (list.yaml().entries.size() > most_durations) {
    list.error(fmt::format("there are more than the limit of {} durations; use `critical`", most_durations));
    return durations;
  }
  for (const Value& item : list.items()) {
    const double duration = item.number(one_duration());
    if (std::ranges::any_of(durations, [&](double earlier) { return std::abs(earlier - duration) < min_size; }))
      item.error("this duration is listed twice; remove one");
    if (!std::isnan(duration)) durations.push_back(duration);
  }
  std::ranges::sort(durations);
  return durations;
}

}  // namespace

Type storm_duration_type() {
  return type::either({one_duration(), type::choice({"critical"}), type::list(one_duration())});
}

StormDurations read_durations(Fields& storm, const Rainfall& rainfall, std::span<const double> corners) {
  const std::optional<Value> given = storm.needed("duration");
  if (!given) return {};
  if (given->is_list()) {
    std::vector<double> durations = read_listed(*given);
    if (durations.size() > 1 && rainfall.is_one_depth()) {
      given->warn(warn::critical_duration,
                  {"the same `depth` falls in each of these durations, though a longer storm has more rain; give "
                   "`depths`, `idf` or `noaa` in its place"});
    }
    return {std::move(durations), true};
  }
  const std::string& text = given->yaml().text;
  if (text.empty() || !is_letter(text.front())) return {{given->number(one_duration())}};

  if (folded(text) != "critical") {
    given->error(fmt::format("{} is not a duration; give a time such as 30 min, a list of times, or `critical`",
                             in_quotes(text)));
  } else if (rainfall.is_one_depth()) {
    given->error("`critical` needs the rainfall of each duration; give `idf`, `depths` or `noaa` in place of `depth`");
  }
  if (!storm.ok()) return {};
  std::vector<double> rows = rainfall.durations();
  const double shortest = rows.front();
  const double longest = rows.back();
  rows.insert(rows.end(), corners.begin(), corners.end());
  return {durations_to_search(shortest, longest, std::move(rows)), true, true};
}

}  // namespace stormgraph
