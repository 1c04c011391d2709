#include "scenario/yaml/spans.hpp"

#include <algorithm>

#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::size_t word_end(std::string_view text, std::size_t offset) {
  return std::min(text.find_first_of(" \t\n,]}[{", offset), text.size());
}

}  // namespace

std::size_t after_quotes(std::string_view text, std::size_t open) {
  const char quote = text[open];
  for (std::size_t i = open + 1; i < text.size(); ++i) {
    const bool escapes = quote == '"' ? text[i] == '\\' : text.substr(i, 2) == "''";
    if (escapes) {
      ++i;
    } else if (text[i] == quote) {
      return i + 1;
    }
  }
  return text.size();
}

std::size_t content_start(std::string_view text, std::size_t offset) {
  while (offset < text.size()) {
    if (text[offset] == '&' || text[offset] == '!') {
      offset = word_end(text, offset);
    } else if (text[offset] == '#') {
      offset = line_end(text, offset);
    } else if (is_space(text[offset])) {
      ++offset;
    } else {
      break;
    }
  }
  return offset;
}

std::size_t scalar_end(std::string_view text, std::size_t offset, std::string_view value) {
  const std::size_t start = std::min(content_start(text, offset), text.size());
  const std::string_view rest = text.substr(start);
  if (rest.starts_with('"') || rest.starts_with('\'')) return after_quotes(text, start);
  return rest.starts_with(value) ? start + value.size() : line_end(text, start);
}

std::size_t after_key(std::string_view text, const YamlEntry& entry) {
  return std::min(text.find(':', scalar_end(text, entry.key_offset, entry.key)), text.size() - 1) + 1;
}

std::size_t after_brackets(std::string_view text, std::size_t open) {
  int depth = 0;
  char before = ' ';
  for (std::size_t i = open; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '#' && is_space(text[i - 1])) {
      i = line_end(text, i);
      continue;
    }
    if ((c == '"' || c == '\'') && contains(":,[{", {&before, 1})) i = after_quotes(text, i) - 1;
    if (c == '[' || c == '{') ++depth;
    if ((c == ']' || c == '}') && --depth == 0) return i + 1;
    if (!is_space(c)) before = c;
  }
  return text.size();
}

std::size_t block_end(std::string_view text, std::size_t offset, std::size_t indent) {
  std::size_t end = line_end(text, offset);
  for (std::size_t start = end + 1; start < text.size(); start = line_end(text, start) + 1) {
    const std::string_view line = text.substr(start, line_end(text, start) - start);
    const std::string_view content = trimmed(line);
    if (content.empty() || content.starts_with('#')) continue;
    const auto depth = static_cast<std::size_t>(content.data() - line.data());
    // A list's dashes, and closing brackets, may stand level with their key.
    const bool goes_on =
        depth + 1 == indent && (content.starts_with("- ") || content.starts_with('}') || content.starts_with(']'));
    if (depth < indent && !goes_on) break;
    end = start + line.size();
  }
  return end;
}

std::size_t value_end(std::string_view text, const Yaml& parent, const YamlEntry& entry) {
  if (entry.is_alias) return word_end(text, entry.value_offset);
  const Yaml& value = *entry.value;
  if (value.kind == Yaml::Kind::Null && value.text.empty()) return after_key(text, entry);
  const std::size_t start = content_start(text, entry.value_offset);
  if (value.is_flow) return after_brackets(text, start);
  if (!value.is_collection() && (text[start] == '"' || text[start] == '\'')) return after_quotes(text, start);
  if (!value.is_collection() && text.substr(start).starts_with(value.text)) return start + value.text.size();
  const std::size_t anchor = parent.kind == Yaml::Kind::Map ? entry.key_offset : start;
  return block_end(text, start, anchor - line_start(text, anchor) + (parent.kind == Yaml::Kind::Map ? 1 : 0));
}

}  // namespace stormgraph
