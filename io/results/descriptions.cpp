#include "results/descriptions.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

#include "design/criteria.hpp"
#include "results/continuous.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

void describe_parts(const std::vector<StoragePart>& parts, std::string_view lead, const Formatter& format,
                    std::vector<std::string>& lines) {
  for (const StoragePart& part : parts) {
    lines.push_back(
        fmt::format("{}{}{}{}", lead, part.count == 1 ? "" : rounded_text(part.count) + " x ",
                    format.sentence(part.shape->describe()),
                    part.porosity == 1 ? "" : ", " + format.quantity(measure::fraction(part.porosity)) + " voids"));
    describe_parts(part.contents, "containing ", format, lines);
  }
}

/// "north and south overtop".
std::string overtopping_of(std::vector<std::string_view> ponds) {
  constexpr std::size_t most_named = 3;
  const std::size_t count = ponds.size();
  const std::string others = fmt::format("{} other ponds", count + 1 - most_named);
  if (count > most_named) {
    ponds.resize(most_named);
    ponds.back() = others;
  }
  return printable(list_of(ponds, "and")) + (count == 1 ? " overtops" : " overtop");
}

}  // namespace

std::vector<std::string> describe_storage(const Storage& storage, const Formatter& format) {
  std::vector<std::string> lines;
  describe_parts(storage.parts, "", format, lines);
  lines.push_back(
      format.sentence({"floor at {}, top at {}; holds {} and covers {}",
                       {measure::length(storage.bottom()), measure::length(storage.top()),
                        measure::volume(storage.volume(storage.top())), measure::area(storage.footprint())}}));
  return lines;
}

std::string describe_storm(const Storm& storm, const Formatter& format) {
  if (storm.duration() == 0) return "no rain";
  return format.sentence({"{} over {}{}",
                          {measure::depth(storm.depth()), measure::time(storm.duration() - storm.lead),
                           storm.start ? " from " + date_text(*storm.start, storm.lead) : ""}}) +
         (storm.lead > 0 ? "; the run begins at " + date_text(storm.start.value()) + ", with the earliest dated input"
                         : "");
}

std::string describe_storm(const NamedStorm& named, const Formatter& format) {
  if (named.durations.size() < 2) return describe_storm(named.storm, format);
  const Storm& shortest = named.durations.front();
  return format.sentence({"the worst of {} durations, from {} over {} to {}",
                          {std::to_string(named.durations.size()), measure::depth(shortest.depth()),
                           measure::time(shortest.duration()), describe_storm(named.storm, format)}});
}

std::string series_name(const std::string& node, const NodeResult& result, const Formatter& format) {
  if (!result.metrics.has(Metric::CriticalDuration)) return node;
  return format.sentence({"{} ({} storm)", {node, measure::time(result.metrics[Metric::CriticalDuration])}});
}

std::string describe_basis(const Criterion& criterion, const Verdict& verdict, const Formatter& format) {
  const Dimension dimension = info_of(criterion.metric).dimension;
  std::vector<std::string> parts;
  if (criterion.metric == Metric::FlowDuration) {
    parts.push_back(duration_basis(criterion, verdict, format));
  } else if (const auto* other = std::get_if<LimitFromResult>(&criterion.limit)) {
    std::string source = other->node + (other->storm.empty() ? "" : " in " + other->storm);
    if (verdict.basis_duration) source += format.sentence({" ({} storm)", {measure::time(*verdict.basis_duration)}});
    const std::string result = fmt::format("{} at {}", format.quantity({dimension, verdict.basis}), source);
    std::string basis = other->plus == 0 ? source : result;
    if (other->factor != 1) basis = fmt::format("{} x {}", rounded_text(other->factor), result);
    if (other->plus != 0)
      basis += (other->plus > 0 ? " plus " : " minus ") + format.quantity({dimension, std::abs(other->plus)});
    parts.push_back(std::move(basis));
  }
  if (const auto* rate = std::get_if<LimitPerArea>(&criterion.limit)) {
    parts.push_back(format.sentence(
        {rate->is_over_impervious ? "{} x {} impervious" : "{} x {}",
         {Measure{dimension == Dimension::Flow ? Dimension::FlowPerArea : Dimension::Depth, rate->value},
          Measure{Dimension::BasinArea, verdict.basis}}}));
  }
  if (!criterion.blocked.empty()) parts.push_back(list_outlets(criterion.blocked) + " blocked");
  if (verdict.doubt) parts.push_back("not passed because " + format.sentence(*verdict.doubt));
  return fmt::format("{}", fmt::join(parts, "; "));
}

std::string describe_outcome(const Scenario& scenario, const Results& results) {
  const auto failed = std::ranges::count(results.verdicts, false, &Verdict::pass);
  const std::size_t skipped = results.checks_not_run;
  const std::size_t count = results.verdicts.size() + skipped;
  std::vector<std::string> sentences;
  if (failed > 0 && count == 1) sentences.emplace_back("The check fails.");
  if (failed > 0 && count > 1)
    sentences.push_back(fmt::format("{} of {} checks {}.", failed, count, failed == 1 ? "fails" : "fail"));
  if (skipped > 0) {
    const std::string_view rest = results.verdicts.size() == 1 ? "; the other passes" : "; the others pass";
    sentences.push_back(fmt::format("{} of {} checks {} not run{}.", skipped, count, skipped == 1 ? "was" : "were",
                                    failed == 0 && count > skipped ? rest : ""));
  }
  if (sentences.empty() && count > 0)
    sentences.push_back(count == 1 ? "The check passes." : fmt::format("All {} checks pass.", count));
  std::vector<std::string_view> ponds;
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    if (results.overtops(node)) ponds.push_back(scenario.nodes[node].name);
  }
  if (!ponds.empty() && count > 0 && failed == 0 && skipped == 0)
    return fmt::format("{}, although {}", overtopping_of(ponds), lower_case(sentences.front()));
  if (!ponds.empty()) {
    sentences.insert(sentences.begin(), overtopping_of(ponds) + ".");
    return fmt::format("{}", fmt::join(sentences, " "));
  }
  for (const Warning& warning : results.warnings) {
    if (warning.code == warn::overtopped && std::ranges::count(ponds, warning.node) == 0) ponds.push_back(warning.node);
  }
  if (!ponds.empty())
    sentences.push_back(overtopping_of(ponds) + " in a run that the checks rely on; see the warnings.");
  return fmt::format("{}", fmt::join(sentences, " "));
}

}  // namespace stormgraph
