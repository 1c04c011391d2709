#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace stormgraph {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n'; }

bool is_all_digits(std::string_view text);
bool contains(std::string_view text, std::string_view part);
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::string capitalized(std::string text);
/// "Side slope" of "side_slope".
std::string title_case(std::string_view name);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string replaced(std::string_view text, std::string_view part, std::string_view with);

/// Lower case without spaces, hyphens or underscores: the form in which keys, methods and units are compared.
std::string folded(std::string_view text);

/// The runs of letters and digits, in lower case.
std::vector<std::string> words_of(std::string_view text);

/// Whether one of its words begins with one of `starts`.
bool has_word(std::string_view text, std::initializer_list<std::string_view> starts);

/// Whether a word, in any letter case, is in a list such as " am pm ".
bool is_listed(std::string_view word, std::string_view list);

/// The offsets of the line that holds `offset`, without its newline.
inline std::size_t line_start(std::string_view text, std::size_t offset) {
  return offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
}
inline std::size_t line_end(std::string_view text, std::size_t offset) {
  return std::min(text.find('\n', offset), text.size());
}

/// The number of characters in UTF-8 text.
std::size_t width_of(std::string_view text);

/// Without accents or control characters, so that each byte is one column wide.
inline bool is_plain(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
}

/// Valid UTF-8 with control characters spelled out, so that a name cannot steer a terminal.
std::string printable(std::string_view text);

/// In quotation marks, and shortened if it is long.
std::string in_quotes(std::string_view text);

/// "a, b or c".
std::string list_of(std::span<const std::string_view> words, std::string_view last_joint = "or");

/// The candidate that `typed` is likely a misspelling of, or nothing.
std::string_view nearest_to(std::string_view typed, std::span<const std::string_view> candidates);

/// "did you mean x?" if one is near, else the choices if they are few, else `otherwise`.
std::string suggestion(std::string_view typed, std::span<const std::string_view> candidates,
                       std::string_view otherwise = "check the spelling");

/// "there is no node "pnd"; did you mean pond?"
std::string no_such(std::string_view noun, std::string_view typed, std::span<const std::string_view> candidates);

template <class Items, class Name>
std::vector<std::string_view> names_of(const Items& items, Name name) {
  std::vector<std::string_view> names;
  names.reserve(std::size(items));
  for (const auto& item : items) names.emplace_back(item.*name);
  return names;
}

}  // namespace stormgraph
