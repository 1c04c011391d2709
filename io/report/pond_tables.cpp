#include "report/pond_tables.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "pond/pond_worksheets.hpp"
#include "pond/structure.hpp"
#include "report/chart.hpp"
#include "results/grids.hpp"

namespace stormgraph {
namespace {

std::vector<double> round_stages(const Pond& pond, const Formatter& format) {
  const double unit = unit_for(Dimension::Length, format.system()).size;
  const double bottom = pond.storage.bottom();
  const double top = pond.storage.top();
  std::vector<double> stages{bottom, top};
  for (const Outlet& outlet : pond.outlets) stages.push_back(outlet.elevation().value_or(bottom));
  std::erase_if(stages, [&](double stage) { return stage < bottom || stage > top; });
  for (const double tick : round_ticks(bottom / unit, top / unit, 12)) {
    const double stage = tick * unit;
    const auto is_near = [&](double other) { return std::abs(other - stage) < 1e-3 * unit; };
    if (stage > bottom && stage < top && std::ranges::none_of(stages, is_near)) stages.push_back(stage);
  }
  std::ranges::sort(stages);
  stages.erase(std::unique(stages.begin(), stages.end()), stages.end());
  return stages;
}

/// The surface outlet with the highest peak, or its outlet pipe if that holds it well below its free flow.
std::string governing_outlet(const Pond& pond, const NodeResult& result) {
  if (result.metrics.overtops()) return "The pond overtops";
  const Outlet* governing = nullptr;
  std::pair<bool, double> most{false, 0};
  for (std::size_t k = 0; k < pond.outlets.size(); ++k) {
    const Outlet& outlet = pond.outlets[k];
    const std::pair rank(!outlet.infiltrates(), result.outlets[k].peak_flow);
    if (pond.is_barrel(outlet) || !(rank.second > 0) || rank <= most) continue;
    governing = &outlet;
    most = rank;
  }
  if (governing == nullptr) return "Nothing flows out";
  const GravityOutlet* gravity = governing->gravity();
  if (gravity == nullptr || most.second > 0.9 * gravity->flow(result.metrics[Metric::PeakStage]))
    return governing->name;
  if (!governing->through.empty()) return fmt::format("{}, which holds back {}", governing->through, governing->name);
  const bool has_tailwater = pond.backwater || pond.tailwater_of(*governing) != nullptr;
  return governing->name + (has_tailwater ? ", under tailwater" : "");
}

}  // namespace

Worksheet round_rating(const Pond& pond, const Storm& storm, const Formatter& format) {
  return rating_worksheet(pond, Structure(pond, storm, 0), nullptr, round_stages(pond, format));
}

Grid governing_table(const ReportBody& body, std::size_t node) {
  const Pond& pond = *body.scenario().nodes[node].as<Pond>();
  const Formatter format = body.format();
  Grid grid{{Grid::label("Storm")}};
  for (const Outlet& outlet : pond.outlets) grid.headings.push_back(heading_for(outlet.name, Dimension::Flow, format));
  grid.headings.push_back(Grid::label("Governing outlet"));
  for (const StormResult& storm : body.results().storms) {
    std::vector<std::string>& row = grid.rows.emplace_back(1, body.name_of(storm));
    for (const OutletResult& outlet : storm.nodes[node].outlets)
      row.push_back(format.number(measure::flow(outlet.peak_flow)));
    row.push_back(governing_outlet(pond, storm.nodes[node]));
  }
  return grid;
}

Grid manhole_table(const ReportBody& body) {
  const Formatter format = body.format();
  const std::vector<StormResult>& storms = body.results().storms;
  Grid grid{{Grid::label("Manhole"), heading_for("Invert", Dimension::Length, format),
             heading_for("Rim", Dimension::Length, format), Grid::label("Outlet"), Grid::label("Storm")}};
  constexpr std::array metrics{Metric::PeakStage, Metric::Freeboard, Metric::PeakFlow, Metric::PeakReverseFlow,
                               Metric::OverflowVolume};
  for (const Metric metric : metrics)
    grid.headings.push_back(heading_for(title_of(metric), info_of(metric).dimension, format));
  for (std::size_t index = 0; index < body.scenario().nodes.size(); ++index) {
    const Node& node = body.scenario().nodes[index];
    const auto* pond = node.as<Pond>();
    if (pond == nullptr || !pond->is_manhole) continue;
    const StormResult& worst = *std::ranges::max_element(storms, {}, [&](const StormResult& storm) {
      return std::pair(storm.nodes[index].metrics[Metric::PeakStage],
                       storm.nodes[index].metrics[Metric::OverflowVolume]);
    });
    std::vector<std::string> pipes;
    for (const Outlet& outlet : pond->outlets) {
      const std::string& to = outlet.to.empty() ? node.to : outlet.to;
      pipes.push_back(fmt::format("{}{}{}{}{}", outlet.description, outlet.description.empty() ? "" : ": ",
                                  format.sentence(outlet.describe()), to.empty() ? "" : ", to ", to));
    }
    grid.rows.push_back({node.description.empty() ? node.name : fmt::format("{}: {}", node.name, node.description),
                         format.number(measure::length(pond->storage.bottom())),
                         format.number(measure::length(pond->storage.top())), fmt::to_string(fmt::join(pipes, "; ")),
                         body.name_of(worst)});
    for (const Metric metric : metrics) {
      const double value = worst.nodes[index].metrics[metric];
      const bool is_blank = value == 0 && (metric == Metric::PeakReverseFlow || metric == Metric::OverflowVolume);
      grid.rows.back().push_back(is_blank ? "" : format.number({info_of(metric).dimension, value}));
    }
  }
  grid.drop_empty_columns();
  return grid;
}

}  // namespace stormgraph
