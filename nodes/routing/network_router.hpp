#pragma once

#include <functional>
#include <stdexcept>

#include "routing/pool_network.hpp"

namespace stormgraph {

/// A step whose levels cannot be found, however short it is made.
class UnsolvedStep : public std::runtime_error {
 public:
  UnsolvedStep(std::vector<std::size_t> pools, double time)
      : std::runtime_error("a step cannot be solved"), pools_(std::move(pools)), time_(time) {}

  const std::vector<std::size_t>& pools() const { return pools_; }
  double time() const { return time_; }

 private:
  std::vector<std::size_t> pools_;
  double time_;  // s
};

/// m. A step is divided until its estimated error in every stage is below this, 0.003 ft.
inline constexpr double stage_tolerance = 1e-3;

/// Routes all the pools of a network together. `interrupt` is called now and then, and may throw.
NetworkHistory route_network(const PoolNetwork& network, const Clock& clock,
                             const std::function<void()>& interrupt = {});

}  // namespace stormgraph
