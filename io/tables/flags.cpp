#include "tables/flags.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "text/counts.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

enum class FlagMeaning { Remark, Suspect, Bad };

FlagMeaning meaning_of_flag(Cell flag, const std::string& heading) {
  // NCEI's daily files join the measurement, quality and source flags. Any quality flag is a failed check.
  if (const std::vector<std::string_view> parts = split(flag, ',');
      parts.size() > 2 && has_word(heading, {"attributes"}))
    return trimmed(parts[1]).empty() ? FlagMeaning::Remark : FlagMeaning::Bad;
  if (folded(heading) == "qflag") return FlagMeaning::Bad;
  if (has_word(flag, {"no", "not"}) && has_word(flag, {"err", "fail", "fault", "miss"})) return FlagMeaning::Remark;
  if (flag == "M" ||
      has_word(flag, {"bad", "invalid", "err", "missing", "reject", "fail", "unusable", "fault", "malfunc", "delet"}))
    return FlagMeaning::Bad;
  const bool is_suspect =
      flag == "Q" || flag == "X" || flag == "?" || flag == "<" || flag == ">" ||
      has_word(flag, {"suspect", "suspic", "question", "doubt", "poor", "unreliab", "clog", "accum"});
  return is_suspect ? FlagMeaning::Suspect : FlagMeaning::Remark;
}

}  // namespace

bool is_flag_heading(std::string_view heading) {
  const std::string name = folded(heading);
  if (name == "tzcd" || name == "agencycd") return false;
  return heading.ends_with("_cd") || name.ends_with("flag") || name.ends_with("flags") ||
         has_word(heading, {"qualifier", "attributes"}) ||
         is_listed(name, " quality qualitycode qual qc qa qaqc qccode status grade gradecode remark remarks ");
}

std::vector<std::size_t> flag_columns(const Table& table, std::size_t column) {
  const std::vector<std::size_t> data = table.data_columns();
  const auto is_flag = [&](std::size_t other) { return other != column && is_flag_heading(table.heading(other)); };
  const auto next_values =
      std::ranges::find_if(data, [&](std::size_t other) { return other > column && !is_flag(other); });
  std::vector<std::size_t> all;
  for (std::size_t other = 0; other < table.columns(); ++other) {
    if (is_flag(other)) all.push_back(other);
  }
  std::vector<std::size_t> own;
  std::ranges::copy_if(all, std::back_inserter(own), [&](std::size_t other) {
    return other > column && (next_values == data.end() || other < *next_values);
  });
  // One flag that names no column, such as "Quality" at the end of the row, is for all of them.
  const bool is_shared = all.size() == 1 && words_of(table.heading(all[0])).size() == 1;
  return own.empty() && is_shared ? all : own;
}

std::vector<bool> rows_flagged_bad(const Table& table, std::span<const std::size_t> flags, FileReading& reading) {
  struct Tally {
    FlagMeaning meaning;
    std::size_t rows = 0;
  };
  std::vector<bool> is_bad(table.size());
  for (const std::size_t column : flags) {
    const std::string heading = table.heading(column);
    std::map<Cell, Tally> tallies;
    for (std::size_t row = 0; row < table.size(); ++row) {
      const Cell flag = table.cell(row, column);
      if (flag.empty()) continue;
      auto tally = tallies.find(flag);
      if (tally == tallies.end()) tally = tallies.emplace(flag, Tally{meaning_of_flag(flag, heading)}).first;
      ++tally->second.rows;
      if (tally->second.meaning == FlagMeaning::Bad) is_bad[row] = true;
    }
    constexpr std::size_t most_named = 12;
    std::vector<std::string> named;
    for (const auto& [flag, tally] : tallies) {
      const std::string count = fmt::format("{} on {}", in_quotes(flag), count_of(tally.rows, "row"));
      if (named.size() < most_named)
        named.push_back(count + (tally.meaning == FlagMeaning::Bad ? ", counted as missing" : ""));
      if (tally.meaning != FlagMeaning::Suspect) continue;
      reading.doubts.push_back({warn::doubtful_reading,
                                {"{}: column {} has the flag {}, whose values are used as given; check them, and "
                                 "empty the cells of any that are wrong",
                                 {table.rows().source().name(), in_quotes(heading), count}}});
    }
    if (!named.empty())
      reading.remarks.push_back({"Flags in {}: {}", {in_quotes(heading), fmt::to_string(fmt::join(named, "; "))}});
  }
  return is_bad;
}

}  // namespace stormgraph
