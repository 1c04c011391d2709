
#include "scenario/size_section.hpp"

#include <cmath>

#include <fmt/core.h>

#include "core/units.hpp"
#include "design/control_structure.hpp"
#include "design/depth_choice.hpp"
#include "design/footprint.hpp"
#include "scenario/number_path.hpp"
#include "scenario/readers/names.hpp"
#include "scenario/vary_section.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr auto objectives =
    std::to_array<Word<Objective>>({{"storage", Objective::Storage}, {"footprint", Objective::Footprint}});

const Form& depth_range_form() {
  static const Form form{"",
                         "The range of a pond's depth",
                         {Key{"min", type::length({0.01, 1e3}), "the minimum depth, from the floor to the top"}
                              .labeled("Minimum")
                              .required(),
                          Key{"max", type::length({0.01, 1e3}), "the maximum depth, from the floor to the top"}
                              .labeled("Maximum")
                              .required()}};
  return form;
}

DepthRange read_depth_range(Fields& fields) {
  const DepthRange range{fields.number("min"), fields.number("max")};
  if (range.max < range.min) fields.error("max", "this is below `min`; correct one of them");
  return range;
}

const Form& pond_sizing_form() {
  static const Type bore = type::quantity(Dimension::Bore, {1e-4, 100});
  static const Form form{
      "",
      "The limits of a pond that is sized automatically",
      {Key{"max_orifices", type::whole(0, 8), "the most orifices that it may have"}
           .labeled("Maximum number of orifices")
           .by_default("3"),
       Key{"min_orifice", bore, "the smallest diameter"}.labeled("Minimum orifice").by_default("0.5 in", "15 mm"),
       Key{"max_orifice", bore, "the largest diameter"}.labeled("Maximum orifice").by_default("12 in", "300 mm"),
       Key{"orifice_step", bore, "diameters are multiples of this"}.by_default("0.125 in", "5 mm"),
       Key{"orientation", type::choice({"vertical", "horizontal"}), "of the orifices"}.by_default("vertical"),
       Key{"min_width", type::length({0, 1e5}), "the minimum width at the bottom, or length of a tank"}
           .labeled("Minimum width")
           .by_default("10 ft", "3 m"),
       Key{"max_width", type::length(), "the maximum width at the bottom"}.labeled("Maximum width"),
       Key{"max_length", type::length(), "the maximum length at the bottom"}.labeled("Maximum length"),
       Key{"notch", type::boolean(), "whether a rectangular notch may be cut below the riser's crest"}.by_default(
           "false"),
       {"depth", type::keys(depth_range_form),
        "choose the depth too; risers and weirs keep their distance below the top"}}};
  return form;
}

PondToSize read_pond_to_size(Fields& fields) {
  const double count = fields.number("max_orifices");
  PondToSize pond{.max_orifices = std::isnan(count) ? 0 : static_cast<int>(count),
                  .min_orifice = fields.number("min_orifice"),
                  .max_orifice = fields.number("max_orifice"),
                  .orifice_step = fields.number("orifice_step"),
                  .horizontal = fields.choice("orientation") == "horizontal",
                  .min_width = fields.number("min_width"),
                  .max_width = fields.optional_number("max_width"),
                  .max_length = fields.optional_number("max_length"),
                  .notch = fields.is_true("notch"),
                  .stated = {fields.has("max_orifices"), fields.has("min_orifice"), fields.has("max_orifice"),
                             fields.has("orifice_step"), fields.has("orientation"), fields.has("min_width")}};
  if (const std::optional<Value> depth = fields.optional("depth"))
    pond.depth = read_form(*depth, depth_range_form(), read_depth_range);
  if (std::ceil(pond.min_orifice / pond.orifice_step - 1e-9) > pond.max_orifice / pond.orifice_step + 1e-9) {
    fields.error("max_orifice",
                 "no multiple of `orifice_step` lies between `min_orifice` and `max_orifice`; widen the range");
  }
  return pond;
}

std::optional<std::string> why_not_sized(const Pond& pond, const PondToSize& limits, const Increments& increments) {
  if (std::optional<std::string> reason = why_not_scalable(pond, limits, increments)) return reason;
  if (limits.notch && !notch_place(pond))
    return "a notch is cut in a riser or a weir, and this pond has none above its floor or starting level; add one, or "
           "remove `notch`";
  return limits.depth ? why_depth_is_fixed(pond, limits, increments) : std::nullopt;
}

void read_ponds(const Value& ponds, const Project& project, SizingRequest& request) {
  if (ponds.yaml().entries.size() > most_searched)
    ponds.error(fmt::format("there are more than the limit of {} ponds; size fewer at a time", most_searched));
  for (const auto& [name, value] : ponds.named()) {
    PondToSize limits = read_form(value, pond_sizing_form(), read_pond_to_size);
    const Yaml named{
        .kind = Yaml::Kind::Scalar, .offset = value.yaml().offset, .source = value.yaml().source, .text = name};
    const std::optional<std::size_t> node =
        read_node_name(Value(std::make_shared<const Yaml>(named), value.context(), ponds.path()), project.scenario);
    if (!node || value.context().faults > 0) continue;
    const Pond* pond = project.scenario.nodes[*node].detention_pond();
    if (pond == nullptr) {
      value.error(fmt::format("{} is not a pond; name a pond, or list its values under `vary`", name));
      continue;
    }
    limits.node = *node;
    if (const std::optional<std::string> reason = why_not_sized(*pond, limits, request.increments))
      value.error(*reason);
    if (value.context().faults == 0 && limits.max_width && chamber_bed_of(pond->storage) == nullptr &&
        proportions_of(pond->storage).width == 0)
      value.warn(warn::no_effect,
                 {"`max_width` has no effect on {}, which grows only in length; use `max_length`", {name}});
    request.ponds.push_back(limits);
  }
}

/// A value cannot be both designed and varied.
void check_overlap(Fields& fields, const Project& project, const SizingRequest& request) {
  for (const Parameter& varied : request.vary.values) {
    const auto sized =
        std::ranges::find(request.ponds, varied.node, [](const PondToSize& pond) { return std::optional(pond.node); });
    if (sized == request.ponds.end()) continue;
    const Steps steps = resolve_path(*project.document.root, varied.name, {});
    const Pond& pond = *project.scenario.nodes[varied.node.value()].as<Pond>();
    const auto outlet = std::ranges::find(pond.outlets, varied.outlet, &Outlet::name);
    const std::string key = folded(steps.back());
    const bool in_plan =
        folded(steps[2]) == "storage" && key != "depth" && key != "sideslope" && key != "count" && key != "porosity";
    const bool is_crest = outlet != pond.outlets.end() && varied.is_elevation && follows_the_top(pond, *outlet);
    const bool follows_depth = sized->depth && (is_crest || (folded(steps[2]) == "storage" && key == "depth"));
    if (in_plan || follows_depth || std::ranges::count(replaced_outlets(pond, *sized), varied.outlet) > 0) {
      fields.error("vary", fmt::format("{} is already sized with its pond; remove it here, or the pond from `ponds`",
                                       varied.name));
    }
  }
}

}  // namespace

const Form& sizing_form() {
  static const Form form{
      "",
      "What to design",
      {{"ponds", type::named(type::keys(pond_sizing_form), Reference::Node),
        "ponds whose footprint and orifices are sized automatically"},
       {"vary", type::named(type::keys(bounds_form), Reference::Path), "values to search, by path"},
       Key{"minimize", type::choice_of(objectives), "what is made as small as it can be"}.by_default("storage")}};
  return form;
}

SizingRequest read_sizing(const Value& value, const Project& project) {
  return read_form(value, sizing_form(), [&](Fields& fields) {
    using namespace units;
    SizingRequest request{fields.chosen("minimize", objectives).meaning};
    request.increments = project.units == UnitSystem::Us ? Increments{0.1 * foot, 0.01 * foot, square_foot, cubic_foot}
                                                         : Increments{0.05, 0.005, 0.1, 0.01};
    if (!fields.has("vary") && !fields.has("ponds")) fields.one_of({"ponds", "vary"});
    if (const std::optional<Value> ponds = fields.optional("ponds")) read_ponds(*ponds, project, request);
    if (const std::optional<Value> vary = fields.optional("vary")) request.vary = read_parameters(*vary, project, true);
    if (fields.context().faults == 0) check_overlap(fields, project, request);
    return request;
  });
}

}  // namespace stormgraph
