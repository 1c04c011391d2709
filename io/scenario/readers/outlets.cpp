#include "scenario/readers/outlets.hpp"

#include "pond/outlets/drop_inlet.hpp"
#include "pond/outlets/orifice.hpp"
#include "pond/outlets/rating.hpp"
#include "pond/outlets/sutro.hpp"
#include "pond/outlets/v_notch.hpp"
#include "pond/outlets/weir.hpp"
#include "scenario/readers/conduit.hpp"
#include "scenario/readers/culvert.hpp"
#include "scenario/readers/given.hpp"
#include "scenario/readers/outlet_keys.hpp"
#include "scenario/readers/pair_table.hpp"

namespace stormgraph {
namespace {

using OutletType = Family<Device>::Member;

Device read_orifice(Fields& fields) {
  OrificeSize size{read_opening(fields, read_orifice_diameter)};
  size.invert = fields.number("elevation");
  size.count = fields.number("count");
  size.coefficient = fields.number("coefficient");
  size.horizontal = fields.choice("orientation") == "horizontal";
  if (size.horizontal) size.weir_coefficient = read_weir_coefficient(fields, "weir_coefficient");
  return std::make_shared<Orifice>(size);
}

OutletType orifice_type() {
  return {
      {"orifice",
       "A round or rectangular hole",
       {diameter_key(), width_key(), height_key(), elevation_key("the elevation of the invert"), count_key(),
        discharge_key("0.62"),
        Key{"orientation", type::choice({"vertical", "horizontal"}), "in a wall or in a floor"}.by_default("vertical"),
        weir_coefficient_key("weir_coefficient", "3.1")}},
      read_orifice};
}

Device read_drop_inlet(Fields& fields, const Message& name, double area, double perimeter) {
  const double count = fields.number("count");
  const Rim rim{count * area, count * perimeter, fields.number("coefficient"),
                read_weir_coefficient(fields, "weir_coefficient")};
  return std::make_shared<DropInlet>(counted(count, name), rim, fields.number("elevation"));
}

Device read_riser(Fields& fields) {
  const Opening top = Opening::circle(read_pipe_diameter(fields, 5.5 * units::inch));
  return read_drop_inlet(fields, {"{} riser", {measure::bore(top.height)}}, top.area(), top.perimeter());
}

OutletType riser_type() {
  return {{"riser",
           "The open top of an upright pipe",
           {diameter_key().required(), elevation_key("the elevation of the rim"), count_key(), discharge_key("0.6"),
            weir_coefficient_key("weir_coefficient", "3.1")}},
          read_riser};
}

Device read_grate(Fields& fields) {
  const double area = fields.number("area");
  const double perimeter = fields.number("perimeter");
  return read_drop_inlet(fields, {"grate, {} open, {} around", {measure::area(area), measure::length(perimeter)}}, area,
                         perimeter);
}

OutletType grate_type() {
  return {{"grate",
           "A level grate",
           {Key{"area", type::quantity(Dimension::Area), "the clear open area"}.required(),
            Key{"perimeter", type::length(), "the length of rim that water flows over"}.required(),
            elevation_key("the elevation of the grate"), count_key(), discharge_key("0.6"),
            weir_coefficient_key("weir_coefficient", "3.1")}},
          read_grate};
}

Device read_weir(Fields& fields) {
  WeirSize size{.crest = fields.number("elevation"),
                .length = fields.number("length"),
                .breadth = fields.optional_number("breadth"),
                .height = fields.optional_number("height")};
  if (size.breadth && fields.has("coefficient")) fields.one_of({"breadth", "coefficient"});
  if (!size.breadth) size.coefficient = read_weir_coefficient(fields, "coefficient");
  size.contractions = fields.number("contractions");
  size.side_slope = fields.number("side_slope");
  if (size.height && (size.breadth || size.side_slope > 0))
    fields.error(
        "height",
        "only a sharp-crested weir with vertical ends has a `height`; remove it, or `breadth` and `side_slope`");
  return fields.ok() ? std::make_shared<Weir>(size) : nullptr;
}

OutletType weir_type() {
  return {{"weir",
           "A level crest",
           {Key{"length", type::length(), "the length of the crest"}.required(),
            elevation_key("the elevation of the crest"),
            {"height", type::length(), "of a notch, from its crest up to that of the riser or wall that it is cut in"},
            weir_coefficient_key("coefficient", "3.33"),
            Key{"contractions", type::whole(0, 100), "the number of end contractions"}.by_default("0"),
            Key{"side_slope", type::side_slope(), "the slope of its ends, horizontal per vertical"}.by_default("0"),
            {"breadth", type::length(), "the breadth of a broad crest, along the flow; gives the coefficient"}}},
          read_weir};
}

Device read_v_notch(Fields& fields) {
  const double vertex = fields.number("elevation");
  const double angle = fields.number("angle");
  return std::make_shared<VNotch>(vertex, angle, read_weir_coefficient(fields, "coefficient"));
}

OutletType v_notch_type() {
  return {{"v_notch",
           "A triangular weir",
           {Key{"angle", type::quantity(Dimension::Angle, {units::degree, 179 * units::degree}),
                "the angle between its sides, in degrees"}
                .required(),
            elevation_key("the elevation of the vertex"), weir_coefficient_key("coefficient", "2.5")}},
          read_v_notch};
}

Device read_sutro(Fields& fields) {
  return std::make_shared<Sutro>(Sutro::Size{fields.number("elevation"), fields.number("width"),
                                             fields.number("height"), fields.number("coefficient")});
}

OutletType sutro_type() {
  return {{"sutro",
           "A proportional weir, given by its rectangular base",
           {width_key().required(), height_key().required(), elevation_key("the elevation of the crest"),
            discharge_key("0.62")}},
          read_sutro};
}

Device read_culvert(Fields& fields) { return read_culvert_at(fields, fields.number("elevation")); }

OutletType culvert_type() {
  return {{"culvert", "A round or box culvert, by FHWA HDS-5", culvert_keys()}, read_culvert};
}

Device read_rating(Fields& fields) {
  const std::optional<Value> given = fields.needed("table");
  const auto table =
      given ? read_table(*given, {.roles = {roles::elevation, roles::flow}, .y_never_falls = true}) : std::nullopt;
  return table ? std::make_shared<Rating>(Curve(table->points)) : nullptr;
}

OutletType rating_type() {
  return {{"rating", "A table of flows", {Key{"table", type::table(), "a table of elevation and flow"}.required()}},
          read_rating};
}

Device read_pump(Fields& fields) {
  const Pump pump{fields.number("flow"), fields.number("start"), fields.number("stop")};
  if (pump.stop > pump.start - min_size)
    fields.error("stop", "a pump stops below the level at which it starts; lower `stop` or raise `start`");
  return pump;
}

OutletType pump_type() {
  return {{"pump",
           "A pump with a constant flow",
           {Key{"flow", type::quantity(Dimension::Flow, {1e-9}), "the flow while it runs"}.required(),
            Key{"start", type::elevation(), "the stage at which it starts"}.required(),
            Key{"stop", type::elevation(), "the stage at which it stops"}.required()}},
          read_pump};
}

Device read_infiltration(Fields& fields) {
  return Infiltration{fields.number("rate"), fields.chosen("area", contact_areas).meaning,
                      fields.optional_number("elevation"), fields.optional_number("groundwater"),
                      !fields.optional_text("to").empty() || !fields.optional_text("through").empty()};
}

OutletType infiltration_type() {
  return {{"infiltration",
           "Water that infiltrates into the ground, or through a filter to an underdrain",
           {Key{"rate", type::quantity(Dimension::Rate, not_negative),
                "the design infiltration rate; with `groundwater`, the hydraulic conductivity"}
                .required(),
            Key{"area", type::choice_of(contact_areas), "the area that the rate applies to"}.by_default("bottom"),
            {"elevation", type::elevation(), "the stage above which it acts; by default the floor"},
            {"groundwater", type::elevation(),
             "the elevation of the water table, toward which the water seeps by Darcy's law"}}},
          read_infiltration};
}

OutletType by_gravity(OutletType outlet) {
  outlet.form.keys.push_back(flap_gate_key());
  outlet.form.keys.push_back({"tailwater", type::given(Measured::Level),
                              "the water level downstream of this outlet: an elevation or a series"});
  return outlet;
}

}  // namespace

const Family<Device>& outlet_types() {
  static const Family<Device> family{
      "type",
      {Key{"to", type::text(Reference::Node), "the node that it discharges to, if not the pond's own"}.labeled(
           "Discharges to"),
       Key{"through", type::text(Reference::OutletOfSamePond), "the outlet pipe that it discharges through"}.labeled(
           "Discharges through"),
       description_key()},
      {by_gravity(orifice_type()), by_gravity(riser_type()), by_gravity(grate_type()), by_gravity(weir_type()),
       by_gravity(v_notch_type()), by_gravity(sutro_type()), by_gravity(culvert_type()), by_gravity(rating_type()),
       pump_type(), infiltration_type()}};
  return family;
}

}  // namespace stormgraph
