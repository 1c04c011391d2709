#include "scenario/readers/rainfall.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/series.hpp"
#include "scenario/readers/file_keys.hpp"
#include "scenario/readers/idf.hpp"
#include "scenario/readers/pair_table.hpp"
#include "storm/design_storm.hpp"
#include "text/format.hpp"

namespace stormgraph {
namespace {

constexpr auto estimates = std::to_array<Word<NoaaEstimate>>(
    {{"mean", NoaaEstimate::Mean}, {"upper", NoaaEstimate::Upper}, {"lower", NoaaEstimate::Lower}});

std::optional<DepthDuration> read_noaa_depths(Fields& fields) {
  fields.text("noaa");
  const NoaaRequest request{fields.number("return_period") / *bare_size(Dimension::Years, UnitSystem::Us),
                            fields.chosen("estimate", estimates).meaning, read_unit(fields, "unit")};
  if (request.unit && request.unit->powers != powers_of(Dimension::Depth) &&
      request.unit->powers != powers_of(Dimension::Rate)) {
    fields.error("unit", "this is no depth or intensity; use in, mm, in/h or mm/h");
  }
  std::optional<DepthDuration> table;
  if (fields.ok())
    reading_file(fields.needed("noaa").value(),
                 [&](const SharedSource& source) { return table.emplace(read_noaa(source, request)).summary; });
  return table;
}

std::optional<DepthDuration> read_typed_depths(Fields& fields) {
  const auto table = read_table(fields.needed("depths").value(),
                                {{roles::time, roles::rain}, positive, {min_size, rain_depth.high}, true});
  return table ? std::optional(DepthDuration{Curve(table->points), Curve({{0, 0}})}) : std::nullopt;
}

}  // namespace

Type noaa_estimate_type() { return type::choice_of(estimates); }

Rainfall::Rainfall(Fields& storm, std::string_view key) : fields_(storm), key_(key) {
  if (key == "depth") depth_ = storm.number("depth");
  if (key == "noaa") table_ = read_noaa_depths(storm);
  if (key == "depths") table_ = read_typed_depths(storm);
  if (key != "idf") return;
  const Value idf = storm.needed("idf").value();
  if (is_idf_formula(idf)) {
    formula_ = read_idf_formula(idf);
  } else if (std::optional<Curve> depths = read_idf_table(idf)) {
    table_ = DepthDuration{std::move(*depths), Curve({{0, 0}})};
  }
}

std::vector<double> Rainfall::durations() const {
  return table_ ? table_->depths.xs() : std::vector{IdfFormula::shortest, IdfFormula::longest};
}

/// The rows that a storm of this duration rests on, if they are fit for it.
std::optional<Curve> Rainfall::usable_rows(const DepthDuration& table, double duration, bool nested) const {
  const Formatter format(fields_.context().units);
  const auto rows = table.depths.points();
  if (duration < rows.front().x * (1 - 1e-9) || duration > rows.back().x * (1 + 1e-9)) {
    fields_.error("duration", fmt::format("the table runs from {} to {}; choose a duration within it",
                                          format.quantity(measure::time(rows.front().x)),
                                          format.quantity(measure::time(rows.back().x))));
    return std::nullopt;
  }
  const auto last = std::ranges::find_if(rows, [&](const Point& row) { return row.x >= duration * (1 - 1e-9); });
  const auto first = nested ? rows.begin() : last - (last->x > duration * (1 + 1e-9) ? 1 : 0);
  const std::vector<Point> used(first, last + 1);
  const auto coarseness = [&](const Point& row) { return table.rounding(row.x) / row.y; };
  const bool falls =
      std::ranges::adjacent_find(used, [](const Point& a, const Point& b) { return b.y < a.y; }) != used.end();
  if (falls || std::ranges::any_of(used, [](const Point& row) { return row.y <= 0; })) {
    fields_.error("noaa",
                  "the file's figures are too coarsely rounded for this duration: they give no rain, or less for a "
                  "longer time; download depths instead of intensities");
    return std::nullopt;
  }
  const Point worst = std::ranges::max(used, {}, coarseness);
  if (coarseness(worst) > coarse_rounding && (!nested || table.rounding(worst.x) > 0.51 * units::millimeter)) {
    fields_.warn("noaa", warn::coarse_rainfall,
                 {"the file's figure for {} is rounded so coarsely that the "
                  "depth may be off by {}; download depths in inches instead",
                  {measure::time(worst.x), measure::fraction(coarseness(worst))}});
  }
  return Curve(used);
}

std::optional<double> Rainfall::depth(double duration) const {
  if (table_) {
    const std::optional<Curve> rows = usable_rows(*table_, duration, false);
    return rows ? std::optional(depth_for_duration(*rows, duration)) : std::nullopt;
  }
  if (!formula_) return depth_;
  if (const double wettest = formula_->wettest_duration(); duration > wettest * (1 + 1e-9)) {
    fields_.warn("idf", warn::depth_falls,
                 {"with `c` above 1, the formula gives less rain for a longer storm beyond {}, so storage and volumes "
                  "may be too low; check the durations that it was fitted for, or give a table",
                  {measure::time(wettest)}});
  }
  return formula_->depth(duration);
}

std::optional<Curve> Rainfall::depths_up_to(double duration, double block) const {
  if (table_) return usable_rows(*table_, duration, true);
  if (!formula_) return std::nullopt;
  if (duration > formula_->wettest_duration() * (1 + 1e-9)) {
    fields_.error("idf",
                  Formatter(fields_.context().units)
                      .sentence({"with `c` above 1, the formula gives less rain for a longer storm beyond {}, so "
                                 "the blocks would be negative; shorten the `duration`, or give a table",
                                 {measure::time(formula_->wettest_duration())}}));
    return std::nullopt;
  }
  const std::size_t blocks = std::max<std::size_t>(1, steps_to_cover(duration, block));
  std::vector<Point> depths;
  for (std::size_t count = 1; count <= blocks; ++count) {
    const double length = duration * static_cast<double>(count) / static_cast<double>(blocks);
    depths.push_back({length, formula_->depth(length)});
  }
  return Curve(std::move(depths));
}

std::string Rainfall::origin() const {
  const Formatter format(fields_.context().units);
  if (formula_) {
    return fmt::format("; from the IDF formula i = {} / (t + {})^{}, in {} with t in minutes",
                       exact_text(format.convert(measure::rate(formula_->a))), exact_text(formula_->b / units::minute),
                       exact_text(formula_->c), format.unit(Dimension::Rate));
  }
  if (key_ == "idf") return "; from the scenario's table of intensities";
  if (key_ == "depths") return "; from the scenario's table of depths";
  if (key_ != "noaa") return "";
  return fmt::format(
      "; from the {} estimate for {} years in the NOAA Atlas 14 file {}", fields_.choice("estimate"),
      rounded_text(Formatter(UnitSystem::Us).convert({Dimension::Years, fields_.number("return_period")})),
      fields_.text("noaa"));
}

}  // namespace stormgraph
