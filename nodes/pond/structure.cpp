#include "pond/structure.hpp"

#include <algorithm>

#include "core/roots.hpp"

namespace stormgraph {

Structure::Structure(const Pond& pond)
    : pond_(&pond), tailwaters_(pond.outlets.size()), seepages_(pond.outlets.size()), feeders_(pond.outlets.size()) {
  for (std::size_t index = 0; index < pond.outlets.size(); ++index) {
    const Outlet& outlet = pond.outlets[index];
    if (const auto* infiltration = std::get_if<Infiltration>(&outlet.device))
      seepages_[index].emplace(*infiltration, pond.storage);
    if (outlet.through.empty()) {
      exits_.push_back(index);
    } else {
      const auto found = std::ranges::find(pond.outlets, outlet.through, &Outlet::name);
      feeders_.at(static_cast<std::size_t>(found - pond.outlets.begin())).push_back(index);
    }
  }
}

Structure::Structure(const Pond& pond, const Storm& storm, double end) : Structure(pond) {
  for (const std::size_t exit : exits_) {
    if (const Given* given = pond.tailwater_of(pond.outlets[exit])) tailwaters_[exit] = given->in_run(storm, end);
  }
}

Conditions Structure::conditions_at(double time) const {
  Conditions conditions{{}, std::vector<bool>(tailwaters_.size())};
  for (const Curve& levels : tailwaters_)
    conditions.tailwaters.push_back(levels.empty() ? free_discharge : levels(time));
  return conditions;
}

bool Structure::tailwater_moves() const {
  return std::ranges::any_of(tailwaters_, [](const Curve& levels) { return levels.points().size() > 1; });
}

bool Structure::has_pumps() const {
  return std::ranges::any_of(pond_->outlets,
                             [](const Outlet& outlet) { return std::holds_alternative<Pump>(outlet.device); });
}

double Structure::flows_at(double stage, const Conditions& conditions, std::span<double> flows) const {
  double total = 0;
  for (const std::size_t exit : exits_) {
    const bool is_off = std::holds_alternative<Pump>(pond_->outlets[exit].device) && !conditions.pumping[exit];
    total += is_off ? flows[exit] = 0 : forward_flow(exit, stage, conditions.tailwaters[exit], flows);
  }
  return total;
}

double Structure::exit_flow(std::size_t exit, double stage, double tailwater, std::span<double> flows) const {
  const bool comes_back = tailwater > stage && pond_->outlets[exit].gravity() != nullptr;
  return comes_back ? -backward_flow(exit, tailwater, stage, flows) : forward_flow(exit, stage, tailwater, flows);
}

double Structure::feeder_flow(std::size_t barrel, double stage, double tailwater, std::span<double> flows) const {
  double total = 0;
  for (const std::size_t feeder : feeders_[barrel]) total += forward_flow(feeder, stage, tailwater, flows);
  return total;
}

/// Water within the structure holds nothing back until it rises to this level.
double Structure::lowest_feeder_level(std::size_t barrel) const {
  double lowest = out_of_reach;
  for (const std::size_t feeder : feeders_[barrel]) {
    if (const GravityOutlet* device = pond_->outlets[feeder].gravity()) lowest = std::min(lowest, device->exit_level());
  }
  return lowest;
}

void Structure::scale_feeders(std::size_t barrel, double factor, std::span<double> flows) const {
  for (const std::size_t feeder : feeders_[barrel]) {
    flows[feeder] *= factor;
    scale_feeders(feeder, factor, flows);
  }
}

double Structure::forward_flow(std::size_t index, double stage, double tailwater, std::span<double> flows) const {
  const Outlet& outlet = pond_->outlets[index];
  if (outlet.gravity() == nullptr) {
    if (outlet.blocked) return flows[index] = 0;
    const std::optional<Seepage>& seepage = seepages_[index];
    return flows[index] = seepage ? seepage->flow(stage) : std::get<Pump>(outlet.device).flow;
  }
  const GravityOutlet& device = *outlet.gravity();
  if (feeders_[index].empty()) return flows[index] = outlet.blocked ? 0 : device.flow(stage, tailwater);

  double fed = feeder_flow(index, stage, tailwater, flows);
  double flow = outlet.blocked ? 0 : std::min(fed, device.flow(stage, tailwater));
  if (flow > 0 && pond_->through_method == ThroughMethod::Balanced && lowest_feeder_level(index) < stage &&
      device.flow(lowest_feeder_level(index), tailwater) < fed) {
    // The level inside the structure is the feeders' tailwater and the barrel's headwater.
    const auto surplus = [&](double level) {
      return device.flow(level, tailwater) - feeder_flow(index, stage, level, flows);
    };
    const Bracket level = find_crossing(surplus, std::max(tailwater, device.invert()), stage);
    // One side can be very steep. Both of these are at or below the true flow, so the greater is the nearer.
    flow = std::min(flow, std::max(device.flow(level.low, tailwater), feeder_flow(index, stage, level.high, flows)));
    fed = feeder_flow(index, stage, level.low, flows);
    if (fed == 0) fed = feeder_flow(index, stage, tailwater, flows);
  }
  scale_feeders(index, fed > 0 ? flow / fed : 0, flows);
  return flows[index] = flow;
}

/// As forward, with the water passing through the barrel first and then its feeders.
double Structure::backward_flow(std::size_t index, double outside, double stage, std::span<double> flows) const {
  const Outlet& outlet = pond_->outlets[index];
  const bool is_open = pond_->lets_back(outlet);
  const auto through_it = [&](double inside) { return is_open ? outlet.gravity()->reverse_flow(outside, inside) : 0; };
  if (feeders_[index].empty()) return flows[index] = through_it(stage);

  const auto through_feeders = [&](double level) {
    double total = 0;
    for (const std::size_t feeder : feeders_[index]) total += backward_flow(feeder, level, stage, flows);
    return total;
  };
  double passed = through_feeders(outside);
  double flow = std::min(passed, through_it(stage));
  if (flow > 0 && pond_->through_method == ThroughMethod::Balanced) {
    const Bracket level =
        find_crossing([&](double inside) { return through_feeders(inside) - through_it(inside); }, stage, outside);
    flow = std::min(flow, std::max(through_feeders(level.low), through_it(level.high)));
    passed = through_feeders(level.high);
  }
  scale_feeders(index, passed > 0 ? flow / passed : 0, flows);
  return flows[index] = flow;
}

double Structure::sill_of(std::size_t index, bool with_filters) const {
  const Outlet& outlet = pond_->outlets[index];
  if (outlet.blocked) return out_of_reach;
  if (const auto* pump = std::get_if<Pump>(&outlet.device)) return pump->stop;
  if (const std::optional<Seepage>& seepage = seepages_[index]) return with_filters ? seepage->sill() : out_of_reach;
  double fed_from = feeders_[index].empty() ? -out_of_reach : out_of_reach;
  for (const std::size_t feeder : feeders_[index]) fed_from = std::min(fed_from, sill_of(feeder, with_filters));
  return std::max(outlet.gravity()->invert(), fed_from);
}

double Structure::back_sill(std::size_t outlet) const {
  const Outlet& described = pond_->outlets[outlet];
  const GravityOutlet* device = described.gravity();
  if (!pond_->lets_back(described) || !device->runs_backward()) return out_of_reach;
  double feeders = feeders_[outlet].empty() ? -out_of_reach : out_of_reach;
  for (const std::size_t feeder : feeders_[outlet]) feeders = std::min(feeders, back_sill(feeder));
  return std::max(device->invert(), feeders);
}

double Structure::exit_level(std::size_t outlet) const {
  const GravityOutlet* device = pond_->outlets[outlet].gravity();
  if (device == nullptr || pond_->outlets[outlet].blocked) return out_of_reach;
  double lowest = device->exit_level();
  for (const std::size_t feeder : feeders_[outlet]) lowest = std::min(lowest, exit_level(feeder));
  return lowest;
}

std::vector<double> Structure::inner_sills(std::size_t outlet) const {
  std::vector<double> sills;
  for (const std::size_t feeder : feeders_[outlet]) {
    sills.push_back(sill(feeder));
    std::ranges::copy(inner_sills(feeder), std::back_inserter(sills));
  }
  return sills;
}

std::vector<double> Structure::jumps(std::size_t outlet) const {
  const std::optional<Seepage>& seepage = seepages_[outlet];
  std::vector<double> stages = seepage ? seepage->jumps() : std::vector<double>();
  for (const std::size_t feeder : feeders_[outlet]) std::ranges::copy(jumps(feeder), std::back_inserter(stages));
  return stages;
}

double Structure::starting_level(std::size_t exit, bool with_filters) const {
  const auto* pump = std::get_if<Pump>(&pond_->outlets[exit].device);
  return pump != nullptr && !pond_->outlets[exit].blocked ? pump->start : sill_of(exit, with_filters);
}

std::size_t Structure::lowest_port() const {
  std::pair<double, std::size_t> lowest{pond_->storage.top(), 0};  // where it spills
  for (const std::size_t exit : exits_) {
    if (const std::optional<std::size_t> port = pond_->port_of(pond_->outlets[exit]))
      lowest = std::min(lowest, {starting_level(exit), *port});
  }
  return lowest.second;
}

double Structure::lowest_surface_outlet() const {
  double lowest = pond_->storage.top();
  for (const std::size_t exit : exits_) lowest = std::min(lowest, starting_level(exit, false));
  return lowest;
}

double Structure::resting_stage(const Conditions& conditions) const {
  double lowest = out_of_reach;
  for (const std::size_t exit : exits_) {
    if (!std::holds_alternative<Pump>(pond_->outlets[exit].device) || conditions.pumping[exit])
      lowest = std::min(lowest, std::max(sill(exit), conditions.tailwaters[exit]));
  }
  return std::max(lowest, pond_->storage.bottom());
}

std::vector<double> Structure::breaks(const Conditions& conditions) const {
  std::vector<double> corners = pond_->storage.breaks();
  corners.insert(corners.end(), conditions.tailwaters.begin(), conditions.tailwaters.end());
  corners.push_back(pond_->starting_stage());
  for (const Outlet& outlet : pond_->outlets) {
    if (outlet.gravity() != nullptr) std::ranges::copy(outlet.gravity()->breaks(), std::back_inserter(corners));
    if (const auto* infiltration = std::get_if<Infiltration>(&outlet.device))
      corners.push_back(infiltration->elevation.value_or(out_of_reach));
  }
  std::ranges::sort(corners);

  constexpr double rounding = 1e-9;  // m
  const double top = pond_->storage.top();
  std::vector<double> stages{pond_->storage.bottom()};
  for (const double corner : corners) {
    if (corner > stages.back() + rounding && corner < top - rounding) stages.push_back(corner);
  }
  stages.push_back(top);
  return stages;
}

}  // namespace stormgraph
