#pragma once

#include "network/node_model.hpp"
#include "network/passage.hpp"
#include "network/run_options.hpp"

namespace stormgraph {

/// Runs and checks one group of nodes at a time, for the Driver. All that it is given must outlive it.
class Evaluator {
 public:
  /// `originals` are the scenario's own nodes that are kept ready for trials.
  Evaluator(const Scenario& scenario, const RunOptions& options, const Replacements& originals)
      : scenario_(scenario), options_(options), originals_(originals) {}

  /// A Transform, which also fills in the group's results in each passage. Throws Refusal and Canceled.
  std::vector<Ports> pass_through(std::span<const std::size_t> group, std::span<const Passage> passages,
                                  std::vector<Bundle> inflows) const;

  /// Null unless the node is replaced, or is kept ready for trials.
  const SharedNode& prepared(std::size_t node) const;

  Kept kept_at(std::size_t node) const;
  bool shows_calculations(std::size_t node) const {
    return options_.show_calculations && options_.show_calculations(node);
  }

 private:
  const Node& node_at(std::size_t index) const;
  Forcing forcing_at(const Passage& passage, std::size_t node) const;
  std::vector<Evaluated> evaluate_group(std::span<const std::size_t> group, const NodeRunner* runner,
                                        const Passage& passage, std::vector<Hydrograph> inflows) const;
  Evaluated evaluate(const Passage& passage, std::size_t node, const NodeRunner* runner, Hydrograph inflow) const;

  const Scenario& scenario_;
  const RunOptions& options_;
  const Replacements& originals_;
};

}  // namespace stormgraph
