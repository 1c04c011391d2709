#include "routing/local_volume.hpp"

#include <algorithm>
#include <cmath>

namespace stormgraph {

void LocalVolume::fit(const NetworkPool& pool, double depth) {
  constexpr double shortest = 1e-7;  // m to each side; over so little it is a straight line
  const auto volume_at = [&](double at) { return pool.volume(std::min(pool.top, pool.bottom + at)); };
  double reach = std::min(depth / 2, high_ > low_ ? 2 * (high_ - low_) : depth);
  while (true) {
    low_ = std::max(0.0, depth - std::max(reach, shortest));
    high_ = std::min(pool.top - pool.bottom, depth + std::max(reach, shortest));
    constant_ = volume_at(low_);
    const double third = (high_ - low_) / 3;
    const double whole = volume_at(high_) - constant_;
    if (reach <= shortest) {
      linear_ = whole / (high_ - low_);
      square_ = cube_ = 0;
      return;
    }
    // Newton's forward differences.
    const double first = volume_at(low_ + third) - constant_;
    const double second = volume_at(low_ + 2 * third) - constant_ - 2 * first;
    const double last = whole - 3 * (first + second);
    linear_ = (first - second / 2 + last / 3) / third;
    square_ = (second - last) / (2 * third * third);
    cube_ = last / (6 * third * third * third);
    const double between = low_ + third / 2;
    if (std::abs(volume(between) - volume_at(between)) <= 1e-10 * whole / third + 1e-15 * constant_) return;
    reach /= 4;
  }
}

}  // namespace stormgraph
