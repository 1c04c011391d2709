#pragma once

#include "scenario/project.hpp"

namespace stormgraph {

inline constexpr double most_sweep_runs = 100'000;

/// One path of a sweep, and the values that it takes.
struct SweepAxis {
  struct Choice {
    std::string text;
    double number = 0;  // SI, if the path has a dimension
  };

  std::string path;
  std::string node;                    // empty if the path is not a node's
  std::optional<Dimension> dimension;  // none for names, such as those of distributions
  std::vector<Choice> choices;
  std::optional<Warning> doubt;
};

/// Reads PATH=A,B,C or PATH=FIRST:LAST:STEP. Percentages with signs, as in -20%,0%,+20%, are changes to the
/// scenario's own value. Throws InputError.
SweepAxis read_sweep_axis(const Project& project, const std::string& option);

}  // namespace stormgraph
