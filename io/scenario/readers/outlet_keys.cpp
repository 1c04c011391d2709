#include "scenario/readers/outlet_keys.hpp"

#include "core/units.hpp"
#include "text/unit_names.hpp"

namespace stormgraph {
namespace {

constexpr Range outlet_size{min_size, 1e3};

}  // namespace

Key elevation_key(std::string_view help) { return Key{"elevation", type::elevation(), help}.required(); }
Key count_key() { return Key{"count", type::whole(1, 1e6), "the number of identical openings"}.by_default("1"); }
Key diameter_key() {
  return {"diameter", type::quantity(Dimension::Bore, outlet_size), "the diameter of a round opening"};
}
Key width_key() {
  return {"width", type::quantity(Dimension::Opening, outlet_size),
          "the width of a rectangular opening, with its unit"};
}
Key height_key() {
  return {"height", type::quantity(Dimension::Opening, outlet_size),
          "the height of a rectangular opening, with its unit"};
}
Key discharge_key(std::string_view value) {
  return Key{"coefficient", type::number({0.01, 1}), "the discharge coefficient"}.by_default(value);
}

Key weir_coefficient_key(std::string_view name, std::string_view us_value) {
  return Key{name, type::quantity(Dimension::WeirCoefficient, {0.01, 10}),
             "the weir coefficient, in the file's unit system"}
      .by_default(us_value);
}

double read_weir_coefficient(Fields& fields, std::string_view key) {
  const double coefficient = fields.number(key);
  // No crest passes more than about 4 in US units, or 2.3 in SI.
  if (coefficient > 2.4 && fields.context().units == UnitSystem::Si)
    fields.doubt(key, {Dimension::WeirCoefficient, coefficient}, "multiply a US coefficient by 0.552");
  if (coefficient < unit_for(Dimension::WeirCoefficient, fields.context().units).size)
    fields.doubt(key, {Dimension::WeirCoefficient, coefficient},
                 "give the weir coefficient, which includes sqrt(2g), not a discharge coefficient");
  return coefficient;
}

double read_orifice_diameter(Fields& fields) {
  const double diameter = fields.number("diameter");
  if (diameter < 0.45 * units::inch) {
    fields.doubt("diameter", measure::bore(diameter),
                 fields.context().units == UnitSystem::Us ? "so small an orifice clogs; add \"ft\" if it is in feet"
                                                          : "so small an orifice clogs; add \"m\" if it is in meters");
  }
  return diameter;
}

Opening read_opening(Fields& fields, double (*read_diameter)(Fields&)) {
  const std::string_view given = fields.one_of({"diameter", "width"});
  if (given.empty()) return {};
  return given == "diameter" ? Opening::circle(read_diameter(fields))
                             : Opening{fields.number("width"), fields.number("height")};
}

Key flap_gate_key() {
  return Key{"flap_gate", type::boolean(), "whether a gate keeps water from flowing back through it"}.by_default(
      "false");
}

}  // namespace stormgraph
