#include "scenario/readers/lands.hpp"

#include <algorithm>
#include <array>

#include "subbasin/hspf/land_parameters.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

const Form& own_land_form() {
  static const Form form = [] {
    Form own{"",
             "HSPF's parameters",
             {{"like", type::choice_of(named_lands()), "the named land that gives what is left out"}}};
    for (const LandParameter& parameter : land_parameters()) {
      const Range range{parameter.low * parameter.unit(), parameter.high * parameter.unit()};
      own.keys.push_back({parameter.name, type::quantity(parameter.dimension, range), parameter.help});
    }
    return own;
  }();
  return form;
}

/// Published parameters are in inches, and a bare one in an SI file is 25 times too small.
void check_land_unit(Fields& fields, const LandParameter& parameter, double inches) {
  constexpr auto lowest_usual = std::to_array<Word<double>>(
      {{"lzsn", 0.6}, {"uzsn", 0.04}, {"cepsc", 0.012}, {"retsc", 0.012}, {"infilt", 0.004}});
  if (fields.context().units != UnitSystem::Si || inches <= 0) return;
  for (const auto& [name, lowest] : lowest_usual) {
    if (name == parameter.name && inches < lowest && fields.needed(name).value().is_bare())
      fields.doubt(name, {parameter.dimension, inches * parameter.unit()}, "write its unit if it is in inches");
  }
}

HspfLoss::Part read_own_land(Fields& fields) {
  HspfLoss::Part part{.is_own = true};
  Land& land = part.land;
  land.is_impervious = fields.has("retsc");
  const bool is_like_another = fields.has("like");
  if (is_like_another) {
    const NamedLand& named = fields.chosen("like", named_lands());
    land = named.land;
    part.name = named.name;
  }
  const bool knows_kind = fields.ok();
  for (const LandParameter& parameter : land_parameters()) {
    const bool is_given = fields.has(parameter.name);
    if (!parameter.applies_to(land)) {
      if (is_given && knows_kind) {
        fields.error(parameter.name,
                     land.is_impervious
                         ? "this is a parameter of pervious land, and this land is impervious; remove it"
                         : "this is a parameter of impervious land, and this land is pervious; remove it");
      }
    } else if (is_given || (parameter.is_needed && !is_like_another)) {
      land.*parameter.value = fields.number(parameter.name) / parameter.unit();
      if (is_given) check_land_unit(fields, parameter, land.*parameter.value);
    }
  }
  if (fields.has("slsur") && land.slsur >= 1)
    fields.doubt("slsur", measure::fraction(land.slsur), "add \"%\" if it is a percent");
  if (fields.has("kvary") && fields.context().units == UnitSystem::Si) {
    land.kvary *= units::inch / units::millimeter;
    constexpr double highest_usual = 5;  // 1/in
    if (land.kvary > highest_usual)
      fields.warn("kvary", warn::unit_slip, {"`kvary` is per mm in an SI file; divide it by 25.4 if it is per inch"});
  }
  if (!is_like_another && !fields.has("lzs")) land.lzs = land.lzsn;
  return part;
}

}  // namespace

Key hspf_land_key() {
  return {"land", type::either({type::choice_of(named_lands()), type::keys(own_land_form)}),
          "for hspf: a land by name, or HSPF's parameters"};
}

HspfLoss::Part read_hspf_area(Fields& fields) {
  HspfLoss::Part part;
  const double area = fields.number("area");
  bool has_other_loss = false;
  for (const std::string_view key : {"cn", "cover", "c"}) {
    if (!fields.has(key)) continue;
    fields.error(
        key,
        "HSPF has no curve numbers or coefficients; give a `land` such as till-lawn-flat, or use another `method`");
    has_other_loss = true;
  }
  const std::optional<Value> given = has_other_loss ? fields.optional("land") : fields.needed("land");
  if (given && given->is_map()) {
    part = read_form(*given, own_land_form(), read_own_land);
  } else if (given) {
    part.name = given->choice(names_of(named_lands(), &NamedLand::name));
    const auto named = std::ranges::find(named_lands(), part.name, &NamedLand::name);
    part.land = (named != named_lands().end() ? *named : named_lands().front()).land;
  }
  part.area = area;
  return part;
}

}  // namespace stormgraph
