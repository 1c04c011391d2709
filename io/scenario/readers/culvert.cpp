#include "scenario/readers/culvert.hpp"

#include <algorithm>

#include "pond/outlets/culvert.hpp"
#include "scenario/readers/conduit.hpp"
#include "scenario/readers/outlet_keys.hpp"

namespace stormgraph {

std::vector<Key> culvert_keys() {
  return {diameter_key(),
          width_key(),
          height_key(),
          elevation_key("the elevation of the invert at the inlet"),
          Key{"length", type::length(), "the length of the barrel"}.required(),
          {"slope", type::quantity(Dimension::Slope, {0, 100}), "the slope of the barrel"},
          {"outlet_elevation", type::elevation(), "the elevation of the invert at the outlet, in place of slope"},
          Key{"n", type::roughness(), "Manning's n"}.labeled("Manning's n").required(),
          Key{"inlet", type::choice_of(culvert_inlets()), "the material and the shape of the entrance"}.required(),
          {"entrance_loss", type::number({0, 10}), "ke, in place of the inlet's own"},
          count_key(),
          Key{"inlet_control", type::choice({"hds5", "orifice"}),
              "the inlet's curves from HDS-5, or an orifice as in HydroCAD"}
              .by_default("hds5"),
          Key{"contraction", type::number({0.01, 1}), "the contraction coefficient, where the inlet is an orifice"}
              .by_default("0.9")};
}

Device read_culvert_at(Fields& fields, double invert) {
  Culvert::Size size;
  size.opening = read_opening(fields, [](Fields& keys) { return read_pipe_diameter(keys); });
  size.invert = invert;
  size.length = fields.number("length");
  const std::string_view fall = fields.one_of({"slope", "outlet_elevation"});
  if (!fall.empty())
    size.slope = fall == "slope" ? read_slope(fields) : (size.invert - fields.number("outlet_elevation")) / size.length;
  if (size.slope < -1e-12)
    fields.error("outlet_elevation",
                 "the outlet is above the inlet, which HDS-5 does not cover; check the two elevations");
  size.roughness = fields.number("n");
  size.count = fields.number("count");
  const bool needs_inlet = std::ranges::find(fields.form().keys, "inlet", &Key::name)->is_required;
  const std::string_view square_edged = size.opening.round ? "concrete-square-headwall" : "box-headwall";
  size.inlet = needs_inlet || fields.has("inlet")
                   ? fields.chosen("inlet", culvert_inlets())
                   : *std::ranges::find(culvert_inlets(), square_edged, &CulvertInlet::name);
  if (fields.ok() && size.inlet.round != size.opening.round) {
    fields.error("inlet", size.opening.round ? "this inlet is for a box; use one such as concrete-square-headwall"
                                             : "this inlet is for a round pipe; use one such as box-headwall");
  }
  size.inlet.entrance_loss = fields.optional_number("entrance_loss").value_or(size.inlet.entrance_loss);
  if (fields.choice("inlet_control") == "orifice") size.contraction = fields.number("contraction");
  return fields.ok() ? std::make_shared<Culvert>(size) : nullptr;
}

}  // namespace stormgraph
