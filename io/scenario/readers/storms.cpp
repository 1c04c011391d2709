#include "scenario/readers/storms.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/units.hpp"
#include "scenario/readers/distributions.hpp"
#include "scenario/readers/durations.hpp"
#include "scenario/readers/evaporation.hpp"
#include "scenario/readers/idf.hpp"
#include "scenario/readers/pair_table.hpp"
#include "scenario/readers/rain_checks.hpp"
#include "scenario/readers/series.hpp"
#include "tables/record_series.hpp"
#include "text/counts.hpp"
#include "text/format.hpp"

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

/// Returns whether it is long enough to give its own antecedent index.
bool read_recorded_storm(Fields& fields, Storm& storm) {
  const std::optional<Record> record = read_series(fields.needed("rain").value(), Measured::Rain);
  const double dry_gap = fields.number("dry_gap");
  if (!record) return true;
  storm = storm_from(*record);
  check_running_total(fields, "rain", *record);
  constexpr double longest_single_storm = 10 * units::day;
  if (fields.has("dry_gap") || storm.start || storm.duration() > longest_single_storm) storm.dry_gap = dry_gap;
  if (std::optional<Message> gaps = describe_gaps(storm.gaps, storm.start, storm.duration(), storm.record_step)) {
    gaps->pattern += "; those times are run as dry";
    fields.warn("rain", warn::missing_data, std::move(*gaps));
  }
  if (!record->lumped.empty()) {
    double length = 0;
    for (const Gap& lump : record->lumped) length += lump.to - lump.from;
    fields.warn("rain", warn::missing_data,
                {"only the total rain is known for {} in {}; it is spread evenly over each, "
                 "which may hide a peak",
                 {measure::time(length), count_of(record->lumped.size(), "period")}});
  }
  return storm.duration() > longest_single_storm;
}

bool read_antecedent_index(Fields& fields, Storm& storm) {
  if (!fields.has("antecedent_index") && !fields.has("antecedent_rain")) return false;
  if (fields.one_of({"antecedent_index", "antecedent_rain"}) == "antecedent_index") {
    storm.antecedent_index = fields.number("antecedent_index");
    return true;
  }
  std::vector<double> days;
  for (const Value& day : fields.needed("antecedent_rain").value().items())
    days.push_back(day.number(type::quantity(Dimension::Depth, rain_depth)));
  if (days.size() > antecedent_days)
    fields.error("antecedent_rain", "only 30 days count; remove the earlier ones from the end of the list");
  storm.antecedent_index = antecedent_index_of(days);
  return true;
}

}  // namespace

const Form& storm_form() {
  static const Form form{
      "",
      "A design storm or recorded rain",
      {{"depth", type::quantity(Dimension::Depth, rain_depth), "the depth of rain"},
       {"distribution",
        type::either(
            {type::choice(distribution_names()), type::table(), type::series(), type::keys(noaa_temporal_form)}),
        "a name such as type-ii, or a table of time and cumulative fraction"},
       {"duration", storm_duration_type(),
        "the length of the storm, such as 24 h; a list of lengths; or critical, to find the worst"},
       Key{"shorten", type::choice({"squeeze", "trim"}),
           "how a distribution is fitted to a shorter duration: all of it, or its wettest part"}
           .by_default("squeeze"),
       Key{"interpolation", type::choice({"linear", "smooth"}), "how the distribution is read between its rows"}
           .by_default("linear"),
       Key{"rain", type::series(), "recorded rain"}.labeled("Recorded rainfall"),
       evaporation_key(),
       Key{"dry_gap", type::time(), "the time without rain after which losses reset"}.by_default("24 h"),
       Key{"noaa", type::text(Reference::File), "a NOAA Atlas 14 CSV download"}.labeled("NOAA file"),
       {"return_period", type::quantity(Dimension::Years), "the return period, in years"},
       Key{"estimate", noaa_estimate_type(), "NOAA's estimate, or a bound of its 90% confidence interval"}.by_default(
           "mean"),
       {"unit", type::text(), "the unit of a NOAA file that states none"},
       Key{"depths", type::table(), "a table of duration and depth"}.labeled("Depth-duration table"),
       Key{"idf", idf_type(), "an intensity-duration-frequency curve: a formula, or a table of duration and intensity"}
           .labeled("IDF curve"),
       Key{"peak_at", type::quantity(Dimension::Fraction, zero_to_one), "the place of a nested storm's peak"}
           .labeled("Peak position")
           .by_default("50%"),
       {"block", type::time(), "the length of a nested storm's blocks; by default the table's shortest duration"},
       {"antecedent_index", type::quantity(Dimension::Depth, rain_depth),
        "the antecedent precipitation index at the start"},
       {"antecedent_rain", type::list(type::quantity(Dimension::Depth, rain_depth)),
        "the rain of up to 30 days before, yesterday's first"},
       description_key()}};
  return form;
}

ReadStorm read_storm(const std::string& name, const Value& value, std::span<const double> corners) {
  return read_form(value, storm_form(), [&](Fields& fields) {
    ReadStorm read{{name}};
    read.named.description = fields.optional_text("description");
    const std::string_view form = fields.one_of({"depth", "rain", "noaa", "depths", "idf"});
    if (form.empty()) return read;
    if (form == "rain") {
      read.has_antecedent_index = read_recorded_storm(fields, read.named.storm);
    } else {
      read_design_storm(fields, form, corners, read.named);
    }
    read_evaporation(fields, read.named.storm);
    read.has_antecedent_index |= read_antecedent_index(fields, read.named.storm);
    read.named.storm.name = name;
    const std::vector<Warning>& warnings = fields.context().warnings;
    const auto is_doubted = [&] {
      return !warnings.empty() && warnings.back().code == warn::unit_slip && warnings.back().storm == name;
    };
    if (form != "idf" || !is_doubted()) check_rain_depths(fields, form, read.named.storm);
    for (Storm& storm : read.named.durations) {
      storm.name = name;
      storm.antecedent_index = read.named.storm.antecedent_index;
      if (!is_doubted()) check_rain_depths(fields, form, storm);
    }
    return read;
  });
}

}  // namespace stormgraph
