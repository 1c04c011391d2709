#include "tables/rain_timing.hpp"

#include <algorithm>
#include <cmath>

#include "core/units.hpp"
#include "tables/record_series.hpp"
#include "text/counts.hpp"

namespace stormgraph {
namespace {

/// The interval of dated rain. A record that lists only wet intervals shows it only where some follow each other.
std::optional<double> interval_shown(const std::vector<double>& spacings) {
  const double least = spacings.empty() ? 0 : spacings.front();
  const auto adjacent = static_cast<std::size_t>(std::ranges::count(spacings, least));
  const bool on_grid = std::ranges::all_of(spacings, [&](double spacing) { return std::fmod(spacing, least) == 0; });
  const bool shown = adjacent == spacings.size() ? adjacent >= 2 : adjacent >= 3 && 10 * adjacent >= spacings.size();
  return shown && on_grid && least <= units::day ? std::optional(least) : std::nullopt;
}

/// An observer comes a little early or late, and a logger's clock drifts. Moves such times to the nearest regular one,
/// or returns false and moves none.
bool snap_to_interval(Record& record, double step) {
  std::vector<Reading>& readings = record.readings;
  std::vector<double> offsets;
  offsets.reserve(readings.size());
  for (const Reading& reading : readings) offsets.push_back(std::remainder(reading.time - readings[0].time, step));
  std::ranges::sort(offsets);
  const double origin = readings[0].time + offsets[offsets.size() / 2];
  const auto regular = [&](const Reading& reading) {
    return reading.time - std::remainder(reading.time - origin, step);
  };
  const double tolerance = step == units::day ? step / 4 : step / 10;
  std::size_t moved = 0;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const double shift = std::abs(regular(readings[i]) - readings[i].time);
    if (shift > tolerance || (i > 0 && regular(readings[i]) - regular(readings[i - 1]) < step / 2)) return false;
    if (shift > 0) ++moved;
  }
  if (moved == 0) return true;
  for (Reading& reading : readings) reading.time = regular(reading);
  record.summary.remarks.push_back(
      {"The time is a little early or late on {}, and is moved to the nearest regular one, {} apart",
       {count_of(moved, "row"), measure::time(step)}});
  return true;
}

}  // namespace

void set_interval(Record& record, const Rows& rows, bool is_needed) {
  const std::vector<double> spacings = spacings_of(record.readings);
  if (record.step) {
    if (!spacings.empty() && spacings.front() < *record.step * 0.99) snap_to_interval(record, *record.step);
    return;
  }
  record.step = interval_shown(spacings);
  for (const double minutes : {1, 5, 10, 15, 30, 60, 1440}) {
    const double usual = minutes * units::minute;
    if (record.step || spacings.size() < 2 || std::abs(spacings[(spacings.size() - 1) / 2] / usual - 1) > 0.1) continue;
    if (snap_to_interval(record, usual)) record.step = usual;
  }
  if (record.step || !is_needed) return;
  rows.fail(record.readings.front().cell,
            "the interval that each value covers cannot be told from the times; add `step` beside `file`, as in "
            "`step: 1 h`");
}

void set_rain_timing(Record& record, const Rows& rows, const RecordOptions& options) {
  const std::vector<Reading>& readings = record.readings;
  // Rain at time 0 has no interval before it.
  if (!record.dated && record.kind != RainKind::Cumulative)
    record.stamps_start |= readings.front().time == 0 && readings.front().value > 0;
  // A date alone names the day on which the rain fell.
  record.stamps_start |= record.dated && record.step == units::day && std::fmod(readings.front().time, units::day) == 0;
  record.stamps_start = options.stamps_start.value_or(record.stamps_start);
  for (std::size_t i = 1; i < readings.size(); ++i) {
    if (record.step && readings[i].time - readings[i - 1].time < *record.step * 0.99) {
      rows.fail(readings[i].cell, "this row is less than one step after the one before; correct the step");
    }
  }
  if (!options.step || readings.size() < 3) return;
  const double spacing = readings[1].time - readings[0].time;
  const auto is_uneven = [&](const Reading& a, const Reading& b) {
    return std::abs(b.time - a.time - spacing) > 0.01 * spacing;
  };
  if (options.step == record.step && spacing > 1.1 * *options.step &&
      std::ranges::adjacent_find(readings, is_uneven) == readings.end()) {
    record.summary.doubts.push_back(
        {warn::unit_slip,
         {"{}: every row is {} after the last, but with this step each one's rain falls in {}; check the step",
          {rows.source().name(), measure::time(spacing), measure::time(*options.step)}}});
  }
}

void flag_absent_years(Record& record) {
  const auto water_year = [](const Reading& reading) {
    const std::chrono::year_month_day date(std::chrono::floor<std::chrono::days>(stamp_at(reading.time)));
    return static_cast<int>(date.year()) + (date.month() >= std::chrono::October ? 1 : 0);
  };
  const double step = record.step.value_or(0);
  for (std::size_t i = 1; i < record.readings.size() && record.kind != RainKind::Cumulative; ++i) {
    const Reading& before = record.readings[i - 1];
    const Reading& after = record.readings[i];
    if (after.time - before.time < 365 * units::day || water_year(after) - water_year(before) < 2) continue;
    record.flagged.push_back(record.stamps_start ? Gap{before.time + step, after.time}
                                                 : Gap{before.time, after.time - step});
  }
}

bool lists_dry_intervals(const Record& record) {
  const std::vector<Reading>& readings = record.readings;
  const auto dry = static_cast<double>(std::ranges::count(readings, 0.0, &Reading::value));
  const auto listed = static_cast<double>(readings.size());
  const bool is_mostly_listed = 2 * listed * record.step.value_or(0) > readings.back().time - readings.front().time;
  return 2 * dry > listed || (dry > 0 && is_mostly_listed);
}

}  // namespace stormgraph
