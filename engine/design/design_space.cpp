#include "design/design_space.hpp"

#include <algorithm>
#include <cmath>

#include "core/units.hpp"

namespace stormgraph {
namespace {

using Role = DesignVariable::Role;

/// The fraction of a storm's inflow that a pond might have to hold. Of a long record, that is the fraction of the rain
/// in its wettest 30 days: a search that began from decades of inflow would be far from any good design.
double fraction_at_once(const Storm& storm) {
  constexpr double month = 30 * units::day;
  if (storm.duration() <= month || storm.depth() <= 0) return 1;
  double wettest = 0;
  for (const Point& point : storm.mass.points()) wettest = std::max(wettest, point.y - storm.mass(point.x - month));
  return wettest / storm.depth();
}

double most_to_hold(const Scenario& scenario, const Results& baseline, std::size_t pond) {
  double most = 0;
  for (const StormResult& storm : baseline.storms) {
    double volume = 0;  // it may be asked to hold what any pond that is linked to it receives
    for (const std::size_t node : scenario.graph.group_of(pond)) {
      const NodeResult& result = storm.nodes[node];
      if (result.metrics.has(Metric::PeakStage))
        volume =
            std::max(volume, result.metrics[Metric::InflowVolume] + result.water.sent_upstream + result.water.supplied);
    }
    most = std::max(most, volume * fraction_at_once(scenario.storms[storm.storm].storm));
  }
  return most;
}

}  // namespace

DesignSpace::DesignSpace(const Scenario& scenario, const SizingRequest& request, const Results& baseline)
    : scenario_(scenario), request_(request) {
  for (const Parameter& varied : request.vary.values) {
    variables_.push_back({Role::Varied, varied.node.value(), varied.min,
                          varied.min + floor_to(varied.max - varied.min, varied.step), varied.step});
  }
  for (const PondToSize& limits : request.ponds) {
    const auto moves_crest = [&](const Parameter& varied) {
      return varied.node == limits.node && !varied.outlet.empty() && varied.is_elevation;
    };
    const PondSpace::Setting setting{most_to_hold(scenario, baseline, limits.node),
                                     std::ranges::any_of(request.vary.values, moves_crest)};
    ponds_.emplace_back(*scenario.nodes[limits.node].as<Pond>(), limits, request, setting, variables_);
  }
  for (const DesignVariable& variable : variables_) nodes_.push_back(variable.node);
  std::ranges::sort(nodes_);
  nodes_.erase(std::unique(nodes_.begin(), nodes_.end()), nodes_.end());
}

std::optional<Node> DesignSpace::with_varied_values(std::size_t node, const Values& values) const {
  const std::vector<Parameter>& varied = request_.vary.values;
  if (std::ranges::find(varied, std::optional(node), &Parameter::node) == varied.end()) return scenario_.nodes[node];
  std::optional<Changes> changes = request_.vary.apply(std::span(values).first(varied.size()));
  return changes ? std::optional(std::move(changes->nodes.at(node))) : std::nullopt;
}

std::optional<Node> DesignSpace::build(std::size_t node, const Values& values, bool rounded) const {
  std::optional<Node> built = with_varied_values(node, values);
  const auto sized = std::ranges::find(ponds_, node, &PondSpace::node);
  if (built && sized != ponds_.end()) sized->build(std::get<Pond>(built->element), values, rounded);
  return built;
}

SizedPond DesignSpace::describe(const PondSpace& sized, const Values& values) const {
  const Node varied = with_varied_values(sized.node(), values).value_or(scenario_.nodes[sized.node()]);
  return sized.describe(*varied.as<Pond>(), values);
}

void DesignSpace::keep_in_range(Likeness& likeness) const {
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    const DesignVariable& variable = variables_[i];
    double& value = likeness.values[i];
    if (variable.role == Role::Opening && value == 0) continue;
    const double within = std::clamp(value, variable.low, std::max(variable.low, variable.high));
    likeness.is_exact &= variable.role == Role::Elevation || std::abs(within - value) <= 1e-6 * variable.step;
    value = within;
  }
}

DesignSpace::Likeness DesignSpace::like_given() const {
  Likeness likeness{Values(variables_.size())};
  for (std::size_t i = 0; i < request_.vary.values.size(); ++i)
    likeness.values[i] = request_.vary.values[i].given.value_or(never);
  for (const PondSpace& sized : ponds_)
    likeness.is_exact &= sized.take_values(*scenario_.nodes[sized.node()].as<Pond>(), likeness.values);
  keep_in_range(likeness);
  return likeness;
}

DesignSpace::Likeness DesignSpace::like(const DesignSpace& other, const Values& values) const {
  Likeness likeness{Values(variables_.size())};
  std::copy_n(values.begin(), request_.vary.values.size(), likeness.values.begin());
  for (const PondSpace& sized : ponds_) {
    const Node design = other.build(sized.node(), values, true).value_or(scenario_.nodes[sized.node()]);
    likeness.is_exact &= sized.take_values(*design.as<Pond>(), likeness.values);
  }
  keep_in_range(likeness);
  return likeness;
}

double DesignSpace::opening_count(const Values& values) const {
  double count = 0;
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    if (variables_[i].role == Role::Opening) count += std::min(1.0, values[i] / variables_[i].low);
  }
  return count;
}

void DesignSpace::randomize(std::size_t node, Values& values, Random& random) const {
  for (std::size_t i = 0; i < variables_.size(); ++i) {
    const DesignVariable& variable = variables_[i];
    if (variable.node == node) values[i] = variable.value_at(uniform(random) * variable.coordinate(variable.high));
  }
  const auto sized = std::ranges::find(ponds_, node, &PondSpace::node);
  if (sized != ponds_.end()) sized->make_likely(values, random);
}

void DesignSpace::round_elevations(Values& values) const {
  for (const PondSpace& sized : ponds_) sized.round_elevations(values);
}

}  // namespace stormgraph
