#include "workspace/sizing_notes.hpp"

#include <algorithm>

#include "design/control_structure.hpp"
#include "text/strings.hpp"

namespace stormgraph {

std::vector<Message> sizing_notes(const Project& project, const Design& design) {
  std::vector<Message> notes;
  if (design.note) notes.push_back(*design.note);
  if (!project.sizing) return notes;
  for (const PondToSize& sized : project.sizing->ponds) {
    const Node& node = project.scenario.nodes[sized.node];
    const std::vector<Outlet> orifices = redesigned_orifices(*node.as<Pond>());
    std::vector<std::string_view> blocked;
    for (const Outlet& orifice : orifices) {
      const auto blocks_it = [&](const Criterion& criterion) {
        return std::ranges::count(criterion.blocked, OutletName{node.name, orifice.name}) > 0;
      };
      if (std::ranges::any_of(project.scenario.criteria, blocks_it)) blocked.push_back(orifice.name);
    }
    const bool has_only_one = sized.max_orifices == 1 && orifices.size() == 1;
    if (blocked.empty() || sized.max_orifices == 0 || has_only_one) continue;
    notes.push_back(
        {"A criterion blocks {} at {}. Automatic sizing replaces the orifices, so it treats ALL the new orifices of "
         "that pond as blocked in that check, and the pond may be larger than it needs to be. To keep an upper outlet "
         "open, make it a weir or a notch, or size your own dimensions with `size.vary` instead",
         {list_of(blocked, "and"), node.name}});
  }
  return notes;
}

}  // namespace stormgraph
