#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "text/source.hpp"

namespace stormgraph {

struct Yaml;
using SharedYaml = std::shared_ptr<const Yaml>;

/// A key and its value, or an item of a list.
struct YamlEntry {
  std::string key;
  SharedYaml value;
  std::uint32_t key_offset = 0;
  std::uint32_t value_offset = 0;  // of the * if it is an alias
  bool is_alias = false;
  bool is_merged = false;  // brought in by <<

  Place key_place() const;
};

/// A YAML value with its place in the text. Scalars stay as they were typed, and an alias shares its anchor's value.
struct Yaml {
  enum class Kind : std::uint8_t { Null, Scalar, List, Map };

  Kind kind = Kind::Null;
  bool is_flow = false;  // in brackets or braces
  bool is_quoted = false;
  std::uint32_t offset = 0;
  std::uint32_t weight = 1;        // the values within it, with aliases expanded
  const Source* source = nullptr;  // must outlive it
  std::string text;
  std::optional<double> number;  // in SI; set by a search, in place of text
  std::vector<YamlEntry> entries;

  bool is_collection() const { return kind == Kind::List || kind == Kind::Map; }
  /// Of a block, only its first line.
  Place place() const;
  /// The entry with just this key, or the item with this index.
  const YamlEntry* find(std::string_view key) const;
  /// The same, or else the entry in another letter case or spacing, as declared keys may be typed.
  const YamlEntry* find_loosely(std::string_view key) const;
  bool has(std::string_view key) const { return kind == Kind::Map && find_loosely(key) != nullptr; }
  /// The key of an entry, or the index of an item, as a step of a path.
  std::string step_to(std::size_t entry) const {
    return kind == Kind::Map ? entries[entry].key : std::to_string(entry);
  }
};

}  // namespace stormgraph
