#include "tables/notes.hpp"

#include <span>

#include <fmt/core.h>

#include "tables/cells.hpp"
#include "tables/dates.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

using NoteWords = std::span<const NoteWord>;

bool is_unit_label(std::string_view word) { return is_listed(word, " unit units uom "); }

/// Whether the word at `at` is put forward as a unit by what stands before it.
bool is_introduced(NoteWords words, std::size_t at) {
  if (words[at].after == '(' || words[at].after == '[') return true;
  return at > 0 && (is_unit_label(words[at - 1].text) || is_listed(words[at - 1].text, " in are "));
}

/// The number of words in the longest unit that begins at `at`, such as "cubic feet per second".
std::size_t unit_length(NoteWords words, std::size_t at) {
  if (!is_letter(words[at].text.front())) return 0;
  constexpr std::size_t longest = 4;
  std::size_t length = 0;
  for (std::size_t end = at; end < std::min(words.size(), at + longest); ++end) {
    if (end > at && (words[end].after != ' ' || (end == at + 1 && words[at].text.size() == 1))) break;
    if (unit_named({words[at].text.data(), words[end].text.data() + words[end].text.size()})) length = end - at + 1;
  }
  return length;
}

/// 0.01 for "hundredths of an" or "in 0.01" before the unit at `at`, and 1 if nothing scales it.
double scale_before(NoteWords words, std::size_t at) {
  while (at > 0 && is_listed(words[at - 1].text, " of a an ")) --at;
  if (at == 0) return 1;
  const std::string_view word = words[at - 1].text;
  const bool may_be_figure = is_introduced(words, at - 1);
  const auto says = [&](std::string_view spelled, std::string_view figures) {
    return is_listed(word, spelled) || (may_be_figure && is_listed(word, figures));
  };
  if (says(" tenths tenth ", " 0.1 .1 1/10 ")) return 0.1;
  if (says(" hundredths hundredth ", " 0.01 .01 1/100 ")) return 0.01;
  if (says(" thousandths ", " 0.001 .001 1/1000 ")) return 0.001;
  if (says(" million millions ", " 1000000 10^6 ")) return 1e6;
  return says(" thousand thousands x1000 ", " 1000 10^3 ") ? 1000 : 1;
}

/// None if the words at [at, end) are plain English, as in "flow meter" or "rain in June".
std::optional<UnitMention::Use> use_of(NoteWords words, std::size_t at, std::size_t end) {
  using Use = UnitMention::Use;
  const std::string_view word = words[at].text;
  const std::string_view before = at > 0 ? words[at - 1].text : "";
  const bool ends_clause = end == words.size() || words[end].after != ' ';
  if (end == at + 1 && is_listed(word, " in ") && !ends_clause) return std::nullopt;
  if (!ends_clause && is_listed(words[end].text, " x * x10 x100 x1000 per ")) return Use::OfNumber;  // "ft3 x 1000"
  if (is_unit_label(before) || scale_before(words, at) != 1) return Use::Declared;
  if (word == "M" || is_listed(before, " from not ")) return std::nullopt;
  if (words[at].after == ' ' && is_bare_number(before)) return Use::OfNumber;
  const bool labels_number =
      end + 1 == words.size() && contains(":=,;\t", {&words[end].after, 1}) && is_bare_number(words[end].text);
  if (labels_number) return Use::OfNumber;
  if (is_introduced(words, at) || (words[at].after != ' ' && ends_clause)) return Use::Declared;
  const bool is_english = end == at + 1 && (word.size() == 1 || is_listed(word, " in meter foot acre inch mile yard "));
  return is_english ? std::nullopt : std::optional(Use::Bare);
}

}  // namespace

std::vector<NoteWord> note_words(std::string_view line) {
  constexpr std::size_t longest_note = 500;
  line = line.substr(0, longest_note);
  const auto separates = [&](std::size_t at) {
    const bool is_in_time =
        line[at] == ':' && at > 0 && at + 1 < line.size() && is_digit(line[at - 1]) && is_digit(line[at + 1]);
    return !is_in_time && contains(" \t\n,;:=()[]\"|#", line.substr(at, 1));
  };
  std::vector<NoteWord> words;
  char after = '\n';
  std::size_t at = 0;
  while (at < line.size()) {
    if (separates(at)) {
      if (line[at] != ' ' && line[at] != '"') after = line[at];
      ++at;
      continue;
    }
    const std::size_t begin = at;
    while (at < line.size() && !separates(at)) ++at;
    const bool ends_sentence = at - begin > 3 && line[at - 1] == '.';
    words.push_back({line.substr(begin, at - begin - (ends_sentence ? 1 : 0)), after});
    after = ends_sentence ? '.' : ' ';
  }
  return words;
}

std::vector<UnitMention> units_mentioned(std::string_view line) {
  const std::vector<NoteWord> words = note_words(line);
  std::vector<UnitMention> mentions;
  std::string subject;
  std::size_t at = 0;
  while (at < words.size()) {
    const std::size_t end = at + unit_length(words, at);
    const std::optional<UnitMention::Use> use = end > at ? use_of(words, at, end) : std::nullopt;
    if (!use) {
      subject.append(words[at++].text).append(" ");
      continue;
    }
    const std::string name(words[at].text.data(), words[end - 1].text.data() + words[end - 1].text.size());
    const Unit unit = unit_named(name).value_or(Unit());
    const double scale = scale_before(words, at);
    mentions.push_back(
        {{scale * unit.size, unit.powers}, scale == 1 ? name : fmt::format("{:.10g} {}", scale, name), subject, *use});
    // "Rain for 24 hours, in mm" is still about the rain.
    if (*use != UnitMention::Use::OfNumber) subject.clear();
    at = end;
  }
  return mentions;
}

std::string_view date_mentioned(std::string_view line) {
  const std::vector<NoteWord> words = note_words(line);
  for (std::size_t at = 0; at < words.size(); ++at) {
    for (const std::size_t last : {at, std::min(at + 2, words.size() - 1)}) {
      const std::string_view text(words[at].text.data(), words[last].text.data() + words[last].text.size());
      if (read_date(text)) return text;
    }
  }
  return {};
}

}  // namespace stormgraph
