// A pass means that everything was checked and that nothing undermines it.
#include <fmt/core.h>

#include "support/program.hpp"

namespace stormgraph::test {
namespace {

json first_check(const json& results) { return results.at("criteria").at(0); }

constexpr const char* two_outfalls = R"(
time_step: 10 min
storms: {s: {depth: 2 in, distribution: type-ia}}
nodes:
  field: {type: subbasin, area: 12 ac, cn: 80, tc: 20 min, to: basin}
  basin:
    type: pond
    to: west
    storage: {areas: [[50, 20000], [58, 30000]]}
    outlets:
      spill: {type: weir, length: 10 ft, elevation: 57 ft, to: east}
      low: {type: orifice, diameter: 6 in, elevation: 50 ft}
  yard: {type: subbasin, area: 3 ac, cn: 90, tc: 10 min, to: split}
  split: {type: diversion, threshold: 50 cfs, to: east, divert_to: west}
  west: {type: junction}
  east: {type: junction}
)";

TEST(LimitPerArea, AreaFollowsTheLowestOutletAndTheUndivertedFlow) {
  const auto check_at = [](const std::string& node, const Words& options = {}) {
    return first_check(run_json(
        fmt::format("{}criteria: [{{check: peak_flow, at: {}, max: 0.1 cfs/ac}}]", two_outfalls, node), options));
  };
  EXPECT_NEAR(check_at("east").at("limit"), 0.3, 1e-9);
  EXPECT_NEAR(check_at("east").at("area"), 3, 1e-9);
  EXPECT_EQ(check_at("east").at("basis"), "0.1 cfs/ac x 3 ac");
  EXPECT_NEAR(check_at("west").at("limit"), 1.2, 1e-9);
  const Words exchanged{"--set", "basin.outlets.spill.elevation=50", "--set", "basin.outlets.low.elevation=51"};
  EXPECT_NEAR(check_at("east", exchanged).at("limit"), 1.5, 1e-9);
}

TEST(BlockedRun, ItsOverflowIsReportedUnderItsName) {
  // 7,200 ft3 comes, and the vault holds 5,000.
  const json results = run_json(R"(
nodes:
  in: {type: inflow, flow: [[0 h, 0], [1 h, 2], [2 h, 0]], to: vault}
  vault:
    type: pond
    storage: {areas: [[0, 1000], [5, 1000]]}
    outlets: {low: {type: orifice, diameter: 8 in, elevation: 0}}
criteria: [{check: peak_flow, at: vault, max: 9 cfs, blocked: [vault.low]}])");
  EXPECT_THAT(warnings_of(results, "overtopped"), HasSubstr("with vault.low blocked"));
  EXPECT_THAT(warnings_of(results, "overtopped"), HasSubstr("2,200 ft3"));
}

constexpr const char* wet_well = R"(
time_step: 5 min
nodes:
  in: {type: inflow, flow: [[0 h, 0], [2 h, 0.1], [4 h, 0]], to: well}
  well:
    type: pond
    to: split
    storage: {areas: [[0, 20], [8, 20]]}
    outlets: {pump: {type: pump, flow: 2 cfs, start: 4 ft, stop: 2 ft}}
  base: {type: inflow, flow: [[0 h, 0.5], [6 h, 0.5], [7 h, 0]], to: main}
  split: {type: diversion, threshold: 1.5 cfs, to: main, divert_to: side}
  main: {type: junction}
  side: {type: junction}
)";

TEST(PeakWithinAStep, APumpsRateCountsAtEveryNodeBelowIt) {
  const json results = run_json(std::string(wet_well) + "criteria: [{check: peak_flow, at: main, max: 1.9 cfs}]");
  EXPECT_NEAR(node_of(results, "well").at("peak_flow"), 2, 1e-6);
  EXPECT_NEAR(node_of(results, "main").at("peak_flow"), 1.5 + 0.5, 1e-6);
  EXPECT_NEAR(node_of(results, "side").at("peak_flow"), 0.5, 1e-6);
  EXPECT_EQ(first_check(results).at("pass"), false);
}

TEST(PeakWithinAStep, WhereItsHeightIsUnknownTheCheckIsNotPassed) {
  const json results = run_json(std::string(wet_well) + "criteria: [{check: peak_flow, at: pipe, max: 0.8 cfs}]",
                                {"--set", "well.to=pipe", "--set",
                                 "nodes.pipe={type: reach, length: 10 ft, slope: 2%, n: 0.012, section: {shape: pipe, "
                                 "diameter: 12 in}}"});
  EXPECT_EQ(first_check(results).at("pass"), false);
}

TEST(PeakCutOff, NoLimitOnAPeakThatIsStillToComePasses) {
  const auto passes_after = [](const std::string& duration) {
    return first_check(run_json(R"(
nodes:
  in: {type: inflow, flow: [[0 h, 0], [2 h, 10], [4 h, 0]], to: out}
  out: {type: junction}
criteria: [{check: peak_flow, at: out, max: 20 cfs}])",
                                {"--set", "duration=" + duration}))
        .at("pass");
  };
  EXPECT_EQ(passes_after("1 h"), false);
  EXPECT_EQ(passes_after("4 h"), true);
}

TEST(PeakCutOff, APumpThatHappensToRunAtTheEndIsNoRisingPeak) {
  for (int minutes = 60; minutes <= 120; minutes += 5) {
    const json results = run_json(R"(
time_step: 5 min
nodes:
  in: {type: inflow, flow: 0.5 cfs, to: well}
  well:
    type: pond
    to: out
    storage: {areas: [[0, 100], [9, 100]]}
    outlets: {pump: {type: pump, flow: 1 cfs, start: 6.2 ft, stop: 2 ft}}
  out: {type: junction})",
                                  {"--set", fmt::format("duration={} min", minutes)});
    EXPECT_EQ(warnings_of(results, "peak_cut_off"), "") << minutes;
  }
}

TEST(PeakWithinAStep, ADiversionOrASmallPondThatEvensOutPulsesDoesNotPass) {
  const auto check_with = [](const std::string& criterion, const Words& options) {
    return first_check(run_json(std::string(wet_well) + "criteria: [" + criterion + "]", options));
  };
  // A quarter of the pump's flow is diverted, which is over 150 ft3.
  EXPECT_EQ(check_with("{check: diverted_volume, at: split, max: 100}", {}).at("pass"), false);
  const auto box_of = [](int area) {
    return Words{"--set", "well.to=box", "--set",
                 fmt::format("nodes.box={{type: pond, storage: {{areas: [[0, {0}], [3, {0}]]}}, outlets: {{o: {{type: "
                             "orifice, diameter: 4 in, elevation: 0}}}}}}",
                             area)};
  };
  EXPECT_THAT(check_with("{check: freeboard, at: box, min: 1}", box_of(10)).at("basis"), HasSubstr("pulses"));
}

TEST(VolumeCutOff, WaterThatIsStillToLeaveCountsAgainstALimit) {
  // All 7,200 ft3 leave in the end.
  const auto passes_under = [](int limit) {
    return first_check(run_json(fmt::format(R"(
duration: 3 h
nodes:
  in: {{type: inflow, flow: [[0 h, 0], [1 h, 2], [2 h, 0]], to: vault}}
  vault: {{type: pond, to: out, storage: {{areas: [[0, 2000], [5, 2000]]}}, outlets: {{o: {{type: orifice, diameter: 2 in, elevation: 0}}}}}}
  out: {{type: junction}}
criteria: [{{check: volume, at: out, max: {}}}])",
                                            limit)))
        .at("pass");
  };
  EXPECT_EQ(passes_under(7000), false);
  EXPECT_EQ(passes_under(7300), true);
}

TEST(StartsFull, DrawdownOfAPondThatStartsPartFullIsDoubted) {
  const auto warning_from = [](const std::string& stage) {
    return warnings_of(run_json(std::string(two_outfalls) + "criteria: [{check: drawdown, at: basin, max: 24 h}]",
                                {"--set", "basin.initial_stage=" + stage}),
                       "starts_full");
  };
  EXPECT_THAT(warning_from("50.3"), HasSubstr("starting level"));
  EXPECT_EQ(warning_from("50"), "");
}

TEST(UnitSlip, ADepthForAnElevationOrTheReverseIsNamed) {
  const auto warning_with = [](const std::string& setting) {
    return warnings_of(run_json(two_outfalls, {"--set", setting}), "unit_slip");
  };
  EXPECT_EQ(warning_with("basin.tailwater=45"), "");
  EXPECT_THAT(warning_with("basin.tailwater=-3"), HasSubstr("not as a depth"));
  EXPECT_THAT(warning_with("basin.storage={shape: cone, bottom: 50, depth: 58, diameter: 90 ft}"),
              HasSubstr("looks like an elevation"));
  EXPECT_THAT(warning_with("field.tc=1.5"), HasSubstr("in hours"));
  EXPECT_THAT(warnings_of(run_json(R"(
nodes:
  in: {type: inflow, flow: 1, to: pipe}
  pipe: {type: reach, length: 99, slope: 1%, n: 0.013, section: {shape: pipe, diameter: 2 ft}}
criteria: [{check: capacity_used, at: pipe, max: 75}])"),
                          "unit_slip"),
              HasSubstr("percentage"));
}

TEST(ChecksNotRun, AreCountedInTextJsonAndReport) {
  const std::string site = R"(
storms: {small: {depth: 1 in, distribution: type-ia}, large: {depth: 5 in, distribution: type-ia}}
nodes: {lot: {type: subbasin, area: 1 ac, cn: 98, tc: 10 min}}
criteria: [{check: peak_flow, at: lot, max: 0.5 cfs}])";
  const Words one_storm{"--storm", "small"};
  EXPECT_THAT(on_scenario("run", site, one_storm).out, HasSubstr("1 of 2 checks was not run"));
  EXPECT_EQ(run_json(site, one_storm).at("checks_not_run"), 1);
  EXPECT_FALSE(run_json(site).contains("checks_not_run"));
  const Folder folder;
  on_scenario("report", site, {"--storm", "small", "-o", folder.path("report.html")});
  EXPECT_THAT(read_text(folder.path("report.html")), HasSubstr("1 of 2 checks was not run"));
}

TEST(NoEffect, AKeyThatDoesNothingWhereItStandsIsNamed) {
  const std::string site = std::string(two_outfalls) + "criteria: [{check: peak_flow, at: yard, max: 9 cfs}]";
  EXPECT_EQ(warnings_of(run_json(site), "no_effect"), "");
  const std::vector<std::pair<Words, std::string>> cases{
      {{"--set", "basin.tailwater=51", "--set", "basin.outlets.low.to=east"}, "`tailwater`"},
      {{"--set", "basin.through_method=balanced"}, "`through_method`"},
      {{"--set", "two_year_rain=2 in"}, "`two_year_rain`"},
      {{"--set", "storms.s.antecedent_index=1 in"}, "`antecedent_index`"},
      {{"--set", "storms.s.shorten=trim"}, "`shorten`"},
      {{"--set", "criteria=[{check: peak_flow, at: yard, max: 9, blocked: [basin.low]}]"}, "basin.low"},
      {{"--set", "criteria=[{check: peak_flow, at: yard, max: {node: yard}}]"}, "with itself"}};
  for (const auto& [options, named] : cases)
    EXPECT_THAT(warnings_of(run_json(site, options), "no_effect"), HasSubstr(named));
}

}  // namespace
}  // namespace stormgraph::test
