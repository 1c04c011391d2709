#include "tables/maxima.hpp"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/format.h>

#include "tables/flags.hpp"
#include "tables/record.hpp"
#include "text/counts.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::optional<std::size_t> usgs_column(const Table& table, std::string_view heading) {
  for (std::size_t column = 0; column < table.columns(); ++column) {
    if (table.heading(column) == heading) return column;
  }
  return std::nullopt;
}

/// What a USGS peak is, if its codes put it outside the systematic record, of which a fit needs a fair sample.
std::string_view unsystematic_peak(Cell codes) {
  constexpr auto kinds = std::to_array<Word<std::string_view>>(
      {{"7", "a historic peak (code 7)"}, {"3", "a dam failure (code 3)"}, {"O", "an opportunistic value (code O)"}});
  for (const std::string_view code : split(codes, ',')) {
    for (const auto& kind : kinds) {
      // Older files run their codes together, as in 27.
      if (contains(code, kind.name)) return kind.meaning;
    }
  }
  return {};
}

struct MaximaColumns {
  std::size_t values = 0;
  std::optional<std::size_t> year;
  std::optional<std::size_t> usgs_date;
  std::optional<std::size_t> usgs_codes;
};

MaximaColumns find_maxima_columns(const Table& table, const std::string& name) {
  MaximaColumns found{.usgs_date = usgs_column(table, "peak_dt")};
  const std::optional<std::size_t> named = name.empty() ? usgs_column(table, "peak_va") : table.column_named(name);
  std::vector<std::size_t> free = table.data_columns();
  if (named) std::erase(free, *named);
  if (!found.usgs_date) found.year = table.column_for({"year", "year wy", Dimension::Number}, free);
  std::erase_if(free,
                [&](std::size_t column) { return column == found.year || is_flag_heading(table.heading(column)); });
  if (!named && free.size() != 1)
    table.fail_at(0, fmt::format("the maxima could be in {}; add --column", table.list_columns(table.data_columns())));
  found.values = named ? *named : free[0];
  found.usgs_codes = usgs_column(table, "peak_cd");
  return found;
}

/// As it is written, or the water year of a USGS date, whose month may be 00.
std::string year_of_row(const Table& table, const MaximaColumns& columns, std::size_t row) {
  if (columns.year) {
    const Cell year = table.cell(row, *columns.year);
    return std::string(year.ends_with(".0") ? year.substr(0, year.size() - 2) : year);
  }
  const Cell date = columns.usgs_date ? table.cell(row, *columns.usgs_date) : Cell();
  if (date.size() < 7 || !is_all_digits(date.substr(0, 4)) || date.substr(5, 2) == "00") return "";
  return std::to_string(std::stoi(std::string(date.substr(0, 4))) + (date.substr(5, 2) >= "10" ? 1 : 0));
}

/// The figures are not converted, but they must all be in one unit.
void name_unit_of_maxima(const Table& table, ColumnUsed& used) {
  used.unit_source = "the results are in the same unit";
  if (used.heading == "peak_va") used.unit = "cfs";
  for (std::size_t column = 0; column < table.columns(); ++column) {
    if (!has_word(table.heading(column), {"unit", "uom"}) || column == used.index) continue;
    used.unit = table.first_value(column);
    for (std::size_t row = 0; row < table.size(); ++row) {
      const Cell cell = table.cell(row, column);
      if (!cell.empty() && folded(cell) != folded(used.unit))
        table.rows().fail(cell, fmt::format("the rows above are in {}; give all maxima in one unit", used.unit));
    }
  }
}

void summarize_maxima(const Table& table, const MaximaColumns& columns, const std::vector<std::size_t>& flags,
                      AnnualMaxima& read) {
  FileReading& summary = read.summary;
  summary.format = columns.usgs_date ? "USGS annual peaks" : "a table of annual maxima";
  if (const std::optional<std::size_t> year = columns.year ? columns.year : columns.usgs_date)
    summary.columns.push_back({columns.year ? "year" : "date", *year, table.heading(*year)});
  summary.columns.push_back({"annual maximum", columns.values, read.heading});
  name_unit_of_maxima(table, summary.columns.back());
  account_for_table(summary, table, flags);
  if (read.values.empty()) return;
  summary.peak = measure::number(std::ranges::max(read.values));
  Message range{"{} maxima are used, from {} to {}",
                {std::to_string(read.values.size()), measure::number(std::ranges::min(read.values)), *summary.peak}};
  if (!read.years.empty()) {
    range += {", in the years {} to {}",
              {std::to_string(std::ranges::min(read.years)), std::to_string(std::ranges::max(read.years))}};
  }
  summary.remarks.push_back(std::move(range));
}

}  // namespace

AnnualMaxima read_maxima(const Table& table, const std::string& name) {
  const MaximaColumns columns = find_maxima_columns(table, name);
  AnnualMaxima read{table.heading(columns.values)};
  const std::vector<std::size_t> flags = flag_columns(table, columns.values);
  const std::vector<bool> is_bad = rows_flagged_bad(table, flags, read.summary);
  std::set<std::string> years_seen;
  std::size_t blanks = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const Cell cell = table.cell(row, columns.values);
    const std::string year = year_of_row(table, columns, row);
    const Cell dated = table.cell(row, columns.year.value_or(columns.usgs_date.value_or(0)));
    if (const std::string_view kind = columns.usgs_codes ? unsystematic_peak(table.cell(row, *columns.usgs_codes)) : "";
        !kind.empty()) {
      const std::string peak =
          fmt::format("the peak of {}, {}, which is {}", dated, cell.empty() ? "blank" : cell, kind);
      read.summary.passed_over.push_back(peak);
      read.summary.doubts.push_back(
          {warn::missing_data,
           {"{}, is left out, as it is no part of the systematic record; to weigh it, use Bulletin 17C", {peak}}});
      continue;
    }
    if (!year.empty() && std::ranges::none_of(year, is_digit))
      table.rows().fail(dated, fmt::format("{} is not a year; remove this row", in_quotes(year)));
    if (!year.empty() && !years_seen.insert(year).second)
      table.rows().fail(dated, fmt::format("the year {} is listed twice; keep only its maximum value", year));
    if (is_bad[row] || marks_missing(cell, Measured::Flow)) {
      ++blanks;
      continue;
    }
    read.values.push_back(table.rows().measure(cell, Dimension::Number, table.notation()));
    if (read.values.back() < 0)
      table.rows().fail(cell, "a maximum cannot be negative; correct it, or leave the cell empty");
    if (is_all_digits(year) && year.size() <= 4) read.years.push_back(std::stoi(year));
  }
  if (read.years.size() != read.values.size()) read.years.clear();
  if (blanks > 0) {
    read.summary.doubts.push_back(
        {warn::missing_data, {"there is no value for {}, which the study leaves out", {count_of(blanks, "year")}}});
  }
  summarize_maxima(table, columns, flags, read);
  return read;
}

}  // namespace stormgraph
