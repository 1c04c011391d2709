#include "tables/record_summary.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>

#include "tables/notes.hpp"
#include "tables/record_series.hpp"
#include "tables/time_zones.hpp"
#include "text/counts.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

Term moment_in(const Record& record, double time) {
  return record.dated ? Term(date_text(stamp_at(time))) : Term(measure::time(time));
}

/// Sets the interval if the rows are evenly spaced, and says how they are.
Message describe_spacing(Record& record) {
  const std::vector<Reading>& readings = record.readings;
  if (readings.size() < 2) return {"There is one time", {}};
  double least = readings[1].time - readings[0].time;
  double most = least;
  for (std::size_t i = 2; i < readings.size(); ++i) {
    least = std::min(least, readings[i].time - readings[i - 1].time);
    most = std::max(most, readings[i].time - readings[i - 1].time);
  }
  if (most > 1.01 * least) return {"The rows are {} to {} apart", {measure::time(least), measure::time(most)}};
  record.summary.interval = least;
  return {"The rows are {} apart", {measure::time(least)}};
}

Message describe_rain_values(Record& record) {
  std::string& kind = record.summary.kind;
  if (record.kind == RainKind::Cumulative) {
    kind = "cumulative";
    const auto first = std::ranges::find_if(record.readings, [](const Reading& one) { return !std::isnan(one.value); });
    Message text{"The values are a running total", {}};
    if (!record.dated || first == record.readings.end() || first->value == 0) return text;
    return text + Message{", whose first {} fell before the record and is not counted", {measure::depth(first->value)}};
  }
  const std::string each = record.kind == RainKind::Depth ? "depth" : "intensity";
  if (kind.empty()) kind = each;
  if (!record.step)
    return {"Each row gives the {} {}", {each, record.stamps_start ? "until the next row" : "since the row before"}};
  record.summary.interval = record.step;
  return {"Each row gives the {} in the {} that {} at its time; times with no row are {}",
          {each, measure::time(*record.step), record.stamps_start ? "begins" : "ends",
           record.unlisted_is_missing ? "missing" : "dry"}};
}

void summarize_rain(Record& record) {
  FileReading& summary = record.summary;
  summary.remarks.push_back(describe_rain_values(record));
  const Storm storm = storm_from(record);
  const auto mass = storm.mass.points();
  double peak = 0;
  double peak_from = 0;
  for (std::size_t i = 1; i < mass.size(); ++i) {
    const double intensity = (mass[i].y - mass[i - 1].y) / (mass[i].x - mass[i - 1].x);
    if (intensity <= peak * (1 + 1e-9)) continue;
    peak = intensity;
    peak_from = mass[i - 1].x;
  }
  summary.total = measure::depth(storm.depth());
  summary.peak = measure::rate(peak);
  summary.remarks.push_back(
      {"The total is {} over {}, and the peak is {}, from {}",
       {*summary.total, measure::time(storm.duration()), *summary.peak,
        storm.start ? Term(date_text(*storm.start, peak_from)) : Term(measure::time(peak_from))}});
}

void summarize_curve(Record& record, Measured measured) {
  FileReading& summary = record.summary;
  summary.kind = record.holds_for_day ? "daily mean" : "instantaneous";
  summary.remarks.push_back({record.holds_for_day
                                 ? "Each value holds for its whole day, from midnight to midnight"
                                 : "Each value is for the moment of its row, with straight lines between",
                             {}});
  const auto is_lower = [](const Reading& a, const Reading& b) { return std::isnan(a.value) || a.value < b.value; };
  const Reading highest = std::ranges::max(record.readings, is_lower);
  const Curve curve = curve_from(record).curve;
  if (measured == Measured::Flow) {
    summary.total = measure::volume(curve.accumulated().back().y);
    summary.peak = measure::flow(highest.value);
    summary.remarks.push_back({"The total is {}", {*summary.total}});
  } else {
    summary.peak = measure::length(highest.value);
    summary.remarks.push_back(
        {"The minimum is {}", {measure::length(std::ranges::min(curve.points(), {}, &Point::y).y)}});
  }
  summary.remarks.back() += {", and the peak is {}, at {}", {*summary.peak, moment_in(record, highest.time)}};
}

}  // namespace

void find_zone_in(std::span<const Cell> lines, std::string_view source, FileReading& reading) {
  std::set<int> zones;
  for (const Cell line : lines) {
    if (const std::optional<int> zone = zone_stated_in(line)) zones.insert(*zone);
  }
  if (reading.zone || zones.size() != 1) return;
  reading.zone = *zones.begin();
  reading.zone_source = source;
}

void describe_times(const Table& table, const RowTimes& times, FileReading& reading) {
  constexpr std::array<std::string_view, 6> parts{"year", "month", "day", "hour", "minute", "station"};
  std::string headings = "time";
  for (std::size_t i = 0; i < times.columns.size(); ++i) {
    const std::size_t column = times.columns[i];
    const std::string_view whole = times.dated && i == 0 ? "date" : "time";
    reading.columns.push_back({std::string(times.columns.size() > 2 ? parts.at(i) : whole), column,
                               table.heading(column), times.unit, times.unit_source});
    headings += " " + table.heading(column);
  }
  if (!times.dated) {
    for (const Cell note : table.notes()) {
      if (reading.unused_date.empty()) reading.unused_date = date_mentioned(note);
    }
    return;
  }
  reading.zone = times.zone;
  if (times.zone) reading.zone_source = zone_from_rows;
  find_zone_in(std::vector<Cell>{headings}, "from the heading", reading);
  find_zone_in(table.notes(), "from the notes", reading);
  for (const Cell note : table.notes()) {
    if (!reading.zone && has_word(note, {"zone", "timezone", "tz", "utc", "gmt"}))
      reading.remarks.push_back({"The note {} gives no one offset from UTC, and is not used", {in_quotes(note)}});
  }
}

void summarize_record(Record& record, Measured measured) {
  FileReading& summary = record.summary;
  const std::vector<Reading>& readings = record.readings;
  Message spacing = describe_spacing(record);
  if (record.dated) {
    summary.first = stamp_at(readings.front().time);
    summary.last = stamp_at(readings.back().time);
  } else {
    spacing += {", from {} to {} after the start of the run",
                {measure::time(readings.front().time), measure::time(readings.back().time)}};
  }
  summary.remarks.push_back(std::move(spacing));
  if (is_depth(measured)) {
    summarize_rain(record);
  } else {
    summarize_curve(record, measured);
  }
  const auto missing = std::ranges::count_if(readings, [](const Reading& one) { return std::isnan(one.value); });
  if (missing > 0) summary.passed_over.push_back(count_of(missing, "value") + " marked as missing or wrong");
  if (!summary.unused_date.empty())
    summary.passed_over.push_back("the date " + summary.unused_date + " in its notes, as the rows have no dates");
}

}  // namespace stormgraph
