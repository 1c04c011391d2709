#include "scenario/readers/storage.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "pond/storage/cone.hpp"
#include "pond/storage/pipe_tank.hpp"
#include "pond/storage/stage_tables.hpp"
#include "pond/storage/trapezoid.hpp"
#include "scenario/forms/family.hpp"
#include "scenario/readers/area_table.hpp"
#include "scenario/readers/chambers.hpp"
#include "scenario/readers/pair_table.hpp"
#include "text/format.hpp"

namespace stormgraph {
namespace {

SharedShape read_trapezoid(Fields& fields) {
  return std::make_shared<Trapezoid>(Trapezoid::Size{fields.number("bottom"), fields.number("depth"),
                                                     fields.number("length"), fields.number("width"),
                                                     fields.number("side_slope")});
}

SharedShape read_pipe_tank(Fields& fields) {
  return std::make_shared<PipeTank>(
      PipeTank::Size{fields.number("bottom"), fields.number("diameter"), fields.number("length")});
}

SharedShape read_cone(Fields& fields) {
  return std::make_shared<Cone>(Cone::Size{fields.number("bottom"), fields.number("depth"), fields.number("diameter"),
                                           fields.number("side_slope")});
}

SharedShape read_storage_table(Fields& fields) {
  if (fields.one_of({"areas", "volumes"}) == "areas") {
    const auto table = read_table(fields.needed("areas").value(), {{roles::elevation, roles::area}});
    constexpr double smallest_manhole = 1;  // m2
    if (const double widest = table ? std::ranges::max(table->points, {}, &Point::y).y : 0;
        widest > 0 && widest < smallest_manhole)
      fields.doubt("areas", measure::area(widest), "add the unit if they are in acres or hectares");
    const bool conic = fields.choice("interpolation") == "conic";
    return table ? shape_of_areas(fields, *table, conic) : nullptr;
  }
  const auto table =
      read_table(fields.needed("volumes").value(), {.roles = {roles::elevation, roles::volume}, .y_never_falls = true});
  if (!table) return nullptr;
  if (table->points.front().y > 0)
    table->error(0,
                 "the lowest volume must be 0; add a row for the floor, and use `initial_stage` for a permanent pool");
  const std::optional<double> floor = fields.optional_number("floor_area");
  const double lowest_mean = table->points[1].y / (table->points[1].x - table->points[0].x);
  if (floor && *floor > 3 * lowest_mean)
    fields.doubt("floor_area", measure::area(*floor), "it is far more than the table's lowest interval holds");
  return std::make_shared<VolumeTable>(Curve(table->points), floor);
}

Form chamber_bed_form(const Key& bottom) {
  Form form{"chambers", "Rows of arch chambers in a bed of stone", chamber_bed_keys()};
  form.keys.insert(form.keys.begin(), bottom);
  return form;
}

const Family<SharedShape>& shapes() {
  static const Key bottom =
      Key{"bottom", type::elevation(), "the elevation of the floor"}.labeled("Bottom elevation").required();
  static const Key depth = Key{"depth", type::length({1e-3, 1e4}), "the height from the floor to the top"}.required();
  static const Key side_slope =
      Key{"side_slope", type::side_slope(), "horizontal per vertical; 0 for walls"}.required();
  static const Family<SharedShape> family{
      "shape",
      {Key{"count", type::whole(1, 1e6), "the number of identical parts"}.by_default("1"),
       Key{"porosity", type::quantity(Dimension::Fraction, {0.001, 1}),
           "the fraction of the space that is open to water"}
           .by_default("1"),
       {"contains", storage_type(), "parts within this one, such as pipes in a stone bed"}},
      {{{"trapezoid",
         "A rectangular basin or vault",
         {bottom, depth, Key{"length", type::length({0, 1e7}), "the length at the bottom"}.required(),
          Key{"width", type::length({0, 1e7}), "the width at the bottom"}.required(), side_slope}},
        read_trapezoid},
       {{"pipe",
         "A level pipe lying on its side",
         {bottom,
          Key{"diameter", type::quantity(Dimension::Span, {1e-3, 1e4}), "the inside diameter, with its unit"}
              .required(),
          Key{"length", type::length(), "the length of the pipe"}.required()}},
        read_pipe_tank},
       {{"cone",
         "A round basin or drywell",
         {bottom, depth,
          Key{"diameter", type::quantity(Dimension::Span, {0, 1e7}), "the diameter at the bottom, with its unit"}
              .required(),
          Key{side_slope.name, side_slope.type, side_slope.help}.by_default("0")}},
        read_cone},
       {chamber_bed_form(bottom), read_chamber_bed},
       {{"",
         "A table of areas or volumes",
         {{"areas", type::table(), "a table of elevation and water-surface area"},
          {"volumes", type::table(), "a table of elevation and volume"},
          {"floor_area", type::quantity(Dimension::Area, not_negative),
           "with `volumes`: the area of the floor, for infiltration"},
          Key{"interpolation", type::choice({"linear", "conic"}), "how area varies between rows"}.by_default(
              "linear")}},
        read_storage_table}}};
  return family;
}

std::vector<StoragePart> read_parts(const Value& value);

StoragePart read_part(Fields& fields, SharedShape shape) {
  const bool has_own_stone = fields.form().name == "chambers";
  StoragePart part{std::move(shape), fields.number("count"), has_own_stone ? 1 : fields.number("porosity")};
  if (const std::optional<Value> contents = fields.optional("contains")) part.contents = read_parts(*contents);
  if (!fields.ok()) return part;
  const auto is_chamber_bed = [](const StoragePart& inner) { return inner.shape->chamber_bed() != nullptr; };
  if ((has_own_stone && !part.contents.empty()) || std::ranges::any_of(part.contents, is_chamber_bed)) {
    fields.error("contains",
                 "a chamber bed has its own stone, so it can neither contain a part nor be within one; list the parts "
                 "side by side");
    return part;
  }
  if (part.shape->volume(part.shape->top()) < min_size) fields.whole().error("this holds no water; check its sizes");
  if (const std::optional<double> stage = find_misfit(part)) {
    fields.error(
        "contains",
        fmt::format("the contents do not fit within the part at elevation {}; check their sizes, count and bottom",
                    Formatter(fields.context().units).quantity(measure::length(*stage))));
  }
  return part;
}

std::vector<StoragePart> read_parts(const Value& value) {
  constexpr std::size_t most_parts = 200;
  std::vector<StoragePart> parts;
  if (value.is_list() && value.yaml().entries.size() > most_parts) {
    value.error(fmt::format("there are more than the limit of {} parts; use `count` for identical ones", most_parts));
    return parts;
  }
  for (const Value& item : value.items(true)) {
    if (std::optional<StoragePart> part = shapes().read(item, read_part)) parts.push_back(std::move(*part));
  }
  return parts;
}

}  // namespace

Type storage_type() {
  return type::one_or_list(type::keys([] { return shapes().forms(); }));
}

Storage read_storage(const Value& value) {
  const std::size_t faults = value.context().faults;
  std::vector<StoragePart> parts = read_parts(value);
  return value.context().faults == faults ? Storage{std::move(parts)} : Storage();
}

}  // namespace stormgraph
