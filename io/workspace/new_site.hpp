#pragma once

#include "text/unit_names.hpp"
#include "workspace/workspace.hpp"

namespace stormgraph {

/// The answers from which a first model is written. Values are as they were typed, and are checked by reading it.
struct NewSite {
  struct StormDepth {
    std::string name;
    std::string depth;
  };
  struct Area {
    std::string area;
    std::string cover;  // or a curve number
    std::string soil;
  };
  struct Land {
    std::vector<Area> areas;
    std::string tc;
  };

  std::string title;
  UnitSystem units = UnitSystem::Us;
  std::vector<StormDepth> storms;
  std::string distribution;
  std::string method;
  Land existing;
  Land developed;
  bool limits_by_existing = true;
  std::string release;  // the factor on the existing peak, or else a flow or a flow per area
  std::string freeboard;
  std::string floor;  // of the pond
  std::string depth;
};

/// The land before and after, with a pond of about the right size, its criteria and its sizing. If an answer is wrong,
/// the workspace has errors at the paths of the answers.
Workspace start_site(const NewSite& site);

/// A scenario without nodes, to draw in.
std::string empty_site(const std::string& title, UnitSystem units);

}  // namespace stormgraph
