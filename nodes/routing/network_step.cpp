#include "routing/network_step.hpp"

#include <algorithm>
#include <numbers>

namespace stormgraph {
namespace {

// As fractions of the step: the weight of the flows at the end of each stage, and that of the two earlier flows in the
// second.
constexpr double implicit_weight = 1 - std::numbers::sqrt2 / 2;
constexpr double explicit_weight = std::numbers::sqrt2 / 4;

std::vector<const Series*> inflows_of(const PoolNetwork& network) {
  std::vector<const Series*> inflows;
  inflows.reserve(network.pools.size());
  for (const NetworkPool& pool : network.pools) inflows.push_back(&pool.inflow);
  return inflows;
}

}  // namespace

NetworkStep::NetworkStep(const PoolNetwork& network, const Clock& clock)
    : network_(network),
      clock_(clock),
      solver_(network),
      links_at_(network.pools.size() + 1),
      inflows_(inflows_of(network)),
      first_overflow_(solver_.live_links().size()),
      depths_(solver_.depths()) {
  for (const NetworkPool& pool : network.pools) storage_.push_back(pool.volume(pool.starting_stage));
  storage_.push_back(0);
  for (const PoolLink& link : network.links) {
    const std::size_t index = ends_.size();
    ends_.emplace_back(link.from, link.to.value_or(network.pools.size()));
    links_at_[ends_.back().first].push_back(index);
    links_at_[ends_.back().second].push_back(index);
  }
  volumes_.resize(ends_.size());
  next_storage_.resize(storage_.size());
  restart(0);
}

void NetworkStep::restart(double time) {
  solver_.rate(time);
  first_flows_ = solver_.flows();
}

void NetworkStep::book(std::size_t link, double volume, Series& storage) const {
  storage[ends_[link].first] -= volume;
  storage[ends_[link].second] += volume;
}

/// Flows from earlier in the step must not take more from a pool than it has, as they would when it runs dry.
bool NetworkStep::limit_to_what_is_held() {
  constexpr int most_passes = 50;
  for (int pass = 0; pass < most_passes; ++pass) {
    bool is_clear = true;
    for (std::size_t pool = 0; pool < network_.pools.size(); ++pool) {
      if (next_storage_[pool] >= 0) continue;
      const auto taken_by = [&](std::size_t link) {
        return std::max(0.0, ends_[link].first == pool ? volumes_[link] : -volumes_[link]);
      };
      double taken = 0;
      for (const std::size_t link : links_at_[pool]) taken += taken_by(link);
      const double excess = std::min(taken, -next_storage_[pool]);
      if (excess <= 1e-13 * (1 + taken)) continue;
      is_clear = false;
      for (const std::size_t link : links_at_[pool]) {
        const double given_back = taken_by(link) > 0 ? volumes_[link] * excess / taken : 0;
        volumes_[link] -= given_back;
        book(link, -given_back, next_storage_);
      }
    }
    if (is_clear) return true;
  }
  return false;
}

/// From the start of the span to a fraction of it. The volumes come in as their explicit part.
bool NetworkStep::take_stage(const Span& span, double fraction) {
  const double length = fraction * span.length;
  const double middle = (span.start + length / 2) / clock_.step;
  const std::span<const double> inflows = inflows_.rows_from(span.ordinate);
  const std::size_t count = network_.pools.size();
  for (std::size_t pool = 0; pool < count; ++pool)
    next_storage_[pool] = storage_[pool] + length * (inflows[pool] + middle * (inflows[count + pool] - inflows[pool]));
  for (const std::size_t link : solver_.live_links()) book(link, volumes_[link], next_storage_);
  const double weight = implicit_weight * span.length;
  if (!limit_to_what_is_held() ||
      !solver_.solve(next_storage_, weight, clock_.time(span.ordinate) + span.start + length))
    return false;
  for (std::size_t link = 0; link < ends_.size(); ++link) volumes_[link] += weight * solver_.flows()[link];
  return true;
}

std::optional<double> NetworkStep::attempt(const Span& span) {
  for (std::size_t link = 0; link < ends_.size(); ++link)
    volumes_[link] = implicit_weight * span.length * first_flows_[link];
  if (!take_stage(span, 2 * implicit_weight)) return std::nullopt;
  middle_flows_ = solver_.flows();
  for (double& volume : volumes_) volume *= explicit_weight / implicit_weight;
  if (!take_stage(span, 1)) return std::nullopt;
  for (const std::size_t link : solver_.live_links())
    book(link, implicit_weight * span.length * solver_.flows()[link], next_storage_);
  if (!limit_to_what_is_held()) return std::nullopt;
  return estimate_error(span);
}

// The difference from the method's companion of third order, passed through the last Newton matrix so that it stays
// small for a stiff pool (Hosea and Shampine 1996). Inflows are straight lines, and add nothing to it.
double NetworkStep::estimate_error(const Span& span) {
  errors_.assign(storage_.size(), 0);
  for (const std::size_t link : solver_.live_links()) {
    const double bend = (1 - 4 * explicit_weight) * first_flows_[link] + middle_flows_[link] -
                        2 * implicit_weight * solver_.flows()[link];
    book(link, span.length * bend / 3, errors_);
  }
  double error = solver_.largest_response(errors_);
  // A stage that overshoots the top must not count as an overflow, so the first of one is taken in small steps.
  for (const std::size_t link : std::span(solver_.live_links()).subspan(first_overflow_)) {
    if (volumes_[link] <= 0 || first_flows_[link] > 0) continue;
    const NetworkPool& pool = network_.pools[ends_[link].first];
    error = std::max(error, volumes_[link] * (pool.top - pool.bottom) / pool.volume(pool.top));
  }
  return error;
}

void NetworkStep::accept() {
  std::swap(storage_, next_storage_);
  first_flows_ = solver_.flows();
  depths_ = solver_.depths();
}

void NetworkStep::reject(const Span& span) { solver_.return_to(depths_, clock_.time(span.ordinate) + span.start); }

}  // namespace stormgraph
