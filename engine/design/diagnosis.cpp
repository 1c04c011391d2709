#include "design/diagnosis.hpp"

#include <algorithm>

#include "design/criteria.hpp"
#include "design/depth_choice.hpp"
#include "network/simulate.hpp"
#include "pond/storage/stage_tables.hpp"

namespace stormgraph {
namespace {

constexpr double all_but = 0.01;  // the constraint of a check that is all but met

std::string describe_rule(const Criterion& rule, const std::string& storm) {
  return std::string(info_of(rule.metric).name) + " at " + rule.at + " in " + storm +
         (rule.blocked.empty() ? "" : " with " + list_outlets(rule.blocked) + " blocked");
}

/// The several checks of one criterion read alike, and are told once.
void add_once(Message message, std::vector<Message>& messages) {
  if (std::ranges::count(messages, message) == 0) messages.push_back(std::move(message));
}

}  // namespace

std::string Diagnosis::describe(const Check& check) const {
  const std::string& storm = scenario_.storms[check.storm].name;
  if (check.is_of_draining()) return "draining " + check.rule.at + " within 60 days of " + storm;
  return check.criterion ? describe_rule(check.rule, storm) : "no overtopping of " + check.rule.at + " in " + storm;
}

double Diagnosis::worst_of(std::size_t first_part) const {
  return largest(std::span(design_.score.constraints).subspan(first_part, trial_.checks()[first_part].parts));
}

std::vector<Message> Diagnosis::governing() const {
  // A check governs if it is all but met, or if the next smaller footprint breaks it.
  std::vector<bool> governs;
  for (const double constraint : design_.score.constraints) governs.push_back(constraint > -all_but);
  const std::vector<DesignVariable>& variables = trial_.space().variables();
  Trial::Cache cache;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (variables[i].role != DesignVariable::Role::Footprint && variables[i].role != DesignVariable::Role::Varied)
      continue;
    Values smaller = design_.values;
    smaller[i] = variables[i].stepped(smaller[i], -1);
    const Score score = trial_.score(smaller, true, cache);
    for (std::size_t k = 0; k < governs.size() && score.violation() < 10; ++k)
      governs[k] = governs[k] || score.constraints[k] > 0;
  }
  std::vector<Message> messages;
  for (std::size_t k = 0; k < trial_.checks().size(); ++k) {
    if (governs[k]) add_once({"{}", {describe(trial_.checks()[k])}}, messages);
  }
  for (Message& message : values_at_limits(true)) messages.push_back(std::move(message));
  return messages;
}

std::vector<Message> Diagnosis::beyond_design(const Results& baseline) const {
  std::vector<Message> messages;
  const std::vector<Check>& checks = trial_.checks();
  for (const Verdict& verdict : baseline.verdicts) {
    if (verdict.pass || std::ranges::find(checks, std::optional(verdict.criterion), &Check::criterion) != checks.end())
      continue;
    const Criterion& rule = scenario_.criteria[verdict.criterion];
    const Dimension dimension = info_of(rule.metric).dimension;
    if (verdict.doubt) continue;  // the run of the design gives these
    messages.push_back(
        {"{} is {} against a limit of {}, and nothing that is being sized drains there",
         {describe_rule(rule, verdict.storm), Measure{dimension, verdict.value}, Measure{dimension, verdict.limit}}});
  }
  for (const Warning& warning : baseline.warnings) {
    const auto is_checked = [&](const Check& check) { return check.rule.at == warning.node; };
    if (warning.code != warn::overtopped || std::ranges::any_of(checks, is_checked)) continue;
    const NodeResult& pond =
        baseline.storms[scenario_.find_storm(warning.storm).value()].nodes[scenario_.find_node(warning.node).value()];
    if (pond.metrics.overtops())
      messages.push_back({"{} overtops in {}, and is not being sized", {warning.node, warning.storm}});
  }
  return messages;
}

std::optional<double> hopeless_bypass(const Scenario& scenario, const DesignSpace& space, const Check& check) {
  const Metric metric = check.rule.metric;
  if (!check.rule.is_maximum || !check.limit || (metric != Metric::PeakFlow && metric != Metric::Volume))
    return std::nullopt;
  Scenario held = scenario;
  for (const std::size_t node : space.nodes()) {
    auto* pond = std::get_if<Pond>(&held.nodes[node].element);
    // A linked pond also takes water from the others, which it could not with its outlets blocked.
    if (pond == nullptr || scenario.graph.group_of(node).size() > 1) return std::nullopt;
    constexpr double boundless = 1e15;  // m3
    pond->storage = {{{std::make_shared<VolumeTable>(Curve({{0, 0}, {1, boundless}}))}}};
    pond->initial_stage.reset();
    for (Outlet& outlet : pond->outlets) outlet.blocked = true;
  }
  for (Node& node : held.nodes) block_outlets(node, check.rule.blocked);
  const double bypass = run_storms(held, {.storms = {check.storm}}).storms[0].nodes[check.node].metrics[metric];
  return bypass > check.limit->value ? std::optional(bypass) : std::nullopt;
}

std::optional<Message> Diagnosis::bypass_alone(const Check& check) const {
  const std::optional<double> bypass = hopeless_bypass(scenario_, trial_.space(), check);
  if (!bypass) return std::nullopt;
  const Dimension dimension = info_of(check.rule.metric).dimension;
  return Message{"the bypass alone releases {} at {} in {}, against a limit of {}",
                 {Measure{dimension, *bypass}, check.rule.at, scenario_.storms[check.storm].name,
                  Measure{dimension, check.limit.value().value}}};
}

std::optional<Message> Diagnosis::too_shallow(const Check& check) const {
  const bool is_varied = std::ranges::count(request_.vary.values, std::optional(check.node), &Parameter::node) > 0;
  if (check.rule.metric != Metric::Freeboard || check.rule.is_maximum || !check.limit || is_varied) return std::nullopt;
  const Pond& pond = *scenario_.nodes[check.node].as<Pond>();
  const auto sized = std::ranges::find(request_.ponds, check.node, &PondToSize::node);
  const double depth = sized != request_.ponds.end() && sized->depth ? sized->depth->max : depth_of(pond.storage);
  const double room = pond.storage.bottom() + depth - pond.starting_stage();
  if (check.limit->value < room) return std::nullopt;
  return Message{"{} has only {} above its starting level, which leaves no room under a freeboard of {}; deepen it",
                 {check.rule.at, measure::length(room), measure::length(check.limit->value)}};
}

std::optional<Message> Diagnosis::smallest_orifice(const Check& check) const {
  if (check.rule.metric != Metric::PeakFlow || !check.rule.is_maximum || !check.limit) return std::nullopt;
  const DesignSpace& space = trial_.space();
  const std::vector<bool> upstream = scenario_.graph.upstream_of({&check.node, 1});
  const auto too_large = [&](std::size_t node, double diameter, double flow) -> std::optional<Message> {
    if (!upstream[node] || flow <= check.limit->value) return std::nullopt;
    return Message{"the smallest orifice allowed in {}, {}, passes {} at full depth, against a limit of {} in {}",
                   {scenario_.nodes[node].name, measure::bore(diameter), measure::flow(flow),
                    measure::flow(check.limit->value), scenario_.storms[check.storm].name}};
  };
  for (const PondSpace& sized : space.ponds()) {
    if (sized.diameters().empty() || design_.values[sized.diameters()[0]] == 0) continue;
    Values smallest = design_.values;
    const double diameter = smallest[sized.diameters()[0]] = space.variables()[sized.diameters()[0]].low;
    const double flow = space.describe(sized, smallest).orifices.front().gravity()->flow(sized.ceiling(design_.values));
    if (auto message = too_large(sized.node(), diameter, flow)) return message;
  }
  for (std::size_t i = 0; i < request_.vary.values.size(); ++i) {
    const Parameter& varied = request_.vary.values[i];
    Values smallest = design_.values;
    smallest[i] = varied.min;
    const std::optional<Node> node =
        varied.dimension == Dimension::Bore ? space.build(varied.node.value(), smallest, true) : std::nullopt;
    const Pond* pond = node ? node->as<Pond>() : nullptr;
    for (std::size_t k = 0; pond != nullptr && k < pond->outlets.size(); ++k) {
      const Outlet& outlet = pond->outlets[k];
      if (varied.outlet != outlet.name || !is_redesigned(*pond, outlet)) continue;
      if (auto message = too_large(*varied.node, varied.min, outlet.gravity()->flow(pond->storage.top())))
        return message;
    }
  }
  return std::nullopt;
}

std::optional<Message> Diagnosis::chambers_at_limit(const PondSpace& sized, bool with_minimum) const {
  const ChamberLayouts& layouts = sized.chambers().value();
  const ChamberBed::Layout layout = layouts.whole(design_.values[sized.footprint()]);
  const bool is_largest = layout == layouts.whole(never);
  if (!is_largest && !(with_minimum && layout == layouts.whole(0))) return std::nullopt;
  const Message lead{
      "the chamber bed of {}, with {} by {} chambers, is ",
      {scenario_.nodes[sized.node()].name, measure::number(layout.rows), measure::number(layout.per_row)}};
  if (!is_largest) return lead + Message{"the smallest that `min_width` allows"};
  return lead + Message{layouts.fills_the_site()
                            ? "the largest that fits"
                            : "the largest that was tried, and holds many times the largest storm"};
}

std::vector<Message> Diagnosis::values_at_limits(bool with_minimums) const {
  std::vector<Message> messages;
  const DesignSpace& space = trial_.space();
  const auto add = [&](const std::string& name, Dimension dimension, std::size_t index, bool minimum_matters) {
    const DesignVariable& variable = space.variables()[index];
    const double value = design_.values[index];
    const bool at_maximum = value >= variable.high - variable.step / 2;
    if (!at_maximum && !(minimum_matters && std::abs(value - variable.low) < variable.step / 2)) return;
    messages.push_back(
        {"{} is at its {} of {}", {name, at_maximum ? "maximum" : "minimum", Measure{dimension, value}}});
  };
  for (std::size_t i = 0; i < request_.vary.values.size(); ++i)
    add(request_.vary.values[i].name, request_.vary.values[i].dimension, i, true);
  for (const PondSpace& sized : space.ponds()) {
    const Node& node = scenario_.nodes[sized.node()];
    const Storage& storage = node.as<Pond>()->storage;
    const DesignVariable& footprint = space.variables()[sized.footprint()];
    const double size = design_.values[sized.footprint()];
    const auto name = [&] { return "the " + std::string(proportions_of(storage).size_name) + " of " + node.name; };
    if (sized.chambers()) {
      if (std::optional<Message> message = chambers_at_limit(sized, with_minimums))
        messages.push_back(std::move(*message));
    } else if (footprint_range(storage, sized.limits(), request_.increments).max.value_or(never) <= footprint.high ||
               size < footprint.high - footprint.step / 2) {
      add(name(), Dimension::Length, sized.footprint(), with_minimums);
    } else {
      messages.push_back({"{} was tried up to {}, at which the largest storm fills a twentieth of its depth",
                          {name(), measure::length(size)}});
    }
    if (const std::optional<std::size_t> depth = sized.depth())
      add("the depth of " + node.name, Dimension::Length, *depth, with_minimums);
    if (!sized.diameters().empty())
      add("the lowest orifice of " + node.name, Dimension::Bore, sized.diameters()[0], true);
  }
  return messages;
}

std::vector<Message> Diagnosis::reasons(const Results& baseline) const {
  std::vector<Message> messages = beyond_design(baseline);
  if (design_.score.feasible()) return messages;
  // Every other check is given up in the hopeless pursuit of this one.
  for (const Check& check : trial_.checks()) {
    if (std::optional<Message> cause = too_shallow(check)) {
      messages.push_back(std::move(*cause));
      return messages;
    }
  }

  bool is_explained = false;
  for (std::size_t k = 0; k < trial_.checks().size(); ++k) {
    const Check& check = trial_.checks()[k];
    if (check.part > 0 || worst_of(k) < 0) continue;
    std::optional<Message> cause = bypass_alone(check);
    is_explained |= cause.has_value();
    if (!cause) cause = smallest_orifice(check);
    add_once(cause.value_or(Message{"{} cannot be met together with the other criteria", {describe(check)}}), messages);
  }
  if (!is_explained) {
    for (std::size_t k = 0; k < trial_.checks().size(); ++k) {
      const Check& check = trial_.checks()[k];
      if (check.part == 0 && check.criterion && check.durations == nullptr && worst_of(k) < 0 && worst_of(k) > -all_but)
        messages.push_back({"{} is barely met", {describe(check)}});
    }
    for (Message& message : values_at_limits(false)) messages.push_back(std::move(message));
  }
  if (messages.empty()) messages.push_back({"no values within the ranges make a valid design", {}});
  return messages;
}

}  // namespace stormgraph
