#include "scenario/readers/distributions.hpp"

#include <cmath>

#include <fmt/core.h>

#include "scenario/readers/file_keys.hpp"
#include "scenario/readers/pair_table.hpp"
#include "scenario/readers/series.hpp"
#include "storm/distribution_tables.hpp"
#include "tables/noaa_temporal.hpp"
#include "tables/record_series.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::optional<std::vector<Point>> fractions_from_table(const Value& value, bool has_duration) {
  TableRules rules{{roles::time, roles::fraction}, not_negative, not_negative, true};
  if (has_duration) rules.roles.bare_x = Unit{1, powers_of(Dimension::Time)};
  std::optional<CheckedTable> table = read_table(value, rules);
  if (!table) return std::nullopt;
  std::vector<Point>& points = table->points;
  if (points.front().x > 0) points.insert(points.begin(), Point());
  if (points.front().y == 0) return points;
  table->error(0, "no rain can have fallen by time 0; give the fraction that has fallen by each time");
  return std::nullopt;
}

/// The values are read as depths of rain, whose unit is then divided out.
std::optional<std::vector<Point>> fractions_from_series(const Value& value) {
  const std::optional<Record> record = read_series(value, Measured::Rain);
  if (!record) return std::nullopt;
  const Storm storm = storm_from(*record);
  if (!storm.gaps.empty()) {
    value.error("a distribution cannot have missing values; fill them in");
    return std::nullopt;
  }
  std::vector<Point> points(storm.mass.points().begin(), storm.mass.points().end());
  for (Point& point : points) point.y /= unit_for(Dimension::Depth, value.context().units).size;
  return points;
}

bool names_noaa_temporal(const Value& value) {
  if (!value.is_map()) return false;
  if (value.yaml().has("quartile") || value.yaml().has("percent")) return true;
  const YamlEntry* file = value.yaml().find_loosely("file");
  try {
    return file != nullptr && is_noaa_temporal(*value.context().library.file(file->value->text).source);
  } catch (const InputError&) {
    return false;  // the reader of tables says why it cannot be opened
  }
}

std::optional<std::vector<Point>> fractions_from_noaa(Fields& fields) {
  fields.text("file");
  const std::string_view choice = fields.choice("quartile");
  const std::size_t quartile = is_all_digits(choice) ? static_cast<std::size_t>(choice.front() - '0') : 0;
  const std::string percent = fields.has("percent") ? fields.text("percent") : "50%";
  TemporalCurve curve;
  const auto read = [&](const SharedSource& source) {
    curve = read_noaa_temporal(source, quartile, percent);
    return curve.summary;
  };
  if (!fields.ok() || !reading_file(fields.needed("file").value(), read)) return std::nullopt;
  if (!fields.has("quartile")) {
    fields.warn("file", warn::doubtful_reading,
                {"the curve for all cases is used, which is flatter than most single storms; choose with `quartile` (1 "
                 "to 4, or all) and `percent`",
                 {}});
  }
  return std::move(curve.fractions);
}

std::optional<std::vector<Point>> read_fractions(const Value& value, bool is_series, bool has_duration) {
  if (names_noaa_temporal(value)) return read_form(value, noaa_temporal_form(), fractions_from_noaa);
  return is_series ? fractions_from_series(value) : fractions_from_table(value, has_duration);
}

}  // namespace

const Form& noaa_temporal_form() {
  static const Form form{
      "",
      "A NOAA Atlas 14 temporal distribution",
      {Key{"file", type::text(Reference::File), "NOAA's CSV file, relative to the scenario"}.required(),
       Key{"quartile", type::choice({"1", "2", "3", "4", "all"}), "the quarter of the storm that has the most rain"}
           .by_default("all"),
       {"percent", type::text(), "the percent of occurrence, from 10% to 90%; by default the median, 50%"}}};
  return form;
}

const std::vector<std::string_view>& distribution_names() {
  static const auto names = [] {
    std::vector<std::string_view> all = names_of(distribution_tables(), &DistributionTable::name);
    all.emplace_back("nested");
    return all;
  }();
  return names;
}

std::optional<Distribution> read_distribution(const Value& value, bool has_duration) {
  const bool is_series = value.yaml().has("step") || value.yaml().has("values") || value.yaml().has("kind");
  std::optional<std::vector<Point>> points = read_fractions(value, is_series, has_duration);
  if (!points) return std::nullopt;

  const Point last = points->back();
  const double whole = last.y > 50 ? 100 : 1;
  constexpr double rounding_of_print = 0.02;
  if (std::abs(last.y / whole - 1) > rounding_of_print || last.x <= 0) {
    value.error(fmt::format("the fractions total {}, not 1 or 100%; {}", rounded_text(last.y),
                            is_series ? "add `kind: cumulative` if they are totals"
                                      : "give the fraction of the depth that has fallen by each time"));
    return std::nullopt;
  }
  if (std::abs(last.y / whole - 1) > 1e-6) {
    value.warn(warn::distribution_scaled,
               {"the distribution totals {}, and is scaled to give the storm's depth", {rounded_text(last.y, 6)}});
  }
  for (Point& point : *points) point = {point.x / last.x, point.y / last.y};
  return Distribution{Curve(std::move(*points)), last.x};
}

}  // namespace stormgraph
