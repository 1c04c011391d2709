#include "scenario/forms/swallowed_keys.hpp"

#include <algorithm>

#include "scenario/yaml/spans.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// From its quote or its | to its end, with the line breaks that folding takes out of the value.
std::string_view typed_text(const Yaml& value) {
  const std::string_view whole = value.source->text();
  const std::size_t start = content_start(whole, value.offset);
  if (start < whole.size() && (whole[start] == '"' || whole[start] == '\''))
    return whole.substr(start, after_quotes(whole, start) - start);
  return value.text;
}

/// A word and colon that stand where a key could, and that are a key which the map lacks or one that begins a
/// criterion, a node or an outlet. Only in quotes is letter case ignored: a block of notes may well have "Area: 2 ac".
std::string_view find_swallowed_key(std::string_view typed, const Yaml& map, const Form& form) {
  const bool is_quoted = typed.starts_with('"') || typed.starts_with('\'');
  std::size_t start = 0;
  for (std::size_t i = 0; i < typed.size(); ++i) {
    if (contains("\n,{", typed.substr(i, 1))) start = i + 1;
    if (typed[i] != ':' || (i + 1 < typed.size() && !is_space(typed[i + 1]))) continue;
    std::string_view word = trimmed(typed.substr(start, i - start));
    const bool begins_line = start == 0 || typed[start - 1] == '\n';
    const bool begins_item = word.starts_with("- ") || (start > 0 && typed[start - 1] == '{');
    start = i + 1;
    if (word.starts_with("- ")) word = trimmed(word.substr(2));
    if ((word == "check" || word == "type") && (begins_item || begins_line)) return word;
    const auto is_lost = [&](const Key& key) {
      return !key.type.is_prose && (is_quoted && begins_line ? folded(key.name) == folded(word) : key.name == word) &&
             !map.has(key.name);
    };
    if (std::ranges::any_of(form.keys, is_lost)) return word;
  }
  return {};
}

/// The "#2" of `to: Pond #2`.
std::string_view number_cut_off(const Yaml& value) {
  const std::string_view whole = value.source->text();
  const std::size_t start = std::min(content_start(whole, value.offset), whole.size());
  if (!whole.substr(start).starts_with(value.text)) return {};
  const std::string_view rest = whole.substr(start + value.text.size());
  if (rest.size() < 3 || !rest.starts_with(" #") || !is_digit(rest[2])) return {};
  return rest.substr(1, rest.find_first_of(" \n", 1) - 1);
}

}  // namespace

void warn_of_swallowed_keys(const Value& text, const Yaml& map, const Form& form) {
  const Yaml& value = text.yaml();
  if (value.kind != Yaml::Kind::Scalar) return;
  if (!value.is_quoted) {
    if (const std::string_view number = number_cut_off(value); !number.empty()) {
      text.warn(warn::text_not_read,
                {"{}: this is read as {}, because {} begins a comment; put the whole text in quotes, or a space "
                 "after the #",
                 {value.place().text(), in_quotes(value.text), std::string(number)}});
    }
  } else if (const std::string_view key = find_swallowed_key(typed_text(value), map, form); !key.empty()) {
    text.warn(warn::text_not_read,
              {"{}: `{}` is part of this text, and is not read as a key; check the quotes and the indentation, or "
               "reword the text",
               {value.place().text(), std::string(key)}});
  }
}

void warn_of_keys_among_anchors(const Value& anchors, const Form& form) {
  for (const YamlEntry& entry : anchors.yaml().entries) {
    if (key_called(form, entry.key) == nullptr) continue;
    const std::string_view whole = entry.value->source->text();
    const std::size_t end = value_end(whole, anchors.yaml(), entry);
    if (contains(whole.substr(entry.key_offset, end - entry.key_offset), "&")) continue;
    anchors.warn(warn::text_not_read,
                 {"{}: `{}` is indented under `anchors`, where it is not read; move it to the left margin",
                  {entry.key_place().text(), entry.key}});
  }
}

}  // namespace stormgraph
