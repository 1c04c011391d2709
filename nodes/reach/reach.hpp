#pragma once

#include <optional>
#include <variant>

#include "kind/kind.hpp"
#include "reach/channel.hpp"

namespace stormgraph {

/// The reach is a level pool that holds its normal-flow area over its length.
struct StorageRouting {
  Channel channel;
};

struct CungeRouting {
  Channel channel;
};

struct MuskingumRouting {
  double k = 0;  // s
  double x = 0;
};

struct LagRouting {
  double lag = 0;  // s
};

struct Reach {
  std::variant<StorageRouting, CungeRouting, MuskingumRouting, LagRouting> routing;

  /// Null for the methods that have no section.
  const Channel* channel() const;
  Message describe() const;
};

inline NodeTraits traits_of(const Reach& /*reach*/) { return {.type = "reach"}; }
NodeRunner prepare(const Reach& reach);
PooledNode as_pools(const Reach& reach, const Forcing& forcing, const ExpectedInflow& expected);

}  // namespace stormgraph
