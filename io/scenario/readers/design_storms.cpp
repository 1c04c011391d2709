#include "scenario/readers/design_storms.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/core.h>

#include "core/units.hpp"
#include "scenario/readers/distributions.hpp"
#include "scenario/readers/durations.hpp"
#include "scenario/readers/rainfall.hpp"
#include "storm/design_storm.hpp"
#include "storm/smoothing.hpp"

namespace stormgraph {
namespace {

Storm read_nested(Fields& fields, const Rainfall& rainfall, double duration) {
  const double peak_at = fields.number("peak_at");
  const double block = fields.optional_number("block").value_or(rainfall.durations().front());
  if (fields.has("block") && std::abs(std::remainder(duration / block, 1.0)) > 1e-6)
    fields.error("block", "the duration is not a whole number of these; change one of the two");
  constexpr double most_blocks = 1e6;
  if (duration / block > most_blocks)
    fields.error("block", "the storm would have more than the limit of a million blocks; use a longer block");
  const std::optional<Curve> depths = fields.ok() ? rainfall.depths_up_to(duration, block) : std::nullopt;
  return depths ? nested_storm(*depths, duration, block, peak_at) : Storm();
}

std::string describe_distribution(Fields& fields, std::string_view name) {
  if (name == "nested") return "Nested storm";
  if (name == "uniform") return "Uniform intensity";
  return fmt::format("{}, {} between its rows",
                     name.empty() ? "The scenario's own distribution" : "Distribution " + std::string(name),
                     fields.choice("interpolation"));
}

bool is_shorter(double duration, const Distribution& distribution) {
  return duration < distribution.duration.value_or(duration) * (1 - 1e-9);
}

/// A published distribution holds the right intensities only at its own duration.
void check_fit_to_durations(Fields& fields, const Distribution& distribution, std::span<const double> durations,
                            std::string_view name) {
  const bool trims = fields.choice("shorten") == "trim";
  if (trims && !is_shorter(durations.front(), distribution)) {
    return fields.warn("shorten", warn::no_effect,
                       {"`shorten` has no effect, because the `duration` is no shorter than the distribution's own; "
                        "check the `duration`"});
  }
  if (name.empty() || !distribution.duration || (fields.has("shorten") && !trims)) return;
  const double own = *distribution.duration;
  if (!trims && durations.front() < 0.9 * own) {
    fields.warn("duration", warn::distribution_squeezed,
                {"{} is a distribution for {}, and squeezing all of it into {} makes its peak intensity too high; "
                 "add `shorten: trim` to use its wettest part, or `shorten: squeeze` to keep this",
                 {std::string(name), measure::time(own), measure::time(durations.front())}});
  } else if (durations.back() > 1.1 * own) {
    fields.warn("duration", warn::distribution_squeezed,
                {"{} is a distribution for {}, and stretching it over {} makes its peak intensity too low; use "
                 "`distribution: nested`, or add `shorten: squeeze` to keep this",
                 {std::string(name), measure::time(own), measure::time(durations.back())}});
  }
}

/// Makes the storm of each duration, as far as the first error. Each kind of warning is given once.
void make_storms(Fields& fields, const StormDurations& durations, const std::function<Storm(double)>& make,
                 NamedStorm& named) {
  std::vector<Warning>& warnings = fields.context().warnings;
  std::vector<Storm> storms;
  const auto first = std::ssize(warnings);
  for (std::size_t i = 0; i < durations.values.size() && fields.ok(); ++i) {
    const std::size_t before = warnings.size();
    storms.push_back(make(durations.values[i]));
    if (warnings.size() > before &&
        std::ranges::count(warnings.begin() + first, warnings.end(), warnings.back().code, &Warning::code) > 1)
      warnings.pop_back();
  }
  if (storms.empty() || !fields.ok()) return;
  named.storm = storms.back();
  named.is_searched = durations.are_searched;
  if (durations.are_several) named.durations = std::move(storms);
}

void read_nested_storm(Fields& fields, const Rainfall& rainfall, NamedStorm& named) {
  if (rainfall.is_one_depth()) {
    return fields.error(
        "distribution",
        "a nested storm needs a depth for each duration; give `noaa`, `depths` or `idf` in place of `depth`");
  }
  const StormDurations durations = read_durations(fields, rainfall, {});
  if (durations.are_searched) {
    fields.error(
        "duration",
        "a nested storm already holds every shorter duration; give its length, or use `distribution: uniform`");
  }
  make_storms(
      fields, durations, [&](double duration) { return read_nested(fields, rainfall, duration); }, named);
}

}  // namespace

void read_design_storm(Fields& fields, std::string_view form, std::span<const double> corners, NamedStorm& named) {
  const Rainfall rainfall(fields, form);
  const std::optional<Value> given = fields.needed("distribution");
  if (!given) return;
  const std::string_view name = given->yaml().is_collection() ? "" : given->choice(distribution_names());
  if (fields.ok()) named.origin = describe_distribution(fields, name) + rainfall.origin();
  if (name == "nested") return read_nested_storm(fields, rainfall, named);

  const std::optional<Distribution> distribution =
      given->yaml().is_collection() ? read_distribution(*given, fields.has("duration")) : distribution_named(name);
  const bool smooth = fields.choice("interpolation") == "smooth";
  const std::optional<double> own = distribution ? distribution->duration : 0;
  const StormDurations durations =
      own && !fields.has("duration") ? StormDurations{{*own}} : read_durations(fields, rainfall, corners);
  if (!fields.ok() || !distribution) return;

  const bool trims = fields.choice("shorten") == "trim";
  const auto make = [&](double duration) {
    const Curve fractions = trims && is_shorter(duration, *distribution)
                                ? wettest_window(distribution->fractions, duration / own.value_or(duration))
                                : distribution->fractions;
    Storm storm = design_storm(fractions, rainfall.depth(duration).value_or(0), duration);
    if (smooth && storm.depth() > 0) storm.intensities = smooth_intensities(storm.mass);
    return storm;
  };
  make_storms(fields, durations, make, named);
  if (!fields.ok()) return;
  check_fit_to_durations(fields, *distribution, durations.values, name);
  if (trims && is_shorter(durations.values.front(), *distribution)) named.origin += "; trimmed to its wettest part";

  const double depth = named.storm.depth();
  named.linear_by_default = !fields.has("interpolation") && depth > 0;
  if (form == "depth" && fields.context().units == UnitSystem::Si && fields.needed("depth").value().is_bare() &&
      depth > 0 && depth < 8 * units::millimeter && durations.values.back() >= units::day) {
    fields.doubt("depth", measure::depth(depth), "add \"in\" if it is in inches");
  }
}

}  // namespace stormgraph
