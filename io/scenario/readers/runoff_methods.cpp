#include "scenario/readers/runoff_methods.hpp"

#include <algorithm>
#include <cmath>

#include "core/units.hpp"
#include "scenario/readers/flow_path.hpp"
#include "scenario/readers/pair_table.hpp"
#include "scenario/readers/series.hpp"
#include "subbasin/clark.hpp"
#include "subbasin/hspf.hpp"
#include "subbasin/rational.hpp"
#include "subbasin/sbuh.hpp"
#include "subbasin/synthetic.hpp"
#include "tables/record_series.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

FlowSegment with_description(Fields& fields, FlowSegment segment) {
  segment.description = fields.optional_text("description");
  return segment;
}

double read_tc(Fields& fields, Subbasin& subbasin) {
  const std::optional<Value> given = fields.needed("tc");
  if (!given) return 0;
  const bool is_computed = given->yaml().is_collection();
  for (const Value& item : is_computed ? given->items(true) : std::vector<Value>()) {
    if (std::optional<FlowSegment> segment = flow_segments().read(item, with_description))
      subbasin.flow_path.push_back(std::move(*segment));
  }
  double tc = is_computed ? travel_time(subbasin.flow_path) : given->number(travel_time_type());
  if (!is_computed && tc > 0 && tc < units::minute && given->is_bare())
    fields.doubt("tc", {Dimension::TravelTime, tc}, "add \"h\" if it is in hours");
  if (is_computed && tc > travel_time_type().range.high)
    given->error("the segments add up to years of travel; check their lengths and slopes");
  if (const double least = is_computed || fields.has("min_tc") ? fields.number("min_tc") : 0; tc < least) {
    given->warn(warn::minimum_tc, {"Tc computes to {}, so the minimum of {} is used",
                                   {Measure{Dimension::TravelTime, tc}, Measure{Dimension::TravelTime, least}}});
    tc = least;
  }
  subbasin.tc = tc;
  return tc;
}

SharedMethod read_sbuh(Fields& fields, Subbasin& subbasin) { return std::make_shared<Sbuh>(read_tc(fields, subbasin)); }

SharedMethod read_nrcs(Fields& fields, Subbasin& subbasin) {
  const double tc = read_tc(fields, subbasin);
  if (tc < 1 && fields.ok())
    fields.error("tc", "a unit hydrograph needs a Tc above 0; give one, or use `method: sbuh` for rain on a pond");
  const std::optional<Value> given = fields.optional("peak_rate_factor");
  const bool is_delmarva = given && folded(given->yaml().text) == "delmarva";
  const double factor = given && !is_delmarva ? given->number(type::number({50, 1000})) : 484;
  if (!fields.ok()) return nullptr;
  if (is_delmarva) return std::make_shared<UnitHydrograph>(nrcs_delmarva(tc));
  return std::make_shared<UnitHydrograph>(factor == 484 ? nrcs_standard(tc) : nrcs_with_peak_rate_factor(tc, factor));
}

SharedMethod read_rational(Fields& fields, Subbasin& subbasin) {
  const double tc = read_tc(fields, subbasin);
  if (tc < 1 && fields.ok())
    fields.error("tc", "the Rational method needs a Tc above 0; give one, or use `method: sbuh` for rain on a pond");
  constexpr double usual_limit = 200 * units::acre;
  if (const double area = area_of(subbasin.loss); area > usual_limit * (1 + 1e-9)) {
    fields.warn(fields.has("area") ? "area" : "areas", warn::rational_method,
                {"{} is more than the {} to which the Rational method is usually limited; check the area's unit, or "
                 "use a unit hydrograph",
                 {Measure{Dimension::BasinArea, area}, Measure{Dimension::BasinArea, usual_limit}}});
  }
  return std::make_shared<Rational>(tc);
}

SharedMethod read_snyder(Fields& fields, Subbasin& /*subbasin*/) {
  const std::string_view given = fields.one_of({"ct", "lag"});
  double lag = given == "lag" ? fields.number("lag") : 0;
  if (given == "ct") {
    const double ct = fields.number("ct");
    const double length = fields.number("length");
    lag = snyder_lag(ct, length, fields.number("centroid_length"));
  }
  const double cp = fields.number("cp");
  return fields.ok() ? std::make_shared<UnitHydrograph>(snyder(lag, cp)) : nullptr;
}

SharedMethod read_clark(Fields& fields, Subbasin& subbasin) {
  const double tc = read_tc(fields, subbasin);
  std::optional<Curve> time_area;
  if (const std::optional<Value> given = fields.optional("time_area")) {
    const PairRoles columns{{"fraction of Tc", "time t", Dimension::Fraction},
                            {"fraction of the area", "area", Dimension::Fraction}};
    if (auto table = read_table(*given, {columns, zero_to_one, zero_to_one, true})) {
      if (table->points.front().x > 0) table->points.insert(table->points.begin(), Point());
      time_area = Curve(table->points);
      if (time_area->front().y != 0 || time_area->back().x != 1 || time_area->back().y != 1)
        given->error("the curve must run from [0, 0] to [1, 1]; correct its ends");
    }
  }
  return std::make_shared<Clark>(tc, fields.number("storage_coefficient"), std::move(time_area));
}

SharedMethod read_own_unit_hydrograph(Fields& fields, Subbasin& subbasin) {
  const std::optional<Value> given = fields.needed("unit_hydrograph");
  const std::optional<Record> record = given ? read_series(*given, Measured::Flow) : std::nullopt;
  const std::optional<double> duration = fields.optional_number("unit_duration");
  const double depth = fields.number("unit_depth");
  if (!record || !given || !fields.ok()) return nullptr;

  const SeriesCurve read = curve_from(*record);
  const auto points = read.curve.points();
  const double volume = read.curve.accumulated().back().y;
  if (volume <= 0 || !read.gaps.empty() || read.curve(0) != 0 ||
      points.back().y > 0.05 * std::ranges::max(points, {}, &Point::y).y) {
    given->error(
        "a unit hydrograph begins with 0 at time 0, has no gaps and falls back to 0; add the missing ordinates");
    return nullptr;
  }
  double spacing = points.back().x;
  for (std::size_t i = 1; i < points.size(); ++i) spacing = std::min(spacing, points[i].x - points[i - 1].x);
  const double unit_duration = duration.value_or(spacing);
  constexpr double most_ordinates = 1e6;
  if (unit_duration > points.back().x / 2 * (1 + 1e-9) ||
      points.back().x / std::min(spacing, unit_duration) > most_ordinates) {
    fields.error("unit_duration",
                 "the duration does not fit the ordinates: it can be at most half of their time base; correct it");
    return nullptr;
  }
  const double implied = volume / area_of(subbasin.loss);
  if (std::abs(implied / depth - 1) > 0.02) {
    given->warn(warn::unit_hydrograph_volume,
                {"the unit hydrograph holds {} over the area, not {}, and is scaled to keep the volume of "
                 "runoff; check the area and `unit_depth`",
                 {measure::depth(implied), measure::depth(depth)}});
  }
  return std::make_shared<UnitHydrograph>(Message{"Given unit hydrograph of {}", {measure::time(unit_duration)}},
                                          read.curve, unit_duration,
                                          std::max<std::size_t>(1, steps_to_cover(unit_duration, spacing)));
}

SharedMethod read_hspf(Fields& fields, Subbasin& /*subbasin*/) {
  if (fields.has("tc")) fields.error("tc", "HSPF routes runoff over each land's own plane, and has no Tc; remove it");
  if (fields.has("base_flow"))
    fields.error("base_flow", "HSPF's lands have their own interflow and groundwater; remove it");
  return std::make_shared<Hspf>();
}

}  // namespace

const std::vector<MethodReader>& runoff_methods() {
  static const std::vector<MethodReader> methods{
      {"sbuh", read_sbuh, {}},
      {"nrcs",
       read_nrcs,
       {{"peak_rate_factor", type::either({type::number(), type::choice({"delmarva"})}),
         "for nrcs: 484 by default, delmarva, or any factor"}}},
      {"rational", read_rational, {}},
      {"hspf", read_hspf, {}},
      {"snyder",
       read_snyder,
       {Key{"ct", type::number({0.01, 100}), "Snyder's lag coefficient, for miles and hours"}.labeled("Ct"),
        {"length", type::quantity(Dimension::Distance, {1, 1e7}), "for snyder: the length of the main stream"},
        {"centroid_length", type::quantity(Dimension::Distance, {1, 1e7}),
         "for snyder: the length along it to the centroid"},
        {"lag", type::time({1, 1e8}), "Snyder's lag, in place of ct and the lengths"},
        Key{"cp", type::number({0.1, 1.2}), "Snyder's peaking coefficient"}.labeled("Cp")}},
      {"clark",
       read_clark,
       {{"storage_coefficient", type::time(not_negative), "Clark's storage coefficient R, a time"},
        Key{"time_area", type::table(), "for clark: the fraction of the area that drains within each fraction of Tc"}
            .labeled("Time-area curve")}},
      {"unit_hydrograph",
       read_own_unit_hydrograph,
       {{"unit_hydrograph", type::series(), "the flows from one unit of rainfall excess"},
        {"unit_duration", type::time(), "the duration of that excess; by default one step of the series"},
        Key{"unit_depth", type::quantity(Dimension::Depth), "the depth of that excess"}.by_default("1 in", "1 mm")}}};
  return methods;
}

}  // namespace stormgraph
