#include "tables/file_reading.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "tables/table.hpp"
#include "tables/time_zones.hpp"
#include "text/counts.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::string column_sentence(const ColumnUsed& column) {
  std::string text = fmt::format("Column {}{} is the {}", column.index + 1,
                                 column.heading.empty() ? "" : ", " + in_quotes(column.heading) + ",", column.role);
  if (!column.unit.empty()) text += ", in " + (column.unit == "in" ? "inches" : column.unit);
  return column.unit_source.empty() ? text : fmt::format("{} ({})", text, column.unit_source);
}

std::string dates_sentence(const FileReading& reading, Timestamp first, Timestamp last) {
  return fmt::format("The dates run from {} to {}, {}", date_text(first), date_text(last),
                     reading.zone ? fmt::format("in {} ({})", zone_text(*reading.zone), reading.zone_source)
                                  : "in no stated time zone");
}

}  // namespace

void account_for_table(FileReading& reading, const Table& table, const std::vector<std::size_t>& also_used) {
  reading.rows = table.size();
  std::vector<std::size_t> unused;
  for (std::size_t column = 0; column < table.columns(); ++column) {
    if (std::ranges::count(reading.columns, column, &ColumnUsed::index) + std::ranges::count(also_used, column) == 0)
      unused.push_back(column);
  }
  if (!unused.empty()) {
    reading.passed_over.push_back(
        fmt::format("{}: {}", count_of(unused.size(), "other column"), table.list_columns(unused, "and")));
  }
  if (const std::vector<Cell>& notes = table.notes(); !notes.empty()) {
    reading.passed_over.push_back(fmt::format("{} of titles, comments or totals, beginning with {}",
                                              count_of(notes.size(), "line"), in_quotes(notes.front())));
  }
}

std::vector<std::string> reading_sentences(const FileReading& reading, UnitSystem system) {
  if (reading.format.empty()) return {};
  const Formatter format(system);
  std::vector<std::string> sentences{fmt::format("Read as {}, with {}", reading.format, count_of(reading.rows, "row"))};
  for (const ColumnUsed& column : reading.columns) sentences.push_back(column_sentence(column));
  if (reading.first && reading.last) sentences.push_back(dates_sentence(reading, *reading.first, *reading.last));
  for (const Message& remark : reading.remarks) sentences.push_back(format.sentence(remark));
  if (!reading.passed_over.empty())
    sentences.push_back(fmt::format("Passed over: {}", fmt::join(reading.passed_over, "; ")));
  for (std::string& sentence : sentences) sentence = as_utf8(sentence.append("."));
  return sentences;
}

std::string reading_text(std::string_view title, const FileReading& reading, UnitSystem system) {
  std::string text = fmt::format("\n{}\n", printable(title));
  for (const std::string& sentence : reading_sentences(reading, system)) text += "  " + printable(sentence) + "\n";
  return text;
}

}  // namespace stormgraph
