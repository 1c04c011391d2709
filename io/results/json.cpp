#include "results/json.hpp"

#include <algorithm>
#include <cmath>

#include "design/criteria.hpp"
#include "results/continuous.hpp"
#include "results/descriptions.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {
namespace {

/// Adds a key that is known to be new, without searching those before it.
Json& append(Json& object, std::string key, Json value) {
  return object.get_ref<Json::object_t&>().emplace_back(std::move(key), std::move(value)).second;
}

Json object_with_room(std::size_t keys) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>().reserve(keys);
  return object;
}

Json json_series(const Series& series, Dimension dimension, const Formatter& format) {
  const double size = unit_for(dimension, format.system()).size;
  Json::array_t values;
  values.reserve(series.size());
  for (const double value : series) values.emplace_back(value / size);
  return values;
}

Json json_node(const Node& node, const NodeResult& result, const Storm& storm, bool with_series,
               const Formatter& format) {
  const auto reported = static_cast<std::size_t>(
      std::ranges::count_if(all_metrics, [&](const MetricInfo& info) { return result.metrics.has(info.metric); }));
  Json json = object_with_room(reported + 3);
  append(json, "type", node.type());
  if (!node.description.empty()) append(json, "description", node.description);
  for (const MetricInfo& info : all_metrics) {
    if (result.metrics.has(info.metric))
      append(json, std::string(info.name), json_number({info.dimension, result.metrics[info.metric]}, format));
  }
  if (storm.start) append(json, "peak_date", date_text(*storm.start, result.metrics[Metric::PeakTime]));
  if (const HspfLoss* land = node.hspf_land())
    append(json, "land_balance", json_land_balance(*land, result.lands, format));
  if (node.as<Pond>() != nullptr) {
    Json& outlets = append(json, "outlets", object_with_room(result.outlets.size()));
    for (const OutletResult& outlet : result.outlets) {
      Json& flows = append(outlets, outlet.name, object_with_room(2));
      append(flows, "peak_flow", json_number(measure::flow(outlet.peak_flow), format));
      append(flows, "volume", json_number(measure::volume(outlet.volume), format));
    }
  }
  if (with_series) {
    Json& series = append(json, "series", object_with_room(2));
    append(series, "flow", json_series(result.flow, Dimension::Flow, format));
    if (!result.stage.empty()) append(series, "stage", json_series(result.stage, Dimension::Length, format));
  }
  return json;
}

Json json_storm(const Scenario& scenario, const StormResult& result, bool with_series, const Formatter& format) {
  const NamedStorm& named = scenario.storms[result.storm];
  const Storm& storm = named.storm;
  const auto volume = [&](double value) { return json_number(measure::volume(value), format); };
  const WaterBalance& balance = result.balance;
  Json json = object_with_room(5);
  append(json, "depth", json_number(measure::depth(storm.depth()), format));
  if (!named.description.empty()) append(json, "description", named.description);
  for (const Storm& one : named.durations)
    json["durations"].push_back(json_number(measure::time(one.duration()), format));
  if (storm.start) append(json, "start", date_text(*storm.start));
  append(json, "continuity_error", balance.error());
  append(json, "water_balance",
         {{"inflow", volume(balance.inflow)},
          {"initial_storage", volume(balance.initial_storage)},
          {"outflow", volume(balance.outflow)},
          {"infiltrated", volume(balance.infiltrated)},
          {"final_storage", volume(balance.final_storage)}});
  Json& nodes = append(json, "nodes", object_with_room(scenario.nodes.size()));
  std::vector<Json> each(scenario.nodes.size());
  const auto write_node = [&](std::size_t i) {
    each[i] = written_out(json_node(scenario.nodes[i], result.nodes[i], storm, with_series, format));
  };
  parallel_if(with_series || each.size() > 500, [&] { for_each_index(each.size(), write_node); });
  for (std::size_t i = 0; i < each.size(); ++i) append(nodes, scenario.nodes[i].name, std::move(each[i]));
  return json;
}

Json json_verdict(const Criterion& criterion, const Verdict& verdict, const Formatter& format) {
  const MetricInfo& info = info_of(criterion.metric);
  Json json{{"check", info.name},
            {"at", criterion.at},
            {"storm", verdict.storm},
            {"value", json_number({info.dimension, verdict.value}, format)},
            {"limit", json_number({info.dimension, verdict.limit}, format)},
            {"pass", verdict.pass},
            {"bound", criterion.is_maximum ? "max" : "min"},
            {"margin", json_number({info.dimension, verdict.margin}, format)}};
  if (const std::string basis = describe_basis(criterion, verdict, format); !basis.empty()) json["basis"] = basis;
  if (!criterion.description.empty()) json["description"] = criterion.description;
  if (std::holds_alternative<LimitPerArea>(criterion.limit))
    json["area"] = json_number({Dimension::BasinArea, verdict.basis}, format);
  if (criterion.metric == Metric::FlowDuration) add_duration_json(json, criterion, verdict, format);
  for (const OutletName& name : criterion.blocked) json["blocked"].push_back(list_outlets({&name, 1}));
  return json;
}

}  // namespace

Json json_number(Measure measure, const Formatter& format) {
  if (!std::isfinite(measure.value)) return nullptr;
  return measure.dimension == Dimension::Fraction ? measure.value : format.convert(measure);
}

Json json_preamble(const Formatter& format) {
  return {{"format", 1},
          {"units",
           {{"flow", format.unit(Dimension::Flow)},
            {"volume", format.unit(Dimension::Volume)},
            {"stage", format.unit(Dimension::Length)},
            {"depth", format.unit(Dimension::Depth)},
            {"time", format.unit(Dimension::Time)}}}};
}

Json json_warnings(std::span<const Warning> warnings, const Formatter& format) {
  const auto name_or_null = [](const std::string& name) { return name.empty() ? Json() : Json(name); };
  Json list = Json::array();
  for (const Warning& warning : warnings) {
    list.push_back({{"code", warning.code.name},
                    {"node", name_or_null(warning.node)},
                    {"storm", name_or_null(warning.storm)},
                    {"message", format.sentence(warning.message)}});
  }
  return list;
}

void add_results(Json& object, const Scenario& scenario, const Results& results, bool with_series,
                 const Formatter& format) {
  constexpr std::size_t room = 8;  // growing would copy every value
  object.get_ref<Json::object_t&>().reserve(object.size() + room);
  append(object, "time_step", json_number(measure::time(scenario.time_step), format));
  Json& storms = append(object, "storms", object_with_room(results.storms.size()));
  for (const StormResult& storm : results.storms)
    append(storms, scenario.storms[storm.storm].name, json_storm(scenario, storm, with_series, format));
  Json& criteria = append(object, "criteria", Json::array());
  for (const Verdict& verdict : results.verdicts)
    criteria.push_back(json_verdict(scenario.criteria[verdict.criterion], verdict, format));
  if (results.checks_not_run > 0) append(object, "checks_not_run", results.checks_not_run);
  append(object, "warnings", json_warnings(results.warnings, format));
}

std::string results_json(const Project& project, const Results& results, bool with_series, const Json& extra) {
  const Formatter format(project.units);
  Json json = json_preamble(format);
  add_results(json, project.scenario, results, with_series, format);
  json.update(extra);
  return json_text(json);
}

Json json_values(std::span<const std::pair<std::string, Measure>> values, const Formatter& format) {
  Json json = Json::object();
  for (const auto& [path, measure] : values) json[path] = json_number(measure, format);
  return json;
}

}  // namespace stormgraph
