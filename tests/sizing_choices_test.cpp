#include <algorithm>

#include "support/permit_site.hpp"
#include "support/sized.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

const std::string two_rates = permit_site + R"(criteria:
  - {check: peak_flow, at: outfall, storms: small, max: {node: existing, factor: 0.5}}
  - {check: peak_flow, at: outfall, storms: large, max: {node: existing}}
  - {check: freeboard, at: pond, min: 1 ft}
)";

std::string with_limits(const std::string& site, const std::string& limits) {
  return site + "size: {ponds: {pond: {" + limits + "}}}\n";
}

std::string sizing_error(const std::string& scenario) {
  const Outcome outcome = on_scenario("size", scenario);
  EXPECT_EQ(outcome.status, 2) << scenario;
  return outcome.err;
}

TEST(SizingChoices, AWiderChoiceNeverGivesALargerPond) {
  const auto storage = [](const std::string& limits) {
    const Sized sized = sized_from(with_limits(two_rates, limits));
    EXPECT_EQ(sized.rerun_status, 0) << limits;
    return sized.objective();
  };
  const double one = storage("max_orifices: 1");
  const double notched = storage("max_orifices: 1, notch: true");
  const double deeper = storage("max_orifices: 1, depth: {min: 4, max: 7}");
  const double both = storage("max_orifices: 1, notch: true, depth: {min: 4, max: 7}");
  EXPECT_LT(notched, one);
  EXPECT_LT(deeper, one);
  EXPECT_LE(both, std::min(notched, deeper));
  EXPECT_LE(storage("max_orifices: 1, depth: {min: 3, max: 9}"), deeper);
  const double two = storage("max_orifices: 2");
  EXPECT_LE(two, one);
  EXPECT_LE(storage("max_orifices: 3"), two);
  EXPECT_LE(storage("max_orifices: 2, notch: true"), std::min(two, notched));
}

TEST(SizingChoices, ANotchIsCutInTheRiserAndIsKnownAgain) {
  const std::string site = replaced(two_rates, "elevation: 104 ft}", "elevation: 104 ft, flap_gate: true}");
  const Sized sized = sized_from(with_limits(site, "max_orifices: 1, notch: true"));
  EXPECT_NEAR(sized.value("pond.outlets.notch.elevation") + sized.value("pond.outlets.notch.height"), 104, 1e-9);
  EXPECT_GE(sized.value("pond.outlets.notch.elevation"), 100);
  EXPECT_LE(sized.value("pond.outlets.notch.length"), 2);
  EXPECT_THAT(sized.text, testing::ContainsRegex("notch: .type: weir,[^}]*flap_gate: true"));
  const Sized again = sized_from(sized.text);
  EXPECT_LE(again.objective(), sized.objective());
  EXPECT_THAT(again.text, Not(HasSubstr("notch-2")));
}

TEST(SizingChoices, ANewNotchIsBlockedWithTheOrifices) {
  const Sized sized =
      sized_from(with_limits(two_rates + "  - {check: overflow_volume, at: pond, max: 0, blocked: pond.low}\n",
                             "max_orifices: 1, notch: true"));
  EXPECT_EQ(sized.rerun_status, 0);
  EXPECT_THAT(sized.text, HasSubstr("blocked: [pond.low, pond.notch]"));
}

TEST(SizingChoices, TheDepthThatHoldsAVolumeInTheLeastStorageIsChosen) {
  // 36,000 ft3 must stand 1 ft below the top, on a square floor of side W. The storage W^2 D is 36,000 D / (D - 1),
  // which is least at the greatest depth: W^2 = 36,000 / 7, so W = 71.8 ft.
  const Sized sized = sized_from(R"(
nodes:
  in: {type: inflow, flow: [[0 s, 0], [3600 s, 10], [7200 s, 0]], to: pond}
  pond:
    type: pond
    storage: {shape: trapezoid, bottom: 50, depth: 4, length: 20, width: 20, side_slope: 0}
    outlets: {spillway: {type: weir, length: 10, elevation: 53.5}, riser: {type: riser, diameter: 12, elevation: 53.25}}
criteria: [{check: freeboard, at: pond, min: 1}]
size: {ponds: {pond: {max_orifices: 0, depth: {min: 2, max: 8}}}})");
  EXPECT_EQ(sized.rerun_status, 0);
  EXPECT_EQ(sized.size.at("values"), json({{"pond.storage.length", 71.8},
                                           {"pond.storage.width", 71.8},
                                           {"pond.storage.depth", 8},
                                           {"pond.outlets.spillway.elevation", 57.5},
                                           {"pond.outlets.riser.elevation", 57.25}}));
  EXPECT_THAT(sized.size.at("binding").dump(), HasSubstr("the depth of pond is at its maximum"));
}

TEST(SizingChoices, ANotchFitsARiserThatIsVaried) {
  const Sized sized = sized_from(with_limits(two_rates, "max_orifices: 1, notch: true"),
                                 {"--set", "size.vary={pond.outlets.riser.diameter: {min: 2, max: 4, step: 1}}"});
  EXPECT_LE(12 * sized.value("pond.outlets.notch.length"), sized.value("pond.outlets.riser.diameter") + 1e-9);
}

TEST(SizingChoices, ANotchOfTheFileIsHeldToTheStatedMinimum) {
  const std::string notched = replaced(
      two_rates, "      riser:", "      notch: {type: weir, length: 0.05, height: 1, elevation: 103}\n      riser:");
  const Sized sized = sized_from(with_limits(notched, "notch: true, min_orifice: 1.5"));
  EXPECT_EQ(sized.rerun_status, 0);
  EXPECT_THAT(sized.text, Not(HasSubstr("length: 0.05")));
}

TEST(SizingChoices, ABarrelThatIsAWeirLeavesRoomForOrifices) {
  std::string site = replaced(two_rates, "elevation: 100 ft}", "elevation: 100 ft, through: sill}");
  site = replaced(site, "elevation: 104 ft}",
                  "elevation: 104 ft, through: sill}\n      sill: {type: weir, length: 20, elevation: 100}");
  const double without = sized_from(with_limits(two_rates, "max_orifices: 1")).objective();
  EXPECT_NEAR(sized_from(with_limits(site, "max_orifices: 1")).objective(), without, 0.05 * without);
}

TEST(SizingChoices, SayWhatTheyNeed) {
  const std::string basin =
      "{shape: trapezoid, bottom: 100 ft, depth: 5 ft, length: 120 ft, width: 60 ft, side_slope: 3}";
  EXPECT_THAT(sizing_error(with_limits(replaced(two_rates, basin, "{areas: [[100, 10], [105, 20]]}"),
                                       "depth: {min: 4, max: 6}")),
              HasSubstr("only a trapezoid or a cone"));
  EXPECT_THAT(sizing_error(with_limits(two_rates, "depth: {min: 6, max: 4}")), HasSubstr("below `min`"));
  EXPECT_THAT(sizing_error(with_limits(two_rates, "depth: {min: 0.2, max: 0.9}")), HasSubstr("raise `max`"));
  EXPECT_THAT(
      sizing_error(with_limits(replaced(two_rates, "riser, diameter: 24 in", "v_notch, angle: 90"), "notch: true")),
      HasSubstr("cut in a riser or a weir"));
  EXPECT_THAT(
      sizing_error(two_rates +
                   "size: {ponds: {pond: {depth: {min: 4, max: 6}}}, vary: {pond.storage.depth: {min: 4, max: 6}}}"),
      HasSubstr("already sized"));
}

/// It passes, and is smaller than any pond that is 10 ft wide, as the search's are by default.
const std::string narrow_vault = R"(
nodes:
  in: {type: inflow, flow: [[0 s, 0], [600 s, 0.2], [1200 s, 0]], to: pond}
  pond:
    type: pond
    storage: {shape: trapezoid, bottom: 0, depth: 4, length: 8, width: 8, side_slope: 0}
    outlets: {slot: {type: orifice, width: 1.3 in, height: 0.7 in, elevation: 0}}
criteria: [{check: peak_flow, at: pond, max: 0.1}]
)";

TEST(SizingChoices, APassingDesignIsNotReplacedByALargerOne) {
  const std::string site = with_limits(narrow_vault, "max_orifices: 2");
  const Sized sized = sized_from(site);
  EXPECT_EQ(sized.outcome.status, 0);
  EXPECT_NEAR(sized.objective(), 4 * 8 * 8, 1e-6);
  EXPECT_EQ(sized.text, site);
}

TEST(SizingChoices, NorByOneOfTheSameSize) {
  const std::string site = with_limits(narrow_vault, "min_width: 8");
  EXPECT_EQ(sized_from(site).text, site);
}

TEST(SizingChoices, OneThatBreaksAStatedLimitIsReplacedWithANote) {
  const Sized sized = sized_from(with_limits(narrow_vault, "min_width: 12"));
  EXPECT_NEAR(sized.objective(), 4 * 12 * 12, 1e-6);
  EXPECT_THAT(sized.outcome.err, HasSubstr("passes with 256 ft3, but does not keep to the `min_width` of pond"));
}

}  // namespace
}  // namespace stormgraph::test
