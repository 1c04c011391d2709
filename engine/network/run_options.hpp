#pragma once

#include <functional>

#include "network/abridgment.hpp"
#include "network/prepared_node.hpp"
#include "network/results.hpp"
#include "tools/monitor.hpp"

namespace stormgraph {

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
  NodeFilter keep_flow;  // that one series, where the others are not wanted

  // Only for trials.
  Enough enough;                           // with it, runs shorter than the scenario's are tried first
  bool wants_details = true;               // as in Forcing
  const Abridgment* abridgment = nullptr;  // each result is then on its clock
};

}  // namespace stormgraph
