#pragma once

#include <string_view>

#include "scenario/yaml/tree.hpp"
#include "text/strings.hpp"

// Where things end in YAML text. The parser gives only where they begin.
namespace stormgraph {

/// Past any anchor, tag, spaces and comments.
std::size_t content_start(std::string_view text, std::size_t offset);

/// Just after the colon that follows a key.
std::size_t after_key(std::string_view text, const YamlEntry& entry);

/// Just after the bracket that closes the one at `open`.
std::size_t after_brackets(std::string_view text, std::size_t open);

/// Of the scalar that begins at `offset` and is read as `value`; of its first line, if it is folded over several.
std::size_t scalar_end(std::string_view text, std::size_t offset, std::string_view value);
std::size_t after_quotes(std::string_view text, std::size_t open);
/// The end of the last line, from the one at `offset` on, in a run that is indented by at least `indent`.
std::size_t block_end(std::string_view text, std::size_t offset, std::size_t indent);

std::size_t value_end(std::string_view text, const Yaml& parent, const YamlEntry& entry);

}  // namespace stormgraph
