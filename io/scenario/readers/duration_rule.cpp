#include "scenario/readers/duration_rule.hpp"

#include <fmt/core.h>

#include "design/duration_range.hpp"
#include "text/quantity.hpp"
#include "text/strings.hpp"
#include "tools/distributions.hpp"

namespace stormgraph {
namespace {

Type range_flow_type() { return type::quantity(Dimension::Flow, {1e-9}); }

/// NaN unless it is a plain number, or a percentage.
double number_in_flood(std::string_view text) {
  text = trimmed(text);
  const bool is_percent = text.ends_with('%');
  if (is_percent) text.remove_suffix(1);
  try {
    const auto quantity = read_quantity(text, Comma::Thousands);
    return quantity.unit ? std::nan("") : quantity.number / (is_percent ? 100 : 1);
  } catch (const QuantityError&) {
    return std::nan("");
  }
}

RangeEnd read_range_end(const Value& value) {
  const std::string_view text = value.yaml().text;
  const std::size_t q = text.find_first_of("Qq");
  if (q == std::string_view::npos) return {value.number(range_flow_type())};
  const std::string_view multiple = trimmed(text.substr(0, q));
  const RangeEnd end{multiple.empty() ? 1 : number_in_flood(multiple), number_in_flood(text.substr(q + 1))};
  if (!(end.value > 0 && end.value <= 10 && end.return_period > 1 && end.return_period <= 1e4))
    value.error(
        "this is no flow or flood; write one such as 0.2 cfs, Q50, 0.5 Q2 or 50% Q2, with a return period above 1 "
        "year");
  return end;
}

/// False only where that is certain before the floods are known.
bool may_rise(const RangeEnd& low, const RangeEnd& high) {
  return low.is_flood() != high.is_flood() || low.value < high.value || low.return_period < high.return_period;
}

}  // namespace

Key range_key() {
  return Key{"range", type::list(type::either({type::text(), range_flow_type()})),
             "for flow_duration: the lowest and the highest flow, such as 0.5 Q2 and Q50"}
      .labeled("Range of flows");
}

Key levels_key() {
  return Key{"levels", type::whole(2, 10'000), "for flow_duration: how many evenly spaced flows are checked"}
      .by_default("100");
}

Key most_above_key() {
  return Key{"most_above", type::quantity(Dimension::Fraction, zero_to_one),
             "for flow_duration: the fraction of those flows at which the ratio may be over 1"}
      .labeled("Maximum fraction above")
      .by_default("100%");
}

DurationRule read_duration_rule(Fields& fields) {
  DurationRule rule{.most_above = fields.number("most_above")};
  if (const double levels = fields.number("levels"); levels >= 2) rule.levels = static_cast<std::size_t>(levels);
  const std::optional<Value> range = fields.needed("range");
  if (!range) return rule;
  const std::vector<Value> ends = range->items(true);
  if (ends.size() != 2) {
    if (!ends.empty()) range->error("a range has two ends; write [LOW, HIGH], such as [0.5 Q2, Q50]");
    return rule;
  }
  rule.low = read_range_end(ends[0]);
  rule.high = read_range_end(ends[1]);
  if (fields.ok() && !may_rise(rule.low, rule.high)) range->error("the range does not rise; put the lower flow first");
  return rule;
}

void check_duration_storms(Fields& fields, const Criterion& criterion, const Scenario& scenario) {
  const DurationRule& rule = criterion.duration_rule;
  const std::size_t reference = scenario.find_node(std::get<LimitFromResult>(criterion.limit).node).value();
  for (const std::string& name : criterion.storms) {
    const NamedStorm& named = scenario.storms[scenario.find_storm(name).value()];
    if (!named.durations.empty()) {
      return fields.error(
          "storms",
          fmt::format(
              "{} has several durations, and flow durations are counted in one run; list only records under `storms`",
              name));
    }
    if (!rule.low.is_flood() && !rule.high.is_flood()) continue;
    const std::size_t years = flood_years(scenario, named.storm, reference).counted.size();
    if (years >= fewest_years) continue;
    return fields.error("range", fmt::format("a flood needs at least {} water years with data for 90% of the time, and "
                                             "the run of {} has {}; use a longer record, or give the range as flows",
                                             fewest_years, name, years));
  }
}

}  // namespace stormgraph
