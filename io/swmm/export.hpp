#pragma once

#include <string>
#include <vector>

#include "network/results.hpp"
#include "scenario/project.hpp"

namespace stormgraph {

struct SwmmModel {
  std::string text;
  std::vector<std::string> notes;  // what could not be carried over as it is

  /// Before the others, here and in the text.
  void add_note(const std::string& note);
};

/// An EPA SWMM 5.2 input file for one storm. The result must have every node's series.
SwmmModel swmm_model(const Project& project, const StormResult& storm);

}  // namespace stormgraph
