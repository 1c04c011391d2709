#pragma once

#include "design/sizing_request.hpp"

namespace stormgraph {

// The parts that the outlets of a pond play when it is sized automatically.

/// Whether an outlet is one of the orifices that the design replaces. Barrels stay.
bool is_redesigned(const Pond& pond, const Outlet& outlet);
/// Those orifices, from the bottom up.
std::vector<Outlet> redesigned_orifices(const Pond& pond);

/// Whether it is a riser or a weir that keeps its distance below the top.
bool follows_the_top(const Pond& pond, const Outlet& outlet);

/// The lowest such riser or weir but the one that is named, or else the top.
double ceiling_of(const Pond& pond, std::string_view except = {});

/// Where a notch would be cut.
struct NotchPlace {
  const Outlet* host = nullptr;  // the lowest riser, grate or weir
  const Outlet* old = nullptr;   // the notch that is there, if any, which the design replaces
  std::string name;
};

/// Nothing if the pond has no level crest above its starting level.
std::optional<NotchPlace> notch_place(const Pond& pond);

/// Those of a design's orifices and notch that are blocked in a check that blocks these of the pond's own.
std::vector<std::string> blocked_in_design(const Pond& pond, const PondToSize& limits,
                                           std::span<const std::string> blocked, std::vector<std::string> designed);

/// The names of the outlets that a design replaces.
std::vector<std::string> replaced_outlets(const Pond& pond, const PondToSize& limits);

}  // namespace stormgraph
