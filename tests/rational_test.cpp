#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "support/program.hpp"

namespace stormgraph::test {
namespace {

constexpr double acre_inch_per_hour = 43560.0 / 12 / 3600;  // cfs

json rational_run(const std::string& storm, const std::string& land, const Words& options = {}) {
  return run_json("storms: {s: {distribution: uniform, " + storm +
                      "}}\nnodes: {a: {type: subbasin, method: rational, " + land + "}}",
                  options);
}

double rational_result(const json& results, const std::string& key) { return node_of(results, "a").at(key); }

std::string storm_error(const std::string& storm) {
  const Outcome outcome = on_scenario("run", "storms: {s: {" + storm + "}}\nnodes: {a: {type: junction}}");
  EXPECT_EQ(outcome.status, 2) << storm;
  return outcome.err;
}

// FHWA HEC-22 (2009), examples 3-1 and 3-3, which leave out the factor 1.008.
TEST(Rational, GivesThePeaksOfHec22) {
  const json existing = rational_run("depth: 1.9 in, duration: 60 min", "area: 43.3, c: 0.235, tc: 60");
  EXPECT_NEAR(rational_result(existing, "peak_flow") / acre_inch_per_hour, 19.3, 0.05);
  const json proposed = rational_run("depth: 2.3 in, duration: 60 min", "area: 43.3, c: 0.315, tc: 60");
  EXPECT_NEAR(rational_result(proposed, "peak_flow") / acre_inch_per_hour, 31.4, 0.05);
}

TEST(Rational, GivesTheTrapezoidOfAPublicSubmittal) {
  const json results =
      rational_run("idf: {a: 9.161, b: 0, c: 0.65}, duration: 18 min", "area: 111333 sf, c: 0.5, tc: 13.15");
  const double peak = rational_result(results, "peak_flow");
  EXPECT_NEAR(peak / acre_inch_per_hour, 1.79, 0.005);
  EXPECT_NEAR(rational_result(results, "volume") / acre_inch_per_hour, 1932, 0.5);
  const std::vector<double> flow = numbers(node_of(results, "a").at("series").at("flow"));
  for (std::size_t minute = 0; minute < 40; ++minute) {
    const auto t = static_cast<double>(minute);
    EXPECT_NEAR(flow[minute], peak * std::clamp(std::min(t, 31.15 - t) / 13.15, 0.0, 1.0), 1e-9) << minute;
  }
  EXPECT_EQ(results.at("warnings"), json::array());
}

TEST(Rational, KeepsItsPeakAndVolumeOffTheStepAndDownstream) {
  for (const double tc : {5.0, 5.5, 7.99, 13.15}) {
    for (const double duration : {tc, tc + 0.3, 2.5 * tc}) {
      const json results = run_json(fmt::format(R"(
storms: {{s: {{idf: {{a: 60, b: 10, c: 0.8}}, distribution: uniform, duration: {} min}}}}
nodes: {{a: {{type: subbasin, method: rational, area: 2, c: 0.6, tc: {}, to: j}}, j: {{type: junction}}}})",
                                                duration, tc));
      const double peak = 0.6 * 2 * 60 / std::pow(duration + 10, 0.8) * acre_inch_per_hour;
      SCOPED_TRACE(fmt::format("Tc {}, duration {}", tc, duration));
      EXPECT_NEAR(node_of(results, "j").at("peak_flow"), peak, 1e-9);
      EXPECT_NEAR(node_of(results, "j").at("volume"), peak * duration * 60, 1e-6);
      EXPECT_EQ(results.at("warnings"), json::array());
    }
  }
}

TEST(Rational, ALongStepKeepsTheVolumeAndWarns) {
  const json results =
      rational_run("depth: 0.5 in, duration: 5 min", "area: 1, c: 0.9, tc: 5", {"--set", "time_step=10min"});
  EXPECT_NEAR(rational_result(results, "volume"), 0.45 * acre_inch, 1e-6);
  EXPECT_NEAR(rational_result(results, "peak_flow"), 0.9 * 6 * acre_inch_per_hour, 1e-9);
  EXPECT_THAT(warnings_of(results, "step_exceeds_tc"), HasSubstr("1 min or less"));
  EXPECT_NE(warnings_of(results, "peak_between_steps"), "");
}

TEST(Rational, ARunThatEndsEarlyStillBalances) {
  const json results =
      rational_run("depth: 1 in, duration: 30 min", "area: 1, c: 0.5, tc: 20", {"--set", "duration=30min"});
  const json& balance = results.at("storms").at("s").at("water_balance");
  EXPECT_NEAR(balance.at("outflow"), 0.5 * acre_inch * 2 / 3, 1e-6);  // the falling limb is a third
  EXPECT_NEAR(balance.at("final_storage"), 0.5 * acre_inch / 3, 1e-6);
  EXPECT_NE(warnings_of(results, "not_drained"), "");
}

TEST(Rational, AreasAreWeightedAndMayShareTheSubbasinsCoefficient) {
  const json results =
      rational_run("depth: 1 in, duration: 30 min", "c: 0.2, areas: [{area: 1, c: 0.9}, {area: 3}], tc: 10");
  EXPECT_NEAR(rational_result(results, "peak_flow"), (0.9 + 3 * 0.2) * 2 * acre_inch_per_hour, 1e-9);
}

TEST(Rational, SiUnitsGiveTheUsualFormula) {
  const json results =
      rational_run("idf: {a: 1500, b: 10, c: 0.8}, duration: 20 min", "area: 2, c: 0.5, tc: 20", {"--set", "units=si"});
  EXPECT_NEAR(rational_result(results, "peak_flow"), 0.5 * 1500 / std::pow(30, 0.8) * 2 / 360, 1e-10);
}

TEST(Rational, WarnsOfAStormThatDoesNotSuitIt) {
  const std::string land = "area: 1, c: 0.5, tc: 20";
  const json brief = rational_run("depth: 1 in, duration: 10 min", land);
  EXPECT_NEAR(rational_result(brief, "peak_flow"), 0.5 * 3 * acre_inch_per_hour, 1e-9);
  EXPECT_THAT(warnings_of(brief, "rational_method"), HasSubstr("only 50%"));
  EXPECT_THAT(warnings_of(rational_run("depth: 4 in, duration: 24 h", land, {"--set", "storms.s.distribution=type-ii"}),
                          "rational_method"),
              HasSubstr("one intensity"));
  EXPECT_THAT(warnings_of(rational_run("depth: 1 in, duration: 1 h", "area: 300, c: 0.5, tc: 40"), "rational_method"),
              HasSubstr("200 ac"));
  const json detained = run_json(R"(
storms: {s: {depth: 1 in, distribution: uniform, duration: 20 min}}
nodes:
  a: {type: subbasin, method: rational, area: 1, c: 0.5, tc: 20, to: p}
  p: {type: pond, storage: {areas: [[0, 1000], [5, 1000]]}})");
  EXPECT_THAT(warnings_of(detained, "rational_method"), HasSubstr("more storage"));
}

TEST(Rational, CoefficientsAndCurveNumbersAreNotMixed) {
  const auto error = [](const std::string& keys) {
    return on_scenario("run", "nodes: {a: {type: subbasin, tc: 10, " + keys + "}}").err;
  };
  EXPECT_THAT(error("area: 1, c: 0.5"), HasSubstr("add `method: rational`"));
  EXPECT_THAT(error("method: rational, areas: [{area: 1, c: 0.5}, {area: 1, cn: 98}]"), HasSubstr("no curve numbers"));
  EXPECT_THAT(error("method: rational, area: 1, c: 50"), HasSubstr("at most 1"));
}

TEST(Idf, ATableIsReadOnLogarithmicScales) {
  const json results =
      rational_run("idf: [[10 min, 4], [40 min, 2], [2 h, 1]], duration: 20 min", "area: 1, c: 1, tc: 10");
  EXPECT_NEAR(rational_result(results, "peak_flow"), std::sqrt(8) * acre_inch_per_hour, 1e-9);
}

TEST(Idf, ATableMayBeAFile) {
  const Folder folder;
  folder.write("idf.csv", "Duration (min),Intensity (mm/h)\n10,101.6\n40,50.8\n");
  const std::string site = folder.write(
      "site.yaml",
      "storms: {s: {idf: {file: idf.csv}, distribution: uniform, duration: 40 min}}\nnodes: {a: {type: junction}}");
  EXPECT_NEAR(stormgraph({"run", site, "--json"}).parsed().at("storms").at("s").at("depth"), 2.0 * 40 / 60, 1e-9);
}

TEST(Idf, ANestedStormHoldsTheFormulasIntensity) {
  const json results = rational_run("idf: {a: 60, b: 10, c: 0.8}, duration: 2 h", "area: 1, c: 1, tc: 15",
                                    {"--set", "storms.s.distribution=nested"});
  EXPECT_NEAR(rational_result(results, "peak_flow"), 60 / std::pow(25, 0.8) * acre_inch_per_hour, 1e-9);
  EXPECT_NEAR(rational_result(results, "runoff_depth"), 2 * 60 / std::pow(130, 0.8), 1e-9);
}

TEST(Idf, ImpossibleCurvesAreRefusedOrWarnedOf) {
  const std::string uniform = ", distribution: uniform, duration: 30 min";
  EXPECT_THAT(storm_error("idf: [[10 min, 0.8], [1 h, 1.9]]" + uniform), HasSubstr("under `depths`"));
  EXPECT_THAT(storm_error("idf: [[10 min, 6], [1 h, 0.9]]" + uniform), HasSubstr("less than the 1 in in 10 min"));
  EXPECT_THAT(storm_error("idf: [[5 min, 6], [15 min, 4]]" + uniform), HasSubstr("choose a duration within it"));
  EXPECT_THAT(storm_error("idf: {a: 400, b: 20, c: 1.2}, distribution: nested, duration: 2 h"),
              HasSubstr("beyond 100 min"));

  const auto warned = [](const std::string& storm, const std::string& code, const Words& options = {}) {
    return warnings_of(rational_run(storm, "area: 1, c: 0.5, tc: 10", options), code);
  };
  EXPECT_THAT(warned("idf: {a: 400, b: 20, c: 1.2}, duration: critical", "depth_falls"), HasSubstr("beyond 100 min"));
  EXPECT_EQ(warned("idf: {a: 400, b: 20, c: 1.2}, duration: 1 h", "depth_falls"), "");
  EXPECT_THAT(warned("idf: {a: 300, b: 10, c: 0.8}, duration: 10 min", "unit_slip"), HasSubstr("in/h"));
  EXPECT_THAT(warned("idf: {a: 60, b: 10, c: 0.8}, duration: 10 min", "unit_slip", {"--set", "units=si"}),
              HasSubstr("mm/h"));
  EXPECT_THAT(warned("idf: {a: 1.8, b: 0.17, c: 0.8}, duration: 10 min", "unit_slip"), HasSubstr("in minutes"));
  EXPECT_EQ(warned("idf: {a: 1500 mm/h, b: 10, c: 0.8}, duration: 10 min", "unit_slip"), "");
}

TEST(Idf, DurationsThatMeanNothingAreRefused) {
  const std::string idf = "idf: {a: 60, b: 10, c: 0.8}, ";
  EXPECT_THAT(storm_error("depth: 2, distribution: uniform, duration: critical"), HasSubstr("in place of `depth`"));
  EXPECT_THAT(storm_error(idf + "distribution: uniform"), HasSubstr("`duration` is missing"));
  EXPECT_THAT(storm_error(idf + "distribution: uniform, duration: worst"), HasSubstr("or `critical`"));
  EXPECT_THAT(storm_error(idf + "distribution: uniform, duration: [1 h, 60 min]"), HasSubstr("listed twice"));
  EXPECT_THAT(storm_error(idf + "distribution: nested, duration: critical"), HasSubstr("already holds"));
}

TEST(Weighting, SplitWeightsPerviousAndImperviousLandApart) {
  const json results = run_json(R"(
storms: {s: {depth: 3 in, distribution: type-ia}}
nodes:
  a: {type: subbasin, tc: 10, weighting: split,
      areas: [{area: 1, cn: 60}, {area: 1, cn: 98}, {area: 3, cn: 80}, {area: 1, cn: 100}]})");
  const auto runoff = [](double number) {  // TR-55, equation 2-3
    const double retention = 1000 / number - 10;
    return std::pow(3 - 0.2 * retention, 2) / (3 + 0.8 * retention);
  };
  EXPECT_NEAR(rational_result(results, "runoff_depth"), (4 * runoff(75) + 2 * runoff(99)) / 6, 1e-9);
}

}  // namespace
}  // namespace stormgraph::test
