#include "text/strings.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "text/encoding.hpp"

namespace stormgraph {
namespace {

bool continues_character(char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; }
char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// The fewest insertions, deletions, changes and swaps of neighbours that turn one into the other.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> two_above(b.size() + 1);
  std::vector<std::size_t> above(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    std::swap(two_above, above);
    std::swap(above, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], two_above[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

bool is_all_digits(std::string_view text) { return !text.empty() && std::ranges::all_of(text, is_digit); }
bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = lower(c);
  return result;
}

std::string capitalized(std::string text) {
  if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string title_case(std::string_view name) { return capitalized(replaced(name, "_", " ")); }

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string replaced(std::string_view text, std::string_view part, std::string_view with) {
  std::string result;
  for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part)) {
    result.append(text.substr(0, at)).append(with);
    text.remove_prefix(at + part.size());
  }
  return result.append(text);
}

std::string folded(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\xE2' && text.substr(i).starts_with("–")) {
      i += 2;
    } else if (!is_space(text[i]) && text[i] != '-' && text[i] != '_') {
      result += lower(text[i]);
    }
  }
  return result;
}

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  bool within = false;
  for (const char c : text) {
    const bool belongs = is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
    if (belongs && !within) words.emplace_back();
    if (belongs) words.back() += lower(c);
    within = belongs;
  }
  return words;
}

bool has_word(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(words_of(text), [&](const std::string& word) {
    return std::ranges::any_of(starts, [&](std::string_view start) { return word.starts_with(start); });
  });
}

bool is_listed(std::string_view word, std::string_view list) { return contains(list, " " + lower_case(word) + " "); }

std::size_t width_of(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, continues_character));
}

std::string printable(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const auto next = static_cast<unsigned char>(i + 1 < text.size() ? text[i + 1] : '\0');
    if (byte == 0xC2 && next >= 0x80 && next < 0xA0) {
      result += fmt::format("\\x{:02x}", next);
      ++i;
    } else if (byte < 0x20 || byte == 0x7F) {
      result += fmt::format("\\x{:02x}", byte);
    } else {
      result += text[i];
    }
  }
  return is_utf8(result) ? result : as_utf8(result);
}

std::string in_quotes(std::string_view text) {
  std::size_t end = std::min<std::size_t>(text.size(), 60);
  while (end < text.size() && continues_character(text[end])) ++end;
  return fmt::format("\"{}{}\"", text.substr(0, end), end < text.size() ? "..." : "");
}

std::string list_of(std::span<const std::string_view> words, std::string_view last_joint) {
  std::string text;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i > 0) text += i + 1 < words.size() ? ", " : fmt::format(" {} ", last_joint);
    text += words[i];
  }
  return text;
}

std::string_view nearest_to(std::string_view typed, std::span<const std::string_view> candidates) {
  constexpr std::size_t longest = 60;
  const std::string plain = folded(typed);
  std::string_view nearest;
  std::size_t least = std::min<std::size_t>(3, (plain.size() + 1) / 3) + 1;
  for (const std::string_view candidate : candidates) {
    if (plain.size() > longest || candidate.size() > longest) continue;
    const std::string other = folded(candidate);
    const bool abbreviates =
        std::min(plain.size(), other.size()) >= 3 && (other.starts_with(plain) || plain.starts_with(other));
    const bool too_unlike = std::max(plain.size(), other.size()) - std::min(plain.size(), other.size()) >= least;
    const std::size_t distance = too_unlike ? least : edit_distance(plain, other);
    if (distance < least || (abbreviates && nearest.empty())) nearest = candidate;
    least = std::min(least, distance);
  }
  return nearest;
}

std::string suggestion(std::string_view typed, std::span<const std::string_view> candidates,
                       std::string_view otherwise) {
  const std::string_view nearest = nearest_to(typed, candidates);
  if (!nearest.empty()) return fmt::format("did you mean {}?", nearest);
  constexpr std::size_t few = 20;
  return candidates.empty() || candidates.size() > few ? std::string(otherwise) : "use " + list_of(candidates);
}

std::string no_such(std::string_view noun, std::string_view typed, std::span<const std::string_view> candidates) {
  return fmt::format("there is no {} {}; {}", noun, in_quotes(typed), suggestion(typed, candidates));
}

}  // namespace stormgraph
