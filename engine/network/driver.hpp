#pragma once

#include <array>
#include <functional>
#include <map>
#include <mutex>

#include "model/scenario.hpp"
#include "network/node_model.hpp"
#include "network/pull.hpp"
#include "network/run_length.hpp"
#include "tools/monitor.hpp"

namespace stormgraph {

/// A node with its tables built.
struct PreparedNode {
  explicit PreparedNode(Node from) : node(std::move(from)), runner(node.runner()) {}
  PreparedNode(const PreparedNode&) = delete;
  PreparedNode& operator=(const PreparedNode&) = delete;

  Node node;
  NodeRunner runner;
};

/// Nodes that stand in for the scenario's own, by index. They keep to its links.
using Replacements = std::map<std::size_t, std::shared_ptr<const PreparedNode>>;

using NodeFilter = std::function<bool(std::size_t node)>;
inline bool every_node(std::size_t /*node*/) { return true; }

/// Says whether the results of these nodes, so far, hold all that is wanted.
using Enough = std::function<bool(std::span<const std::size_t> nodes, std::span<const NodeResult> results)>;

struct RunOptions {
  std::vector<std::size_t> storms;  // empty for all
  NodeFilter keep_series;
  NodeFilter show_calculations;
  Monitor monitor;
  const Replacements* replacements = nullptr;
  Enough enough;  // with it, runs shorter than the scenario's are tried first
};

/// The one way that nodes are run and checked, for a full run and for a search's trials alike. Safe to use from several
/// threads.
class Driver {
 public:
  /// For all of a scenario, which must outlive it.
  explicit Driver(const Scenario& scenario);
  /// For trials: computes only what lies between the nodes that change and those that are watched. All that drains into
  /// that part is computed once.
  Driver(const Scenario& scenario, std::span<const std::size_t> changing, std::span<const std::size_t> watched);

  bool computes(std::size_t node) const { return computed_[node]; }

  /// One caller's earlier runs of one storm. With it, a group is run again only if one of its nodes, or one upstream,
  /// has changed.
  struct Memory {
    struct Entry {
      std::shared_ptr<const PreparedNode> node;
      Evaluated evaluated;
      std::size_t serial = 0;  // later runs have higher ones
    };

    std::map<std::pair<std::size_t, std::size_t>, Entry> entries;  // by steps and node
    std::size_t runs = 0;
  };

  /// Fills in the results of the nodes that it computes, each with its warnings. Throws Refusal and Canceled.
  void run(std::span<StormResult> storms, const RunOptions& options, Memory* memory = nullptr) const;

 private:
  class Run;

  /// Of one catchment, in pull order.
  struct Part {
    const Catchment* catchment;
    std::vector<std::size_t> computed;
    std::vector<std::size_t> unchanging;
  };

  struct StormPlan {
    Hyetograph rain;
    std::vector<double> ends_of_supply;  // by node
    std::vector<RunLength> lengths;      // by part
    std::shared_ptr<LandRuns> lands;
  };

  std::shared_ptr<const StormPlan> plan_for(std::size_t storm) const;

  const Scenario& scenario_;
  std::vector<bool> computed_;
  std::vector<Part> parts_;

  // Kept only for trials.
  Replacements originals_;
  std::vector<std::shared_ptr<const StormPlan>> plans_;
  mutable std::mutex mutex_;
  mutable std::map<std::array<std::size_t, 3>, Inflows> unchanging_inflows_;  // by part, storm and steps
};

}  // namespace stormgraph
