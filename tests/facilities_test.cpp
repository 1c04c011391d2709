#include <cmath>

#include "support/vaults.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

json draining_vault(const std::string& keys, const std::string& more = "") {
  return run_json("nodes:\n" + vault("p", 3600, "initial_stage: 103, " + keys) + more);
}

constexpr double one_foot_an_hour = 1;  // cfs, through the 3,600 ft2 of that vault

TEST(Filter, WhatPassesItIsOutflow) {
  for (const std::string own_to : {"", "to: creek, "}) {
    const json results = draining_vault(own_to + "outlets: {media: {type: infiltration, rate: 12 in/h, to: creek}}",
                                        "  creek: {type: junction}\n");
    EXPECT_NEAR(node_of(results, "creek").at("peak_flow"), one_foot_an_hour, 1e-9);
    EXPECT_NEAR(node_of(results, "creek").at("volume"), 3 * 3600, 1e-3);
    EXPECT_EQ(node_of(results, "p").at("infiltrated_volume"), 0);
  }
}

TEST(Filter, TheUnderdrainLimitsItOrItLimitsTheUnderdrain) {
  const std::string keys =
      "outlets: {media: {type: infiltration, rate: 12 in/h, through: drain}, drain: {type: orifice, elevation: 97, "
      "diameter: ";
  const json wide = node_of(draining_vault(keys + "12}}"), "p");
  EXPECT_NEAR(wide.at("peak_flow"), one_foot_an_hour, 1e-9);
  EXPECT_EQ(wide.at("infiltrated_volume"), 0);
  const json narrow = node_of(draining_vault(keys + "2}}"), "p");
  EXPECT_NEAR(narrow.at("peak_flow"), drowned_orifice(1.0 / 6, 6 - 1.0 / 12), 1e-4);
  EXPECT_NEAR(narrow.at("outlets").at("media").at("volume"), narrow.at("volume"), 1e-6);
}

TEST(Filter, ActsOnlyAboveItsElevation) {
  for (const std::string tide : {"", "tailwater: [[0 h, 90], [9 h, 91]], "}) {  // by each of the two solvers
    const json results = draining_vault(tide +
                                        "outlets: {soil: {type: infiltration, rate: 12 in/h, elevation: 101}, top: "
                                        "{type: weir, length: 1, elevation: 108}}");
    EXPECT_NEAR(node_of(results, "p").at("infiltrated_volume"), 2 * 3600,
                one_foot_an_hour * 30);  // it may run on for half a step
    EXPECT_NEAR(node_of(results, "p").at("drain_time"), 1.9 * 60, 0.01);
  }
}

TEST(Filter, MayStopAtTheVeryLevelOfItsTailwater) {
  const json results = run_json("backwater: true\nduration: 6 h\nnodes:\n" +
                                vault("p", 3600,
                                      "initial_stage: 103, tailwater: [[0 h, 101], [6 h, 101]], outlets: {pipe: {type: "
                                      "orifice, diameter: 12, elevation: 99}, "
                                      "soil: {type: infiltration, rate: 12 in/h, elevation: 101, through: pipe}, weep: "
                                      "{type: orifice, diameter: 2, elevation: 100}}"));
  EXPECT_NEAR(series_of(results, "p", "stage").back(), 101, 1e-4);
}

// dh/dt = -K (h - gw) / (floor - gw), so the height over the groundwater decays exponentially.
TEST(Conductivity, AVaultDrainsExponentiallyTowardTheGroundwater) {
  const json results = draining_vault("outlets: {soil: {type: infiltration, rate: 6 in/h, groundwater: 96}}");
  EXPECT_NEAR(series_of(results, "p", "stage").at(120), 96 + 7 * std::exp(-0.5 * 2 / 4), 1e-4);
  EXPECT_NEAR(node_of(results, "p").at("drain_time"), 60 * 4 / 0.5 * std::log(7 / 4.1), 0.02);
}

// With A = A0 + k (e - floor), the flow is K (h - gw) (A0 / (floor - gw) + k ln((h - gw) / (floor - gw))).
TEST(Conductivity, SlopingSidesFollowTheIntegral) {
  for (const double groundwater : {99.9, 90.0}) {
    const json results = run_json(fmt::format(
        "duration: 1 min\nnodes:\n  out: {{type: junction}}\n  p: {{type: pond, initial_stage: 103, storage: {{areas: "
        "[[100, 500], [105, 5500]]}}, "
        "outlets: {{soil: {{type: infiltration, rate: 0.01 in/h, area: surface, groundwater: {}, to: out}}}}}}\n",
        groundwater));
    const double gap = 100 - groundwater;
    const double flow = 0.01 / 12 / 3600 * (gap + 3) * (500 / gap + 1000 * std::log((gap + 3) / gap));
    EXPECT_NEAR(series_of(results, "p", "flow").front(), flow, 3e-4 * flow);
  }
  EXPECT_THAT(on_scenario("run", "nodes:\n" +
                                     vault("p", 10, "outlets: {soil: {type: infiltration, rate: 1, groundwater: 100}}"))
                  .err,
              HasSubstr("must be below the floor"));
}

TEST(DrainTime, RunsFromTheEndOfTheInflowToTheDrainedDepth) {
  // 18,000 ft3 come in over two hours, and a foot an hour infiltrates from the start.
  const std::string site = "nodes:\n  in: {type: inflow, flow: [[0 h, 5], [2 h, 0], [30 h, 0]], to: p}\n" +
                           vault("p", 3600, "outlets: {soil: {type: infiltration, rate: 12 in/h}}");
  EXPECT_NEAR(node_of(run_json(site), "p").at("drain_time"), (5 - 2 - 0.1) * 60, 0.01);
  EXPECT_NEAR(node_of(run_json(replaced(site, "outlets", "drained_depth: 6 in, outlets")), "p").at("drain_time"),
              (5 - 2 - 0.5) * 60, 0.01);
  const json cut_short = run_json("duration: 3 h\ncriteria: [{check: drain_time, at: p, max: 72 h}]\n" + site);
  EXPECT_TRUE(node_of(cut_short, "p").at("drain_time").is_null());
  EXPECT_FALSE(cut_short.at("criteria")[0].at("pass"));
  EXPECT_THAT(cut_short.at("criteria")[0].at("basis").get<std::string>(), HasSubstr("still draining"));
}

TEST(DrainTime, ACheckSaysWhenWaterStaysOrTheClockStartsLate) {
  const auto warnings = [](const std::string& pond_keys, const std::string& check_keys, const std::string& nodes = "") {
    return warnings_of(run_json("storms: {s: {depth: 2 in, distribution: type-ia}}\nnodes:\n  lot: {type: subbasin, "
                                "area: 1, cn: 100, tc: 9, to: p}\n" +
                                nodes +
                                vault("p", 3600,
                                      pond_keys + "outlets: {low: {type: orifice, diameter: 4, elevation: 100}, top: "
                                                  "{type: weir, length: 9, elevation: 101}}") +
                                "criteria: [{check: drain_time, at: p, max: 72 h" + check_keys + "}]\n"),
                       "not_drained");
  };
  EXPECT_EQ(warnings("", ""), "");
  EXPECT_THAT(warnings("", ", blocked: p.low"), HasSubstr("3,600 ft3 of the storm stays"));
  EXPECT_THAT(warnings("tailwater: 105, ", ""), HasSubstr("7,260 ft3 of the storm stays"));
  EXPECT_THAT(warnings("", "", "  seep: {type: inflow, flow: [[0 h, 0.001], [60 h, 0]], to: p}\n"),
              HasSubstr("counted from 60 h"));
}

TEST(Limits, ThoseThatMayNotMeanWhatTheySeemAreWarnedOf) {
  const json results = run_json(
      "storms: {s: {depth: 2 in, distribution: type-ia}}\nnodes:\n  lot: {type: subbasin, area: 1, cn: 98, tc: 9, to: "
      "split}\n"
      "  split: {type: diversion, fraction: 1, divert_to: p}\n  walk: {type: subbasin, area: 0.1, cn: 98, tc: 9, to: "
      "p}\n" +
      vault("p", 3600, "") + vault("q", 3600, "") +
      "criteria: [{check: retained_volume, at: p, min: {depth: 1 in, over: impervious}}, {check: peak_stage, at: p, "
      "max: {node: q, factor: 1.1}}]\n");
  EXPECT_THAT(warnings_of(results, "nothing_drains"), HasSubstr("leaves out the 1 ac"));
  EXPECT_THAT(warnings_of(results, "unit_slip"), HasSubstr("multiplies an elevation"));
}

TEST(Limits, ALagCannotCarryAPeakPastThem) {
  const json results = run_json(
      "time_step: 2 min\nnodes:\n  in: {type: inflow, flow: [[0 min, 0], [20 min, 10], [40 min, 0]], to: pipe}\n"
      "  pipe: {type: reach, method: lag, lag: 2.6 min, to: out}\n  out: {type: junction}\ncriteria: [{check: "
      "peak_flow, at: out, max: 9.8}]\n");
  EXPECT_FALSE(results.at("criteria")[0].at("pass"));  // its highest ordinate is 9.7
}

// A dh/dt = -C L h^1.5, so h falls from h0 to h1 in 2 A (h1^-0.5 - h0^-0.5) / (C L).
TEST(DrainTime, IsToTheLowestOutletAndAPondWithNoneNeverDrains) {
  const json results = draining_vault("outlets: {weir: {type: weir, length: 0.5, elevation: 101}}");
  EXPECT_NEAR(node_of(results, "p").at("drain_time"),
              2 * 3600 * (1 / std::sqrt(0.1) - 1 / std::sqrt(2)) / (3.33 * 0.5) / 60, 0.1);
  const json closed =
      run_json("nodes:\n  in: {type: inflow, flow: [[0 h, 5], [2 h, 0]], to: p}\n" + vault("p", 3600, ""));
  EXPECT_TRUE(node_of(closed, "p").at("drain_time").is_null());
}

TEST(RetainedVolume, LiesBetweenTheStartingLevelAndTheLowestSurfaceOutlet) {
  const std::string outlets =
      "outlets: {media: {type: infiltration, rate: 1, through: pipe}, pipe: {type: orifice, diameter: 6, elevation: "
      "98}, "
      "riser: {type: riser, diameter: 12, elevation: 104.5, through: pipe}}";
  EXPECT_NEAR(node_of(draining_vault(outlets), "p").at("retained_volume"), 1.5 * 3600, 1e-6);
  EXPECT_EQ(node_of(draining_vault(replaced(outlets, "104.5", "102")), "p").at("retained_volume"), 0);
}

TEST(Culvert, ItsInletMayBeAnOrifice) {
  const json results = draining_vault(
      "outlets: {c: {type: culvert, diameter: 4, elevation: 100, length: 20, slope: 20%, n: 0.01, inlet: "
      "metal-projecting, "
      "inlet_control: orifice, contraction: 0.95}}");
  EXPECT_NEAR(series_of(results, "p", "flow").front(), drowned_orifice(1.0 / 3, 3 - 1.0 / 6) / 0.62 * 0.95 / 1.9, 2e-4);
}

}  // namespace
}  // namespace stormgraph::test
