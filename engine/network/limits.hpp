#pragma once

#include <stdexcept>

#include "model/scenario.hpp"

namespace stormgraph {

// docs/files.md states these.
inline constexpr double most_steps = 2e7;
inline constexpr double most_node_steps = 1e10;     // in one storm
inline constexpr double most_linked_steps = 4e7;    // times the nodes of one group of linked ponds
inline constexpr double most_kept_ordinates = 6e7;  // in all the series that are asked for

/// A request that is valid but cannot be computed. The message says what to change.
class Refusal : public std::runtime_error {
 public:
  explicit Refusal(Message message) : std::runtime_error(message.pattern), message_(std::move(message)) {}
  const Message& message() const { return message_; }

 private:
  Message message_;
};

/// For a step in which the levels of these ponds were not found.
Refusal unsolved(std::vector<std::string> ponds, double time);

/// The most nodes that are solved together in any one group among these.
double largest_group(const DrainageGraph& graph, const Catchment& catchment);

/// Says why the scenario is too much work, if it is.
std::optional<Message> check_workload(const Scenario& scenario);

}  // namespace stormgraph
