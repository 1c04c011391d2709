#include "scenario/readers/chambers.hpp"

#include <algorithm>
#include <cmath>

#include "core/units.hpp"
#include "pond/storage/chamber_bed.hpp"
#include "scenario/readers/pair_table.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr double usual_stone = 6 * units::inch;  // for a chamber that is not built in

const Form& own_chamber_form() {
  static const Type size = type::length({0.01, 100});
  static const Form form{
      "",
      "Another maker's chamber",
      {Key{"width", size, "the width of one chamber at its base"}.required(),
       Key{"height", size, "the height of one chamber"}.required(),
       Key{"length", size, "the installed length of one chamber, without its overlap"}.required(),
       Key{"volume", type::quantity(Dimension::Volume), "the volume of one chamber, without stone"}.required(),
       {"volumes", type::table(), "a table of depth and volume within one chamber"}}};
  return form;
}

/// The table must agree with the height and the volume, which are often rounded otherwise.
Curve read_filling(const Value& value, const Chamber& chamber) {
  std::optional<CheckedTable> table =
      read_table(value, {{roles::depth, roles::volume}, not_negative, not_negative, true});
  if (!table) return {};
  std::vector<Point> points = table->points;
  if (points.front().x > 0) points.insert(points.begin(), Point());
  const Point last = points.back();
  if (points.front().y > 0) table->error(0, "a chamber holds nothing at a depth of 0; give its volumes without stone");
  constexpr double rounding = 0.02;
  if (std::abs(last.x / chamber.height - 1) > rounding || std::abs(last.y / chamber.volume - 1) > rounding) {
    value.error(Formatter(value.context().units)
                    .sentence({"the table ends at a depth of {} and a volume of {}, not at the chamber's `height` and "
                               "`volume`; give one chamber without stone, and check the units",
                               {measure::length(last.x), measure::volume(last.y)}}));
    return {};
  }
  for (Point& point : points) point = {point.x / last.x, point.y / last.y};
  return Curve(std::move(points));
}

Chamber read_own_chamber(Fields& fields) {
  Chamber chamber{"", fields.number("width"), fields.number("height"), fields.number("length"),
                  fields.number("volume")};
  const std::optional<Value> volumes = fields.optional("volumes");
  if (!fields.ok()) return chamber;
  const double fraction = chamber.volume / chamber.box_volume();
  if (fraction > 1 + 1e-9 || fraction < 0.25) {
    fields.error(
        "volume",
        Formatter(fields.context().units)
            .sentence({"this is {} of the width times the height times the length, and an arch is about 60%; {}",
                       {measure::fraction(fraction), fraction > 1 ? "give the volume of the bare chamber, without stone"
                                                                  : "check the unit of each"}}));
    return chamber;
  }
  constexpr double boxiest_arch = 0.85;
  if (fraction > boxiest_arch && !volumes) {
    fields.warn("volume", warn::unit_slip,
                {"the `volume` is {} of the width times the height times the length, and an arch is about 60%; check "
                 "that it has no stone in it, and add a `volumes` table for a box-shaped unit",
                 {measure::fraction(fraction)}});
  }
  chamber.filling = volumes ? read_filling(*volumes, chamber) : arch_filling(chamber);
  return chamber;
}

/// Data sheets give these in inches or millimeters, but a bare length is in feet or meters.
double read_stone(Fields& fields, std::string_view key, double by_default) {
  if (!fields.has(key)) return by_default;
  const double thickness = fields.number(key);
  if (thickness > 0.9 && fields.needed(key).value().is_bare())
    fields.doubt(key, measure::length(thickness), "write its unit, such as in or mm");
  return thickness;
}

}  // namespace

std::vector<Key> chamber_bed_keys() {
  const Type stone = type::length({0, 1000});
  return {
      Key{"model", type::either({type::choice_of(chamber_models()), type::keys(own_chamber_form)}),
          "a chamber by name, or its sizes"}
          .labeled("Chamber model")
          .required(),
      Key{"rows", type::whole(1, 1e4), "the number of rows, side by side"}.required(),
      Key{"per_row", type::whole(1, 1e4), "the number of chambers in each row"}.labeled("Chambers per row").required(),
      Key{"spacing", stone, "the stone between rows; by default the model's"}.labeled("Row spacing"),
      {"stone_below", stone, "the stone under the chambers; by default the model's"},
      {"stone_above", stone, "the stone over the chambers; by default the model's"},
      Key{"stone_around", stone, "the stone at each side and each end"}.by_default("12 in"),
      Key{"porosity", type::quantity(Dimension::Fraction, zero_to_one),
          "the fraction of the stone that is open to water"}
          .by_default("0.4")};
}

SharedShape read_chamber_bed(Fields& fields) {
  const double bottom = fields.number("bottom");
  Chamber chamber;
  ChamberBed::Stone stone{usual_stone, usual_stone, usual_stone};
  if (const std::optional<Value> given = fields.needed("model"); given && given->is_map()) {
    chamber = read_form(*given, own_chamber_form(), read_own_chamber);
  } else if (given) {
    const auto model = std::ranges::find(
        chamber_models(), given->choice(names_of(chamber_models(), &ChamberModel::name)), &ChamberModel::name);
    if (model != chamber_models().end()) {
      chamber = chamber_of(*model);
      stone = {model->spacing * units::inch, model->stone_below * units::inch, model->stone_above * units::inch};
    }
  }
  const ChamberBed::Layout layout{fields.number("rows"), fields.number("per_row")};
  stone = {read_stone(fields, "spacing", stone.spacing), read_stone(fields, "stone_below", stone.below),
           read_stone(fields, "stone_above", stone.above),
           read_stone(fields, "stone_around", fields.number("stone_around")), fields.number("porosity")};
  constexpr double most_open_stone = 0.6;
  if (stone.porosity > most_open_stone)
    fields.doubt("porosity", measure::fraction(stone.porosity), "give that of the stone alone, usually 40%");
  return fields.ok() ? std::make_shared<ChamberBed>(bottom, std::move(chamber), layout, stone) : nullptr;
}

}  // namespace stormgraph
