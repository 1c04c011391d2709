#include "scenario/readers/given.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "scenario/readers/series.hpp"
#include "scenario/yaml/path.hpp"
#include "tables/record_series.hpp"

namespace stormgraph {
namespace {

Type constant_type(Measured measured) {
  return measured == Measured::Flow ? type::quantity(Dimension::Flow, not_negative) : type::elevation();
}

const Form& repeating_form() {
  static const Form form = [] {
    Form series = *type::series().parts[0].forms()[0];
    Key& values = *std::ranges::find(series.keys, "values", &Key::name);
    values.type = type::either({values.type, type::series().parts[1]});
    values.help = "one value for each step, or pairs of time and value";
    series.keys.push_back(
        Key{"repeat", type::boolean(), "whether it starts again when it ends, as a tide does"}.by_default("false"));
    return series;
  }();
  return form;
}

Type one_given(Measured measured) {
  return type::either({constant_type(measured), type::keys(repeating_form), type::series().parts[1]});
}

template <Measured Kind>
const Form& by_storm_form() {
  static const Form form{"",
                         "A value for each storm",
                         {Key{"by_storm", type::named(one_given(Kind), Reference::Storm),
                              "a constant or a series under the name of each storm"}
                              .required()}};
  return form;
}

/// The series itself, without the keys that only an inflow or a tailwater has.
Value plain_series(const Value& value) {
  const YamlEntry* repeat = value.is_map() ? value.yaml().find_loosely("repeat") : nullptr;
  Value rest = repeat != nullptr
                   ? Value(with_value(value.yaml(), Steps{repeat->key}, nullptr), value.context(), value.path())
                   : value;
  const YamlEntry* values =
      rest.is_map() && rest.yaml().entries.size() == 1 ? rest.yaml().find_loosely("values") : nullptr;
  const bool has_pairs =
      values != nullptr && !values->value->entries.empty() && values->value->entries[0].value->is_collection();
  return has_pairs ? rest.child(*values, "values") : rest;
}

void check_repeating(const Value& value, const GivenSeries& series, Dimension dimension) {
  const auto points = series.values.points();
  if (points.size() < 2 || !series.gaps.empty())
    return value.error("a series that repeats needs at least two values, and none missing; fill it in");
  const auto [low, high] = std::ranges::minmax(points, {}, &Point::y);
  if (std::abs(points.back().y - points.front().y) <= 0.05 * (high.y - low.y)) return;
  value.warn(
      warn::series_jumps,
      {"the series ends at {} and starts again at {}, every {}; end it with its first value, one whole cycle later",
       {Measure{dimension, points.back().y}, Measure{dimension, points.front().y}, measure::time(series.period())}});
}

GivenSeries read_one(const Value& value, Measured measured,
                     const std::function<void(const Value&, GivenSeries&)>& finish) {
  if (!value.yaml().is_collection()) return {Curve({{0, value.number(constant_type(measured))}})};
  const YamlEntry* repeat = value.is_map() ? value.yaml().find_loosely("repeat") : nullptr;
  const bool repeats = repeat != nullptr && value.child(*repeat, "repeat").choice(type::boolean().choices) == "true";
  const std::optional<Record> record = read_series(plain_series(value), measured);
  if (!record) return {};
  SeriesCurve read = curve_from(*record);
  GivenSeries series{std::move(read.curve), read.start, std::move(read.gaps), repeats, read.value_step};
  repeats ? check_repeating(value, series, constant_type(measured).dimension) : finish(value, series);
  return series;
}

void check_storms_named(const Value& by_storm, const std::vector<std::pair<std::string, Value>>& entries) {
  const std::vector<std::string_view>& storms = by_storm.context().storm_names;
  if (storms.empty()) return;  // a search is reading one node again
  for (const auto& [name, value] : entries) {
    if (std::ranges::count(storms, name) == 0) value.error(no_such("storm", name, storms));
  }
  for (const std::string_view storm : storms) {
    if (by_storm.is_map() && by_storm.yaml().find(storm) == nullptr)
      by_storm.error(fmt::format("storm {} is left out; add it, with 0 if it has no flow", storm), fault::missing_key);
  }
}

}  // namespace

Type type::given(Measured measured) {
  Type any = one_given(measured);
  any.parts.push_back(
      keys(measured == Measured::Flow ? by_storm_form<Measured::Flow> : by_storm_form<Measured::Level>));
  return any;
}

Given read_given(const Value& value, Measured measured, const std::function<void(const Value&, GivenSeries&)>& finish) {
  const std::size_t faults = value.context().faults;
  Given given;
  if (value.yaml().has("by_storm")) {
    Fields fields(value, by_storm_form<Measured::Flow>());
    const Value by_storm = fields.needed("by_storm").value();
    const std::vector<std::pair<std::string, Value>> entries = by_storm.named();
    for (const auto& [name, each] : entries) given.series.emplace_back(name, read_one(each, measured, finish));
    check_storms_named(by_storm, entries);
  } else {
    given = Given::always(read_one(value, measured, finish));
  }
  return value.context().faults == faults ? given : Given();
}

}  // namespace stormgraph
