#include "scenario/readers/criteria.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "network/node_model.hpp"
#include "scenario/readers/criterion_checks.hpp"
#include "scenario/readers/duration_rule.hpp"
#include "scenario/readers/names.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

using LimitRule = decltype(Criterion::limit);

/// The critical duration only says which run the other results are from.
const std::vector<MetricInfo>& checked_metrics() {
  static const auto metrics = [] {
    std::vector<MetricInfo> checked(all_metrics.begin(), all_metrics.end());
    std::erase_if(checked, [](const MetricInfo& info) { return info.metric == Metric::CriticalDuration; });
    return checked;
  }();
  return metrics;
}

/// The name of a node that reports the metric.
std::string read_reporting_node(const Value& value, Metric metric, const Scenario& scenario) {
  const std::optional<std::size_t> index = read_node_name(value, scenario);
  if (!index) return "";
  const Node& node = scenario.nodes[*index];
  if (metric == Metric::FlowDuration || value.context().faulty_nodes.contains(node.name)) return node.name;
  if (const Metrics results = results_of(node); !results.has(metric)) {
    std::vector<std::string_view> reported;
    for (const MetricInfo& info : all_metrics) {
      if (results.has(info.metric)) reported.push_back(info.name);
    }
    value.error(fmt::format("the {} {} has no {}; name another node, or check {}", node.type(), node.name,
                            info_of(metric).name, list_of(reported)));
  }
  return node.name;
}

const Form& reference_form() {
  static const Form form{
      "",
      "The same result elsewhere",
      {{"node", type::text(Reference::Node), "the node to compare with; by default the same node"},
       {"storm", type::text(Reference::Storm), "the storm to compare with; by default the same storm"},
       Key{"factor", type::quantity(Dimension::Fraction, {min_size, 1e6}), "what the result is multiplied by"}
           .by_default("1"),
       {"plus", type::quantity(Dimension::Number, {}), "what is then added, such as 0.5 ft; it may be negative"}}};
  return form;
}

const Form& depth_over_form() {
  static const Form form{
      "",
      "A depth over an area",
      {Key{"depth", type::quantity(Dimension::Depth, not_negative), "the depth of water, such as 1 in"}.required(),
       Key{"over", type::choice({"impervious", "total"}), "the part of the drainage area that it covers"}.required()}};
  return form;
}

LimitRule read_depth_over(Fields& fields, Metric metric) {
  if (info_of(metric).dimension != Dimension::Volume) {
    fields.whole().error(fmt::format(
        "a depth over an area is a volume, and {} is not; check a volume, or give a quantity", info_of(metric).name));
  }
  const double depth = fields.number("depth");
  return LimitPerArea{depth, fields.choice("over") == "impervious"};
}

LimitRule read_reference(Fields& fields, const Criterion& criterion, const Scenario& scenario) {
  LimitFromResult reference{criterion.at, "", fields.number("factor")};
  if (reference.factor >= 10 && fields.needed("factor").value().is_bare())
    fields.doubt("factor", measure::number(reference.factor), "add \"%\" if it is a percentage");
  if (const std::optional<Value> plus = fields.optional("plus"))
    reference.plus = plus->number(type::quantity(info_of(criterion.metric).dimension, {-1e15, 1e15}));
  if (const std::optional<Value> node = fields.optional("node"))
    reference.node = read_reporting_node(*node, criterion.metric, scenario);
  if (const std::optional<Value> storm = fields.optional("storm"); storm && read_storm_name(*storm, scenario))
    reference.storm = storm->text();
  return reference;
}

LimitRule read_limit(const Value& value, const Criterion& criterion, const Scenario& scenario) {
  if (value.yaml().has("depth") || value.yaml().has("over"))
    return read_form(value, depth_over_form(),
                     [&](Fields& fields) { return read_depth_over(fields, criterion.metric); });
  if (value.is_map())
    return read_form(value, reference_form(),
                     [&](Fields& fields) { return read_reference(fields, criterion, scenario); });
  const Dimension dimension = info_of(criterion.metric).dimension;
  if (dimension == Dimension::Flow || dimension == Dimension::Volume) {
    const Dimension per_area = dimension == Dimension::Flow ? Dimension::FlowPerArea : Dimension::Depth;
    try {
      const std::optional<Unit> unit = read_quantity(value.yaml().text, Comma::Thousands).unit;
      if (unit && unit->powers == powers_of(per_area))
        return LimitPerArea{value.number(type::quantity(per_area, not_negative))};
    } catch (const QuantityError&) {  // reported below
    }
  }
  return FixedLimit{
      value.number(type::quantity(dimension, criterion.metric == Metric::PeakStage ? any_elevation : not_negative))};
}

std::vector<OutletName> read_blocked(const Value& value, const Scenario& scenario) {
  std::vector<OutletName> blocked;
  for (const Value& item : value.items(true)) {
    const std::string typed = item.text();
    std::vector<std::string> known;
    const std::size_t before = blocked.size();
    for (const Node& node : scenario.nodes) {
      const auto* pond = node.as<Pond>();
      for (std::size_t i = 0; pond != nullptr && i < pond->outlets.size(); ++i) {
        const std::string& outlet = pond->outlets[i].name;
        known.push_back(node.name + "." + outlet);
        if (typed == known.back() || typed == node.name + ".outlets." + outlet) blocked.push_back({node.name, outlet});
      }
    }
    if (blocked.size() > before || typed.empty()) continue;
    item.error(
        fmt::format("there is no outlet {}; {}", in_quotes(typed),
                    suggestion(typed, std::vector<std::string_view>(known.begin(), known.end()), "write POND.OUTLET")));
  }
  return blocked;
}

LimitRule read_duration_reference(Fields& fields, const Criterion& criterion, const Scenario& scenario) {
  for (const std::string_view key : {"storm", "plus"}) {
    if (fields.has(key)) fields.error(key, "flow durations are compared in one record, by a factor alone; remove this");
  }
  fields.needed("node");
  return read_reference(fields, criterion, scenario);
}

Criterion read_duration_criterion(Fields& fields, Criterion criterion, const Scenario& scenario) {
  criterion.duration_rule = read_duration_rule(fields);
  criterion.limit = LimitFromResult{criterion.at};
  if (fields.has("min")) fields.error("min", "flow durations have only an upper limit; write `max: {node: NAME}`");
  const std::optional<Value> limit = fields.has("min") ? fields.optional("max") : fields.needed("max");
  if (!limit) return criterion;
  if (!limit->is_map()) {
    limit->error("flow durations are compared with another node's; write {node: NAME, factor: 1.1}");
    return criterion;
  }
  criterion.limit = read_form(*limit, reference_form(),
                              [&](Fields& other) { return read_duration_reference(other, criterion, scenario); });
  if (fields.context().faults > 0) return criterion;
  check_duration_storms(fields, criterion, scenario);
  if (fields.ok()) check_meaning(fields, *limit, criterion, scenario);
  return criterion;
}

std::vector<Criterion> read_criterion(Fields& fields, const Scenario& scenario) {
  const std::size_t faults = fields.context().faults;
  Criterion criterion{fields.chosen("check", checked_metrics()).metric};
  criterion.description = fields.optional_text("description");
  const bool knows_metric = fields.context().faults == faults;
  if (const std::optional<Value> at = fields.needed("at"))
    criterion.at = read_reporting_node(*at, criterion.metric, scenario);
  if (const std::optional<Value> storms = fields.optional("storms")) {
    for (const Value& item : storms->items(true)) {
      if (read_storm_name(item, scenario)) criterion.storms.push_back(item.text());
    }
  } else {
    for (const NamedStorm& storm : scenario.storms) criterion.storms.push_back(storm.name);
  }
  if (const std::optional<Value> blocked = fields.optional("blocked"))
    criterion.blocked = read_blocked(*blocked, scenario);
  if (criterion.metric == Metric::FlowDuration)
    return {read_duration_criterion(fields, std::move(criterion), scenario)};
  if (!fields.has("max") && !fields.has("min")) fields.one_of({"max", "min"});

  std::vector<Criterion> criteria;
  for (const std::string_view bound : {"min", "max"}) {
    const std::optional<Value> limit = fields.optional(bound);
    if (!limit || !knows_metric) continue;
    criterion.is_maximum = bound == "max";
    criterion.limit = read_limit(*limit, criterion, scenario);
    criteria.push_back(criterion);
    if (fields.context().faults == 0) check_meaning(fields, *limit, criterion, scenario);
  }
  return criteria;
}

}  // namespace

const Form& criterion_form() {
  static const Type limit =
      type::either({type::quantity(Dimension::Number, {}), type::keys(reference_form), type::keys(depth_over_form)});
  static const Form form{
      "",
      "A requirement of the permit",
      {Key{"check", type::choice_of(checked_metrics()), "the result that is checked, such as the peak flow"}.required(),
       Key{"at", type::text(Reference::Node), "the node at which it is checked"}.labeled("At node").required(),
       {"storms", type::one_or_list(type::text(Reference::Storm)), "the storms that it applies to; by default all"},
       Key{"max", limit, "the upper limit: a quantity, a rate per area, or another result"}.labeled("Maximum"),
       Key{"min", limit, "the lower limit: a quantity, a rate per area, or another result"}.labeled("Minimum"),
       Key{"blocked", type::one_or_list(type::text(Reference::Outlet)),
           "outlets that are taken as fully clogged for this check only, such as pond.low"}
           .labeled("Blocked outlets"),
       range_key(),
       levels_key(),
       most_above_key(),
       description_key()}};
  return form;
}

std::vector<Criterion> read_criteria(const Value& value, const Scenario& scenario) {
  constexpr std::size_t most_criteria = 10'000;
  std::vector<Criterion> criteria;
  if (value.yaml().kind == Yaml::Kind::Null || (value.is_list() && value.yaml().entries.empty())) return criteria;
  if (value.yaml().entries.size() > most_criteria) {
    value.error(fmt::format("there are more than the limit of {} criteria; split the scenario", most_criteria));
    return criteria;
  }
  for (const Value& item : value.items()) {
    const std::vector<Criterion> read =
        read_form(item, criterion_form(), [&](Fields& fields) { return read_criterion(fields, scenario); });
    criteria.insert(criteria.end(), read.begin(), read.end());
  }
  return criteria;
}

}  // namespace stormgraph
