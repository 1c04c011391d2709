#include "scenario/readers/series.hpp"

#include "scenario/readers/clock.hpp"
#include "scenario/readers/file_keys.hpp"
#include "scenario/readers/pair_table.hpp"
#include "tables/time_zones.hpp"

namespace stormgraph {
namespace {

constexpr auto rain_kinds = std::to_array<Word<RainKind>>(
    {{"depth", RainKind::Depth}, {"intensity", RainKind::Intensity}, {"cumulative", RainKind::Cumulative}});
constexpr auto date_orders =
    std::to_array<Word<DateOrder>>({{"mdy", DateOrder::MonthFirst}, {"dmy", DateOrder::DayFirst}});

const Form& series_form() {
  static const Form form{
      "",
      "Values against time",
      {{"step", type::time(), "the time between values"},
       {"values", type::list(type::quantity(Dimension::Number, {})), "one value for each step"},
       {"file", type::text(Reference::File), "a text file, relative to the scenario"},
       {"column", type::text(), "the column of values, by heading or number"},
       {"unit", type::text(), "the unit of the values, such as mm or 0.01 in"},
       {"kind", type::choice_of(rain_kinds), "what the values of rain are"},
       {"time_unit", type::text(), "the unit of a column of elapsed times"},
       {"date_order", type::choice_of(date_orders), "whether dates such as 1/2/2020 have the month or the day first"},
       {"time_zone", type::text(), "the time zone of the file's dates, such as UTC, EST or -05:00"},
       {"stamp", type::choice({"end", "start"}), "which end of its interval each time of rain marks"},
       {"unlisted", type::choice({"dry", "missing"}), "what the times are that a record of rain leaves out"},
       decimal_key()}};
  return form;
}

RecordOptions read_options(Fields& fields, Measured measured) {
  RecordOptions options{
      .measured = measured, .unit = read_unit(fields, "unit"), .step = fields.optional_number("step")};
  if (is_depth(measured) && fields.has("kind")) options.kind = fields.chosen("kind", rain_kinds).meaning;
  if (!fields.has("file")) return options;
  if (fields.has("column")) options.column = fields.text("column");
  options.unit_name = fields.optional_text("unit");
  options.time_unit = read_unit(fields, "time_unit");
  if (fields.has("date_order")) options.date_order = fields.chosen("date_order", date_orders).meaning;
  if (is_depth(measured) && fields.has("stamp")) options.stamps_start = fields.choice("stamp") == "start";
  if (is_depth(measured) && fields.has("unlisted"))
    options.unlisted_is_missing = fields.choice("unlisted") == "missing";
  return options;
}

Record record_from_values(Fields& fields, const RecordOptions& options) {
  const double step = fields.number("step");
  const bool is_rain = is_depth(options.measured);
  const bool unit_is_rate = options.unit && options.unit->powers == powers_of(Dimension::Rate);
  Record record{.kind = options.kind.value_or(unit_is_rate ? RainKind::Intensity : RainKind::Depth), .step = step};
  record.kind_is_assumed = !options.kind && !unit_is_rate;
  const Type type = type::quantity(dimension_of(options.measured, record.kind),
                                   options.measured == Measured::Level ? any_elevation : not_negative);
  for (const Value& item : fields.needed("values").value().items()) {
    const double value = item.number(type, unit_of_values(options.unit, type.dimension));
    if (record.kind == RainKind::Cumulative && !record.readings.empty() && value < record.readings.back().value) {
      item.error("cumulative rain cannot fall; correct it, or use `kind: depth`");
    }
    record.readings.push_back({static_cast<double>(record.readings.size() + (is_rain ? 1 : 0)) * step, value});
  }
  return record;
}

/// The key overrules a heading or a note, but not the zones on a file's own rows.
void give_time_zone(Fields& fields, int zone, FileReading& reading) {
  const bool differs = reading.zone && *reading.zone != zone;
  const bool is_used = reading.first && !(reading.zone && reading.zone_source == zone_from_rows);
  if (!reading.first) fields.warn("time_zone", warn::no_effect, {"the file has no dates; remove `time_zone`", {}});
  if (differs) {
    fields.warn("time_zone", warn::time_zone,
                {"the file says {} and `time_zone` says {}; {} is used, so check which is right",
                 {zone_text(*reading.zone), zone_text(zone), zone_text(is_used ? zone : *reading.zone)}});
  }
  if (!is_used) return;
  reading.zone = zone;
  reading.zone_source = "from `time_zone`";
}

std::optional<Record> record_from_file(Fields& fields, const RecordOptions& options) {
  fields.text("file");
  const std::optional<Comma> comma = read_decimal(fields);
  const std::string zone_name = fields.optional_text("time_zone");
  const std::optional<int> zone = read_zone(zone_name);
  if (!zone && !zone_name.empty())
    fields.error("time_zone", "this is no known time zone; write one such as UTC, EST, PDT or -05:00");
  Context& context = fields.context();
  Record record;
  const auto read = [&](const SharedSource& source) {
    record = context.library.record(fields.whole().yaml(), options.measured, context.units,
                                    [&] { return read_record(source, context.units, comma, options); });
    if (zone) give_time_zone(fields, *zone, record.summary);
    return record.summary;
  };
  if (!fields.ok() || !reading_file(fields.needed("file").value(), read)) return std::nullopt;
  put_on_shared_clock(fields.needed("file").value(), record);
  return record;
}

std::optional<Record> series_from_keys(Fields& fields, Measured measured) {
  const std::string_view form = fields.one_of({"values", "file"});
  const RecordOptions options = read_options(fields, measured);
  std::optional<Record> record;
  if (form == "values") record = record_from_values(fields, options);
  if (form == "file") record = record_from_file(fields, options);
  return fields.ok() ? record : std::nullopt;
}

}  // namespace

Type type::series() { return either({keys(series_form), list(list(quantity(Dimension::Number, {})))}); }

std::optional<Record> read_series(const Value& value, Measured measured) {
  const bool is_pairs =
      value.is_list() && !value.yaml().entries.empty() && value.yaml().entries[0].value->is_collection();
  if (value.is_map())
    return read_form(value, series_form(), [&](Fields& fields) { return series_from_keys(fields, measured); });
  if (!is_pairs || is_depth(measured)) {
    value.error("a series is needed here; write {step: 10 min, values: [...]} or {file: NAME}");
    return std::nullopt;
  }
  const bool is_flow = measured == Measured::Flow;
  const auto table = read_table(
      value,
      {{roles::time, is_flow ? roles::flow : roles::elevation}, not_negative, is_flow ? not_negative : any_elevation});
  if (!table) return std::nullopt;
  Record record;
  for (const Point& point : table->points) record.readings.push_back({point.x, point.y});
  return record;
}

}  // namespace stormgraph
