#include "design/design_space.hpp"

#include <algorithm>
#include <cmath>

#include "core/roots.hpp"
#include "core/units.hpp"

namespace stormgraph {
namespace {

using Role = DesignVariable::Role;

/// The lowest riser or weir, or else the top.
double ceiling_of(const Pond& pond) {
  double ceiling = pond.storage.top();
  for (const Outlet& outlet : pond.outlets) {
    if (outlet.gravity() != nullptr && outlet.gravity()->is_crest())
      ceiling = std::min(ceiling, outlet.gravity()->invert());
  }
  return ceiling;
}

/// The fraction of a storm's inflow that a pond might have to hold. Of a continuous simulation, that is the fraction of
/// the rain in its wettest 30 days: a search that began from decades of inflow would be far from any good design.
double fraction_at_once(const Storm& storm) {
  if (!storm.evaporation || storm.depth() <= 0) return 1;
  double wettest = 0;
  for (const Point& point : storm.mass.points())
    wettest = std::max(wettest, point.y - storm.mass(point.x - 30 * units::day));
  return wettest / storm.depth();
}

double elevation_of(const DesignSpace::PondVariables& sized, std::size_t orifice, const Values& values) {
  return orifice == 0 ? sized.floor : values[sized.elevation(orifice)];
}

}  // namespace

DesignSpace::DesignSpace(const Scenario& scenario, const SizingRequest& request, const Results& baseline)
    : scenario_(scenario), request_(request) {
  for (const Parameter& varied : request.vary.values) {
    variables_.push_back({Role::Varied, varied.node.value(), varied.min,
                          varied.min + floor_to(varied.max - varied.min, varied.step), varied.step});
  }
  for (const PondToSize& limits : request.ponds) add_pond(limits, baseline);
  for (const DesignVariable& variable : variables_) nodes_.push_back(variable.node);
  std::ranges::sort(nodes_);
  nodes_.erase(std::unique(nodes_.begin(), nodes_.end()), nodes_.end());
}

void DesignSpace::add_pond(const PondToSize& limits, const Results& baseline) {
  PondVariables sized{limits, variables_.size()};
  const Pond& pond = pond_of(sized);
  sized.floor = pond.starting_stage();
  // Where `vary` may move a crest, each design is held to its own ceiling.
  const auto moves_crest = [&](const Parameter& varied) {
    return varied.node == limits.node && !varied.outlet.empty() && varied.is_elevation;
  };
  sized.ceiling = std::ranges::any_of(request_.vary.values, moves_crest) ? pond.storage.top() : ceiling_of(pond);
  for (const Outlet& outlet : pond.outlets) {
    const GravityOutlet* gravity = outlet.gravity();
    const bool drains = gravity == nullptr || (!pond.is_barrel(outlet) && gravity->invert() <= sized.floor + 1e-6);
    if (drains && !is_redesigned(pond, outlet)) sized.needs_orifice = false;
  }
  for (const StormResult& storm : baseline.storms) {
    double volume = 0;  // it may be asked to hold what any pond that is linked to it receives
    for (const std::size_t node : scenario_.graph.group_of(limits.node)) {
      const NodeResult& result = storm.nodes[node];
      if (result.metrics.has(Metric::PeakStage))
        volume =
            std::max(volume, result.metrics[Metric::InflowVolume] + result.water.sent_upstream + result.water.supplied);
    }
    sized.inflow_volume = std::max(sized.inflow_volume, volume * fraction_at_once(scenario_.storms[storm.storm].storm));
  }

  variables_.push_back(footprint_variable(sized));
  add_orifices(sized, pond);
  ponds_.push_back(std::move(sized));
}

DesignVariable DesignSpace::footprint_variable(PondVariables& sized) const {
  const Storage& storage = pond_of(sized).storage;
  const PondToSize& limits = sized.limits;
  // No footprint is worth trying beyond one that holds the largest storm in the lowest twentieth of its depth.
  constexpr double shallowest = 0.05;
  if (const ChamberBed* bed = chamber_bed_of(storage)) {
    const std::vector<double>& sizes =
        sized.chambers.emplace(*bed, limits, request_.objective, sized.inflow_volume / shallowest).sizes();
    constexpr double tolerance = 1e-7;  // m
    return {Role::Footprint, limits.node, sizes.front(), sizes.back(), tolerance, false, sizes};
  }
  const FootprintRange range = footprint_range(storage, limits, request_.increments);
  const double step = request_.increments.length;
  const double ample = footprint_holding(sized, sized.inflow_volume, std::lerp(sized.floor, storage.top(), shallowest));
  return {Role::Footprint, limits.node, range.min,
          std::min(range.max.value_or(never), ceil_to(std::max(ample, 2 * range.min), step)), step};
}

std::vector<ScaledPart> DesignSpace::storage_at(const PondVariables& sized, const Storage& storage, double size,
                                                bool rounded) const {
  if (!sized.chambers) return scale_footprint(storage, size, rounded ? request_.increments : Increments());
  ScaledPart bed{storage.parts.front(), chamber_bed_of(storage)->laid_out(rounded ? sized.chambers->whole(size)
                                                                                  : sized.chambers->fractional(size))};
  bed.part.shape = bed.outer.shape;
  return {bed};
}

void DesignSpace::add_orifices(PondVariables& sized, const Pond& pond) {
  const PondToSize& limits = sized.limits;
  const std::vector<Outlet> old = redesigned_orifices(pond);
  sized.pattern = old.empty() ? Outlet{"", std::make_shared<Orifice>(OrificeSize())} : old.front();
  sized.needs_orifice |= !sized.pattern.through.empty();
  for (const Outlet& outlet : old) sized.names.push_back(outlet.name);
  for (std::size_t number = old.size() + 1; std::ssize(sized.names) < limits.max_orifices; ++number) {
    const std::string name = "orifice-" + std::to_string(number);
    if (std::ranges::find(pond.outlets, name, &Outlet::name) == pond.outlets.end()) sized.names.push_back(name);
  }

  const double smallest = ceil_to(limits.min_orifice, limits.orifice_step);
  const double step = request_.increments.elevation;
  for (int below = 0; below < limits.max_orifices; ++below) {
    const double room = sized.ceiling - sized.floor - below * ceil_to(smallest, step);
    const double largest_fitting = floor_to(std::min(limits.max_orifice, room), limits.orifice_step);
    if (largest_fitting < smallest * (1 - grid_rounding)) break;
    const bool is_lowest = sized.diameters.empty();
    sized.diameters.push_back(variables_.size());
    variables_.push_back({Role::Diameter, limits.node, smallest, largest_fitting, limits.orifice_step, !is_lowest});
    if (!is_lowest)
      variables_.push_back(
          {Role::Elevation, limits.node, ceil_to(sized.floor, step), floor_to(sized.ceiling, step), step});
  }
}

double DesignSpace::footprint_holding(const PondVariables& sized, double volume, double stage) const {
  const Storage& given = pond_of(sized).storage;
  const auto surplus = [&](double logarithm) {
    const Storage storage = storage_of(storage_at(sized, given, std::exp(logarithm), false));
    return storage.volume(stage) - storage.volume(sized.floor) - volume;
  };
  const double narrowest =
      sized.chambers ? sized.chambers->sizes().front() : footprint_range(given, sized.limits, request_.increments).min;
  constexpr double widest = 1e5;  // m
  return std::exp(find_crossing(surplus, std::log(narrowest), std::log(widest)).high);
}

std::vector<Outlet> DesignSpace::orifices_of(const PondVariables& sized, const Values& values) const {
  std::vector<Outlet> orifices;
  OrificeSize size = *sized.pattern.gravity()->orifice_size();
  size.horizontal = sized.limits.horizontal;
  for (std::size_t i = 0; i < sized.diameters.size(); ++i) {
    const double diameter = values[sized.diameters[i]];
    const double smallest = variables_[sized.diameters[i]].low;
    if (diameter <= 0) continue;
    size.opening = Opening::circle(std::max(diameter, smallest));
    size.count = std::min(1.0, diameter * diameter / (smallest * smallest));
    size.invert = elevation_of(sized, i, values);
    Outlet& orifice = orifices.emplace_back(sized.pattern);
    orifice.name = sized.names[orifices.size() - 1];
    orifice.device = std::make_shared<Orifice>(size);
  }
  return orifices;
}

std::optional<Node> DesignSpace::build(std::size_t node, const Values& values, bool rounded) const {
  Node built = scenario_.nodes[node];
  const std::vector<Parameter>& varied = request_.vary.values;
  if (std::ranges::find(varied, std::optional(node), &Parameter::node) != varied.end()) {
    std::optional<Changes> changes = request_.vary.apply(std::span(values).first(varied.size()));
    if (!changes) return std::nullopt;
    built = std::move(changes->nodes.at(node));
  }
  const auto sized = std::ranges::find(ponds_, node, [](const PondVariables& s) { return s.limits.node; });
  if (sized == ponds_.end()) return built;

  Pond& pond = std::get<Pond>(built.element);
  pond.storage.parts = storage_of(storage_at(*sized, pond.storage, values[sized->footprint], rounded)).parts;
  const Pond& original = pond_of(*sized);
  std::erase_if(pond.outlets, [&](const Outlet& outlet) { return is_redesigned(original, outlet); });
  for (Outlet& orifice : orifices_of(*sized, values)) pond.outlets.push_back(std::move(orifice));
  return built;
}

SizedPond DesignSpace::describe(const PondVariables& sized, const Values& values) const {
  return {storage_at(sized, pond_of(sized).storage, values[sized.footprint], true), orifices_of(sized, values)};
}

std::optional<Values> DesignSpace::as_given() const {
  Values values(variables_.size());
  for (std::size_t i = 0; i < request_.vary.values.size(); ++i)
    values[i] = request_.vary.values[i].given.value_or(never);
  for (const PondVariables& sized : ponds_) {
    values[sized.footprint] =
        sized.chambers ? sized.chambers->given_size().value_or(never) : given_size_of(pond_of(sized).storage);
    const std::vector<Outlet> orifices = redesigned_orifices(pond_of(sized));
    if (orifices.size() > sized.diameters.size()) return std::nullopt;
    for (std::size_t i = 0; i < sized.diameters.size(); ++i) {
      const OrificeSize size =
          i < orifices.size() ? *orifices[i].gravity()->orifice_size() : OrificeSize{.invert = sized.ceiling};
      if (i < orifices.size() && (!size.opening.round || size.count != 1 || size.horizontal != sized.limits.horizontal))
        return std::nullopt;
      values[sized.diameters[i]] = size.opening.height;
      if (i > 0) values[sized.elevation(i)] = size.invert;
    }
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    const DesignVariable& variable = variables_[i];
    const double slack = 1e-6 * variable.step;
    if (variable.role == Role::Elevation || (variable.role == Role::Diameter && values[i] == 0)) continue;
    if (values[i] < variable.low - slack || values[i] > variable.high + slack) return std::nullopt;
    if (variable.role != Role::Footprint && values[i] - variable.round_down(values[i]) > slack) return std::nullopt;
  }
  return values;
}

void DesignSpace::add_crowding(const PondVariables& sized, const Pond& built, const Values& values,
                               std::vector<double>& constraints) {
  constexpr double touching = 1e-7;  // m
  for (std::size_t i = 0; i < sized.diameters.size(); ++i) {
    const double above = i + 1 < sized.diameters.size() ? elevation_of(sized, i + 1, values) : ceiling_of(built);
    const double crown = elevation_of(sized, i, values) + values[sized.diameters[i]];
    constraints.push_back((crown - above - touching) / (sized.ceiling - sized.floor));
  }
}

double DesignSpace::orifice_count(const Values& values) const {
  double count = 0;
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    if (variables_[i].role == Role::Diameter) count += std::min(1.0, values[i] / variables_[i].low);
  }
  return count;
}

void DesignSpace::randomize(std::size_t node, Values& values, Random& random) const {
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    const DesignVariable& variable = variables_[i];
    if (variable.node == node) values[i] = variable.value_at(uniform(random) * variable.coordinate(variable.high));
  }
  const auto sized = std::ranges::find(ponds_, node, [](const PondVariables& s) { return s.limits.node; });
  if (sized == ponds_.end()) return;

  const DesignVariable& footprint = variables_[sized->footprint];
  const double fraction = 0.02 + uniform(random) * uniform(random);
  values[sized->footprint] =
      std::clamp(footprint_holding(*sized, fraction * sized->inflow_volume, pond_of(*sized).storage.top()),
                 footprint.low, footprint.high);
  std::vector<double> heights;
  for (std::size_t i = 1; i < sized->diameters.size(); ++i) heights.push_back(0.95 * uniform(random));
  std::ranges::sort(heights);
  for (std::size_t i = 1; i < sized->diameters.size(); ++i) {
    const DesignVariable& elevation = variables_[sized->elevation(i)];
    values[sized->elevation(i)] = std::lerp(elevation.low, elevation.high, heights[i - 1]);
  }
}

void DesignSpace::round_elevations(Values& values) const {
  const double step = request_.increments.elevation;
  for (const PondVariables& sized : ponds_) {
    for (std::size_t i = 1; i < sized.diameters.size(); ++i) {
      double& elevation = values[sized.elevation(i)];
      elevation = std::max(floor_to(elevation + step / 2, step),
                           ceil_to(elevation_of(sized, i - 1, values) + values[sized.diameters[i - 1]], step));
    }
    double above = sized.ceiling;
    for (std::size_t i = sized.diameters.size(); i-- > 1;) {
      double& elevation = values[sized.elevation(i)];
      above = elevation = std::min(elevation, floor_to(above - values[sized.diameters[i]], step));
    }
  }
}

}  // namespace stormgraph
