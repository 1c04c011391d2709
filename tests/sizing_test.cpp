#include "design/sizing.hpp"

#include <cmath>
#include <random>

#include <fmt/core.h>

#include "design/assess.hpp"
#include "pond/outlets/orifice.hpp"
#include "pond/storage/trapezoid.hpp"
#include "support/permit_site.hpp"
#include "support/sized.hpp"
#include "text/strings.hpp"
#include "workspace/workspace.hpp"

namespace stormgraph::test {
namespace {

const std::string usual_permit = R"(criteria:
  - {check: peak_flow, at: outfall, max: {node: existing}}
  - {check: freeboard, at: pond, min: 1 ft}
)";
const std::string whole_pond = "size: {ponds: {pond: {max_orifices: 2}}}\n";
const std::string trapezoid_text =
    "{shape: trapezoid, bottom: 100 ft, depth: 5 ft, length: 120 ft, width: 60 ft, side_slope: 3}";

bool is_multiple(double value, double step) { return std::abs(value / step - std::round(value / step)) < 1e-7; }

TEST(Sizing, TheDesignIsBuildablePassesAsWrittenAndCannotShrink) {
  const Sized sized = sized_from(permit_site + usual_permit + whole_pond);
  EXPECT_EQ(sized.outcome.status, 0);
  EXPECT_EQ(sized.rerun_status, 0);
  const auto value = [&](const std::string& path) { return sized.size.at("values").at("pond." + path).get<double>(); };
  const double width = value("storage.width");
  EXPECT_TRUE(is_multiple(width, 0.1));
  EXPECT_NEAR(value("storage.length"), 2 * width, 1e-9);
  EXPECT_NEAR(sized.size.at("objective"), 5 * (2 * width * width + 3 * width * 15 + 300), 1e-4);
  EXPECT_TRUE(is_multiple(value("outlets.low.diameter"), 0.125));
  EXPECT_TRUE(is_multiple(value("outlets.orifice-2.elevation"), 0.01));
  EXPECT_GE(value("outlets.orifice-2.elevation"), 100 + value("outlets.low.diameter") / 12);
  EXPECT_LE(value("outlets.orifice-2.elevation") + value("outlets.orifice-2.diameter") / 12, 104 + 1e-9);
  EXPECT_FALSE(sized.size.at("binding").empty());
  EXPECT_EQ(on_scenario("run", sized.text,
                        {"--set", fmt::format("pond.storage.width={}", width - 0.1), "--set",
                         fmt::format("pond.storage.length={}", 2 * width - 0.2)})
                .status,
            1);
  EXPECT_EQ(sized_from(sized.text, {"--threads", "1"}).text, sized.text);
}

TEST(Sizing, AnOrificeThatSavesNothingIsLeftOut) {
  const Sized sized = sized_from(permit_site +
                                 "criteria: [{check: peak_flow, at: pond, max: 1}, {check: freeboard, at: pond, min: "
                                 "1}]\nsize: {ponds: {pond: {orifice_step: 0.005}}}");
  EXPECT_EQ(sized.size.at("values").size(), 4);  // under one limit, the lowest orifice releases soonest
}

/// The least storage over every design on the grid, found by halving the width for each set of orifices.
double exhaustive_storage(const Project& project) {
  constexpr double foot = 0.3048;
  Scenario scenario = project.scenario;
  Pond& pond = std::get<Pond>(scenario.nodes[2].element);
  const auto passes = [&](int tenths) {
    pond.storage.parts[0].shape =
        std::make_shared<Trapezoid>(Trapezoid::Size{100 * foot, 5 * foot, 0.2 * tenths * foot, 0.1 * tenths * foot, 3});
    return assess(scenario).passes();
  };
  const auto orifice = [&](int inches, double height) {
    return Outlet{std::to_string(height),
                  std::make_shared<Orifice>(OrificeSize{Opening::circle(inches * foot / 12), (100 + height) * foot})};
  };
  const Outlet riser = pond.outlets[1];
  int best = 3000;
  const auto try_outlets = [&](std::vector<Outlet> outlets) {
    pond.outlets = std::move(outlets);
    for (int stride = 1; stride > 0;) {
      const bool fits = best - stride >= 100 && passes(best - stride);
      best -= fits ? stride : 0;
      stride = fits ? 2 * stride : stride / 2;
    }
  };
  for (int low = 2; low <= 8; low += 2) {
    try_outlets({riser, orifice(low, 0)});
    for (int high = 2; high <= 8; high += 2) {
      for (int height = (100 * low + 11) / 12; 12 * height + 100 * high <= 4800; ++height)
        try_outlets({riser, orifice(low, 0), orifice(high, height / 100.0)});
    }
  }
  passes(best);
  return pond.storage.volume(pond.storage.top());
}

class RandomPermit : public testing::TestWithParam<unsigned> {};

TEST_P(RandomPermit, SizingMatchesExhaustiveSearch) {
  std::mt19937 random(GetParam());
  const auto between = [&](double low, double high) {
    return std::lerp(low, high, static_cast<double>(random() % 1000) / 1000);
  };
  const double factor = between(0.5, 1);
  const Workspace site("site.yaml",
                       permit_site + fmt::format(R"(duration: 8 h
criteria:
  - {{check: peak_flow, at: pond, storms: [small], max: {{node: existing, factor: {}}}}}
  - {{check: peak_flow, at: pond, storms: [large], max: {{node: existing}}}}
  - {{check: freeboard, at: pond, min: 1 ft}}
size: {{ponds: {{pond: {{max_orifices: 2, min_orifice: 2, max_orifice: 8, orifice_step: 2}}}}}})",
                                                 factor),
                       read_from_disk,
                       {fmt::format("site.area={}", between(2, 8)), fmt::format("existing.cn={}", between(70, 84)),
                        fmt::format("storms.large.depth={}", between(3, 5))});
  const Project& project = site.project();
  const Design design = size_design(project.scenario, project.sizing.value());
  const double best = exhaustive_storage(project);
  EXPECT_TRUE(design.feasible);
  EXPECT_GE(design.objective, best * (1 - 1e-9));
  EXPECT_LE(design.objective, best / 0.995);  // what leaving out an orifice may cost
}

INSTANTIATE_TEST_SUITE_P(Seeds, RandomPermit, testing::Range(1U, 5U));

TEST(Sizing, VaryMatchesExhaustiveSearch) {
  const std::string scenario = permit_site + usual_permit +
                               "duration: 8 h\nsize: {vary: {pond.storage.length: {min: 20, max: 200, step: 10}, "
                               "pond.outlets.low.diameter: {min: 1, max: 9, step: 1}}}";
  const auto any_passes = [&](int length) {
    for (int inches = 1; inches <= 9; ++inches) {
      if (on_scenario("run", scenario,
                      {"--set", fmt::format("pond.storage.length={}", length), "--set",
                       fmt::format("pond.outlets.low.diameter={}", inches)})
              .status == 0)
        return true;
    }
    return false;
  };
  int shortest = 20;
  while (shortest < 200 && !any_passes(shortest)) shortest += 10;
  EXPECT_EQ(sized_from(scenario).size.at("values").at("pond.storage.length"), shortest);
}

TEST(Sizing, OrificesStayBelowARiserThatIsVariedToo) {
  const json values =
      sized_from(permit_site + usual_permit + whole_pond,
                 {"--set", "size.vary={pond.outlets.riser.elevation: {min: 102, max: 102.5, step: 0.1}}", "--set",
                  "pond.outlets.riser.diameter=4"})
          .size.at("values");
  const double crown = values.value("pond.outlets.orifice-2.elevation", 100.0) +
                       values.value("pond.outlets.orifice-2.diameter", 0.0) / 12;
  EXPECT_GT(crown, 100);
  EXPECT_LE(crown, values.at("pond.outlets.riser.elevation").get<double>() + 1e-9);
}

TEST(Sizing, ASpillwayIsAsShortAsPasses) {
  // 3.33 L (1 ft)^1.5 passes 50 cfs from L = 15.02 ft.
  const Sized sized = sized_from(R"(
nodes:
  in: {type: inflow, flow: 50, to: pond}
  pond: {type: pond, storage: {volumes: [[0, 0], [3, 30000]]}, outlets: {spillway: {type: weir, length: 5, elevation: 1}}}
criteria: [{check: freeboard, at: pond, min: 1}]
size: {vary: {pond.outlets.spillway.length: {min: 1, max: 100, step: 0.5}}})");
  EXPECT_EQ(sized.size.at("values").at("pond.outlets.spillway.length"), 15.5);
}

TEST(Sizing, TheSmallestFootprintIsDeepAndTheSmallestStorageIsShallow) {
  // Of 36,000 ft3 in 10 h, 1 ft infiltrates through the floor A, so the water stands 36,000 / A - 1 ft deep. With
  // the freeboard, a depth D needs A = 36,000 / (D + 0.5), which falls with D, while the storage A D rises with it.
  const auto smallest = [](const std::string& objective) {
    const Sized sized = sized_from(R"(
nodes:
  in: {type: inflow, flow: [[0 s, 1], [36000 s, 1], [36001 s, 0]], to: pond}
  pond:
    type: pond
    storage: {shape: trapezoid, bottom: 0, depth: 4, length: 150, width: 70, side_slope: 0}
    outlets: {soil: {type: infiltration, rate: 1.2 in/h}}
criteria: [{check: freeboard, at: pond, min: 0.5}]
size:
  vary: {pond.storage.depth: {min: 2, max: 6, step: 1}, pond.storage.length: {min: 20, max: 400, step: 1}}
  minimize: )" + objective);
    EXPECT_EQ(sized.rerun_status, 0);
    return sized.size;
  };
  const json by_storage = smallest("storage");
  EXPECT_EQ(by_storage.at("values"), json({{"pond.storage.depth", 2}, {"pond.storage.length", 206}}));
  EXPECT_NEAR(by_storage.at("objective"), 2 * 206 * 70, 1e-6);
  const json by_footprint = smallest("footprint");
  EXPECT_EQ(by_footprint.at("values"), json({{"pond.storage.depth", 6}, {"pond.storage.length", 80}}));
  EXPECT_NEAR(by_footprint.at("objective"), 80 * 70, 1e-6);
}

TEST(Sizing, AFootprintIsMeasuredAtTheTopOfTheSlopes) {
  const Sized sized =
      sized_from(permit_site + usual_permit + "size: {minimize: footprint, ponds: {pond: {max_orifices: 1}}}");
  EXPECT_EQ(sized.rerun_status, 0);
  const double width = sized.size.at("values").at("pond.storage.width");
  EXPECT_NEAR(sized.size.at("objective"), (2 * width + 30) * (width + 30), 1e-4);
}

TEST(Sizing, PondsInSeriesAreAsSmallAsAnIndependentSearchFinds) {
  // A separate implementation, searching by differential evolution, reaches 91,041 ft3 at best, and sometimes stops
  // in a local optimum near 106,200 ft3. The optimum is not proven, so a design may be a little smaller.
  constexpr double best_known = 91041;
  const Sized sized = sized_from(R"(
time_step: 10 min
duration: 72 h
anchors:
  - &storm {distribution: type-ia-10min}
  - &sides {shape: trapezoid, side_slope: 3}
storms: {2-yr: {<<: *storm, depth: 3.12}, 10-yr: {<<: *storm, depth: 4.46}, 25-yr: {<<: *storm, depth: 5.18}}
nodes:
  before: {type: subbasin, area: 21, cn: 76, tc: 45}
  uphill: {type: subbasin, areas: [{area: 7, cn: 80}, {area: 5, cn: 98}], tc: 18, to: first}
  first:
    type: pond
    storage: {<<: *sides, bottom: 120, depth: 7, length: 100, width: 50}
    outlets: {overflow: {type: riser, diameter: 18, elevation: 126}}
    to: second
  downhill: {type: subbasin, areas: [{area: 1.5, cn: 80}, {area: 6.5, cn: 98}], tc: 8, to: second}
  second:
    type: pond
    storage: {<<: *sides, bottom: 100, depth: 5, length: 90, width: 30}
    outlets: {overflow: {type: riser, diameter: 24, elevation: 104}}
    to: after
  bypass: {type: subbasin, areas: [{area: 0.7, cn: 80}, {area: 0.3, cn: 98}], tc: 6, to: after}
  after: {type: junction}
criteria:
  - {check: peak_flow, at: after, max: {node: before}}
  - {check: freeboard, at: first, min: 1}
  - {check: freeboard, at: second, min: 1}
size: {ponds: {first: {max_orifices: 2}, second: {max_orifices: 2}}})");
  EXPECT_EQ(sized.outcome.status, 0);
  EXPECT_EQ(sized.rerun_status, 0);
  const auto prismoid = [&](const std::string& pond, double depth) {
    const double length = sized.size.at("values").at(pond + ".storage.length");
    const double width = sized.size.at("values").at(pond + ".storage.width");
    return depth * (length * width + 3 * depth * (length + width) + 12 * depth * depth);
  };
  const double storage = prismoid("first", 7) + prismoid("second", 5);
  EXPECT_NEAR(sized.size.at("objective"), storage, 1e-3);
  EXPECT_NEAR(storage, best_known, 0.01 * best_known);
}

TEST(Sizing, EveryKindOfPlanIsScaled) {
  const std::string tank = "{shape: pipe, bottom: 100, diameter: 5 ft, length: 98, count: 2}";
  for (const std::string& storage :
       Words{"{shape: trapezoid, bottom: 100, depth: 5, length: 40, width: 20, side_slope: 0}", tank,
             "[{areas: [[105, 2600], [102, 1500], [100, 1000]]}]", "{areas: {file: areas.csv}}",
             "{shape: cone, bottom: 100, depth: 5, diameter: 9 ft, side_slope: 3}",
             "{shape: trapezoid, bottom: 100, depth: 5, length: 100, width: 14, side_slope: 0, porosity: 0.4, "
             "contains: " +
                 tank + "}"}) {
    const Sized sized = sized_from(replaced(permit_site, trapezoid_text, storage) + usual_permit +
                                   "size: {ponds: {pond: {max_orifices: 1}}}");
    EXPECT_EQ(sized.rerun_status, 0) << sized.text;
    const double freeboard = sized.outcome.parsed().at("storms").at("large").at("nodes").at("pond").at("freeboard");
    EXPECT_NEAR(freeboard, 1, 0.3) << sized.text;
  }
}

TEST(Sizing, AnInfiltrationBasinNeedsNoOrifice) {
  const std::string basin = replaced(permit_site, "low: {type: orifice, diameter: 3 in, elevation: 100 ft}",
                                     "soil: {type: infiltration, rate: 2}");
  const std::string permit =
      "criteria: [{check: volume, at: outfall, max: 0}, {check: drawdown, at: pond, max: 24 h}]\n" + whole_pond;
  for (const std::string limits : {"{max_orifices: 0}", "{max_orifices: 1}"}) {
    const Sized sized = sized_from(basin + permit, {"--set", "size.ponds.pond=" + limits});
    EXPECT_EQ(sized.rerun_status, 0);
    EXPECT_EQ(sized.size.at("values").size(), 2);
    EXPECT_NEAR(sized.outcome.parsed().at("criteria").at(3).at("value"), 24 * 60, 15);
  }
}

TEST(Sizing, TheNearestDesignMeetsWhatCanBeMet) {
  const Sized sized = sized_from(permit_site + "  road: {type: subbasin, area: 4, cn: 98, tc: 5, to: outfall}\n" +
                                 usual_permit + whole_pond);
  const json verdicts = sized.outcome.parsed().at("criteria");
  ASSERT_EQ(verdicts.size(), 4);  // two criteria in two storms
  for (const json& verdict : verdicts) EXPECT_EQ(verdict.at("pass"), verdict.at("check") == "freeboard");
}

TEST(Sizing, WhereNothingPassesItSaysWhy) {
  const auto reasons = [](const std::string& rest) {
    const Sized sized = sized_from(permit_site + rest);
    EXPECT_EQ(sized.outcome.status, 1);
    EXPECT_EQ(sized.size.at("feasible"), false);
    EXPECT_THAT(sized.text, testing::StartsWith("# FAILS"));
    EXPECT_FALSE(sized.size.at("reasons").empty());
    return sized.size.at("reasons").dump();
  };
  const std::string limit =
      "criteria: [{check: peak_flow, at: outfall, max: 0.9}, {check: freeboard, at: pond, min: 1}]\n";
  EXPECT_THAT(reasons("  bypass: {type: inflow, flow: {step: 1 h, values: [0, 1.2, 0]}, to: outfall}\n" + limit +
                      "size: {ponds: {pond: {max_orifices: 1}}}"),
              HasSubstr("the bypass alone releases 1.20 cfs at outfall in small, against a limit of 0.900 cfs"));
  // 0.62 x 0.349 ft2 x sqrt(2g x 3.67 ft) = 3.32 cfs.
  EXPECT_THAT(reasons(limit + "size: {ponds: {pond: {min_orifice: 8, max_orifices: 1, max_width: 70}}}"),
              HasSubstr("8 in, passes 3.32 cfs at full depth"));
  EXPECT_THAT(reasons(limit + "size: {vary: {pond.storage.length: {min: 20, max: 50, step: 1}}}"),
              HasSubstr("length is at its maximum"));
  EXPECT_THAT(reasons("criteria: [{check: freeboard, at: pond, min: 7}]\nsize: {ponds: {pond: {max_orifices: 1}}}"),
              HasSubstr("only 5 ft above its starting level"));
  EXPECT_THAT(
      reasons("criteria: [{check: peak_flow, at: outfall, max: 1e-5}]\nsize: {ponds: {pond: {max_orifices: 1}}}"),
      Not(HasSubstr("maximum")));
}

TEST(Sizing, AVolumeLimitIsNotMetByOutlastingTheRun) {
  const Sized sized =
      sized_from(permit_site +
                     "criteria: [{check: volume, at: outfall, storms: [small], max: {node: existing}}]\nsize: {vary: "
                     "{pond.outlets.low.diameter: {min: 0.05, max: 0.45, step: 0.2}}}",
                 {"--set", "pond.storage.length=400"});
  EXPECT_EQ(sized.size.at("feasible"), false);
}

TEST(Sizing, AValueIsWrittenInAUnitInWhichItIsRound) {
  const Sized sized = sized_from(permit_site +
                                 "criteria: [{check: drawdown, at: pond, max: 24 h}]\nsize: {vary: "
                                 "{pond.outlets.low.diameter: {min: 10 mm, max: 250 mm, step: 10 mm}}}");
  EXPECT_THAT(sized.text, testing::ContainsRegex("low: .type: orifice, diameter: [0-9]+0 mm"));
}

}  // namespace
}  // namespace stormgraph::test
