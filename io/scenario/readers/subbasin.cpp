#include <algorithm>
#include <cmath>

#include "core/units.hpp"
#include "scenario/readers/flow_path.hpp"
#include "scenario/readers/losses.hpp"
#include "scenario/readers/node_kinds.hpp"
#include "scenario/readers/runoff_methods.hpp"

namespace stormgraph {
namespace {

const Form& base_flow_form() {
  static const Form form{
      "",
      "Base flow after Stubchaer",
      {Key{"share", type::quantity(Dimension::Fraction, zero_to_one), "base flow as a fraction of the surface runoff"}
           .labeled("Fraction")
           .by_default("0.066"),
       Key{"recession", type::number({min_size, 0.999999}),
           "the fraction of base flow that is left after the time `per`"}
           .required(),
       Key{"per", type::time({1, 1e9}), "the time that the recession is for, such as 10 min"}.required()}};
  return form;
}

BaseFlow read_base_flow(Fields& fields) {
  const double fraction = fields.number("share");
  const double recession = fields.number("recession");
  return {fraction, -std::log(recession) / fields.number("per")};
}

void check_area(Fields& fields, const Subbasin& subbasin) {
  const double area = area_of(subbasin.loss);
  const std::string_view key = fields.has("area") ? "area" : "areas";
  const std::optional<Value> given = fields.optional(key);
  const bool is_huge =
      area > 20 * units::square_mile && (fields.choice("method") == "sbuh" || (given && given->is_bare()));
  constexpr double fastest_water = 10;  // m/s
  const bool outruns_water =
      subbasin.tc && *subbasin.tc >= 2 * units::minute && std::sqrt(area) > fastest_water * *subbasin.tc;
  if (is_huge || outruns_water) {
    fields.doubt(key, {Dimension::BasinArea, area},
                 fields.context().units == UnitSystem::Us ? "add \"sf\" if it is in square feet"
                                                          : "add \"m2\" if it is in square meters");
    return;
  }
  constexpr double fast_water = 2;  // m/s
  const std::optional<Value> tc = fields.has("tc") ? fields.optional("tc") : std::nullopt;
  if (tc && subbasin.tc && *subbasin.tc >= units::minute && *subbasin.tc < 5 * units::minute && tc->is_bare() &&
      std::sqrt(area) > fast_water * *subbasin.tc)
    fields.doubt("tc", {Dimension::TravelTime, *subbasin.tc}, "add \"h\" if it is in hours");
}

}  // namespace

Form subbasin_form() {
  Form form{"subbasin", "Land that turns rain into runoff", land_keys()};
  form.keys.insert(
      form.keys.end(),
      {Key{"tc",
           type::either({travel_time_type(), type::one_or_list(type::keys([] { return flow_segments().forms(); }))}),
           "the time of concentration, or a list of flow segments"}
           .labeled("Time of concentration"),
       Key{"min_tc", travel_time_type(), "the minimum Tc; its default applies only to one from segments"}
           .labeled("Minimum Tc")
           .by_default("5 min"),
       Key{"method", type::choice_of(runoff_methods()), "how rainfall excess becomes a hydrograph"}.by_default("sbuh"),
       {"base_flow", type::keys(base_flow_form), "base flow, added to the runoff"}});
  for (const MethodReader& method : runoff_methods())
    form.keys.insert(form.keys.end(), method.keys.begin(), method.keys.end());
  return form;
}

Element read_subbasin(Fields& fields) {
  const std::string_view name = fields.choice("method");
  const bool is_rational = name == "rational" || (name.empty() && fields.has("c"));  // a misspelling is one error
  Subbasin subbasin;
  if (name == "hspf") {
    subbasin.loss = read_hspf_land(fields);
  } else {
    subbasin.loss = is_rational ? read_rational_land(fields) : read_land(fields);
  }
  const auto method = std::ranges::find(runoff_methods(), name, &MethodReader::name);
  if (method != runoff_methods().end()) subbasin.method = method->read(fields, subbasin);
  if (const std::optional<Value> base_flow = fields.optional("base_flow"))
    subbasin.base_flow = read_form(*base_flow, base_flow_form(), read_base_flow);
  if (fields.ok()) check_area(fields, subbasin);
  return subbasin;
}

}  // namespace stormgraph
