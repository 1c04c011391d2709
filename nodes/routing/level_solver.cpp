#include "routing/level_solver.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace stormgraph {
namespace {

constexpr int most_iterations = 60;
constexpr int undamped_iterations = 6;
constexpr double overflow_per_depth = 1;  // m2/s; any scale will do
constexpr double least_area = 1e-9;       // m2, so that a pool that comes to a point has an equation
constexpr double past_a_stop = 2e-7;      // m
constexpr double last_digits = 4 * std::numeric_limits<double>::epsilon();
constexpr double no_tailwater = -1e9;  // m; finite, so that differences of it are 0

SparseSystem system_of(const PoolNetwork& network) {
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (const PoolLink& link : network.links) {
    if (link.to) edges.emplace_back(link.from, *link.to);
  }
  return {network.pools.size(), edges};
}

}  // namespace

LevelSolver::LevelSolver(const PoolNetwork& network)
    : network_(network),
      system_(system_of(network)),
      count_(network.pools.size()),
      pools_(count_ + 1),
      stops_(count_),
      idle_overflows_(count_),
      places_(network.links.size()),
      depths_(count_),
      earlier_depths_(count_),
      flows_(network.links.size()),
      shortfalls_(count_ + 1),
      coefficients_(system_.slots() + 1) {
  for (std::size_t index = 0; index < network.links.size(); ++index) {
    const PoolLink& link = network.links[index];
    if (link.is_overflow()) {
      idle_overflows_[link.from] = index;
      continue;
    }
    add_link(index);
    for (const double jump : link.jumps) {
      for (const double side : {-ramp_height, ramp_height})
        stops_[link.from].push_back(jump + side - network.pools[link.from].bottom);
    }
  }
  for (std::size_t index = 0; index < count_; ++index) {
    const NetworkPool& given = network.pools[index];
    const double height = pools_[index].height = given.top - given.bottom;
    pools_[index].bottom = given.bottom;
    std::erase_if(stops_[index], [&](double depth) { return depth <= 0 || depth >= height; });
    stops_[index].insert(stops_[index].end(), {-out_of_reach, 0, height, out_of_reach});
    std::ranges::sort(stops_[index]);
    place(index, given.starting_stage > given.bottom ? given.starting_stage - given.bottom : -ramp_height);
    find_stops(index);
  }
}

void LevelSolver::add_link(std::size_t index) {
  const PoolLink& link = network_.links[index];
  const auto narrow = [](std::size_t number) { return static_cast<std::uint32_t>(number); };
  const auto slot = [&](std::optional<std::size_t> row, std::optional<std::size_t> column) {
    return narrow(row && column ? system_.slot(*row, *column) : system_.slots());
  };
  if (!link.feels_to && link.tailwater.points().size() > 1) given_.push_back(index);
  places_[index] = links_.size();
  live_.push_back(index);
  links_.push_back({.given_tailwater = link.tailwater.empty() ? no_tailwater : link.tailwater(0),
                    .from = narrow(link.from),
                    .to = narrow(link.to.value_or(count_)),
                    .from_by_to = slot(link.from, link.to),
                    .to_by_from = slot(link.to, link.from),
                    .to_by_to = slot(link.to, link.to),
                    .feels_to = link.feels_to,
                    .is_overflow = link.is_overflow(),
                    .is_running = !link.pump});
}

void LevelSolver::place(std::size_t index, double depth) {
  Pool& pool = pools_[index];
  depths_[index] = depth;
  const double within = std::clamp(depth, 0.0, pool.height);
  if (!pool.shape.covers(within)) [[unlikely]]
    pool.shape.fit(network_.pools[index], within);
  pool.is_within = within == depth;
  pool.stage = pool.bottom + within;
  pool.wet = std::min(1.0, 1 + depth * (1 / ramp_height));
  pool.volume = pool.shape.volume(within);
  pool.area = pool.is_within ? std::max(0.0, pool.shape.area(within)) : 0;
}

/// A depth that is on a stop counts as within the pool.
void LevelSolver::find_stops(std::size_t index) {
  const double depth = depths_[index];
  const auto above =
      depth > 0 ? std::ranges::lower_bound(stops_[index], depth) : std::ranges::upper_bound(stops_[index], depth);
  pools_[index].stop_below = *(above - 1);
  pools_[index].stop_above = *above;
  if (const auto link = overflows(index) ? std::exchange(idle_overflows_[index], std::nullopt) : std::nullopt)
    add_link(*link);
}

void LevelSolver::return_to(const Series& depths, double time) {
  time_ = time;
  last_span_ = 0;
  for (std::size_t index = 0; index < count_; ++index) {
    place(index, depths[index]);
    find_stops(index);
  }
  for (Link& link : links_) link.tangent.discard();
}

void LevelSolver::set_time(double time) {
  for (const std::size_t link : given_) links_[places_[link]].given_tailwater = network_.links[link].tailwater(time);
}

/// Finds each flow, and takes it from the shortfall of one end to that of the other. False if any link was rated again.
bool LevelSolver::rate_links(double weight, int iteration) {
  // A tangent that is near its limit is renewed at once, so that it does not cost the whole network an iteration.
  const double part_of_reach = iteration == 0 ? 0.7 : 1;
  bool all_held = true;
  for (std::size_t place = 0; place < links_.size(); ++place) {
    Link& link = links_[place];
    Pool& from = pools_[link.from];
    Pool& to = pools_[link.to];
    double noise = 0;  // in the flow, from the last digits of the levels
    if (link.is_overflow) {
      link.full_flow = std::max(0.0, depths_[link.from] - from.height) * overflow_per_depth;
      noise = link.full_flow > 0 ? from.height * overflow_per_depth : 0;
    } else if (link.is_running) {
      const double tailwater = link.feels_to ? to.stage : link.given_tailwater;
      link.was_stale = from.was_stopped || !link.tangent.holds_at(from.stage, tailwater, part_of_reach);
      if (link.was_stale) link.tangent.take(network_.links[live_[place]], from.stage, tailwater, iteration > 0);
      all_held &= !link.was_stale;
      link.full_flow = link.tangent.flow(from.stage, tailwater);
      noise = (link.tangent.by_stage() - link.tangent.by_tailwater()) * std::abs(from.stage);
    } else {
      link.full_flow = 0;
    }
    const double flow = link.full_flow * wet_of(link);
    flows_[live_[place]] = flow;
    shortfalls_[link.from] -= weight * flow;
    shortfalls_[link.to] += weight * flow;
    noise = weight * last_digits * (noise + 4 * std::abs(link.full_flow));
    from.tolerance += noise;
    to.tolerance += noise;
  }
  return all_held;
}

bool LevelSolver::is_settled(std::size_t pool) const {
  return std::abs(shortfalls_[pool]) <= pools_[pool].tolerance ||
         (depths_[pool] == -ramp_height && shortfalls_[pool] < 0);
}

/// Finds by how much each pool misses its equation at the present levels. True if those levels are the answer.
bool LevelSolver::balance(std::span<const double> held, double weight, int iteration) {
  for (std::size_t index = 0; index < count_; ++index) {
    Pool& pool = pools_[index];
    shortfalls_[index] = std::max(0.0, held[index]) - pool.volume;
    pool.tolerance = std::min(1e-8 * pool.area, 1e-3 * pool.volume) + 1e-12 +
                     last_digits * (pool.area * std::abs(pool.stage) + 4 * pool.volume);
  }
  bool is_answer = rate_links(weight, iteration) && iteration > 0;
  for (std::size_t index = 0; is_answer && index < count_; ++index) is_answer = is_settled(index);
  return is_answer;
}

/// The slopes of the equations against the depths.
void LevelSolver::assemble(double weight) {
  for (std::size_t index = 0; index < count_; ++index) coefficients_[index] = pools_[index].area + least_area;
  std::fill(coefficients_.begin() + static_cast<std::ptrdiff_t>(count_), coefficients_.end(), 0);
  // In an empty pool the stage stands still, and the flow out goes with the depth.
  const auto slope_at = [](const Pool& pool, double by_level, double flow_out) {
    if (pool.is_within) return by_level;
    return pool.wet < 1 ? std::max(0.0, flow_out) / ramp_height : 0;
  };
  for (const Link& link : links_) {
    if (!link.is_running) continue;
    const Pool& from = pools_[link.from];
    const Pool& to = pools_[link.to];
    const double wet = wet_of(link);
    const double by_from = weight * (link.is_overflow ? (link.full_flow > 0 ? overflow_per_depth : 0)
                                                      : slope_at(from, wet * link.tangent.by_stage(), link.full_flow));
    const double by_to = link.feels_to ? weight * slope_at(to, -wet * link.tangent.by_tailwater(), -link.full_flow) : 0;
    coefficients_[link.from] += by_from;
    coefficients_[link.to_by_from] -= by_from;
    coefficients_[link.from_by_to] -= by_to;
    coefficients_[link.to_by_to] += by_to;
  }
}

/// A Newton step for one pool. It ends just past the first stop on its way, where the slopes are others.
void LevelSolver::move(std::size_t index, double change, int iteration) {
  Pool& pool = pools_[index];
  const double depth = depths_[index];
  if (iteration < undamped_iterations) {
    pool.longest_move = out_of_reach;
  } else {
    const bool turns = change * pool.last_move < 0 && std::abs(change) > std::abs(pool.last_move) / 2;
    pool.longest_move = turns ? std::abs(pool.last_move) / 2 : 1.2 * pool.longest_move;
    change = std::clamp(change, -pool.longest_move, pool.longest_move);
  }
  // The outlet of a dry pool has no slope yet, so the step would store all that comes in.
  constexpr double first_rise = 0.1;  // m
  if (depth <= pool.height) change = std::min(change, depth + first_rise);
  const double next =
      std::clamp(std::max(-ramp_height, depth + change), pool.stop_below - past_a_stop, pool.stop_above + past_a_stop);
  pool.last_move = next - depth;
  place(index, next);
  pool.was_stopped = false;
  if (next >= pool.stop_below && next <= pool.stop_above) return;
  const double stop = std::clamp(next, pool.stop_below, pool.stop_above);
  pool.was_stopped = stop > 0 && stop < pool.height && std::abs(pool.last_move) > past_a_stop / 100;
  find_stops(index);
}

/// Carries each level on as it was going, which usually leaves one Newton step to take.
void LevelSolver::predict(double span) {
  const double onward = last_span_ > 0 ? std::min(2.0, span / last_span_) : 0;
  for (std::size_t index = 0; index < count_; ++index) {
    Pool& pool = pools_[index];
    const double depth = depths_[index];
    const double next = depth + onward * (depth - std::exchange(earlier_depths_[index], depth));
    pool.was_stopped = false;
    if (depth > 0 && next > pool.stop_below && next < pool.stop_above) place(index, next);
  }
  last_span_ = span;
}

bool LevelSolver::solve(std::span<const double> held, double weight, double time) {
  set_time(time);
  predict(time - std::exchange(time_, time));
  for (int iteration = 0; !balance(held, weight, iteration); ++iteration) {
    if (iteration == most_iterations) return false;
    assemble(weight);
    system_.factor(std::span(coefficients_).first(system_.slots()));
    system_.solve(shortfalls_);
    for (std::size_t index = 0; index < count_; ++index) {
      if (!std::isfinite(shortfalls_[index])) return false;
      move(index, shortfalls_[index], iteration);
    }
  }
  return true;
}

void LevelSolver::rate(double time) {
  set_time(time);
  rate_links(0, 0);
}

double LevelSolver::largest_response(std::span<double> volumes) const {
  system_.solve(volumes);
  double largest = 0;
  for (std::size_t index = 0; index < count_; ++index) {
    if (!pools_[index].is_within) continue;
    largest =
        std::max(largest, std::abs(std::clamp(volumes[index], -depths_[index], pools_[index].height - depths_[index])));
  }
  return largest;
}

std::vector<std::size_t> LevelSolver::unsettled() const {
  std::vector<bool> marked(count_);
  for (const Link& link : links_) marked[link.from] = marked[link.from] || link.was_stale;
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < count_; ++index) {
    if (marked[index] || !is_settled(index)) found.push_back(index);
  }
  return found;
}

}  // namespace stormgraph
