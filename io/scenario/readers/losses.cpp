#include "scenario/readers/losses.hpp"

#include <fmt/core.h>

#include "scenario/forms/family.hpp"
#include "scenario/readers/lands.hpp"
#include "scenario/readers/pair_table.hpp"
#include "subbasin/curve_numbers.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr auto soil_groups = std::to_array<Word<std::size_t>>({{"A", 0}, {"B", 1}, {"C", 2}, {"D", 3}});
constexpr auto moistures = std::to_array<Word<Moisture>>({{"I", Moisture::Dry},
                                                          {"II", Moisture::Average},
                                                          {"III", Moisture::Wet},
                                                          {"1", Moisture::Dry},
                                                          {"2", Moisture::Average},
                                                          {"3", Moisture::Wet}});

constexpr auto weightings = std::to_array<Word<Weighting>>(
    {{"runoff", Weighting::ByRunoff}, {"cn", Weighting::ByCurveNumber}, {"split", Weighting::Split}});

std::vector<Key> area_keys() {
  return {{"area", type::quantity(Dimension::BasinArea), "the area that drains here"},
          Key{"cn", type::number({1, 100}), "the curve number"}.labeled("Curve number"),
          Key{"cover", type::choice_of(covers()), "a land cover that gives the curve number"}.labeled("Land cover"),
          Key{"soil", type::choice_of(soil_groups), "the hydrologic soil group, A to D"}.labeled("Soil group"),
          Key{"c", type::number(zero_to_one), "the runoff coefficient of the Rational method"}.labeled(
              "Runoff coefficient"),
          hspf_land_key()};
}

const Form& area_form() {
  static const Form form = [] {
    Form area{"", "Land with one curve number, runoff coefficient or set of HSPF parameters", area_keys()};
    area.keys.push_back(description_key());
    return area;
  }();
  return form;
}

CoefficientLoss::Part read_rational_area(Fields& fields, std::optional<double> by_default) {
  const double area = fields.number("area");
  for (const std::string_view key : {"cn", "cover"}) {
    if (!fields.has(key)) continue;
    fields.error(key,
                 "the Rational method has no curve numbers; give the runoff coefficient `c`, or use another `method`");
    return {area};
  }
  return {area, by_default && !fields.has("c") ? *by_default : fields.number("c")};
}

/// Reads each of a subbasin's `areas`, with its description.
template <class Read>
auto read_areas(Fields& subbasin, const Read& read) {
  std::vector<std::invoke_result_t<Read, Fields&>> areas;
  for (const Value& item : subbasin.needed("areas").value().items()) {
    areas.push_back(read_form(item, area_form(), [&](Fields& fields) {
      auto area = read(fields);
      area.description = fields.optional_text("description");
      return area;
    }));
  }
  return areas;
}

LandArea read_area(Fields& fields) {
  LandArea land{fields.number("area")};
  if (fields.has("land")) {
    fields.error("land",
                 "this is for continuous simulation; add `method: hspf` to the subbasin, or give `cn` in its place");
    return land;
  }
  if (fields.has("c")) {
    fields.error("c",
                 "a runoff coefficient is for the Rational method; add `method: rational` to the subbasin, or give "
                 "`cn` in its place");
    return land;
  }
  const std::string_view given = fields.one_of({"cn", "cover"});
  if (given == "cn") land.curve_number = fields.number("cn");
  if (given != "cover") return land;

  const Cover& cover = fields.chosen("cover", covers());
  const bool needs_soil = cover.curve_numbers.front() != impervious_curve_number;
  const std::size_t soil = needs_soil || fields.has("soil") ? fields.chosen("soil", soil_groups).meaning : 0;
  land.curve_number = cover.curve_numbers.at(soil);
  land.cover = fields.has("soil") ? fmt::format("{}, soil {}", cover.name, static_cast<char>('A' + soil))
                                  : std::string(cover.name);
  if (land.curve_number == 0 && fields.ok())
    fields.error("soil", fmt::format("no curve number is published for {}; give `cn` instead", land.cover));
  return land;
}

RateLoss read_constant(Fields& fields) { return {.rate = Curve({{0, fields.number("rate")}})}; }

RateLoss read_horton(Fields& fields) {
  const double initial = fields.number("initial_rate");
  const double final = fields.number("final_rate");
  if (initial < final)
    fields.error("initial_rate", "the rate decays, so it cannot start below `final_rate`; swap the two");
  return {.rate = Curve({{0, final}}), .initial_extra = initial - final, .decay = fields.number("decay")};
}

RateLoss read_antecedent(Fields& fields) {
  RateLoss loss;
  const PairRoles columns{{"antecedent index", "api index antecedent", Dimension::Depth},
                          {"loss rate", "rate loss f infiltration", Dimension::Rate}};
  if (const std::optional<Value> curve = fields.needed("curve")) {
    if (const auto table = read_table(*curve, {columns, not_negative})) loss.rate = Curve(table->points);
  }
  if (fields.has("initial_factor") || fields.has("decay")) {
    loss.initial_factor = fields.number("initial_factor");
    loss.decay = fields.number("decay");
  }
  return loss;
}

const Family<RateLoss>& loss_methods() {
  static const Type rate = type::quantity(Dimension::Rate, not_negative);
  static const Key decay{"decay", type::quantity(Dimension::PerTime, {1e-12}), "Horton's decay constant, such as 4 /h"};
  static const Family<RateLoss> family{
      "method",
      {},
      {{{"constant", "A constant loss rate", {Key{"rate", rate, "the loss rate on pervious ground"}.required()}},
        read_constant},
       {{"horton",
         "A loss rate that decays through each event",
         {Key{"initial_rate", rate, "the rate when rain begins"}.required(),
          Key{"final_rate", rate, "the rate that it decays to"}.required(), Key(decay).required()}},
        read_horton},
       {{"antecedent",
         "A loss rate from the antecedent precipitation index",
         {Key{"curve", type::table(), "a table of antecedent index and loss rate"}.required(),
          {"initial_factor", type::number({1, 100}), "how many times higher the rate is when rain begins"},
          decay}},
        read_antecedent}}};
  return family;
}

}  // namespace

std::vector<Key> land_keys() {
  std::vector<Key> keys = area_keys();
  keys.insert(
      keys.end(),
      {{"areas", type::list(type::keys(area_form)),
        "several areas, each with its own curve number or runoff coefficient"},
       Key{"weighting", type::choice_of(weightings),
           "whether runoff or curve numbers are weighted by area; split weights pervious and impervious land apart"}
           .by_default("runoff"),
       Key{"amc", type::choice_of(moistures), "the antecedent moisture condition"}
           .labeled("Antecedent moisture")
           .by_default("II"),
       Key{"ia_ratio", type::quantity(Dimension::Fraction, zero_to_one), "the initial abstraction as a fraction of S"}
           .labeled("Ia / S")
           .by_default("0.2"),
       Key{"loss", type::keys([] { return loss_methods().forms(); }), "a loss rate, in place of curve numbers"}.labeled(
           "Loss rate"),
       Key{"impervious", type::quantity(Dimension::Fraction, zero_to_one),
           "the connected impervious fraction, with a loss rate; with the Rational method it serves only a limit"}
           .labeled("Impervious fraction")
           .by_default("0")});
  return keys;
}

CoefficientLoss read_rational_land(Fields& subbasin) {
  CoefficientLoss loss{.impervious = subbasin.optional_number("impervious")};
  const std::string_view given = subbasin.one_of({"area", "areas"});
  if (given == "area") loss.areas = {read_rational_area(subbasin, std::nullopt)};
  if (given != "areas") return loss;

  const std::optional<double> common = subbasin.optional_number("c");
  bool is_common_used = false;
  loss.areas = read_areas(subbasin, [&](Fields& area) {
    is_common_used |= !area.has("c");
    return read_rational_area(area, common);
  });
  if (common && !is_common_used)
    subbasin.warn("c", warn::no_effect,
                  {"the subbasin's `c` has no effect, because each of its `areas` has its own; remove it"});
  return loss;
}

HspfLoss read_hspf_land(Fields& subbasin) {
  HspfLoss loss;
  const std::string_view given = subbasin.one_of({"area", "areas"});
  if (given == "area") loss.areas = {read_hspf_area(subbasin)};
  if (given == "areas") loss.areas = read_areas(subbasin, read_hspf_area);
  return loss;
}

Loss read_land(Fields& subbasin) {
  if (const std::optional<Value> method = subbasin.optional("loss")) {
    RateLoss loss = loss_methods().read(*method).value_or(RateLoss());
    loss.area = subbasin.number("area");
    loss.impervious = subbasin.number("impervious");
    return loss;
  }
  if (subbasin.has("impervious"))
    subbasin.error("impervious",
                   "this goes with a loss rate; add `loss`, or list the impervious part under `areas` with `cn: 98`");

  CurveNumberLoss loss;
  const std::string_view given = subbasin.one_of({"area", "areas"});
  if (given == "area") loss.areas = {read_area(subbasin)};
  if (given == "areas") loss.areas = read_areas(subbasin, read_area);
  loss.weighting = subbasin.chosen("weighting", weightings).meaning;
  loss.moisture = subbasin.chosen("amc", moistures).meaning;
  loss.abstraction_ratio = subbasin.number("ia_ratio");
  return loss;
}

}  // namespace stormgraph
