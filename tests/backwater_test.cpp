#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include <fmt/core.h>

#include "support/program.hpp"
#include "support/vaults.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

const std::string linked = "backwater: true\n";
const std::string small_flood = "  flood: {type: inflow, flow: [[0 h, 0], [1 h, 6], [3 h, 0]], to: a}\n";
const std::string floor_orifice = "pipe: {type: orifice, diameter: 12, elevation: 100}";

double first_flow(const json& results, const std::string& node) {
  return node_of(results, node).at("series").at("flow").at(0);
}

// d(h1 - h2)/dt = -C a sqrt(2g (h1 - h2)) (1/A1 + 1/A2), so the root of the difference falls in a straight line.
TEST(Backwater, TwoTanksEqualizeAsTheClosedFormSays) {
  for (const bool runs_backward : {false, true}) {
    const json results = run_json(
        linked + "duration: 2 h\nnodes:\n" +
        vault("a", 2000,
              fmt::format("initial_stage: {}, to: b, outlets: {{pipe: {{type: orifice, diameter: 6, elevation: 100}}}}",
                          runs_backward ? 102 : 106)) +
        vault("b", 6000, fmt::format("initial_stage: {}", runs_backward ? 106 : 102)));
    const std::vector<double> a = series_of(results, "a", "stage");
    const std::vector<double> b = series_of(results, "b", "stage");
    const double rate = drowned_orifice(0.5, 1) * (1.0 / 2000 + 1.0 / 6000) / 2;
    for (std::size_t i = 0; i < a.size(); ++i) {
      const double root = std::max(0.0, 2 - rate * 60 * static_cast<double>(i));
      EXPECT_NEAR(runs_backward ? b[i] - a[i] : a[i] - b[i], root * root, 5e-4) << i;
    }
    const json pond = node_of(results, "a");
    EXPECT_NEAR(pond.at("volume"), runs_backward ? -6000 : 6000, 0.1);
    EXPECT_NEAR(pond.at("reverse_volume"), runs_backward ? 6000 : 0, 0.1);
    EXPECT_NEAR(pond.at(runs_backward ? "peak_reverse_flow" : "peak_flow"), drowned_orifice(0.5, 4), 1e-3);
    EXPECT_NEAR(pond.at(runs_backward ? "peak_flow" : "peak_reverse_flow"), 0, 1e-3);
  }
}

TEST(Backwater, WhereTheLowerPondNeverReachesTheOutletResultsAreThoseOfOneWayRouting) {
  const std::string site = "nodes:\n" + small_flood +
                           vault("a", 3000, "to: tee, outlets: {pipe: {type: orifice, diameter: 6, elevation: 101}}") +
                           "  tee: {type: junction, to: b}\n" + vault("b", 40000, "outlets: {" + floor_orifice + "}");
  const json one_way = run_json(site);
  const json both_ways = run_json(linked + site);
  for (const std::string node : {"a", "tee", "b"})
    EXPECT_EQ(node_of(both_ways, node).at("series"), node_of(one_way, node).at("series"));
  EXPECT_EQ(node_of(both_ways, "a").at("peak_reverse_flow"), 0);
  EXPECT_EQ(node_of(both_ways, "b").at("reverse_volume"), 0);
  EXPECT_FALSE(node_of(one_way, "a").contains("reverse_volume"));
}

TEST(Backwater, TheWarningSaysToTurnItOnAndThenGoesAway) {
  const std::string site = "duration: 6 h\nnodes:\n" + small_flood +
                           vault("a", 3000, "to: b, outlets: {" + floor_orifice + "}") + vault("b", 9000, "");
  EXPECT_THAT(warnings_of(run_json(site), "backwater"), HasSubstr("set `backwater: true`"));
  EXPECT_EQ(warnings_of(run_json(linked + site), "backwater"), "");
  const std::string with_reach =
      replaced(site, "to: b", "to: ditch") + "  ditch: {type: reach, method: lag, lag: 2 min, to: b}\n";
  EXPECT_THAT(warnings_of(run_json(linked + with_reach), "backwater"), HasSubstr("`culvert` outlet"));
  const json replaced_level = run_json(linked + replaced(site, "to: b", "tailwater: 107, to: b"));
  EXPECT_THAT(warnings_of(replaced_level, "no_effect"), HasSubstr("the level of b takes its place"));
  EXPECT_NEAR(node_of(replaced_level, "b").at("peak_stage"), 100 + 32400.0 / 12000, 0.001);
}

/// The first flow from a pond at 103 ft to one at 105 ft.
double flow_against_two_feet(const std::string& outlets, const std::string& more = "") {
  return first_flow(run_json(linked + "duration: 2 min\nnodes:\n" +
                             vault("a", 1e6, more + "initial_stage: 103, to: tee, outlets: {" + outlets + "}") +
                             "  tee: {type: junction, to: b}\n" + vault("b", 1e6, "initial_stage: 105")),
                    "tee");
}

TEST(Backwater, EachOutletRunsBackwardByItsOwnEquationOrNotAtAll) {
  EXPECT_NEAR(flow_against_two_feet(floor_orifice), -drowned_orifice(1, 2), 1e-3);
  // Villemonte: 3 ft over the crest on one side, and 1 ft on the other.
  EXPECT_NEAR(flow_against_two_feet("w: {type: weir, length: 2, elevation: 102}"),
              -3.33 * 2 * std::pow(3, 1.5) * std::pow(1 - std::pow(1.0 / 3, 1.5), 0.385), 0.01);
  // HDS-5, equation 3.5, flowing full.
  const double losses = 1 + 0.5 + 2 * 32.174 * 0.013 * 0.013 * 100 / (1.486 * 1.486 * std::pow(0.25, 4.0 / 3));
  EXPECT_NEAR(flow_against_two_feet("c: {type: culvert, diameter: 12, elevation: 101, outlet_elevation: 100, length: "
                                    "100, n: 0.013, inlet: concrete-square-headwall}"),
              -std::numbers::pi / 4 * std::sqrt(2 * 32.174 * 2 / losses), 0.005);
  // Two like orifices in series take half of the head each.
  const std::string in_series = floor_orifice + ", hole: {type: orifice, diameter: 12, elevation: 100, through: pipe}";
  EXPECT_NEAR(flow_against_two_feet(in_series), -drowned_orifice(1, 1), 1e-3);
  EXPECT_NEAR(flow_against_two_feet(in_series, "through_method: lesser, "), -drowned_orifice(1, 2), 1e-3);

  EXPECT_EQ(flow_against_two_feet(replaced(in_series, "through:", "flap_gate: true, through:")), 0);
  EXPECT_EQ(flow_against_two_feet(replaced(floor_orifice, "}", ", flap_gate: true}")), 0);
  EXPECT_EQ(flow_against_two_feet("r: {type: rating, table: [[100, 0], [110, 9]]}"), 0);
  EXPECT_NEAR(flow_against_two_feet("p: {type: pump, flow: 2, start: 102, stop: 101}"), 2, 1e-9);
}

TEST(Backwater, WaterFromATailwaterComesFromOutsideAndIsNotTakenFromDownstream) {
  const std::string site = linked + "duration: 24 h\nnodes:\n" +
                           vault("a", 5000,
                                 "to: sea, outlets: {pipe: {type: orifice, diameter: 24, elevation: 100, tailwater: "
                                 "[[0 h, 100], [6 h, 104], [8 h, 104], [14 h, 99], [24 h, 99]]}}") +
                           "  sea: {type: junction}\n";
  const json results = run_json(site);
  const json balance = results.at("storms").at("base").at("water_balance");
  EXPECT_NEAR(balance.at("inflow"), 4 * 5000, 1);
  EXPECT_NEAR(node_of(results, "a").at("reverse_volume"), 4 * 5000, 1);
  EXPECT_NEAR(node_of(results, "a").at("volume"), -balance.at("final_storage").get<double>(), 1e-6);
  EXPECT_NEAR(node_of(results, "sea").at("volume"), balance.at("outflow"), 1e-6);
  EXPECT_GE(std::ranges::min(series_of(results, "sea", "flow")), 0);
  EXPECT_LT(continuity_of(results), 1e-9);
  EXPECT_EQ(node_of(run_json(replaced(site, "tailwater", "flap_gate: true, tailwater")), "a").at("peak_stage"), 100);
}

TEST(Backwater, ATidalPondSettlesIntoItsCycleWithoutAWarning) {
  const json results = run_json(linked + "time_step: 10 min\nnodes:\n" + small_flood +
                                vault("a", 20000,
                                      "initial_stage: 102, tailwater: {values: [[0 h, 101], [6.21 h, 103], [12.42 h, "
                                      "101]], repeat: true}, outlets: {" +
                                          floor_orifice + "}"));
  EXPECT_EQ(results.at("warnings"), json::array());
  EXPECT_LT(series_of(results, "a", "flow").size(), 6 * 24 * 5);
}

const std::string spillway_site = linked + "duration: 6 h\nnodes:\n" + replaced(small_flood, "6]", "30]") +
                                  vault("a", 10000,
                                        "initial_stage: 101, to: b, outlets: {" + floor_orifice +
                                            ", spill: {type: weir, length: 4, elevation: 103, to: ditch}}") +
                                  vault("b", 30000, "initial_stage: 101");

// The lower pond rises above the spillway, so the water goes round and round.
TEST(Backwater, APathThatLeavesAndComesBackFollowsASmallStepIntegration) {
  const json results = run_json(spillway_site + "  ditch: {type: reach, method: muskingum, k: 10 min, x: 0, to: b}\n");
  const std::vector<double> upper = series_of(results, "a", "stage");
  const std::vector<double> lower = series_of(results, "b", "stage");
  std::array state{101.0, 101.0, 0.0};  // the two stages, and the ditch's outflow
  constexpr double dt = 0.25;
  for (int tick = 0; tick < 6 * 3600 * 4; ++tick) {
    if (tick % 240 == 0) {
      ASSERT_NEAR(upper[tick / 240], state[0], 0.003) << tick;
      ASSERT_NEAR(lower[tick / 240], state[1], 0.003) << tick;
    }
    const double hours = (tick + 0.5) * dt / 3600;
    const double pipe = std::copysign(drowned_orifice(1, std::abs(state[0] - state[1])), state[0] - state[1]);
    const double spill = 3.33 * 4 * std::pow(std::max(0.0, state[0] - 103), 1.5);
    state = {state[0] + dt * (std::max(0.0, std::min(30 * hours, 15 * (3 - hours))) - pipe - spill) / 10000,
             state[1] + dt * (pipe + state[2]) / 30000, state[2] + dt * (spill - state[2]) / 600};
  }
  EXPECT_GT(node_of(results, "a").at("reverse_volume"), 1000);
}

TEST(Backwater, AnyKindOfNodeMayLieOnThatPath) {
  const std::string channel =
      "length: 900, slope: 1%, n: 0.03, section: {shape: trapezoid, width: 3, side_slope: 2, depth: 3}";
  for (const std::string& kind : Words{"reach, " + channel, "reach, method: muskingum_cunge, " + channel,
                                       "reach, method: lag, lag: 7.5 min", "reach, method: muskingum, k: 9 min, x: 0.3",
                                       "diversion, threshold: 5, divert_to: creek", "inflow, flow: 0.5"}) {
    SCOPED_TRACE(kind);
    const json results =
        run_json(fmt::format("{}  creek: {{type: junction}}\n  ditch: {{type: {}, to: b}}\n", spillway_site, kind));
    EXPECT_LT(continuity_of(results), 1e-9);
    EXPECT_THAT(warnings_of(results, "backwater"), Not(HasSubstr("its own method")));
    const double came = node_of(results, "a").at("outlets").at("pipe").at("volume").get<double>() +
                        node_of(results, "ditch").at("volume").get<double>() -
                        node_of(results, "creek").at("volume").get<double>();
    EXPECT_NEAR(node_of(results, "b").at("final_storage"), 30000 + came, 0.01);
  }
}

TEST(Backwater, ThatPathMayRunDry) {
  const json results = run_json("time_step: 10 s\n" + replaced(spillway_site, "30000", "900000") +
                                "  ditch: {type: reach, method: lag, lag: 10 min, to: b}\n");
  EXPECT_LT(continuity_of(results), 1e-9);
  EXPECT_NEAR(node_of(results, "ditch").at("volume"), node_of(results, "ditch").at("inflow_volume"), 0.01);
}

TEST(Backwater, ATailwaterMayLieOnThatPathAndOnlyEverFlowIn) {
  const json results = run_json(replaced(spillway_site, "to: ditch}", "tailwater: 109, to: ditch}") +
                                "  ditch: {type: reach, method: lag, lag: 1 min, to: b}\n");
  EXPECT_LT(continuity_of(results), 1e-9);
  const json gently =
      run_json(replaced(replaced(spillway_site, "to: ditch}", "tailwater: 103.2, to: ditch}"), "30]", "1]") +
               "  ditch: {type: reach, method: lag, lag: 1 min, to: b}\n");
  EXPECT_NEAR(node_of(gently, "a").at("reverse_volume"), 3.33 * 4 * std::pow(0.2, 1.5) * 6 * 3600, 1);
  EXPECT_EQ(node_of(gently, "ditch").at("volume"), 0);
}

TEST(Backwater, PondsMayFormARingButNothingElseMay) {
  const auto ring = [](const std::string& last) {
    const std::string outlets = "outlets: {" + floor_orifice + "}, to: ";
    return "duration: 8 h\nnodes:\n" + small_flood + vault("a", 2000, outlets + "b") + vault("b", 3000, outlets + "c") +
           vault("c", 4000, outlets + last) + "  tee: {type: junction, to: c}\n";
  };
  const json results = run_json(linked + ring("a"));
  for (const std::string pond : {"a", "b", "c"})
    EXPECT_NEAR(series_of(results, pond, "stage").back(), 100 + 32400.0 / 9000, 1e-4);
  EXPECT_THAT(on_scenario("run", ring("a")).err, HasSubstr("or set `backwater: true`"));
  EXPECT_THAT(on_scenario("run", linked + ring("tee")).err, HasSubstr("loop: c -> tee -> c"));

  const json full = run_json(linked + replaced(ring("a"), "6]", "60]"));
  EXPECT_THAT(warnings_of(full, "overtopped"), HasSubstr("leaves the network"));
  EXPECT_LT(continuity_of(full), 1e-9);
  EXPECT_GE(full.at("storms").at("base").at("water_balance").at("outflow"), 324000 - 90000 - 1e-3);
}

TEST(Backwater, PumpsInfiltrationAndOvertoppingWorkAmongLinkedPonds) {
  const std::string pipe = "to: b, outlets: {pipe: {type: orifice, diameter: 36, elevation: 100}}";
  const auto site = [&](const std::string& outlets) {
    return linked + "duration: 24 h\nnodes:\n" + small_flood + vault("a", 1000, "initial_stage: 101, " + pipe) +
           vault("b", 1000, "initial_stage: 101, outlets: {" + outlets + "}");
  };
  const json pumped = run_json(site("lift: {type: pump, flow: 10, start: 104, stop: 101}"));
  EXPECT_NEAR(node_of(pumped, "b").at("peak_stage"), 104, 0.001);
  EXPECT_NEAR(node_of(pumped, "b").at("peak_flow"), 10, 1e-6);

  const json spilled = run_json(site("soil: {type: infiltration, rate: 1 in/h}"));
  EXPECT_NEAR(node_of(spilled, "b").at("infiltrated_volume"), 1000.0 * 24 / 12, 3);
  EXPECT_NEAR(node_of(spilled, "b").at("overflow_volume"), 32400 - 18000 - 1000.0 * 3 / 12, 3);
  for (const json& results : {pumped, spilled}) EXPECT_LT(continuity_of(results), 1e-9);
}

// Each full pipe loses (1 + ke + 29 n^2 L / R^1.33) V^2 / 2g, so the grade line rises by that much at each manhole.
TEST(Backwater, ALongChainOfManholesHasTheHydraulicGradeLineOfItsPipes) {
  constexpr int count = 40;
  std::string site =
      linked + "duration: 3 h\nnodes:\n  flow: {type: inflow, flow: [[0 h, 0], [1 h, 2], [3 h, 2]], to: mh-0}\n";
  for (int i = 0; i < count; ++i) {
    const bool is_last = i + 1 == count;
    site += fmt::format(
        "  mh-{}: {{type: manhole, invert: {}, rim: 112, pipe: {{diameter: 18, length: 100, slope: 0.05%{}}}{}}}\n", i,
        100 + 0.05 * (count - i), is_last ? ", flap_gate: true" : "",
        is_last ? ", tailwater: 104" : fmt::format(", to: mh-{}", i + 1));
  }
  const json results = run_json(site);
  const double velocity = 2 / (std::numbers::pi * 1.5 * 1.5 / 4);
  const double loss = (1.5 + 2 * 32.174 * 0.013 * 0.013 * 100 / (1.486 * 1.486 * std::pow(0.375, 4.0 / 3))) * velocity *
                      velocity / (2 * 32.174);
  for (int i = 0; i < count; ++i) {
    const std::string name = fmt::format("mh-{}", i);
    EXPECT_NEAR(series_of(results, name, "stage").back(), 104 + (count - i) * loss, 0.002) << name;
    EXPECT_NEAR(node_of(results, name).at("peak_stage"), 104 + (count - i) * loss, 0.005) << name;
  }
  EXPECT_LT(continuity_of(results), 1e-9);
}

// The lower pond holds nothing of its own that a criterion names, so only its effect upstream can size it.
TEST(Backwater, SizingSeesThatAChangeDownstreamReachesUpstream) {
  const std::string site =
      linked + "time_step: 5 min\nduration: 6 h\nnodes:\n" + small_flood +
      vault("a", 2000, "to: b, outlets: {pipe: {type: orifice, diameter: 36, elevation: 100}}") +
      "  b: {type: pond, storage: {shape: trapezoid, bottom: 100, depth: 10, length: 50, width: 100, side_slope: 0}}\n"
      "criteria: [{check: peak_stage, at: a, max: 102}]\nsize: {vary: {b.storage.length: {min: 10, max: 400, step: "
      "1}}}\n";
  const Folder folder;
  EXPECT_EQ(on_scenario("size", site, {"-o", folder.path("sized.yaml")}).status, 0);
  const std::string sized = read_text(folder.path("sized.yaml"));
  EXPECT_THAT(sized,
              testing::AnyOf(HasSubstr("length: 142,"), HasSubstr("length: 143,")));  // 32,400 / 2 = 2,000 + 100 x 142
}

TEST(Backwater, APondThatFillsOnlyBackwardCanBeSized) {
  const std::string site = linked + "time_step: 10 min\nduration: 5 h\nnodes:\n" + small_flood + vault("a", 2000, "") +
                           "  b: {type: pond, storage: {shape: trapezoid, bottom: 100, depth: 10, length: 20, width: "
                           "20, side_slope: 0}, outlets: {gap: {type: weir, length: 20, elevation: 100}}, to: a}\n"
                           "criteria: [{check: peak_stage, at: a, max: 102}]\nsize: {ponds: {b: {max_orifices: 0}}}\n";
  const Folder folder;
  EXPECT_EQ(on_scenario("size", site, {"-o", folder.path("sized.yaml")}).status, 0);
  EXPECT_THAT(read_text(folder.path("sized.yaml")), HasSubstr("length: 119.2"));  // the root of 32,400 / 2 - 2,000
  for (const std::string side : {"121.3", "121.5", "121.8"}) {  // both stand still for the last two hours
    EXPECT_EQ(on_scenario("run", site, {"--set", "b.storage.length=" + side, "--set", "b.storage.width=" + side}).err,
              "");
  }
}

TEST(Backwater, APeakWithinTheFirstStepIsKept) {
  for (const bool runs_backward : {false, true}) {
    const json results = run_json(
        linked + "time_step: 10 min\nduration: 1 h\nnodes:\n" +
        vault("a", 100,
              fmt::format("initial_stage: {}, to: b, outlets: {{{}}}", runs_backward ? 102 : 106, floor_orifice)) +
        vault("b", 100, fmt::format("initial_stage: {}", runs_backward ? 106 : 102)));
    EXPECT_NEAR(node_of(results, "a").at(runs_backward ? "peak_reverse_flow" : "peak_flow"), drowned_orifice(1, 4),
                1e-3);
  }
}

TEST(Backwater, PumpPulsesAreDoubtedAllAlongAChainOfManholes) {
  const std::string manhole = "type: manhole, rim: 106, pipe: {diameter: 12, length: 200, slope: 0.2%}";
  const json results =
      run_json(linked + "time_step: 5 min\nduration: 3 h\nnodes:\n  in: {type: inflow, flow: 1, to: well}\n" +
               vault("well", 30, "outlets: {lift: {type: pump, flow: 5, start: 103, stop: 101}}, to: first") +
               fmt::format("  first: {{{0}, invert: 100.4, to: second}}\n  second: {{{0}, invert: 100}}\n", manhole) +
               "criteria: [{check: freeboard, at: second, min: 1 ft}]\n");
  EXPECT_FALSE(results.at("criteria")[0].at("pass"));
}

TEST(Backwater, AFilterThatWouldDrainUphillIsWarnedOf) {
  const json results =
      run_json(linked + "duration: 6 h\nnodes:\n" + small_flood +
               vault("a", 9000, "outlets: {media: {type: infiltration, rate: 5 in/h, to: b}}") + vault("b", 3000, ""));
  EXPECT_THAT(warnings_of(results, "backwater"), HasSubstr("send the filter `through` it"));
}

TEST(Backwater, ChecksThatReverseFlowMakesDoubtfulSaySo) {
  const json results = run_json(
      linked + "duration: 24 h\nnodes:\n" + replaced(small_flood, "to: a", "to: b") +
      vault("a", 4000, "to: b, outlets: {" + floor_orifice + "}") +
      vault("b", 4000, "outlets: {low: {type: orifice, diameter: 6, elevation: 100}}") +
      "criteria: [{check: detention_time, at: b, min: 1 min, max: 100 h}, {check: volume, at: a, max: 1000}]\n");
  EXPECT_FALSE(results.at("criteria")[0].at("pass"));
  EXPECT_FALSE(results.at("criteria")[1].at("pass"));
  EXPECT_THAT(warnings_of(results, "backwater"), HasSubstr("no detention time"));
  EXPECT_THAT(warnings_of(results, "backwater"), HasSubstr("is net of"));
}

TEST(Backwater, CriteriaAndCalculationsShowIt) {
  const std::string site =
      linked + "duration: 8 h\nnodes:\n  lot: {type: subbasin, area: 2 ac, cn: 98, tc: 10 min, to: a}\n" +
      vault("a", 4000,
            "to: creek, outlets: {low: {type: orifice, diameter: 2, elevation: 101}, across: {type: orifice, diameter: "
            "12, elevation: 100, to: b}}") +
      vault("b", 4000, "") +
      "  creek: {type: junction}\nstorms: {s: {depth: 2 in, distribution: type-ia}}\n"
      "criteria: [{check: peak_flow, at: creek, max: 0.1 cfs/ac}, {check: reverse_volume, at: a, max: 0}]\n";
  const json results = run_json(replaced(site, "8 h", "48 h"));
  EXPECT_NEAR(results.at("criteria")[0].at("limit"), 0.2, 1e-9);  // its low flows end in b, but leave by the creek
  EXPECT_FALSE(results.at("criteria")[1].at("pass"));
  EXPECT_THAT(on_scenario("explain", site, {"a"}).out, testing::ContainsRegex("Tailwater at across|at across"));
}

}  // namespace
}  // namespace stormgraph::test
