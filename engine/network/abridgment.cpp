#include "network/abridgment.hpp"

#include <algorithm>
#include <cmath>

#include "core/units.hpp"

namespace stormgraph {
namespace {

/// In order of the nodes that take them, so that sums do not depend on a hash.
std::vector<const Series*> flows_of(const Inflows& inflows) {
  std::map<std::size_t, const Series*> by_node;
  for (const auto& [node, bundle] : inflows) by_node[node] = &bundle.front().flow;
  std::vector<const Series*> flows;
  for (const auto& [node, flow] : by_node) {
    if (largest(*flow) > 0) flows.push_back(flow);
  }
  return flows;
}

double wettest_month_of(const Series& flow, double step) {
  const std::size_t month = steps_to_cover(30 * units::day, step);
  double within = 0;
  double wettest = 0;
  for (std::size_t i = 0; i < flow.size(); ++i) {
    within += flow[i] - (i >= month ? flow[i - month] : 0);
    wettest = std::max(wettest, within);
  }
  return wettest;
}

std::vector<std::size_t> even_ordinates(const Clock& clock, std::size_t stride) {
  std::vector<std::size_t> ordinates{0};
  while (ordinates.back() < clock.steps) ordinates.push_back(ordinates.back() + stride);
  return ordinates;
}

std::vector<std::size_t> uneven_ordinates(const Supply& whole, double resolution, double end_of_supply) {
  const Clock& clock = whole.clock;
  const std::vector<const Series*> flows = flows_of(whole.inflows);
  Series steps_per_flow;
  for (const Series* flow : flows)
    steps_per_flow.push_back(resolution / wettest_month_of(*flow, clock.step) / static_cast<double>(flows.size()));
  // Time alone adds steps too, so that a pond's recession is followed.
  const double steps_per_step = 0.3 * resolution * clock.step / std::clamp(end_of_supply, clock.step, 90 * units::day);

  std::vector<std::size_t> ordinates{0};
  std::size_t longest = 1;  // a step is at most twice the last, as a pond still drains fast after a burst
  double due = 0;
  for (std::size_t i = 1; i <= clock.steps; ++i) {
    double added = steps_per_step;
    for (std::size_t k = 0; k < flows.size(); ++k) added += steps_per_flow[k] * std::abs((*flows[k])[i]);
    const std::size_t length = i - 1 - ordinates.back();
    if (length > 0 && (due + added > 1 || length == longest)) {
      ordinates.push_back(i - 1);
      longest = 2 * length;
      due = 0;
    }
    due += added;
  }
  ordinates.push_back(clock.steps);
  return ordinates;
}

/// Each is the mean of the ordinates from halfway to the one before until halfway to the next.
Series means_around(std::span<const std::size_t> ordinates, const Series& flow) {
  if (flow.empty()) return flow;
  const auto at = [&](std::size_t i) { return flow[std::min(i, flow.size() - 1)]; };
  Series means(ordinates.size());
  Series counts(ordinates.size());
  for (std::size_t j = 0; j + 1 < ordinates.size(); ++j) {
    const std::size_t from = ordinates[j];
    const std::size_t to = ordinates[j + 1];
    double first = at(from) / 2;
    double second = at(to) / 2;
    for (std::size_t i = from + 1; i < to; ++i) {
      const double in_first = 2 * i == from + to ? 0.5 : static_cast<double>(2 * i < from + to);
      first += in_first * at(i);
      second += (1 - in_first) * at(i);
    }
    means[j] += first;
    means[j + 1] += second;
    counts[j] += static_cast<double>(to - from) / 2;
    counts[j + 1] += static_cast<double>(to - from) / 2;
  }
  for (std::size_t j = 0; j < means.size(); ++j) means[j] /= counts[j];
  return means;
}

UnevenSteps steps_at(std::span<const std::size_t> ordinates, const Clock& clock) {
  UnevenSteps steps;
  for (std::size_t j = 0; j < ordinates.size(); ++j) {
    steps.times.push_back(clock.time(ordinates[j]));
    steps.weights.push_back(
        clock.time(ordinates[std::min(j + 1, ordinates.size() - 1)] - ordinates[std::max<std::size_t>(j, 1) - 1]) / 2);
  }
  return steps;
}

}  // namespace

const Supply& Abridgment::of(const Supply& whole, double end_of_supply) const {
  const std::scoped_lock lock(mutex_);
  const auto [entry, is_new] = made_.try_emplace(&whole);
  auto& [supply, steps] = entry->second;
  if (!is_new) return supply;

  const Clock& clock = whole.clock;
  const double stride = std::floor(std::min(end_of_supply, 30 * units::day) / clock.step / resolution_);
  const std::vector<std::size_t> ordinates =
      is_even_ ? even_ordinates(clock, static_cast<std::size_t>(std::max(1.0, stride)))
               : uneven_ordinates(whole, resolution_, end_of_supply);
  if (!is_even_) steps = steps_at(ordinates, clock);
  supply.clock = {is_even_ ? clock.time(ordinates[1]) : clock.step, ordinates.size() - 1, is_even_ ? nullptr : &steps};
  for (const auto& [node, bundle] : whole.inflows)
    supply.inflows[node] = {{means_around(ordinates, bundle.front().flow)}};
  return supply;
}

}  // namespace stormgraph
