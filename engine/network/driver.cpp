#include "network/driver.hpp"

#include <algorithm>
#include <functional>

#include "network/evaluator.hpp"
#include "network/limits.hpp"
#include "subbasin/hspf/land_runs.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {

/// One call of Driver::run.
class Driver::Run {
 public:
  Run(const Driver& driver, const RunOptions& options, RunMemory* memory, std::size_t storms)
      : driver_(driver),
        scenario_(driver.scenario_),
        options_(options),
        evaluator_(scenario_, options, driver.originals_),
        memory_(memory),
        storms_(storms) {}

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
    if (driver_.is_for_trials_) {
      passages[0].supply = &supply_for(part, passages[0]);
      waiting = passages[0].supply->inflows;
    }
    std::size_t ordinates = 0;
    for (const Passage& passage : passages) ordinates += passage.clock().ordinates();
    pull(scenario_.graph, driver_.parts_[part].computed, waiting, ordinates,
         [&](std::span<const std::size_t> group, std::vector<Bundle> inflows) {
           std::vector<Ports> ports = evaluator_.pass_through(group, passages, std::move(inflows));
           if (passages[0].ordinates_before == 0) count_nodes(group.size() * passages.size());
           return ports;
         });
  }

  void pull_what_changed(std::size_t part, Passage& passage) {
    const std::vector<std::size_t>& nodes = driver_.parts_[part].computed;
    RunMemory::Round& round = memory_->resume(nodes, passage.clocks[0].steps, passage.result->nodes);
    if (round.supply == nullptr) round.supply = &supply_for(part, passage);
    passage.supply = round.supply;
    RunMemory::Work work =
        RunMemory::work_in(round, scenario_.graph, nodes, std::bind_front(&Evaluator::prepared, &evaluator_));
    pull(scenario_.graph, work.nodes, work.waiting, passage.clock().ordinates(),
         [&](std::span<const std::size_t> group, std::vector<Bundle> inflows) {
           std::vector<Ports> ports = evaluator_.pass_through(group, {&passage, 1}, std::move(inflows));
           for (std::size_t member = 0; member < group.size(); ++member) {
             std::vector<Hydrograph>& kept = round.evaluated[group[member]].ports;
             kept.resize(ports[member].size());
             for (std::size_t port = 0; port < kept.size(); ++port) kept[port] = ports[member][port][0];
             round.nodes[group[member]] = evaluator_.prepared(group[member]);
           }
           return ports;
         });
  }

  /// False if the storm must be run for longer.
  bool finish(std::span<const std::size_t> nodes, const Passage& passage) const {
    const std::span results(passage.result->nodes);
    for_each_group(scenario_.graph, nodes, [&](std::span<const std::size_t> group) {
      passage.length->mark_what_is_to_come(scenario_.graph, group, results);
    });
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
    StormResult unused{passage.result->storm, std::vector<NodeResult>(scenario_.nodes.size())};
    passage.result = &unused;
    passage.supply = nullptr;
    Inflows sent;
    pull(scenario_.graph, nodes, sent, passage.clock().ordinates(),
         [&](std::span<const std::size_t> group, std::vector<Bundle> inflows) {
           return evaluator_.pass_through(group, {&passage, 1}, std::move(inflows));
         });
    return sent;
  }

  void reserve_series(std::span<const std::size_t> nodes, std::size_t ordinates) {
    double series = 0;
    for (const std::size_t node : nodes) {
      if (evaluator_.kept_at(node) != Kept::NoSeries) series += 1;
      if (evaluator_.shows_calculations(node)) series += 4;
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

  void count_nodes(std::size_t done) {
    if (!options_.monitor.progress) return;
    const std::scoped_lock lock(mutex_);
    nodes_done_ += static_cast<double>(done);
    options_.monitor.report(nodes_done_ / static_cast<double>(storms_ * scenario_.nodes.size()));
  }

  const Driver& driver_;
  const Scenario& scenario_;
  const RunOptions& options_;
  Evaluator evaluator_;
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
    : scenario_(scenario), is_for_trials_(true), computed_(scenario.graph.downstream_of(changing)) {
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

std::shared_ptr<const StormPlan> Driver::plan_for(std::size_t storm) const {
  if (storm < plans_.size()) return plans_[storm];
  StormPlan plan{hyetograph_of(scenario_.storms[storm].storm, scenario_.time_step),
                 ends_of_supply(scenario_, scenario_.storms[storm].storm)};
  for (const Part& part : parts_) plan.lengths.emplace_back(scenario_, *part.catchment, scenario_.storms[storm].storm);
  std::size_t with_lands = 0;
  for (std::size_t node = 0; node < computed_.size(); ++node)
    with_lands += computed_[node] && scenario_.nodes[node].hspf_land() != nullptr ? 1 : 0;
  const auto is_run_once = [](const RunLength& length) { return length.clocks(false).size() == 1; };
  const bool are_used_once = !is_for_trials_ && std::ranges::all_of(plan.lengths, is_run_once);
  if (with_lands > 0) plan.lands = std::make_shared<LandRuns>(are_used_once ? with_lands : 0);
  return std::make_shared<StormPlan>(std::move(plan));
}

void Driver::run(std::span<StormResult> storms, const RunOptions& options, RunMemory* memory) const {
  Run run(*this, options, memory, storms.size());
  if (is_for_trials_) {  // a search runs its trials in parallel, not their parts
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
