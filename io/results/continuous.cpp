#include "results/continuous.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "design/criteria.hpp"
#include "results/grids.hpp"
#include "results/json.hpp"
#include "subbasin/land_worksheets.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

const LimitFromResult& compared_in(const Criterion& criterion) { return std::get<LimitFromResult>(criterion.limit); }

std::string range_end_text(const RangeEnd& end, const DurationLevel* level, const Formatter& format) {
  if (!end.is_flood()) return format.quantity(measure::flow(end.value));
  const std::string flood =
      fmt::format("{}Q{}", end.value == 1 ? "" : rounded_text(end.value) + " ", rounded_text(end.return_period));
  return level == nullptr ? flood : fmt::format("{} ({})", flood, format.quantity(measure::flow(level->flow)));
}

Json json_land_depths(const LandBalance& balance, const Formatter& format) {
  Json json = Json::object();
  for (const LandBalanceTerm& term : land_balance_terms)
    json[term.name] = json_number(measure::depth(balance.*term.depth), format);
  json["error"] = balance.error();
  return json;
}

}  // namespace

std::string describe_range(const DurationRule& rule, const DurationTable& table, const Formatter& format) {
  const bool is_known = !table.levels.empty();
  return range_end_text(rule.low, is_known ? &table.levels.front() : nullptr, format) + " to " +
         range_end_text(rule.high, is_known ? &table.levels.back() : nullptr, format);
}

std::string duration_title(const Criterion& criterion, const Verdict& verdict) {
  return fmt::format("Flow durations at {}, compared with {}, in {}{}", criterion.at, compared_in(criterion).node,
                     verdict.storm,
                     criterion.blocked.empty() ? "" : ", with " + list_outlets(criterion.blocked) + " blocked");
}

std::string duration_basis(const Criterion& criterion, const Verdict& verdict, const Formatter& format) {
  const DurationTable& table = verdict.duration_table;
  const std::string& reference = compared_in(criterion).node;
  std::string text = fmt::format("{} from {}", reference, describe_range(criterion.duration_rule, table, format));
  const DurationLevel& worst = table.worst();
  if (worst.count > 0) text += "; worst at " + format.quantity(measure::flow(worst.flow));
  if (worst.count > 0 && worst.reference == 0) text += fmt::format(", which {} never reaches", reference);
  return text;
}

Grid duration_grid(const Criterion& criterion, const Verdict& verdict, const Formatter& format) {
  const LimitFromResult& limit = compared_in(criterion);
  const std::vector<DurationLevel>& levels = verdict.duration_table.levels;
  Grid grid{{heading_for("Flow", Dimension::Flow, format),
             {limit.node, "steps"},
             {criterion.at, "steps"},
             {"Ratio", "%"},
             Grid::label("Verdict")}};
  // Enough decimals to tell each flow from the next.
  const double spacing = format.convert(measure::flow(levels[1].flow - levels[0].flow));
  const int decimals = static_cast<int>(std::clamp(std::ceil(-std::log10(spacing)) + 1, 0.0, 12.0));
  grid.rows.reserve(levels.size());
  for (const DurationLevel& level : levels) {
    grid.rows.push_back({fixed_text(format.convert(measure::flow(level.flow)), decimals),
                         fixed_text(static_cast<double>(level.reference), 0),
                         fixed_text(static_cast<double>(level.count), 0),
                         level.reference > 0 ? fixed_text(100 * level.ratio(), 1) : "",
                         level.count <= level.allowed(limit.factor) ? "pass" : "FAIL"});
  }
  return grid;
}

std::string durations_text(const Scenario& scenario, const Results& results, const Formatter& format) {
  std::string text;
  for (const Verdict& verdict : results.verdicts) {
    const Criterion& criterion = scenario.criteria[verdict.criterion];
    if (criterion.metric != Metric::FlowDuration) continue;
    text += fmt::format("\n{}\n\n{}", printable(duration_title(criterion, verdict)),
                        as_text(duration_grid(criterion, verdict, format)));
  }
  return text;
}

void add_duration_json(Json& object, const Criterion& criterion, const Verdict& verdict, const Formatter& format) {
  const DurationTable& table = verdict.duration_table;
  const auto flow = [&](const DurationLevel& level) { return json_number(measure::flow(level.flow), format); };
  object["range"] = Json::array({flow(table.levels.front()), flow(table.levels.back())});
  if (table.years > 0) object["water_years"] = table.years;
  object["fraction_above"] = static_cast<double>(table.levels_above()) / static_cast<double>(table.levels.size());
  object["most_above"] = criterion.duration_rule.most_above;
  Json levels = Json::array();
  for (const DurationLevel& level : table.levels) {
    levels.push_back({{"flow", flow(level)},
                      {"reference_count", level.reference},
                      {"count", level.count},
                      {"ratio", level.reference > 0 ? Json(level.ratio()) : Json()},
                      {"pass", level.count <= level.allowed(compared_in(criterion).factor)}});
  }
  object["levels"] = std::move(levels);
}

Json json_land_balance(const HspfLoss& loss, std::span<const LandBalance> balances, const Formatter& format) {
  Json json = json_land_depths(combined_balance(balances), format);
  Json areas = Json::array();
  for (std::size_t i = 0; i < balances.size(); ++i) {
    Json area{{"land", label_of(loss.areas[i])},
              {"area", json_number({Dimension::BasinArea, balances[i].area}, format)}};
    area.update(json_land_depths(balances[i], format));
    areas.push_back(std::move(area));
  }
  json["areas"] = std::move(areas);
  return json;
}

}  // namespace stormgraph
