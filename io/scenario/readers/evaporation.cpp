#include "scenario/readers/evaporation.hpp"

#include "model/water_years.hpp"
#include "scenario/readers/series.hpp"
#include "tables/record_series.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

const Form& monthly_evaporation_form() {
  static const Form form{"",
                         "The same depths every year",
                         {Key{"monthly", type::list(type::quantity(Dimension::Depth, {0, 100})),
                              "the depth in each of the 12 months, from January"}
                              .required()}};
  return form;
}

/// Beyond these, inches were taken for millimeters or the reverse, or daily depths for monthly ones.
void check_evaporation_rate(const Value& value, double depth, double time) {
  const double yearly = depth / time * mean_year;
  const bool is_low = time >= 0.9 * mean_year && yearly > 0 && yearly < 5 * units::inch;
  if (!is_low && yearly <= 200 * units::inch) return;
  value.warn(warn::unit_slip, {"the evaporation comes to {} a year, which is unlikely; check its unit, and that each "
                               "value is the depth for its whole interval",
                               {measure::depth(yearly)}});
}

Evaporation read_monthly_evaporation(Fields& fields) {
  Evaporation evaporation;
  const std::optional<Value> given = fields.needed("monthly");
  if (!given) return evaporation;
  const std::vector<Value> months = given->items();
  if (months.size() != evaporation.monthly.size()) {
    if (!months.empty())
      given->error("there are " + std::to_string(months.size()) +
                   " depths; give one for each of the 12 months, from January");
    return evaporation;
  }
  for (std::size_t i = 0; i < months.size(); ++i)
    evaporation.monthly.at(i) = months[i].number(type::quantity(Dimension::Depth, {0, 100}));
  if (fields.ok()) check_evaporation_rate(*given, sum_of(evaporation.monthly), mean_year);
  return evaporation;
}

void check_evaporation_covers(const Value& value, const Storm& series, const Storm& rain) {
  const Timestamp start = series.start.value_or(Timestamp());
  const double from = series.time_of(rain.start);
  const double to = from + rain.duration();
  if (from < 0 || to > series.duration() + 1) {
    return value.error(Formatter(value.context().units)
                           .sentence({"it runs from {} to {}, but the rain runs from {} to {}; give evaporation for "
                                      "all of the rain, or use `monthly`",
                                      {date_text(start), date_text(start, series.duration()), date_text(start, from),
                                       date_text(start, to)}}));
  }
  const double missing = Recorded{series.duration(), series.gaps}.missing_within(from, to);
  if (missing <= 0) return;
  value.warn(warn::missing_data, {"the evaporation is missing for {} ({} of the rainfall record) and is taken as 0 "
                                  "there, which leaves the soil too wet; fill the gaps, or use `monthly`",
                                  {measure::time(missing), measure::fraction(missing / rain.duration())}});
}

std::optional<Evaporation> read_recorded_evaporation(const Value& value, const Storm& rain) {
  std::optional<Record> record = read_series(value, Measured::Evaporation);
  if (!record) return std::nullopt;
  const auto is_rain = [](const ColumnUsed& column) {
    return has_word(column.heading, {"rain", "precip", "prcp", "hpcp", "qpcp"});
  };
  if (!value.yaml().has("column") && std::ranges::any_of(record->summary.columns, is_rain)) {
    value.error("the file's rain would be read as the evaporation; name the right `column` beside `file`");
    return std::nullopt;
  }
  // A record of rain may list only its wet intervals, but evaporation does not stop.
  if (!value.yaml().has("unlisted")) record->unlisted_is_missing = true;
  const Storm series = storm_from(*record);
  if (!series.start) {
    value.error("this series has no dates; give a `file` with a date on each row, or {monthly: [12 depths]}");
    return std::nullopt;
  }
  if (rain.start) check_evaporation_covers(value, series, rain);
  check_evaporation_rate(value, series.depth(), series.duration());
  std::vector<Point> points(series.mass.points().begin(), series.mass.points().end());
  for (Point& point : points) point.x += static_cast<double>(series.start->time_since_epoch().count());
  return Evaporation{.recorded = Curve(std::move(points))};
}

}  // namespace

Key evaporation_key() {
  Type forms = type::series();
  forms.parts = {type::keys(monthly_evaporation_form), forms.parts.front()};
  return {"evaporation", std::move(forms), "potential evapotranspiration, for subbasins with method hspf"};
}

void read_evaporation(Fields& fields, Storm& storm) {
  const std::optional<Value> given = fields.optional("evaporation");
  if (!given) return;
  if (!storm.start && fields.ok())
    return given->error(
        "evaporation needs dated rain; give `rain` as a `file` with a date on each row, or remove this");
  if (!given->is_map()) return given->error("write {monthly: [12 depths]}, or {file: NAME} for a dated series");
  const bool is_series = given->yaml().has("file") || given->yaml().has("values");
  storm.evaporation = is_series ? read_recorded_evaporation(*given, storm)
                                : read_form(*given, monthly_evaporation_form(), read_monthly_evaporation);
}

}  // namespace stormgraph
