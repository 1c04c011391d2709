#pragma once

#include "kind/kind.hpp"

namespace stormgraph {

/// Hands on the sum of its inflows.
struct Junction {
  friend NodeTraits traits_of(const Junction& /*junction*/) { return {.type = "junction", .passes_level = true}; }
  friend NodeRunner prepare(const Junction& /*junction*/) {
    return [](const Forcing& forcing, Series inflow) {
      NodeOutput output = output_of(std::move(inflow));
      if (!forcing.surges.empty()) output.surges.emplace_back(forcing.surges.begin(), forcing.surges.end());
      return output;
    };
  }
};

}  // namespace stormgraph
