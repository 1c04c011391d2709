#include "scenario/vary_section.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "scenario/number_path.hpp"

namespace stormgraph {
namespace {

Parameter read_bounds(Fields& fields, const std::string& name, const NumberPath& path, bool has_step) {
  const auto bound = [&](std::string_view key) {
    const std::optional<Value> value = fields.needed(key);
    return value ? value->number(path.type) : std::numeric_limits<double>::quiet_NaN();
  };
  Parameter varied{name, path.type.dimension, bound("min"), bound("max"), 0, path.given, path.node};
  if (path.steps.size() > 4 && folded(path.steps[2]) == "outlets") varied.outlet = path.steps[3];
  varied.is_elevation = folded(path.steps.back()) == "elevation";
  if (varied.max <= varied.min) fields.error("max", "this must be above `min`; correct one of them");
  if (path.type.kind == Type::Kind::Whole) varied.step = 1;
  if (!has_step) return varied;

  const double unit = bare_size(varied.dimension, fields.context().units)
                          .value_or(unit_for(varied.dimension, fields.context().units).size);
  if (varied.step == 0)
    varied.step = unit * std::pow(10.0, std::floor(std::log10((varied.max - varied.min) / unit / 200)));
  if (const std::optional<Value> step = fields.optional("step"))
    varied.step = step->number({path.type.kind, varied.dimension, {1e-12}});
  varied.is_step_stated = fields.has("step");
  constexpr double most_choices = 1e9;
  if ((varied.max - varied.min) / varied.step > most_choices)
    fields.error("step", "this is too fine for the range; use a longer step");
  return varied;
}

}  // namespace

const Form& bounds_form() {
  static const Type any = type::quantity(Dimension::Number, {});
  static const Form form{
      "",
      "The range of one value",
      {Key{"min", any, "the minimum value"}.labeled("Minimum").required(),
       Key{"max", any, "the maximum value"}.labeled("Maximum").required(),
       {"step", any, "for sizing, the step from min; by default a round figure near a thousandth of the range"}}};
  return form;
}

Parameters read_parameters(const Value& value, const Project& project, bool for_sizing) {
  Parameters variation;
  std::vector<NumberPath> paths;
  if (value.yaml().entries.size() > most_searched)
    value.error(fmt::format("there are more than the limit of {} values; vary fewer", most_searched));
  for (const auto& entry : value.named()) {
    const Value& bounds = entry.second;
    if (paths.size() > most_searched) break;
    try {
      paths.push_back(find_number(project, entry.first, bounds.yaml().place()));
    } catch (const InputError& error) {
      bounds.error(error.diagnostics().front().message);
      continue;
    }
    if (for_sizing && !paths.back().node) bounds.error("a storm is not part of a design; vary a value of a node");
    if (std::ranges::count(paths, paths.back().steps, &NumberPath::steps) > 1)
      bounds.error("this value is named twice; remove one");
    variation.values.push_back(read_form(bounds, bounds_form(), [&](Fields& fields) {
      return read_bounds(fields, entry.first, paths.back(), for_sizing);
    }));
  }
  variation.apply = make_applier(project, std::move(paths));
  return variation;
}

}  // namespace stormgraph
