#pragma once

#include "routing/pool_network.hpp"

namespace stormgraph {

/// A pool's volume as a cubic in its depth, over as long a stretch as that is true to a nanometer of stage. Most shapes
/// are cubics between their corners, so the pool itself is seldom asked.
class LocalVolume {
 public:
  bool covers(double depth) const { return depth >= low_ && depth <= high_; }
  /// Around a depth that lies within the pool.
  void fit(const NetworkPool& pool, double depth);

  double volume(double depth) const {
    const double x = depth - low_;
    return constant_ + x * (linear_ + x * (square_ + x * cube_));
  }

  double area(double depth) const {
    const double x = depth - low_;
    return linear_ + x * (2 * square_ + 3 * x * cube_);
  }

 private:
  double low_ = 1;
  double high_ = 0;
  double constant_ = 0;
  double linear_ = 0;
  double square_ = 0;
  double cube_ = 0;
};

}  // namespace stormgraph
