#include "workspace/sizing_notes.hpp"

#include <algorithm>

#include "support/program.hpp"
#include "workspace/workspace.hpp"

namespace stormgraph::test {
namespace {

const std::string clogging_site = R"(time_step: 10 min
storms: {small: {depth: 2 in, distribution: type-ia}}
nodes:
  lot: {type: subbasin, area: 1 ac, cn: 90, tc: 30 min, to: pond}
  pond:
    type: pond
    storage: {shape: trapezoid, bottom: 100 ft, depth: 5 ft, length: 60 ft, width: 30 ft, side_slope: 3}
    outlets:
      low: {type: orifice, diameter: 2 in, elevation: 100 ft}
      spill: {type: weir, length: 5 ft, elevation: 103.5 ft}
criteria:
  - {check: peak_flow, at: pond, max: 0.1 cfs}
  - {check: freeboard, at: pond, min: 1 ft, blocked: pond.low}
size: {ponds: {pond: {max_orifices: 2}}}
)";

TEST(SizingNotes, ABlockedOrificeIsSaidToStandForAll) {
  const auto count_in = [](const std::string& text) {
    return sizing_notes(Workspace("site.yaml", text, files_in_memory({})).project()).size();
  };
  EXPECT_EQ(count_in(clogging_site), 1);
  EXPECT_EQ(count_in(replaced(clogging_site, "pond.low", "pond.spill")), 0);
  EXPECT_EQ(count_in(replaced(clogging_site, "max_orifices: 2", "max_orifices: 1")), 0);

  const Folder folder;
  EXPECT_THAT(stormgraph({"size", folder.write("site.yaml", clogging_site)}).err,
              testing::AllOf(HasSubstr("ALL the new orifices"), HasSubstr("size.vary")));
}

TEST(SizingNotes, ARectangularOrificeThatIsKeptIsListedWithItsSize) {
  // No pond may be narrower, and this one passes.
  const std::string site = replaced(replaced(clogging_site, "diameter: 2 in", "width: 1.5 in, height: 1 in"),
                                    "max_orifices: 2", "min_width: 30 ft");
  const json size = on_scenario("size", site, {"--json"}).parsed().at("size");
  EXPECT_EQ(size.at("values").at("pond.outlets.low.width"), 1.5);
  EXPECT_EQ(size.at("values").at("pond.outlets.low.height"), 1);
}

TEST(SizingNotes, ProgressBeginsEarlyAndASecondSearchChangesNothing) {
  std::vector<double> fractions;
  const SizedProject sized = Workspace("site.yaml", clogging_site, files_in_memory({}))
                                 .size({[&](double fraction) { fractions.push_back(fraction); }, nullptr});
  EXPECT_GE(std::ranges::count_if(fractions, [](double fraction) { return fraction < 0.25; }), 10);
  EXPECT_FALSE(sized.design.is_as_given);
  EXPECT_TRUE(Workspace("site.yaml", *sized.project.document.bytes, files_in_memory({})).size({}).design.is_as_given);
}

}  // namespace
}  // namespace stormgraph::test
