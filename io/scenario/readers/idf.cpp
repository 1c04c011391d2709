#include "scenario/readers/idf.hpp"

#include <algorithm>
#include <cmath>

#include "scenario/readers/pair_table.hpp"
#include "text/format.hpp"

namespace stormgraph {
namespace {

const Form& idf_formula_form() {
  static const Form form{
      "",
      "Formula a / (t + b)^c",
      {Key{"a", type::quantity(Dimension::Rate, {1e-12, 1e4}),
           "the numerator, for t in minutes and an intensity in in/h or mm/h"}
           .labeled("Numerator a")
           .required(),
       Key{"b", type::quantity(Dimension::TravelTime, {0, 1e6}), "the time that is added to the duration"}
           .labeled("Time offset b")
           .by_default("0 min"),
       Key{"c", type::number({0.01, 3}), "the exponent"}.labeled("Exponent c").required()}};
  return form;
}

/// Millimeters are 25 times inches, and hours 60 times minutes, so a mistaken unit is far outside any design storm.
void check_unit_of(const Value& idf, const Point& depth_by_duration) {
  constexpr double usual_growth = 0.35;  // depth goes about as this power of the duration
  const double in_an_hour = depth_by_duration.y * std::pow(units::hour / depth_by_duration.x, usual_growth);
  if (in_an_hour > 0.2 * units::inch && in_an_hour < 7 * units::inch) return;
  idf.warn(warn::unit_slip,
           {"{}: this curve gives {} of rain in {}, which is unlikely; durations must be in minutes in a formula, and "
            "intensities in {} unless they state a unit",
            {idf.yaml().place().text(), measure::depth(depth_by_duration.y), measure::time(depth_by_duration.x),
             std::string(unit_for(Dimension::Rate, idf.context().units).name)}});
}

}  // namespace

Type idf_type() { return type::either({type::keys(idf_formula_form), type::table()}); }

bool is_idf_formula(const Value& value) { return value.is_map() && !value.yaml().has("file"); }

std::optional<IdfFormula> read_idf_formula(const Value& value) {
  return read_form(value, idf_formula_form(), [&](Fields& fields) -> std::optional<IdfFormula> {
    const IdfFormula formula{fields.number("a"), fields.number("b"), fields.number("c")};
    if (!fields.ok()) return std::nullopt;
    check_unit_of(value, {units::hour, formula.depth(units::hour)});
    return formula;
  });
}

std::optional<Curve> read_idf_table(const Value& value) {
  const auto table = read_table(value, {{roles::duration, roles::intensity}, {1, 1e9}, {1e-12, 1}});
  if (!table) return std::nullopt;
  const Formatter format(value.context().units);
  const std::vector<Point>& rows = table->points;
  std::vector<Point> depths;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    depths.push_back({rows[row].x, rows[row].x * rows[row].y});
    if (row == 0) continue;
    if (rows[row].y > rows[row - 1].y) {
      table->error(row, format.sentence({"the intensity rises to {} at {}, but a longer storm is never more intense; "
                                         "correct the row, or give depths of rain under `depths`",
                                         {measure::rate(rows[row].y), measure::time(rows[row].x)}}));
      return std::nullopt;
    }
    if (depths[row].y < depths[row - 1].y * (1 - 1e-12)) {
      table->error(row, format.sentence({"this intensity gives {} of rain in {}, which is less than the {} in {}; "
                                         "correct the row, or give it with more digits",
                                         {measure::depth(depths[row].y), measure::time(depths[row].x),
                                          measure::depth(depths[row - 1].y), measure::time(depths[row - 1].x)}}));
      return std::nullopt;
    }
    depths[row].y = std::max(depths[row].y, depths[row - 1].y);  // equal but for the conversion of units
  }
  check_unit_of(value,
                std::ranges::min(depths, {}, [](const Point& row) { return std::abs(std::log(row.x / units::hour)); }));
  return Curve(std::move(depths));
}

}  // namespace stormgraph
