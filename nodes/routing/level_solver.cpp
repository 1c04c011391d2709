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
      pools_(network.pools.size()),
      depths_(network.pools.size()),
      flows_(network.links.size()),
      shortfalls_(network.pools.size() + 1),
      coefficients_(system_.slots() + 1) {
  const std::size_t spare = system_.slots();
  for (const PoolLink& link : network.links) {
    if (!link.feels_to && link.tailwater.points().size() > 1) given_.push_back(links_.size());
    links_.push_back({.given_tailwater = link.tailwater.empty() ? no_tailwater : link.tailwater(0),
                      .from = link.from,
                      .to = link.to.value_or(pools_.size()),
                      .from_by_to = link.to ? system_.slot(link.from, *link.to) : spare,
                      .to_by_from = link.to ? system_.slot(*link.to, link.from) : spare,
                      .to_by_to = link.to.value_or(spare),
                      .feels_to = link.feels_to,
                      .is_overflow = link.is_overflow(),
                      .is_running = !link.pump});
    for (const double jump : link.jumps) {
      for (const double side : {-ramp_height, ramp_height})
        pools_[link.from].stops.push_back(jump + side - network.pools[link.from].bottom);
    }
  }
  for (std::size_t index = 0; index < pools_.size(); ++index) {
    const NetworkPool& given = network.pools[index];
    Pool& pool = pools_[index];
    pool.height = given.top - given.bottom;
    std::erase_if(pool.stops, [&](double depth) { return depth <= 0 || depth >= pool.height; });
    pool.stops.insert(pool.stops.end(), {0, pool.height});
    std::ranges::sort(pool.stops);
    place(index, given.starting_stage > given.bottom ? given.starting_stage - given.bottom : -ramp_height, true);
  }
}

void LevelSolver::place(std::size_t index, double depth, bool with_area) {
  const NetworkPool& given = network_.pools[index];
  Pool& pool = pools_[index];
  depths_[index] = depth;
  const bool is_within = depth >= 0 && depth <= pool.height;
  pool.stage = std::min(given.top, given.bottom + std::max(0.0, depth));
  pool.stage_slope = is_within ? 1 : 0;
  pool.wet = std::min(1.0, 1 + depth / ramp_height);
  pool.wet_slope = depth < 0 ? 1 / ramp_height : 0;
  pool.volume = depth > 0 ? given.volume(pool.stage) : 0;
  if (!is_within) {
    pool.area = 0;
    pool.depth_of_area = -1;
  } else if (with_area || std::abs(depth - pool.depth_of_area) > std::min(5e-4, depth / 100)) {
    const double rise = pool.stage + 1e-7 <= given.top ? 1e-7 : -1e-7;
    pool.area = std::max(0.0, (given.volume(pool.stage + rise) - pool.volume) / rise);
    pool.depth_of_area = depth;
  }
}

void LevelSolver::return_to(const Series& depths, double time) {
  time_ = time;
  last_span_ = 0;
  for (std::size_t index = 0; index < pools_.size(); ++index) place(index, depths[index], false);
  for (Link& link : links_) link.tangent.discard();
}

void LevelSolver::set_time(double time) {
  for (const std::size_t index : given_) links_[index].given_tailwater = network_.links[index].tailwater(time);
}

/// Adds a link's flow and its slopes to the equations of both its ends. False if it had to be rated again.
bool LevelSolver::add_link(std::size_t index, double weight, int iteration) {
  Link& link = links_[index];
  const Pool& from = pools_[link.from];
  double flow = 0;
  double by_from = 0;
  double by_to = 0;
  double noise = 0;  // in the flow, from the last digit of the levels
  link.was_stale = false;
  if (link.is_overflow ? !overflows(link.from) : !link.is_running) {
    flows_[index] = 0;
    return true;
  }
  if (link.is_overflow) {
    flow = (depths_[link.from] - from.height) * overflow_per_depth;
    by_from = overflow_per_depth;
    noise = last_digits * (flow + from.height * overflow_per_depth);
  } else {
    const Pool& to = link.feels_to ? pools_[link.to] : from;
    const double tailwater = link.feels_to ? to.stage : link.given_tailwater;
    link.was_stale = from.was_stopped || !link.tangent.holds_at(from.stage, tailwater);
    if (link.was_stale) link.tangent.take(network_.links[index], from.stage, tailwater, iteration > 0);
    const double full = link.tangent.flow(from.stage, tailwater);
    const double wet = full >= 0 ? from.wet : (link.feels_to ? to.wet : 1);
    flow = wet * full;
    by_from = wet * link.tangent.by_stage() * from.stage_slope + std::max(0.0, full) * from.wet_slope;
    if (link.feels_to) by_to = wet * link.tangent.by_tailwater() * to.stage_slope + std::min(0.0, full) * to.wet_slope;
    noise = last_digits *
            ((link.tangent.by_stage() - link.tangent.by_tailwater()) * std::abs(from.stage) + 4 * std::abs(full));
  }
  flows_[index] = flow;
  shortfalls_[link.from] -= weight * flow;
  shortfalls_[link.to] += weight * flow;
  coefficients_[link.from] += weight * by_from;
  coefficients_[link.to_by_from] -= weight * by_from;
  coefficients_[link.from_by_to] += weight * by_to;
  coefficients_[link.to_by_to] -= weight * by_to;
  pools_[link.from].tolerance += weight * noise;
  if (link.to < pools_.size()) pools_[link.to].tolerance += weight * noise;
  return !link.was_stale;
}

bool LevelSolver::is_settled(std::size_t pool) const {
  const bool is_bone_dry = depths_[pool] == -ramp_height && shortfalls_[pool] < 0;
  return is_bone_dry || std::abs(shortfalls_[pool]) <= pools_[pool].tolerance;
}

/// Sets up the linear equations at the present levels. True if those levels are the answer.
bool LevelSolver::assemble(std::span<const double> held, double weight, int iteration) {
  std::fill(coefficients_.begin() + std::ssize(pools_), coefficients_.end(), 0);
  for (std::size_t index = 0; index < pools_.size(); ++index) {
    Pool& pool = pools_[index];
    shortfalls_[index] = std::max(0.0, held[index]) - pool.volume;
    coefficients_[index] = pool.area + least_area;
    pool.tolerance = std::min(1e-8 * pool.area, 1e-3 * pool.volume) + 1e-12 +
                     last_digits * (pool.area * std::abs(pool.stage) + 4 * pool.volume);
  }
  shortfalls_.back() = 0;
  bool is_answer = true;
  for (std::size_t index = 0; index < links_.size(); ++index) is_answer &= add_link(index, weight, iteration);
  for (std::size_t index = 0; is_answer && index < pools_.size(); ++index) is_answer = is_settled(index);
  return is_answer;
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
  double next = std::max(-ramp_height, depth + change);
  pool.was_stopped = false;
  for (const double stop : pool.stops) {
    const bool rises_past = depth <= stop && next > stop;
    if (!rises_past && !(depth >= stop && next < stop)) continue;
    next = rises_past ? std::min(next, stop + past_a_stop) : std::max(next, stop - past_a_stop);
    pool.was_stopped = true;
  }
  pool.last_move = next - depth;
  if (next != depth) place(index, next, iteration > 1);
}

/// Carries each level on as it was going, which usually leaves one Newton step to take.
void LevelSolver::predict(double span) {
  for (std::size_t index = 0; index < pools_.size(); ++index) {
    Pool& pool = pools_[index];
    const double depth = depths_[index];
    const double next = depth + pool.rate_of_rise * span;
    const auto is_on_the_way = [&](double stop) { return (stop - depth) * (stop - next) <= 0; };
    pool.was_stopped = false;
    if (next != depth && depth > 0 && std::ranges::none_of(pool.stops, is_on_the_way)) place(index, next, false);
  }
}

bool LevelSolver::solve(std::span<const double> held, double weight, double time) {
  const double span = time - std::exchange(time_, time);
  set_time(time);
  earlier_depths_ = depths_;
  predict(std::min(span, 2 * last_span_));
  if (!iterate(held, weight)) return false;
  last_span_ = span;
  for (std::size_t index = 0; index < pools_.size() && span > 0; ++index)
    pools_[index].rate_of_rise = (depths_[index] - earlier_depths_[index]) / span;
  return true;
}

bool LevelSolver::iterate(std::span<const double> held, double weight) {
  for (int iteration = 0; iteration < most_iterations; ++iteration) {
    if (assemble(held, weight, iteration) && iteration > 0) return true;
    system_.factor(std::span(coefficients_).first(system_.slots()));
    system_.solve(shortfalls_);
    for (std::size_t index = 0; index < pools_.size(); ++index) {
      if (!std::isfinite(shortfalls_[index])) return false;
      move(index, shortfalls_[index], iteration);
    }
  }
  return assemble(held, weight, most_iterations);
}

void LevelSolver::rate(double time) {
  set_time(time);
  for (std::size_t index = 0; index < links_.size(); ++index) add_link(index, 0, 0);
}

double LevelSolver::largest_response(std::span<double> volumes) const {
  system_.solve(volumes);
  double largest = 0;
  for (std::size_t index = 0; index < pools_.size(); ++index) {
    const Pool& pool = pools_[index];
    const double moved = std::clamp(depths_[index] + volumes[index], 0.0, pool.height);
    largest = std::max(largest, pool.stage_slope * std::abs(moved - depths_[index]));
  }
  return largest;
}

std::vector<std::size_t> LevelSolver::unsettled() const {
  std::vector<bool> marked(pools_.size());
  for (const Link& link : links_) marked[link.from] = marked[link.from] || link.was_stale;
  std::vector<std::size_t> found;
  for (std::size_t index = 0; index < pools_.size(); ++index) {
    if (marked[index] || !is_settled(index)) found.push_back(index);
  }
  return found;
}

}  // namespace stormgraph
