#include "results/text.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "results/calculations.hpp"
#include "results/continuous.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::string storm_text(const Scenario& scenario, const StormResult& storm, const Formatter& format) {
  const NamedStorm& named = scenario.storms[storm.storm];
  const Grid reaches = reach_table(scenario, storm, format);
  return fmt::format("Storm {}: {}\n\n{}\n{}", printable(named.name), describe_storm(named, format),
                     as_text(node_table(scenario, storm, format)), reaches.rows.empty() ? "" : as_text(reaches) + "\n");
}

}  // namespace

std::string title_text(const Project& project) {
  return project.heading.title.empty() ? "" : printable(project.heading.title) + "\n\n";
}

std::string verdict_text(const Scenario& scenario, const Results& results, const Formatter& format) {
  std::string text = durations_text(scenario, results, format);
  if (!results.verdicts.empty()) text += "\nCriteria\n\n" + as_text(criteria_table(scenario, results, format));
  if (const std::string outcome = describe_outcome(scenario, results); !outcome.empty()) text += "\n" + outcome + "\n";
  return text;
}

std::string series_text(const Scenario& scenario, const Results& results, const Formatter& format) {
  std::string text;
  for (const StormResult& storm : results.storms) {
    const Worksheet sheet = series_worksheet(scenario, storm, format);
    text += fmt::format("\nHydrographs of storm {}\n\n{}", printable(scenario.storms[storm.storm].name),
                        as_text(worksheet_table(sheet, format, false)));
  }
  return text;
}

std::string results_text(const Project& project, const Results& results) {
  const Formatter format(project.units);
  std::string text = title_text(project);
  double worst = 0;
  for (const StormResult& storm : results.storms) {
    text += storm_text(project.scenario, storm, format);
    worst = std::max(worst, storm.balance.error());
  }
  constexpr double rounding = 1e-9;
  return std::move(text) + fmt::format("Time step {}. The water balance closes to {} of the inflow.\n{}",
                                       format.quantity(measure::time(project.scenario.time_step)),
                                       worst < rounding ? "within 1e-9" : fmt::format("{:.1e}", worst),
                                       verdict_text(project.scenario, results, format));
}

}  // namespace stormgraph
