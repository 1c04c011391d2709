#pragma once

#include <concepts>
#include <string>
#include <string_view>

#include "text/format.hpp"

namespace stormgraph {

/// "1 row" or "1,200 rows".
std::string count_of(std::integral auto count, std::string_view noun) {
  return fixed_text(static_cast<double>(count), 0).append(" ").append(noun).append(count == 1 ? "" : "s");
}

}  // namespace stormgraph
