#include "tables/running_totals.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/units.hpp"
#include "text/counts.hpp"

namespace stormgraph {
namespace {

/// A counter that falls by less than half has a mistake in it, or has lost water to evaporation.
bool is_reset(double before, double after) { return after < before / 2; }

std::size_t minute_of_hour(const Reading& reading) {
  return static_cast<std::size_t>(reading.time / units::minute - 60 * std::floor(reading.time / units::hour)) % 60;
}

/// The minute that has the most values. Among equals it is one late in the hour and off the 5-minute marks.
std::size_t routine_minute(std::span<const Reading> readings) {
  std::array<double, 60> scores{};
  for (const Reading& reading : readings) {
    const std::size_t minute = minute_of_hour(reading);
    if (!std::isnan(reading.value)) scores.at(minute) += (minute >= 45 ? 1.5 : 1) * (minute % 5 != 0 ? 1.2 : 1);
  }
  return static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
}

double next_routine_report(double time, std::size_t minute) {
  const double phase = static_cast<double>(minute) * units::minute;
  return phase + units::hour * std::ceil((units::minute * std::floor(time / units::minute) - phase) / units::hour);
}

}  // namespace

bool looks_like_running_total(std::span<const Reading> readings) {
  std::size_t rises = 0;
  std::size_t holds = 0;  // above 0
  std::size_t resets = 0;
  std::size_t slips = 0;
  double before = std::nan("");
  for (const Reading& reading : readings) {
    if (std::isnan(reading.value)) continue;
    if (reading.value > before) ++rises;
    if (reading.value == before && before > 0) ++holds;
    if (reading.value < before) ++(is_reset(before, reading.value) ? resets : slips);
    before = reading.value;
  }
  // Rain falls off about as often as it picks up, and by degrees.
  const std::size_t steady = rises + holds;
  return rises >= 2 + 2 * resets + 8 * slips && steady >= 3 + 5 * resets + 20 * slips;
}

void carry_total_over_resets(Record& record, const Rows& rows) {
  const Reading* known = nullptr;
  double before = 0;  // as it is written
  double carried = 0;
  double last_top = 0;  // of the counter before a reset, until rain is seen again
  std::size_t resets = 0;
  Cell doubtful;
  for (Reading& reading : record.readings) {
    if (std::isnan(reading.value)) continue;
    if (reading.value < before) {
      if (!is_reset(before, reading.value))
        rows.fail(reading.cell, "cumulative rain cannot fall, except to reset; correct this row, or use `kind: depth`");
      carried += before;
      last_top = before;
      ++resets;
    } else if (reading.value > before && last_top > 0) {
      // A counter that comes straight back had only dropped out.
      if (reading.value >= last_top && doubtful.empty()) doubtful = reading.cell;
      last_top = 0;
    }
    // A running total still holds the rain that fell while its readings were missing.
    if (known != nullptr && known + 1 != &reading) record.lumped.push_back({known->time, reading.time});
    before = std::exchange(reading.value, reading.value + carried);
    known = &reading;
  }
  if (resets > 0)
    record.summary.remarks.push_back({"The total falls {}, and a fall is read as a reset", {count_of(resets, "time")}});
  if (doubtful.empty()) return;
  record.summary.doubts.push_back({warn::running_total,
                                   {"{}: the total falls and comes straight back, which is read as a reset and new "
                                    "rain; if the gage only dropped out, empty the low cells",
                                    {rows.place_of(doubtful).text()}}});
}

void take_swmm_increments(Record& record) {
  double before = 0;
  for (Reading& reading : record.readings) {
    if (std::isnan(reading.value)) continue;
    const double total = reading.value;
    if (total >= before) reading.value -= before;
    before = total;
  }
  record.kind = RainKind::Depth;
  record.summary.kind = "cumulative";
  record.summary.remarks.push_back(
      {"The values are a running total, read as SWMM does: it begins at 0, and a fall is a reset", {}});
}

bool looks_like_airport_reports(std::span<const Reading> readings) {
  const std::size_t minute = routine_minute(readings);
  std::size_t routine = 0;
  std::size_t rises = 0;
  std::size_t falls = 0;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    if (minute_of_hour(readings[i]) == minute) ++routine;
    if (i == 0 || next_routine_report(readings[i - 1].time, minute) != next_routine_report(readings[i].time, minute))
      continue;
    if (readings[i].value > readings[i - 1].value) ++rises;
    if (readings[i].value < readings[i - 1].value) ++falls;
  }
  return minute >= 45 && routine >= 2 && rises >= 3 + 20 * falls;
}

void keep_hourly_reports(Record& record) {
  std::ranges::stable_sort(record.readings, {}, &Reading::time);
  const std::size_t minute = routine_minute(record.readings);
  std::vector<Reading> hourly;
  for (Reading reading : record.readings) {
    reading.time = next_routine_report(reading.time, minute);
    if (hourly.empty() || hourly.back().time != reading.time) {
      hourly.push_back(reading);
    } else if (!std::isnan(reading.value)) {
      hourly.back() = reading;
    }
  }
  if (const std::size_t specials = record.readings.size() - hourly.size(); specials > 0) {
    record.summary.passed_over.push_back(count_of(specials, "special report") +
                                         ", whose rain the next hourly report includes");
  }
  record.readings = std::move(hourly);
  record.step = units::hour;
}

}  // namespace stormgraph
