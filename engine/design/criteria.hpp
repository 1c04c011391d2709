#pragma once

#include <functional>

#include "model/scenario.hpp"
#include "network/prepared_node.hpp"
#include "network/results.hpp"

namespace stormgraph {

/// A time that the run cut off fails any maximum, and meets only a minimum that it had already reached.
double judged_value(const Criterion& criterion, const NodeResult& result);

/// The highest that the value may be, counting flow between two steps that is too small or too uncertain to report.
double highest_value(const Criterion& criterion, const NodeResult& result);

/// Whether the run ended before a peak that the criterion bounds from above.
bool is_cut_short(const Criterion& criterion, const NodeResult& result);

/// Gives a node's results in a storm, with nothing blocked.
using ResultLookup = std::function<const NodeResult&(std::size_t node, std::size_t storm)>;

struct Limit {
  double value = 0;
  double basis = 0;           // the area or the other result that it was made from
  double highest = 0;         // what the highest value may be; it allows for the other result's own flow between steps
  bool is_cut_short = false;  // it is a minimum, made from a peak that the run did not reach
  std::optional<double> basis_duration;  // s, as in Verdict
};

Limit limit_of(const Criterion& criterion, std::size_t storm, const Scenario& scenario, const ResultLookup& lookup);
Verdict judge(const Criterion& criterion, const NodeResult& result, const Limit& limit);

void block_outlets(Node& node, std::span<const OutletName> blocked);
/// The ponds that these outlets belong to, with them blocked.
Replacements with_blocked(const Scenario& scenario, std::span<const OutletName> blocked);

/// "pond.low, pond.mid".
std::string list_outlets(std::span<const OutletName> outlets);

}  // namespace stormgraph
