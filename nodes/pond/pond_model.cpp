#include "pond/pond_model.hpp"

#include <algorithm>
#include <cmath>

#include "kind/pooled_node.hpp"
#include "pond/pond_output.hpp"
#include "pond/pond_worksheets.hpp"
#include "pond/pumped_pool.hpp"
#include "routing/network_router.hpp"
#include "routing/resting_levels.hpp"

namespace stormgraph {
namespace {

constexpr double rating_tolerance = 2e-4;

/// The same number of rows between any two corners, so that the table changes smoothly with the design. They are
/// closest just above a corner, where a rating bends the most.
std::vector<double> rough_stages(std::span<const double> corners, std::size_t rows) {
  constexpr std::size_t many_corners = 20;  // as of a stage table, whose own rows will do
  const std::size_t count = corners.size() < many_corners ? rows : (rows + 2) / 3;
  std::vector<double> stages{corners.front()};
  stages.reserve(count * corners.size());
  for (std::size_t corner = 1; corner < corners.size(); ++corner) {
    for (std::size_t part = 1; part <= count; ++part) {
      const double fraction = static_cast<double>(part) / static_cast<double>(count);
      stages.push_back(std::lerp(corners[corner - 1], corners[corner], fraction * fraction));
    }
  }
  return stages;
}

/// With the pumps off, under the first tailwater.
PoolTable table_of(const Pond& pond, const Structure& structure) {
  const Conditions conditions = structure.conditions_at(0);
  const std::vector<double> corners = structure.breaks(conditions);
  return {pond.rough_rows > 0 ? rough_stages(corners, pond.rough_rows) : corners, pond.outlets.size(),
          pond.rough_rows > 0 ? std::nullopt : std::optional(rating_tolerance),
          [&](double stage, std::span<double> flows) {
            return PoolTable::Row{stage, pond.storage.volume(stage), structure.flows_at(stage, conditions, flows)};
          }};
}

Worksheet rating_from(const Pond& pond, const Structure& structure, const PoolTable& table) {
  return rating_worksheet(pond, structure, structure.has_pumps() ? nullptr : &table);
}

NodeOutput run_implicitly(const Pond& pond, const Forcing& forcing, Series inflow) {
  PooledNode node = as_pools(pond, forcing, {});
  node.network.pools.front().inflow = inflow;
  const NetworkHistory history = route_network(node.network, forcing.clock);
  const PoolLevels levels = resting_levels(node.network, history, forcing.clock.end());
  return node.report(forcing, std::move(inflow),
                     {node.network, history, 0, 1, 0, node.network.links.size(), levels.resting[0], levels.lowest[0]});
}

/// A pond under tailwaters that do not move, made ready to route any number of storms by storage indication.
class TabulatedPond {
 public:
  TabulatedPond(const Pond& pond, Structure structure)
      : pond_(&pond), structure_(std::move(structure)), table_(table_of(pond, structure_)) {}

  NodeOutput operator()(const Forcing& forcing, Series inflow) const {
    const Pond& pond = *pond_;
    Conditions conditions = structure_.conditions_at(0);
    PondRouting routing;
    if (structure_.has_pumps()) {
      PumpedPool pool(pond, table_);
      routing.history = pool.route(inflow, forcing.clock.step);
      conditions.pumping = pool.pumping();
    } else {
      routing.history = table_.route(inflow, forcing.clock, table_.at_stage(pond.starting_stage()));
    }
    if (would_flow_back(conditions, routing.history.stage)) return run_implicitly(pond, forcing, std::move(inflow));
    routing.resting_stage = structure_.resting_stage(conditions);
    conditions.pumping.assign(pond.outlets.size(), true);
    routing.lowest_level = structure_.resting_stage(conditions);
    NodeOutput output = output_of(pond, structure_, std::move(routing), forcing, inflow);
    std::vector<Worksheet>& sheets = output.summary.calculations;
    if (forcing.show_calculations) sheets.insert(sheets.begin(), rating_from(pond, structure_, table_));
    return output;
  }

 private:
  bool would_flow_back(const Conditions& conditions, const Series& stages) const {
    return std::ranges::any_of(structure_.exits(), [&](std::size_t exit) {
      const double tailwater = conditions.tailwaters[exit];
      return tailwater > structure_.back_sill(exit) && tailwater > std::ranges::min(stages) + 1e-6;
    });
  }

  const Pond* pond_;
  Structure structure_;
  PoolTable table_;
};

}  // namespace

Worksheet rating_of(const Pond& pond, const Storm& storm) {
  const Structure structure(pond, storm, 0);
  return structure.tailwater_moves() ? rating_worksheet(pond, structure, nullptr)
                                     : rating_from(pond, structure, table_of(pond, structure));
}

NodeRunner prepare(const Pond& pond) {
  const auto is_constant = [](const Given* levels) {
    return levels->series.size() == 1 && levels->series[0].second.is_constant();
  };
  if (std::ranges::all_of(traits_of(pond).levels, is_constant)) return TabulatedPond(pond, Structure(pond, {}, 0));
  return [&](const Forcing& forcing, Series inflow) {
    Structure structure(pond, forcing.storm, forcing.clock.end());
    if (structure.tailwater_moves()) return run_implicitly(pond, forcing, std::move(inflow));
    return TabulatedPond(pond, std::move(structure))(forcing, std::move(inflow));
  };
}

}  // namespace stormgraph
