#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/scenario.hpp"

namespace stormgraph {

/// One number of a scenario that a search may change, in SI.
struct Parameter {
  std::string name;  // the user's
  Dimension dimension = Dimension::Number;
  double min = 0;
  double max = 0;
  double step = 0;                  // 0 if it can take any value
  std::optional<double> given;      // by the scenario
  std::optional<std::size_t> node;  // none if it belongs to a storm
  std::string outlet;               // of that node, if it belongs to one
  bool is_elevation = false;
  bool is_step_stated = false;  // by the user
};

/// The parts of a scenario that differ from its own.
struct Changes {
  std::map<std::size_t, Node> nodes;
  std::map<std::size_t, NamedStorm> storms;
};

struct Parameters {
  std::vector<Parameter> values;

  /// Gives what changes with these values, or nothing if they make no valid scenario. Safe from several threads.
  std::function<std::optional<Changes>(std::span<const double>)> apply;
};

}  // namespace stormgraph
