#pragma once

#include <span>

#include "scenario/yaml/tree.hpp"

namespace stormgraph {

inline Steps operator+(Steps steps, const Steps& more) {
  steps.insert(steps.end(), more.begin(), more.end());
  return steps;
}

/// Without its last step.
inline Steps holder_of(const Steps& path) { return {path.begin(), path.end() - (path.empty() ? 0 : 1)}; }

/// The value on one line, with aliases written out.
std::string flow_text(const Yaml& value);

/// In quotes, if it would not be read back as the same text.
std::string scalar_text(std::string_view text);

/// Null if it is not there.
const Yaml* value_at(const Yaml& root, std::span<const std::string> steps);

/// A copy with one value replaced or added; or removed, if `value` is null. Other uses of an anchor keep the old one.
SharedYaml with_value(const Yaml& root, std::span<const std::string> steps, SharedYaml value);

}  // namespace stormgraph
