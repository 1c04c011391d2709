#include "network/driver.hpp"

#include <algorithm>
#include <cmath>

#include "network/backwater.hpp"
#include "network/group_run.hpp"
#include "network/limits.hpp"
#include "routing/network_router.hpp"
#include "subbasin/hspf/land_runs.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {

/// One call of Driver::run.
class Driver::Run {
 public:
  Run(const Driver& driver, const RunOptions& options, RunMemory* memory, std::size_t storms)
      : driver_(driver), scenario_(driver.scenario_), options_(options), memory_(memory), storms_(storms) {}

  /// Storms that pass through a node together share its tables, which then need not be kept.
  void pass_together(std::span<StormResult> storms) {
    std::vector<std::shared_ptr<const StormPlan>> plans(storms.size());
    for_each_index(storms.size(), [&](std::size_t i) {
      plans[i] = driver_.plan_for(storms[i].storm);
      storms[i].nodes.resize(scenario_.nodes.size());
    });
    for_each_index(driver_.parts_.size(), [&](std::size_t part) {
      std::vector<Passage> passages;
      for (std::size_t i = 0; i < storms.size(); ++i) {
        const RunLength& length = plans[i]->lengths[part];
        passages.push_back(
            {&storms[i], plans[i].get(), &length, length.clocks(options_.enough != nullptr), plans[i]->lands.get()});
      }
      run_until_drained(part, std::move(passages));
    });
  }

 private:
  /// One storm on its way through one part.
  struct Passage {
    StormResult* result;
    const StormPlan* plan;
    const RunLength* length;
    std::span<const Clock> clocks;  // the first is being run; the rest are longer
    LandRuns* lands;
    const Supply* supply = nullptr;  // of a trial
    std::size_t ordinates_before = 0;

    const Clock& clock() const { return supply != nullptr ? supply->clock : clocks[0]; }
  };

  /// Each round runs the storms that have not drained yet for longer than the one before.
  void run_until_drained(std::size_t part, std::vector<Passage> passages) {
    const std::vector<std::size_t>& nodes = driver_.parts_[part].computed;
    while (!passages.empty()) {
      for (const Passage& passage : passages)
        reserve_series(nodes, passage.clocks[0].ordinates() - passage.ordinates_before);
      memory_ != nullptr ? pull_what_changed(part, passages.front()) : pull_all(part, passages);
      std::erase_if(passages, [&](const Passage& passage) { return finish(nodes, passage); });
      for (Passage& passage : passages) {
        passage.ordinates_before = passage.clocks[0].ordinates();
        passage.clocks = passage.clocks.subspan(1);
      }
    }
  }

  void pull_all(std::size_t part, std::span<Passage> passages) {
    Inflows waiting;
    if (driver_.is_for_trials()) {
      passages[0].supply = &supply_for(part, passages[0]);
      waiting = passages[0].supply->inflows;
    }
    std::size_t ordinates = 0;
    for (const Passage& passage : passages) ordinates += passage.clock().ordinates();
    pull(scenario_.graph, driver_.parts_[part].computed, waiting, ordinates,
         [&](std::span<const std::size_t> group, std::vector<Bundle> inflows) {
           return pass_through(group, passages, std::move(inflows));
         });
  }

  void pull_what_changed(std::size_t part, Passage& passage) {
    const std::vector<std::size_t>& nodes = driver_.parts_[part].computed;
    RunMemory::Round& round = memory_->resume(nodes, passage.clocks[0].steps, passage.result->nodes);
    if (round.supply == nullptr) round.supply = &supply_for(part, passage);
    passage.supply = round.supply;
    RunMemory::Work work = RunMemory::work_in(round, scenario_.graph, nodes,
                                              [this](std::size_t node) -> const SharedNode& { return prepared(node); });
    pull(scenario_.graph, work.nodes, work.waiting, passage.clock().ordinates(),
         [&](std::span<const std::size_t> group, std::vector<Bundle> inflows) {
           std::vector<Ports> ports = pass_through(group, {&passage, 1}, std::move(inflows));
           for (std::size_t member = 0; member < group.size(); ++member) {
             std::vector<Hydrograph>& kept = round.evaluated[group[member]].ports;
             kept.resize(ports[member].size());
             for (std::size_t port = 0; port < kept.size(); ++port) kept[port] = ports[member][port][0];
             round.nodes[group[member]] = prepared(group[member]);
           }
           return ports;
         });
  }

  /// Marks what the run has ended too soon for, at a node or above it. Linked ponds share their doubts.
  void mark_what_is_to_come(std::span<const std::size_t> group, const Passage& passage) const {
    const std::span results(passage.result->nodes);
    bool peak_to_come = false;
    bool peak_unknown = false;
    double volume_to_come = 0;
    for (const std::size_t node : group) {
      peak_to_come |= results[node].peak_to_come;
      peak_unknown |= results[node].still_rising;
      volume_to_come += passage.length->left_undrained(results[node]);
      for (const std::size_t source : scenario_.graph.sources(node)) {
        if (scenario_.graph.are_grouped(node, source)) continue;
        peak_to_come |= results[source].peak_to_come;
        peak_unknown |= results[source].peak_unknown && results[source].final_flow > 0;
        volume_to_come += results[source].volume_to_come;
      }
    }
    for (const std::size_t node : group) {
      results[node].peak_to_come = peak_to_come;
      results[node].peak_unknown = peak_unknown || peak_to_come;
      results[node].volume_to_come = results[node].final_flow > 0 ? volume_to_come : 0;
    }
  }

  /// False if the storm must be run for longer.
  bool finish(std::span<const std::size_t> nodes, const Passage& passage) const {
    const std::span results(passage.result->nodes);
    for_each_group(scenario_.graph, nodes,
                   [&](std::span<const std::size_t> group) { mark_what_is_to_come(group, passage); });
    if (options_.enough && options_.enough(nodes, results)) return true;
    if (passage.clocks.size() > 1 && !passage.length->has_drained(nodes, results)) return false;
    for (const std::size_t node : nodes) {
      if (passage.length->has_settled(results[node])) results[node].min_drain_time = never;
      if (memory_ != nullptr) continue;  // a result that is remembered would gather the same warning again and again
      if (auto warning = passage.length->check_ending(results[node]))
        results[node].warnings.push_back(std::move(*warning));
    }
    return true;
  }

  const Supply& supply_for(std::size_t part, const Passage& passage) const {
    const std::scoped_lock lock(driver_.mutex_);
    const std::array key{part, passage.result->storm, passage.clocks[0].steps};
    if (!driver_.supplies_.contains(key))
      driver_.supplies_[key] = {passage.clocks[0], sent_by(driver_.parts_[part].unchanging, passage)};
    const Supply& whole = driver_.supplies_[key];
    return options_.abridgment != nullptr ? options_.abridgment->of(whole, largest(passage.plan->ends_of_supply))
                                          : whole;
  }

  Inflows sent_by(std::span<const std::size_t> nodes, Passage passage) const {
    LandRuns lands;
    if (passage.lands == nullptr) passage.lands = &lands;
    passage.supply = nullptr;
    Inflows sent;
    pull(scenario_.graph, nodes, sent, passage.clock().ordinates(),
         [&](std::span<const std::size_t> group, std::vector<Bundle> received) {
           std::vector<Ports> ports = ports_for(group, 1);
           std::vector<Evaluated> evaluated = evaluate_group(group, nullptr, passage, take_storm(received, 0));
           for (std::size_t member = 0; member < group.size(); ++member) put_storm(evaluated[member], 0, ports[member]);
           return ports;
         });
    return sent;
  }

  /// Null unless the node is replaced, or is kept ready for trials.
  const SharedNode& prepared(std::size_t node) const {
    static const SharedNode none;
    for (const Replacements* nodes : {options_.replacements, &driver_.originals_}) {
      if (nodes == nullptr) continue;
      if (const auto found = nodes->find(node); found != nodes->end()) return found->second;
    }
    return none;
  }

  const Node& node_at(std::size_t index) const {
    const SharedNode& ready = prepared(index);
    return ready ? ready->node : scenario_.nodes[index];
  }

  std::vector<Ports> ports_for(std::span<const std::size_t> group, std::size_t storms) const {
    std::vector<Ports> ports;
    for (const std::size_t node : group) ports.emplace_back(scenario_.graph.targets(node).size(), Bundle(storms));
    return ports;
  }

  static std::vector<Hydrograph> take_storm(std::vector<Bundle>& bundles, std::size_t storm) {
    std::vector<Hydrograph> flows(bundles.size());
    for (std::size_t i = 0; i < bundles.size(); ++i) {
      if (!bundles[i].empty()) flows[i] = std::move(bundles[i][storm]);
    }
    return flows;
  }

  static void put_storm(Evaluated& evaluated, std::size_t storm, Ports& ports) {
    for (std::size_t port = 0; port < ports.size(); ++port) ports[port][storm] = std::move(evaluated.ports[port]);
  }

  std::vector<Ports> pass_through(std::span<const std::size_t> group, std::span<const Passage> passages,
                                  std::vector<Bundle> inflows) {
    const NodeRunner shared = group.size() == 1 && !prepared(group[0]) ? scenario_.nodes[group[0]].runner() : nullptr;
    std::vector<Ports> ports = ports_for(group, passages.size());
    for_each_index(passages.size(), [&](std::size_t i) {
      std::vector<Evaluated> evaluated =
          evaluate_group(group, shared ? &shared : nullptr, passages[i], take_storm(inflows, i));
      for (std::size_t member = 0; member < group.size(); ++member) {
        passages[i].result->nodes[group[member]] = std::move(evaluated[member].result);
        put_storm(evaluated[member], i, ports[member]);
        if (passages[i].ordinates_before == 0) count_node();
      }
    });
    return ports;
  }

  /// `runner`, if there is one, is that of a node by itself.
  std::vector<Evaluated> evaluate_group(std::span<const std::size_t> group, const NodeRunner* runner,
                                        const Passage& passage, std::vector<Hydrograph> inflows) const {
    if (group.size() > 1) {
      const GroupSetting setting{scenario_.graph, std::bind_front(&Run::node_at, this),
                                 std::bind_front(&Run::forcing_at, this, std::cref(passage)),
                                 std::bind_front(&Run::evaluate, this, std::cref(passage)),
                                 [&] { options_.monitor.throw_if_canceled(); }};
      return run_group(setting, group, std::move(inflows));
    }
    std::vector<Evaluated> alone;
    alone.push_back(evaluate(passage, group[0], runner, std::move(inflows[0])));
    return alone;
  }

  Forcing forcing_at(const Passage& passage, std::size_t node) const {
    return {.clock = passage.clock(),
            .storm = scenario_.storms[passage.result->storm].storm,
            .rain = passage.plan->rain,
            .show_calculations = options_.show_calculations && options_.show_calculations(node),
            .period = passage.length->period(),
            .end_of_supply = passage.plan->ends_of_supply[node],
            .lands = passage.lands,
            .wants_details = options_.wants_details};
  }

  Kept kept_at(std::size_t node) const {
    if (options_.keep_series && options_.keep_series(node)) return Kept::AllSeries;
    return options_.keep_flow && options_.keep_flow(node) ? Kept::Flow : Kept::NoSeries;
  }

  Evaluated evaluate(const Passage& passage, std::size_t node, const NodeRunner* runner, Hydrograph inflow) const {
    options_.monitor.throw_if_canceled();
    const SharedNode& ready = prepared(node);
    const NodeRunner own = runner == nullptr && !ready ? scenario_.nodes[node].runner() : nullptr;
    if (runner == nullptr) runner = ready ? &ready->runner : &own;
    const Forcing forcing = forcing_at(passage, node);
    Evaluated evaluated;
    try {
      evaluated = evaluate_node(node_at(node), *runner, forcing, std::move(inflow), kept_at(node));
    } catch (const UnsolvedStep& failure) {
      throw unsolved({scenario_.nodes[node].name}, failure.time());
    }
    NodeResult& result = evaluated.result;
    if (!std::isfinite(result.metrics[Metric::Volume] + result.water.final_storage + result.water.infiltrated)) {
      throw Refusal({"the numbers of node {} are too large or too small to compute with; check its values and units",
                     {scenario_.nodes[node].name}});
    }
    if (!evaluated.stage.empty() && options_.wants_details)
      check_backwater(scenario_.graph, std::bind_front(&Run::node_at, this), node, forcing, evaluated.stage, result);
    return evaluated;
  }

  void reserve_series(std::span<const std::size_t> nodes, std::size_t ordinates) {
    double series = 0;
    for (const std::size_t node : nodes) {
      if (kept_at(node) != Kept::NoSeries) series += 1;
      if (options_.show_calculations && options_.show_calculations(node)) series += 4;
    }
    const std::scoped_lock lock(mutex_);
    kept_ordinates_ += series * static_cast<double>(ordinates);
    if (kept_ordinates_ > most_kept_ordinates) {
      throw Refusal(
          {"the hydrographs asked for exceed the limit of {} ordinates; set a shorter `duration` or a longer "
           "`time_step`, or run fewer storms",
           {measure::number(most_kept_ordinates)}});
    }
  }

  void count_node() {
    if (!options_.monitor.progress) return;
    const std::scoped_lock lock(mutex_);
    options_.monitor.report(++nodes_done_ / static_cast<double>(storms_ * scenario_.nodes.size()));
  }

  const Driver& driver_;
  const Scenario& scenario_;
  const RunOptions& options_;
  RunMemory* memory_;
  std::size_t storms_;
  std::mutex mutex_;
  double kept_ordinates_ = 0;
  double nodes_done_ = 0;
};

Driver::Driver(const Scenario& scenario) : scenario_(scenario), computed_(scenario.nodes.size(), true) {
  for (const Catchment& catchment : scenario.graph.catchments()) parts_.push_back({&catchment, catchment});
}

Driver::Driver(const Scenario& scenario, std::span<const std::size_t> changing, std::span<const std::size_t> watched)
    : scenario_(scenario), computed_(scenario.graph.downstream_of(changing)) {
  const std::vector<bool> needed = scenario.graph.upstream_of(watched);
  for (const Catchment& catchment : scenario.graph.catchments()) {
    Part part{&catchment};
    for (const std::size_t node : catchment) {
      computed_[node] = computed_[node] && needed[node];
      if (needed[node]) (computed_[node] ? part.computed : part.unchanging).push_back(node);
      if (computed_[node]) originals_[node] = std::make_shared<PreparedNode>(scenario.nodes[node]);
    }
    if (!part.computed.empty()) parts_.push_back(std::move(part));
  }
  for (const std::size_t storm : all_storms(scenario)) plans_.push_back(plan_for(storm));
}

std::shared_ptr<const Driver::StormPlan> Driver::plan_for(std::size_t storm) const {
  if (storm < plans_.size()) return plans_[storm];
  StormPlan plan{hyetograph_of(scenario_.storms[storm].storm, scenario_.time_step),
                 ends_of_supply(scenario_, scenario_.storms[storm].storm)};
  for (const Part& part : parts_) plan.lengths.emplace_back(scenario_, *part.catchment, scenario_.storms[storm].storm);
  std::size_t with_lands = 0;
  for (std::size_t node = 0; node < computed_.size(); ++node)
    with_lands += computed_[node] && scenario_.nodes[node].hspf_land() != nullptr ? 1 : 0;
  const auto is_run_once = [](const RunLength& length) { return length.clocks(false).size() == 1; };
  const bool are_used_once = originals_.empty() && std::ranges::all_of(plan.lengths, is_run_once);
  if (with_lands > 0) plan.lands = std::make_shared<LandRuns>(are_used_once ? with_lands : 0);
  return std::make_shared<StormPlan>(std::move(plan));
}

void Driver::run(std::span<StormResult> storms, const RunOptions& options, RunMemory* memory) const {
  Run run(*this, options, memory, storms.size());
  if (is_for_trials()) {  // a search runs its trials in parallel, not their parts
    parallel_if(false, [&] { run.pass_together(storms); });
    return;
  }
  std::vector<std::size_t> indices;
  for (const StormResult& storm : storms) indices.push_back(storm.storm);
  // Long storms gain little by passing together, and would hold much memory.
  const std::size_t steps = steps_to_cover(first_run_length(scenario_, indices), scenario_.time_step);
  const std::size_t together = steps > 100'000 ? 1 : 8;
  constexpr std::size_t quick_work = 1'000'000;
  parallel_if(steps * storms.size() * scenario_.nodes.size() > quick_work, [&] {
    for_each_index((storms.size() + together - 1) / together, [&](std::size_t group) {
      run.pass_together(storms.subspan(group * together, std::min(together, storms.size() - group * together)));
    });
  });
}

}  // namespace stormgraph
