#include "scenario/sweep_axis.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "scenario/number_path.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::optional<NumberPath> number_at(const Project& project, const std::string& path, const Steps& steps) {
  if (steps.size() == 1 && folded(steps[0]) == "timestep")
    return NumberPath{steps, type::time(), project.scenario.time_step};
  if (steps.size() == 1 && folded(steps[0]) == "duration")
    return NumberPath{steps, type::time(), project.scenario.duration};
  if (steps.size() == 1 && folded(steps[0]) == "twoyearrain")
    return NumberPath{steps, type::quantity(Dimension::Depth), project.two_year_rain};
  try {
    return find_number(project, path, {});
  } catch (const InputError&) {  // a name is checked when it is set
    return std::nullopt;
  }
}

std::vector<double> range_of(double first, double last, double step) {
  const double steps = std::abs(last - first) / std::abs(step);
  if (!(steps <= most_sweep_runs)) throw QuantityError("the step is too short for the range; lengthen it");
  std::vector<double> values;
  for (int i = 0; i <= static_cast<int>(steps + 1e-9); ++i)
    values.push_back(first + i * std::copysign(step, last - first));
  return values;
}

std::vector<double> numbers_in(const std::vector<std::string_view>& items, const NumberPath& number,
                               UnitSystem system) {
  const bool is_relative = std::ranges::any_of(items, [](std::string_view item) {
    return (item.starts_with('+') || item.starts_with('-')) && contains(item, "%");
  });
  if (is_relative && !number.given)
    throw QuantityError("the scenario gives no number here to take a percentage of; list the values themselves");
  const auto read = [&](std::string_view text) {
    return read_measure(text, is_relative ? Dimension::Fraction : number.type.dimension, notation_of(system));
  };
  std::vector<double> values;
  for (const std::string_view item : items) {
    const std::vector<std::string_view> parts = split(item, ':');
    if (is_relative &&
        !std::ranges::all_of(parts, [](std::string_view part) { return part.ends_with('%') || part == "0"; })) {
      throw QuantityError("percentages and plain values cannot be mixed; give one kind");
    }
    for (const double value :
         parts.size() == 3 ? range_of(read(parts[0]), read(parts[1]), read(parts[2])) : std::vector{read(item)}) {
      values.push_back(is_relative ? *number.given * (1 + value) : value);
    }
  }
  return values;
}

}  // namespace

SweepAxis read_sweep_axis(const Project& project, const std::string& option) {
  const std::string place = "--vary " + option;
  const std::size_t equals = option.find('=');
  if (equals == std::string::npos) throw InputError(place, "write PATH=A,B,C or PATH=FIRST:LAST:STEP");
  SweepAxis axis{std::string(trimmed(option.substr(0, equals)))};
  const Steps steps = resolve_path(*project.document.root, axis.path, place);
  if (folded(steps[0]) == "units" ||
      (steps.size() == 1 && (folded(steps[0]) == "nodes" || folded(steps[0]) == "storms"))) {
    throw InputError(place, "this cannot change within a sweep; use --set");
  }
  if (steps.size() > 1 && folded(steps[0]) == "nodes") axis.node = steps[1];
  std::vector<std::string_view> items = split(std::string_view(option).substr(equals + 1), ',');
  for (std::string_view& item : items) item = trimmed(item);

  const std::optional<NumberPath> number = number_at(project, axis.path, steps);
  if (!number ||
      std::ranges::any_of(items, [](std::string_view item) { return !item.empty() && is_letter(item.front()); })) {
    for (const std::string_view item : items) axis.choices.push_back({std::string(item)});
    return axis;
  }
  axis.dimension = number->type.dimension;
  const auto looks_like_a_change = [](std::string_view item) { return item.starts_with('+') && !contains(item, "%"); };
  if (std::ranges::any_of(items, looks_like_a_change)) {
    axis.doubt = {warn::unit_slip,
                  {"{}: a number with + and no % is the value itself, not a change; add % for a change, or %% in a "
                   "Windows batch file",
                   {place}}};
  }
  const NamedUnit unit = unit_for(*axis.dimension, project.units);
  try {
    for (const double value : numbers_in(items, *number, project.units)) {
      axis.choices.push_back(
          {std::string(trimmed(fmt::format("{} {}", exact_text(value / unit.size), unit.name))), value});
    }
  } catch (const QuantityError& error) {
    throw InputError(place, error.what());
  }
  return axis;
}

}  // namespace stormgraph
