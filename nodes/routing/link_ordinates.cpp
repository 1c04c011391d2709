#include "routing/link_ordinates.hpp"

#include <algorithm>
#include <cmath>

#include "core/ordinates.hpp"

namespace stormgraph {

// A sample must lie between the means on its two sides, unless both of them are rising (or falling) toward it.
Series without_overshoot(Series samples, const Series& means) {
  for (std::size_t i = 1; i < means.size(); ++i) {
    const double before = means[i - 1];
    const double after = means[i];
    if (samples[i] >= std::min(before, after) && samples[i] <= std::max(before, after)) continue;
    const double from_before = 2 * before - (i > 1 ? means[i - 2] : samples[0]);
    const double from_after = 2 * after - (i + 1 < means.size() ? means[i + 1] : samples[i + 1]);
    samples[i] = std::clamp(samples[i], std::min({before, after, std::max(from_before, from_after)}),
                            std::max({before, after, std::min(from_before, from_after)}));
  }
  return samples;
}

Series ordinates_carrying(const Series& means, const Series& samples) {
  Series ordinates(samples.size());
  for (std::size_t i = 0; i < means.size(); ++i) {
    FlowWithinStep within(samples[i]);
    within.add(1, means[i], samples[i + 1]);
    within.write(ordinates, i);
  }
  return ordinates;
}

Series samples_with_volume(Series samples, Series by_volume) {
  constexpr double most_change = 0.03;
  double owed = 0;
  for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
    owed += by_volume[i] - samples[i];
    const auto [low, high] = std::minmax(samples[i - 1], samples[i + 1]);
    if (samples[i] < low || samples[i] > high) continue;
    const double wanted = samples[i] + std::clamp(owed, -most_change * samples[i], most_change * samples[i]);
    owed -= std::clamp(wanted, low, high) - samples[i];
    samples[i] = std::clamp(wanted, low, high);
  }
  const double factor = volume_of(by_volume, 1) / volume_of(samples, 1);
  if (!(std::abs(factor - 1) <= most_change / 6)) return by_volume;
  for (double& flow : samples) flow *= factor;
  return samples;
}

}  // namespace stormgraph
