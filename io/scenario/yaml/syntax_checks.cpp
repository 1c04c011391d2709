#include "scenario/yaml/syntax_checks.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "scenario/yaml/lost_text.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// The start of a line at or just above `offset` such as "area:10".
std::optional<std::size_t> find_missing_space(std::string_view text, std::size_t offset) {
  std::size_t end = line_end(text, offset);
  for (int lines = 0; lines < 3 && end > 0; ++lines) {
    const std::size_t start = line_start(text, end);
    const std::string_view line = trimmed(text.substr(start, end - start));
    const std::size_t colon = line.find(':');
    if (!line.starts_with('#') && colon < line.size() - 1 && !line.empty() && !is_space(line[colon + 1])) {
      return static_cast<std::size_t>(line.data() - text.data()) + colon;
    }
    end = start == 0 ? 0 : start - 1;
  }
  return std::nullopt;
}

}  // namespace

void refuse_nesting(const Source& source, std::size_t offset) {
  throw InputError(
      source.place_of(offset),
      fmt::format("the nesting is deeper than the limit of {} levels; check for unclosed brackets", deepest_nesting));
}

void refuse_size(const Source& source, std::size_t offset) {
  throw InputError(
      source.place_of(offset),
      fmt::format(
          "the scenario has more than the limit of {} values, counting each alias in full; move long series to files",
          most_values));
}

void check_before_parsing(const Source& source, const Outline& outline) {
  refuse_runaway_quotes(source, outline);
  if (outline.first_tab != std::string::npos) {
    throw InputError(source.place_of(outline.first_tab),
                     "this line is indented with a tab, which YAML does not allow; indent with spaces");
  }
}

bool follows_comma_in_number(std::string_view text, std::size_t offset) {
  return offset >= 2 && offset < text.size() && is_digit(text[offset]) && text[offset - 1] == ',' &&
         is_digit(text[offset - 2]);
}

std::optional<Diagnostic> check_commas_in_list(const Yaml& list) {
  if (!list.is_flow) return std::nullopt;
  const std::string_view text = list.source->text();
  std::optional<std::size_t> tight;
  bool contradicted = false;
  for (const YamlEntry& item : list.entries) {
    const std::size_t at = item.value_offset;
    if (follows_comma_in_number(text, at)) {
      tight = tight.value_or(at);
      contradicted |= text[at] == '0' && at + 1 < text.size() && is_digit(text[at + 1]);
    } else if (&item != &list.entries.front() && at >= 2) {
      contradicted |= text.substr(at - 2, 2) == ", ";
    }
  }
  if (!tight || !contradicted) return std::nullopt;
  return Diagnostic{list.source->place_of(*tight - 1),
                    "a comma within a number would split it in two; write 1500 or 1.5, and put a space after each "
                    "comma between items"};
}

Diagnostic explain_syntax_error(const Source& source, std::size_t offset, const std::string& parser_message) {
  offset = std::min(offset, source.text().size());
  if (source.text().substr(offset, 3) == "```")
    return {source.place_of(offset),
            "this line marks a block of code in Markdown, and is no part of the scenario; remove it"};
  const bool is_in_escape = contains(parser_message, "escape") || contains(parser_message, "hex");
  if (contains(parser_message, "unicode"))
    return {source.place_of(offset), "the code before this is not a whole character; type the character itself"};
  for (const Outline::Quotation& quotation : outline_of(source).long_quotations) {
    const bool ends_here = quotation.open < offset && source.line_of(offset) <= source.line_of(quotation.end);
    if (ends_here && !is_in_escape) return unclosed_quote(source, quotation);
  }
  if (contains(parser_message, "flow")) {
    if (const std::vector<std::size_t> open = outline_of(source, offset).open_brackets; !open.empty()) {
      return {source.place_of(open.back()),
              fmt::format("this bracket is not closed, or a comma is missing, by line {}; check between the two",
                          source.line_of(offset))};
    }
  }
  if (contains(parser_message, "anchor"))
    return {source.place_of(offset),
            "no anchor of this name comes before the alias; check its spelling, or quote the text"};
  if (is_in_escape) {
    return {source.place_of(offset),
            "a backslash within double quotes is special; write paths with / or without quotes"};
  }
  if (const std::optional<std::size_t> colon = find_missing_space(source.text(), offset)) {
    return {source.place_of(*colon), "a key's colon needs a space after it; add one"};
  }
  return {source.place_of(offset),
          fmt::format("this is not valid YAML ({}); check the indentation, and quote text that holds a colon",
                      parser_message)};
}

}  // namespace stormgraph
