#include <algorithm>

#include "pond/storage/cone.hpp"
#include "scenario/readers/culvert.hpp"
#include "scenario/readers/given.hpp"
#include "scenario/readers/node_kinds.hpp"
#include "scenario/readers/outlet_keys.hpp"
#include "scenario/readers/pond.hpp"

namespace stormgraph {
namespace {

/// A culvert's keys, with defaults for a storm drain.
const Form& pipe_form() {
  static const Form form = [] {
    Form pipe{"", "The pipe that leaves a manhole", culvert_keys()};
    const auto key = [&](std::string_view name) -> Key& { return *std::ranges::find(pipe.keys, name, &Key::name); };
    key("elevation").help = "the elevation of its invert at this manhole; by default the manhole's";
    key("n").us_default = "0.013";
    key("inlet").help = "the material and the shape of the entrance; by default a square edge in a headwall";
    for (const std::string_view name : {"elevation", "n", "inlet"}) key(name).is_required = false;
    pipe.keys.push_back(flap_gate_key());
    return pipe;
  }();
  return form;
}

Outlet read_pipe(Fields& fields, double invert) {
  Outlet pipe{"pipe", read_culvert_at(fields, fields.optional_number("elevation").value_or(invert))};
  pipe.flap_gate = fields.is_true("flap_gate");
  return pipe;
}

}  // namespace

Form manhole_form() {
  return {"manhole",
          "A manhole or catch basin, and the pipe that leaves it",
          {Key{"invert", type::elevation(), "the elevation of its floor"}.required(),
           Key{"rim", type::elevation(), "the elevation at which it overflows"}.required(),
           Key{"diameter", type::quantity(Dimension::Span), "its inside diameter, with its unit"}.by_default("4 ft",
                                                                                                             "1.2 m"),
           Key{"pipe", type::keys(pipe_form), "the pipe that leaves it"}.required(),
           {"tailwater", type::given(Measured::Level),
            "the water level at an outfall: an elevation or a series, or one for each storm"}}};
}

Element read_manhole(Fields& fields) {
  Pond pond;
  pond.is_manhole = true;
  pond.backwater = fields.context().backwater;
  pond.tailwater = read_tailwater(fields);
  const double invert = fields.number("invert");
  const double rim = fields.number("rim");
  if (rim < invert + min_size) fields.error("rim", "the rim must be above the invert; give both as elevations");
  pond.storage.parts = {{std::make_shared<Cone>(Cone::Size{invert, rim - invert, fields.number("diameter")})}};
  if (const std::optional<Value> pipe = fields.needed("pipe"))
    pond.outlets.push_back(read_form(*pipe, pipe_form(), [&](Fields& keys) { return read_pipe(keys, invert); }));
  return pond;
}

}  // namespace stormgraph
