#include "scenario/readers/storms.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "scenario/readers/design_storms.hpp"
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
