#include "results/sweep.hpp"

#include <algorithm>

#include "results/grids.hpp"

namespace stormgraph {
namespace {

constexpr std::array shown_metrics{Metric::PeakFlow,  Metric::PeakTime,    Metric::Volume,
                                   Metric::PeakStage, Metric::PeakStorage, Metric::Freeboard};

}  // namespace

SweepOutput::SweepOutput(Kind kind, std::span<const SweepAxis> axes, std::vector<std::size_t> nodes, UnitSystem units)
    : kind_(kind), axes_(axes), nodes_(std::move(nodes)), format_(units) {
  grid_.headings = {Grid::label("Storm"), Grid::label("Node")};
  for (const SweepAxis& axis : axes) {
    grid_.headings.push_back(
        {axis.path, axis.dimension ? std::string(format_.unit(*axis.dimension)) : "", axis.dimension.has_value()});
  }
  for (const Metric metric : shown_metrics) {
    const Dimension dimension = info_of(metric).dimension;
    grid_.headings.push_back(
        kind_ == Kind::AsCsv ? Grid::Heading{std::string(info_of(metric).name), std::string(format_.unit(dimension))}
                             : heading_for(title_of(metric), dimension, format_));
  }
  grid_.headings.push_back(Grid::label("Checks"));
}

void SweepOutput::add(const std::vector<std::size_t>& choices, const Scenario& scenario, const Results& results) {
  if (kind_ == Kind::AsJson) {
    Json run{{"values", Json::object()}};
    for (std::size_t i = 0; i < axes_.size(); ++i) {
      const SweepAxis::Choice& choice = axes_[i].choices[choices[i]];
      run["values"][axes_[i].path] =
          axes_[i].dimension ? json_number({*axes_[i].dimension, choice.number}, format_) : Json(choice.text);
    }
    add_results(run, scenario, results, false, format_);
    runs_.push_back(std::move(run));
    return;
  }
  checks_not_run_ = results.checks_not_run;
  for (std::size_t k = 0; k < results.storms.size(); ++k) {
    for (std::size_t n = 0; n < nodes_.size(); ++n)
      groups_[{k, n}].push_back(row_for(choices, scenario, results, results.storms[k], nodes_[n]));
  }
}

std::string SweepOutput::finish() {
  if (kind_ == Kind::AsJson) {
    Json json = json_preamble(format_);
    json["runs"] = std::move(runs_);
    return json_text(json);
  }
  for (auto& [key, rows] : groups_) std::ranges::move(rows, std::back_inserter(grid_.rows));
  grid_.drop_empty_columns();
  if (kind_ == Kind::AsCsv) return as_csv(grid_);
  return as_text(grid_) + (checks_not_run_ > 0 ? "\nThe checks of the other storms were not run.\n" : "");
}

std::vector<std::string> SweepOutput::row_for(const std::vector<std::size_t>& choices, const Scenario& scenario,
                                              const Results& results, const StormResult& storm,
                                              std::size_t node) const {
  const std::string& name = scenario.storms[storm.storm].name;
  std::vector<std::string> row{name, scenario.nodes[node].name};
  for (std::size_t i = 0; i < axes_.size(); ++i) {
    const SweepAxis::Choice& choice = axes_[i].choices[choices[i]];
    row.push_back(axes_[i].dimension ? exact_text(format_.convert({*axes_[i].dimension, choice.number})) : choice.text);
  }
  const Metrics& metrics = storm.nodes[node].metrics;
  for (const Metric metric : shown_metrics) {
    const Measure measure{info_of(metric).dimension, metrics[metric]};
    row.push_back(kind_ == Kind::AsCsv && metrics.has(metric) ? exact_text(format_.convert(measure))
                                                              : cell_for(measure, format_));
  }
  row.emplace_back(metrics.overtops() ? "OVERTOPS" : "");
  for (const Verdict& verdict : results.verdicts) {
    const bool is_here = verdict.storm == name && scenario.criteria[verdict.criterion].at == scenario.nodes[node].name;
    if (is_here && (row.back().empty() || row.back() == "pass")) row.back() = verdict.pass ? "pass" : "FAIL";
  }
  return row;
}

}  // namespace stormgraph
