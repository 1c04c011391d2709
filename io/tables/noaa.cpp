#include "tables/noaa.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include "core/units.hpp"
#include "tables/decimal_mark.hpp"
#include "tables/rows.hpp"
#include "text/errors.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// Reads "5-min:" or "2-day".
std::optional<double> duration_in(Cell label) {
  if (label.ends_with(':')) label.remove_suffix(1);
  const std::size_t digits = label.find_first_not_of("0123456789");
  if (digits == 0 || digits > 4) return std::nullopt;
  const std::optional<Unit> unit = unit_named(label.substr(digits));
  const int count = std::stoi(std::string(label.substr(0, digits)));
  if (!unit || unit->powers != powers_of(Dimension::Time) || count == 0) return std::nullopt;
  return count * unit->size;
}

bool is_duration_row(Row row) { return row.size() > 1 && duration_in(row[0]).has_value(); }

Unit unit_of_download(const Rows& rows, std::size_t first_row, const NoaaRequest& request) {
  for (std::size_t i = 0; i < first_row; ++i) {
    const Cell line = Rows::line_of(rows[i]);
    const std::size_t open = line.find('(');
    if (open == std::string_view::npos) continue;
    const std::optional<Unit> stated = unit_named(line.substr(open + 1, line.find(')', open) - open - 1));
    if (!stated || stated->powers.length != 1 || !contains(lower_case(line), "precipitation")) continue;
    if (request.unit &&
        (request.unit->powers != stated->powers || std::abs(request.unit->size / stated->size - 1) > 1e-9)) {
      rows.fail(line, "the file states another unit than the scenario does; remove `unit` from the storm");
    }
    return *stated;
  }
  if (!request.unit) {
    rows.fail(rows[0][0],
              "the file does not state its unit, nor whether it holds depths or intensities; add `unit:` with in, mm, "
              "in/h or "
              "mm/h to the storm");
  }
  return *request.unit;
}

/// The first row of the table of means, or of one of the confidence bounds.
std::size_t find_block(const Rows& rows, NoaaEstimate wanted) {
  NoaaEstimate current = NoaaEstimate::Mean;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::string line = lower_case(Rows::line_of(rows[i]));
    if (contains(line, "upper bound")) current = NoaaEstimate::Upper;
    if (contains(line, "lower bound")) current = NoaaEstimate::Lower;
    if (i > 0 && current == wanted && is_duration_row(rows[i])) return i;
  }
  throw InputError(rows.source().name(),
                   wanted == NoaaEstimate::Mean
                       ? "there are no rows such as \"24-hr:\" under a row of return periods; use the CSV of estimates "
                         "from NOAA's Precipitation Frequency Data Server"
                       : "the file has no table for that bound; download all three from NOAA, or remove `estimate`");
}

/// Counted from the right, as the label before the return periods may be empty or take several cells.
std::size_t find_column(const Rows& rows, std::size_t first_row, double return_period) {
  const std::size_t count = rows[first_row].size() - 1;
  const Row heading = rows[first_row - 1];
  if (heading.size() < count) rows.fail(heading[0], "a row of return periods is expected here, one for each column");
  std::vector<std::string_view> periods;
  for (Cell cell : heading.last(count)) {
    if (cell.starts_with('\'')) cell.remove_prefix(1);  // which keeps a spreadsheet from making a date of 1/2
    if (cell.starts_with("1/")) cell.remove_prefix(2);  // annual maxima are headed by probability
    if (contains(cell, "%") || (cell.size() > 3 && contains(cell, "-") && !contains(lower_case(cell), "y")))
      rows.fail(cell,
                fmt::format("{} is not a return period; download the file again, or write years", in_quotes(cell)));
    periods.push_back(cell.substr(0, cell.find_first_not_of("0123456789.,")));
    if (std::abs(rows.measure(periods.back().empty() ? cell : periods.back(), Dimension::Number, {}) - return_period) <
        1e-9)
      return periods.size();
  }
  rows.fail(heading[0],
            fmt::format("there is no return period of {:g} years; use {}", return_period, list_of(periods)));
}

/// Half of the last digit. A spreadsheet drops trailing zeros, so the finest figure in the row is taken.
double rounding_in(Row row) {
  std::size_t decimals = 0;
  for (const Cell cell : row.subspan(1)) {
    const std::size_t mark = cell.find_first_of(".,");
    if (mark != std::string_view::npos) decimals = std::max(decimals, cell.size() - mark - 1);
  }
  return 0.5 * std::pow(10.0, -static_cast<double>(decimals));
}

FileReading summarize_download(const Rows& rows, std::size_t first, std::size_t column, const Unit& unit,
                               const NoaaRequest& request, std::span<const Point> depths) {
  const bool is_depth = unit.powers.time == 0;
  const double length = unit.size * (is_depth ? 1 : units::hour);
  const bool is_inch = std::abs(length / units::inch - 1) < 1e-9;
  const bool is_usual = is_inch || std::abs(length / units::millimeter - 1) < 1e-9;
  const std::string name = is_usual ? (is_inch ? "in" : "mm") : fmt::format("{:g} m", length);
  const Row periods = rows[first - 1].last(rows[first].size() - 1);
  FileReading summary{.format = "NOAA Atlas 14 precipitation frequency estimates",
                      .rows = depths.size(),
                      .kind = is_depth ? "depth" : "intensity",
                      .peak = measure::depth(depths.back().y),
                      .passed_over = {"the other return periods and estimates"}};
  summary.columns = {{"duration", 0},
                     {summary.kind, column, std::string(periods[column - 1]), name + (is_depth ? "" : "/h"),
                      request.unit ? "from `unit`" : "from the title"}};
  constexpr std::array estimates{"mean", "upper bound", "lower bound"};
  summary.remarks.push_back({"The {} for {} years runs from {} over {} to {} over {}",
                             {estimates.at(static_cast<std::size_t>(request.estimate)),
                              measure::number(request.return_period), measure::depth(depths.front().y),
                              measure::time(depths.front().x), *summary.peak, measure::time(depths.back().x)}});
  for (std::size_t i = 0; i < first; ++i) {
    const Cell line = Rows::line_of(rows[i]);
    for (const std::string_view label : {"Time series type", "Location name", "Latitude", "Longitude"}) {
      if (line.starts_with(label)) summary.remarks.push_back({"{}", {std::string(line)}});
    }
  }
  return summary;
}

}  // namespace

DepthDuration read_noaa(const SharedSource& source, const NoaaRequest& request) {
  const Rows rows(source);
  const std::size_t first = find_block(rows, request.estimate);
  std::size_t end = first;
  while (end < rows.size() && is_duration_row(rows[end])) ++end;
  const Unit unit = unit_of_download(rows, first, request);
  const std::size_t column = find_column(rows, first, request.return_period);
  const Notation notation{.comma = comma_in(rows, first, end, UnitSystem::Us)};

  std::vector<Point> depths;
  std::vector<Point> rounding;
  for (std::size_t i = first; i < end; ++i) {
    const Row row = rows[i];
    const double duration = duration_in(row[0]).value();
    if (row.size() != rows[first].size())
      rows.fail(row[0], "this row has not one value for each return period; correct it");
    if (!depths.empty() && duration <= depths.back().x)
      rows.fail(row[0], "durations must rise from row to row; sort the rows");
    const double size = unit.powers.time == 0 ? unit.size : unit.size * duration;
    depths.push_back({duration, size * rows.measure(row[column], Dimension::Number, notation)});
    rounding.push_back({duration, size * rounding_in(row)});
    if (depths.back().y < 0) rows.fail(row[column], "rain cannot be negative; correct it");
  }
  FileReading summary = summarize_download(rows, first, column, unit, request, depths);
  return {Curve(std::move(depths)), Curve(std::move(rounding)), std::move(summary)};
}

}  // namespace stormgraph
