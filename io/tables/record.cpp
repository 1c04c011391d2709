#include "tables/record.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <fmt/core.h>

#include "core/units.hpp"
#include "tables/flags.hpp"
#include "tables/headings.hpp"
#include "tables/ncei.hpp"
#include "tables/portland.hpp"
#include "tables/rain_timing.hpp"
#include "tables/record_column.hpp"
#include "tables/record_summary.hpp"
#include "tables/running_totals.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

double value_in(Cell cell, const Rows& rows, Measured measured, Dimension dimension, const Notation& notation) {
  if (is_depth(measured) && cell == "T") return 0;  // a trace
  const bool is_dry =
      cell.size() == 3 && (lower_case(cell) == "dry" || lower_case(cell) == "zfl");  // the USGS's codes for no water
  if (is_dry && measured != Measured::Level) return 0;
  if (is_dry || marks_missing(cell, measured)) return std::numeric_limits<double>::quiet_NaN();
  const double value = rows.measure(cell, dimension, notation);
  if (value < 0 && measured != Measured::Level)
    rows.fail(cell, fmt::format("{} is negative; correct it, or leave the cell empty if it is missing", cell));
  return value;
}

/// Where no column gives the time, a blank line may be a spreadsheet's empty cell.
void doubt_blank_lines(const Table& table, Record& record) {
  const Source& source = table.rows().source();
  const auto line_of = [&](std::size_t row) { return source.line_of(source.offset_of(table.row(row).front())); };
  for (std::size_t row = 1; row < table.size(); ++row) {
    // Some editors leave a blank line after every row.
    if (line_of(row) - line_of(row - 1) == std::min<std::size_t>(2, line_of(1) - line_of(0))) continue;
    record.summary.doubts.push_back(
        {warn::missing_data,
         {"{}: lines without a value are skipped, so later values come earlier; write NA in any that stand for a step",
          {table.rows().place_of(table.row(row).front()).text()}}});
    return;
  }
}

/// Reads one table as a record, a step at a time.
class RecordReader {
 public:
  RecordReader(const Table& table, const RecordOptions& options)
      : table_(table),
        options_(options),
        times_(read_row_times(table, options)),
        ncei_(options.measured == Measured::Rain ? ncei_layout(table, times_, options) : std::nullopt),
        column_(find_column()),
        heading_(ncei_ ? "" : table.heading(column_)),
        unit_(table, column_, role_of(options.measured), unit_hints()),
        record_{.dated = times_.dated, .step = options.step} {}

  Record read() {
    if (!unit_.stated() && (ncei_ || is_swmm_rain(table_))) {
      table_.fail_at(column_,
                     "this kind of file does not state its unit, and comes in several; add `unit: in`, `unit: 0.01 in` "
                     "or `unit: mm` beside `file`");
    }
    if (holds_depths()) choose_kind();
    describe_columns();
    read_values();
    const bool newest_first = record_.readings.front().time > record_.readings.back().time;
    if (is_airport()) take_hourly_reports();
    put_in_order(record_.readings, table_.rows());
    if (ncei_) apply_ncei_flags(table_, *ncei_, newest_first, record_);
    if (std::ranges::all_of(record_.readings, [](const Reading& reading) { return std::isnan(reading.value); }))
      table_.fail_at(column_, "every value in this column is missing; name another column");
    if (holds_depths()) finish_rain();
    record_.holds_for_day = !holds_depths() && times_.has_only_days && states_daily_values(table_, column_);
    return std::move(record_);
  }

 private:
  bool holds_depths() const { return is_depth(options_.measured); }
  bool is_airport() const { return holds_depths() && times_.dated && is_airport_heading(heading_); }
  bool has_swmm_comment() const {
    return table_.rows().separator() != ';' && table_.rows().source().text().starts_with(';');
  }
  bool is_swmm() const {
    return is_swmm_rain(table_) || ((!table_.has_headings() || has_swmm_comment()) && times_.columns.size() == 2 &&
                                    table_.rows().separator() != ',');
  }
  Dimension dimension() const { return dimension_of(options_.measured, record_.kind); }

  void doubt(WarningCode code, const std::string& text) {
    record_.summary.doubts.push_back({code, {"{}: {}", {table_.rows().source().name(), text}}});
  }

  std::size_t find_column() const {
    if (times_.seconds.empty() && !options_.step)
      table_.fail_at(0, "there is no column of times; add `step` beside `file`, as in `step: 10 min`");
    return ncei_ ? ncei_->value_column : value_column(table_, times_, options_);
  }

  ColumnUnit::Hints unit_hints() const {
    ColumnUnit::Hints hints{.by_code = unit_by_code(heading_, options_.measured), .may_be_rate = holds_depths()};
    if (options_.unit) hints.given = {*options_.unit, options_.unit_name, "from `unit`"};
    return hints;
  }

  /// The first note that has one of these words, and does not deny it.
  std::optional<Cell> note_with(std::initializer_list<std::string_view> words) const {
    const auto found = std::ranges::find_if(table_.notes(), [&](Cell note) {
      return has_word(note, words) && !has_word(note, {"not", "non"});
    });
    return found != table_.notes().end() ? std::optional(*found) : std::nullopt;
  }

  void choose_kind() {
    const std::optional<StatedUnit>& unit = unit_.stated();
    const bool unit_is_rate = unit && unit->unit.powers == powers_of(Dimension::Rate);
    const bool file_states_depth = unit && !unit_is_rate && !options_.unit && !unit->is_from_note;
    if (options_.kind) {
      record_.kind = *options_.kind;
    } else if (unit_is_rate || (!file_states_depth && has_word(heading_, {"intensit", "rate"}))) {
      record_.kind = RainKind::Intensity;
      if (!unit_is_rate || !unit->is_from_note) return;
      doubt(warn::doubtful_reading,
            fmt::format("the values are read as intensities in {}, which only a note says ({}); add `kind: intensity` "
                        "to confirm it, or `unit` if they are depths",
                        unit->name, unit->source));
    } else if (says_cumulative(heading_) == Cumulative::Yes) {
      record_.kind = RainKind::Cumulative;
    } else {
      record_.kind_is_assumed = !ncei_ && !is_usgs_heading(heading_, Measured::Rain) && !is_airport();
      const std::optional<Cell> note = note_with({"intensit"});
      if (!note || file_states_depth || !record_.kind_is_assumed) return;
      doubt(warn::doubtful_reading,
            fmt::format("the values are read as depths, but a note says {}; add `kind: intensity` or `kind: depth`",
                        in_quotes(*note)));
    }
  }

  std::string format_name() const {
    if (ncei_) return "a NOAA NCEI rain record";
    if (is_airport()) return "airport weather reports";
    if (is_usgs_heading(heading_, options_.measured)) return "a USGS record";
    if (holds_depths() && is_swmm()) return is_swmm_rain(table_) ? "a SWMM rain file" : "a SWMM time series";
    return fmt::format("a series of {}", role_of(options_.measured).what);
  }

  void describe_columns() {
    FileReading& summary = record_.summary;
    summary.format = format_name();
    describe_times(table_, times_, summary);
    unit_.add_to(summary, dimension());
    if (!ncei_) flags_ = flag_columns(table_, column_);
    if (!ncei_) doubt_column(table_, column_, options_, summary);
    std::vector<std::size_t> also_used = ncei_ ? std::vector{column_ + 1, column_ + 2} : flags_;
    also_used.push_back(unit_.unit_column().value_or(column_));
    also_used.push_back(times_.zone_column.value_or(column_));
    account_for_table(summary, table_, also_used);
    // In NCEI's text layout, the date and its time have one heading, so the later ones are out of place.
    for (ColumnUsed& used : summary.columns) {
      if (ncei_ && table_.rows().separator() == ' ') used.heading.clear();
    }
    if (times_.seconds.empty()) doubt_blank_lines(table_, record_);
  }

  void read_values() {
    const std::vector<bool> is_bad = rows_flagged_bad(table_, flags_, record_.summary);
    Notation notation = table_.notation();
    for (std::size_t row = 0; row < table_.size(); ++row) {
      const Cell cell = table_.cell(row, column_);
      notation.bare_unit = unit_of_values(unit_.unit_of_row(row), dimension());
      const double value = is_bad[row] ? std::numeric_limits<double>::quiet_NaN()
                                       : value_in(cell, table_.rows(), options_.measured, dimension(), notation);
      const double time = times_.seconds.empty()
                              ? static_cast<double>(row + (holds_depths() ? 1 : 0)) * options_.step.value_or(0)
                              : times_.seconds[row];
      if (time < 0 && !times_.dated) table_.rows().fail(table_.row(row).front(), "times begin at 0; correct this row");
      record_.readings.push_back({time, value, cell});
    }
  }

  void take_hourly_reports() {
    keep_hourly_reports(record_);
    if (options_.step.value_or(units::hour) != units::hour)
      doubt(warn::no_effect, "each routine report gives the rain of an hour, so `step` is not used; remove it");
  }

  bool only_rises() const {
    const std::vector<Reading>& readings = record_.readings;
    const auto falls = [](const Reading& a, const Reading& b) { return b.value < a.value; };
    return readings.front().value < readings.back().value &&
           std::ranges::adjacent_find(readings, falls) == readings.end();
  }

  /// "Total" may mean that of each interval, so the values must bear it out.
  void recognize_running_total() {
    const bool is_called_total = has_word(heading_, {"total", "running", "sum", "ytd", "since", "counter"}) ||
                                 says_cumulative(heading_) == Cumulative::Perhaps || note_with({"accumul", "running"});
    const bool is_total = note_with({"cumulative"}) ? looks_like_running_total(record_.readings) || only_rises()
                                                    : is_called_total && looks_like_running_total(record_.readings);
    if (!record_.kind_is_assumed || !is_total) return;
    record_.kind = RainKind::Cumulative;
    record_.kind_is_assumed = false;
    doubt(warn::running_total,
          "the rain is called a total and keeps rising, so it is read as a running total; add `kind: cumulative` to "
          "confirm it, or `kind: depth`");
  }

  /// A heading may call the values a rate, or the rain of a longer time than lies between the rows.
  void doubt_depths() {
    if (options_.kind || record_.kind != RainKind::Depth || is_airport()) return;
    const std::string heading = folded(heading_);
    const auto says = [&](std::initializer_list<std::string_view> parts) {
      return std::ranges::any_of(parts, [&](std::string_view part) { return contains(heading, part); });
    };
    const double step = record_.step.value_or(units::day);
    if (has_word(heading_, {"intensit", "rate"}) && step != units::hour) {
      doubt(warn::doubtful_reading,
            fmt::format("{} is read as the depth in each interval; add `kind: intensity` or `kind: depth`",
                        in_quotes(heading_)));
    } else if ((step < units::hour && says({"lasthour", "pasthour", "hourly"})) ||
               (step < units::day && says({"daily", "today", "last24", "past24", "monthly", "yearly", "eventrain"}))) {
      doubt(warn::running_total,
            fmt::format("{} seems to cover more than one row's interval, but its values are added up; add `kind: "
                        "cumulative` if it is a counter, or use the column with each interval's own rain",
                        in_quotes(heading_)));
    }
  }

  bool is_headed_as_start() const {
    return times_.dated && record_.kind != RainKind::Cumulative &&
           has_word(table_.heading(times_.columns.front()), {"start", "begin"});
  }

  void finish_rain() {
    recognize_running_total();
    // SWMM stamps the start of each interval, in its rain files and its time series alike.
    record_.stamps_start = is_swmm() || is_headed_as_start();
    const bool is_swmm_total =
        is_swmm() && record_.kind == RainKind::Cumulative && options_.stamps_start.value_or(true);
    if (is_swmm_total && record_.readings.front().value > 0 && !is_swmm_rain(table_) && !has_swmm_comment()) {
      doubt(warn::running_total,
            "the first total is counted as rain, as SWMM counts it; if the gage already stood there, add `stamp: end`");
    }
    if (is_swmm_total) take_swmm_increments(record_);
    if (record_.kind == RainKind::Cumulative) carry_total_over_resets(record_, table_.rows());
    if (record_.dated && record_.kind != RainKind::Cumulative) set_interval(record_, table_.rows(), !is_swmm_total);
    set_rain_timing(record_, table_.rows(), options_);
    doubt_depths();
    record_.unlisted_is_missing =
        options_.unlisted_is_missing.value_or(is_usgs_heading(heading_, Measured::Rain) ||
                                              (!ncei_ && !is_swmm() && times_.dated && lists_dry_intervals(record_)));
    if (times_.dated && !options_.unlisted_is_missing) flag_absent_years(record_);
  }

  const Table& table_;
  const RecordOptions& options_;
  RowTimes times_;
  std::optional<NceiLayout> ncei_;
  std::size_t column_;
  std::string heading_;
  ColumnUnit unit_;
  std::vector<std::size_t> flags_;
  Record record_;
};

}  // namespace

bool marks_missing(Cell cell, Measured measured) {
  if (cell.empty()) return true;
  if (!is_digit(cell.back())) return is_word_for_missing(cell) || cell == "m";
  if (cell.size() < 3 || (cell.front() != '9' && cell.front() != '-' && !cell.starts_with("25399"))) return false;
  std::string code = replaced(cell, ",", ".");
  if (contains(code, ".")) code.erase(code.find_last_not_of('0') + 1);
  if (code.ends_with('.')) code.pop_back();
  // 25399.75 is 999.99 in, as NCEI converts it to mm.
  return is_listed(code, " 99999 999999 -999 -9999 -99999 -999999 -999.9 -999.99 ") ||
         (is_depth(measured) && is_listed(code, " 9999 999.9 999.99 9999.9 9999.99 99.99 25399.75 -99 -99.9 -9.99 "));
}

Dimension dimension_of(Measured measured, RainKind kind) {
  if (is_depth(measured)) return kind == RainKind::Intensity ? Dimension::Rate : Dimension::Depth;
  return measured == Measured::Flow ? Dimension::Flow : Dimension::Length;
}

std::optional<Unit> unit_of_values(const std::optional<Unit>& unit, Dimension dimension) {
  const bool is_per_hour = dimension == Dimension::Rate && unit && unit->powers == powers_of(Dimension::Depth);
  return is_per_hour ? Unit{unit->size / units::hour, powers_of(dimension)} : unit;
}

Record read_record(const SharedSource& source, UnitSystem system, std::optional<Comma> comma,
                   const RecordOptions& options) {
  Record record = options.measured == Measured::Rain && is_portland_record(*source)
                      ? read_portland_record(source, options)
                      : RecordReader(Table(source, system, comma), options).read();
  summarize_record(record, options.measured);
  return record;
}

}  // namespace stormgraph
