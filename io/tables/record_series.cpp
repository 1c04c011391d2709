#include "tables/record_series.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/units.hpp"
#include "text/counts.hpp"
#include "text/errors.hpp"
#include "text/format.hpp"

namespace stormgraph {
namespace {

std::optional<Timestamp> start_of(const Record& record, double origin) {
  return record.dated ? std::optional(stamp_at(origin)) : std::nullopt;
}

/// The interval that a reading of rain covers.
Gap interval_of_reading(const Record& record, std::size_t i) {
  const std::vector<Reading>& readings = record.readings;
  const double time = readings[i].time;
  if (record.step && record.kind != RainKind::Cumulative)
    return record.stamps_start ? Gap{time, time + *record.step} : Gap{time - *record.step, time};
  const double before = i > 0 ? readings[i - 1].time : (record.dated ? time : 0);
  if (!record.stamps_start || record.kind == RainKind::Cumulative) return {before, time};
  return {time, i + 1 < readings.size() ? readings[i + 1].time : 2 * time - before};
}

void extend_mass(std::vector<Point>& mass, double time, double depth) {
  if (time <= mass.back().x) {
    mass.back().y += mass.size() > 1 ? depth : 0;
    return;
  }
  const Point next{time, mass.back().y + depth};
  const bool prolongs_dry_spell = depth == 0 && mass.size() > 1 && mass[mass.size() - 2].y == next.y;
  if (prolongs_dry_spell) mass.pop_back();
  mass.push_back(next);
}

/// Level through each day, and changing in the last second of it.
SeriesCurve daily_curve_from(const Record& record) {
  const double origin = record.readings.front().time;
  std::vector<Point> points;
  std::vector<Gap> gaps;
  double known_until = origin;
  for (const Reading& day : record.readings) {
    if (std::isnan(day.value)) continue;
    if (day.time > known_until + units::hour) gaps.push_back({known_until, day.time});
    if (!points.empty() && day.time - origin <= points.back().x) points.pop_back();  // a day of 23 hours
    known_until = day.time + units::day;
    points.push_back({day.time - origin, day.value});
    points.push_back({known_until - origin - 1, day.value});
  }
  if (const double end = record.readings.back().time + units::day; end > known_until)
    gaps.push_back({known_until, end});
  points.push_back({known_until - origin, points.back().y});
  return {Curve(std::move(points)), start_of(record, origin), merge_gaps(std::move(gaps), origin), units::day};
}

}  // namespace

std::vector<double> spacings_of(const std::vector<Reading>& readings) {
  std::vector<double> spacings;
  for (std::size_t i = 1; i < readings.size(); ++i) spacings.push_back(readings[i].time - readings[i - 1].time);
  std::ranges::sort(spacings);
  return spacings;
}

Storm storm_from(const Record& record) {
  const double origin = record.dated ? interval_of_reading(record, 0).from : 0;
  std::vector<Point> mass{{0, 0}};
  std::vector<Gap> gaps = record.flagged;
  // A dated running total begins wherever the gage's counter stood.
  double total_before = record.dated ? std::nan("") : 0;
  double shortest = 0;
  auto lump = record.lumped.begin();
  for (std::size_t i = 0; i < record.readings.size(); ++i) {
    Gap interval = interval_of_reading(record, i);
    const double length = interval.to - interval.from;
    if (length > 0 && (shortest == 0 || length < shortest)) shortest = length;
    if (lump != record.lumped.end() && record.readings[i].time > lump->from) {
      if (record.readings[i].time < lump->to) continue;
      interval.from = interval.to - (lump->to - lump->from);
      ++lump;
    }
    if (interval.from - origin > mass.back().x + 0.01 * length) {
      if (record.unlisted_is_missing) gaps.push_back({origin + mass.back().x, interval.from});
      extend_mass(mass, interval.from - origin, 0);
    }
    double depth = record.readings[i].value;
    if (std::isnan(depth)) {
      gaps.push_back(interval);
      depth = 0;
    } else if (record.kind == RainKind::Intensity) {
      depth *= length;
    } else if (record.kind == RainKind::Cumulative) {
      if (std::isnan(total_before) && i > 0) gaps.push_back(interval);
      const double before = std::exchange(total_before, depth);
      depth = std::isnan(before) ? 0 : depth - before;
    }
    extend_mass(mass, interval.to - origin, depth);
  }
  return {.mass = Curve(std::move(mass)),
          .start = start_of(record, origin),
          .gaps = merge_gaps(std::move(gaps), origin),
          .record_step = shortest};
}

SeriesCurve curve_from(const Record& record) {
  if (record.holds_for_day) return daily_curve_from(record);
  const std::vector<Reading>& readings = record.readings;
  const double origin = record.dated ? readings.front().time : 0;
  const std::vector<double> spacings = spacings_of(readings);
  // A gage that logs at a steady pace was down wherever its rows lie much further apart.
  const bool is_steady = record.dated && spacings.size() > 10 && spacings.front() == spacings[spacings.size() * 4 / 5];

  std::vector<Point> points;
  std::vector<Gap> gaps;
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const double before = readings[i > 0 ? i - 1 : 0].time;
    if (std::isnan(readings[i].value)) {
      gaps.push_back({before, i > 0 ? readings[i].time : readings[1].time});
      continue;
    }
    if (is_steady && readings[i].time - before > 1.5 * spacings.front())
      gaps.push_back({before, readings[i].time - spacings.front()});
    points.push_back({readings[i].time - origin, readings[i].value});
  }
  return {Curve(std::move(points)), start_of(record, origin), merge_gaps(std::move(gaps), origin)};
}

std::optional<Message> describe_gaps(std::span<const Gap> gaps, std::optional<Timestamp> start, double duration,
                                     double step) {
  if (gaps.empty()) return std::nullopt;
  const auto length = [](const Gap& gap) { return gap.to - gap.from; };
  double total = 0;
  for (const Gap& gap : gaps) total += length(gap);
  const Gap longest = std::ranges::max(gaps, {}, length);
  const auto missing = static_cast<std::size_t>(step > 0 ? std::round(total / step) : 1);
  return Message{
      "{} missing: {} in {}, or {} of the record, the longest being {} from {}",
      {count_of(missing, "value") + (missing == 1 ? " is" : " are"), measure::time(total), count_of(gaps.size(), "gap"),
       measure::fraction(duration > 0 ? std::min(1.0, total / duration) : 1), measure::time(length(longest)),
       start ? Term(date_text(*start, longest.from)) : Term(measure::time(longest.from))}};
}

std::pair<Series, double> even_flows(const Record& record, const Source& source) {
  const std::vector<Reading>& readings = record.readings;
  if (readings.size() < 3)
    throw InputError(source.name(), "there are too few rows for a hydrograph; give at least three");
  const double step = (readings.back().time - readings.front().time) / static_cast<double>(readings.size() - 1);
  Series flow;
  for (const Reading& reading : readings) {
    const double expected = readings.front().time + static_cast<double>(flow.size()) * step;
    if (std::isnan(reading.value) || std::abs(reading.time - expected) > 0.02 * step) {
      throw InputError(source.place_of(source.offset_of(reading.cell)),
                       "flows must be evenly spaced, with none missing; fill in the table");
    }
    flow.push_back(reading.value);
  }
  return {std::move(flow), step};
}

}  // namespace stormgraph
