#include <cmath>

#include <fmt/core.h>

#include "core/series.hpp"
#include "storm/design_storm.hpp"
#include "storm/distribution_tables.hpp"
#include "storm/smoothing.hpp"
#include "support/program.hpp"

namespace stormgraph::test {
namespace {

json basin_in(const std::string& storm, const std::string& basin, const std::string& step = "1 min") {
  return run_json(
      fmt::format("time_step: {}\nstorms: {{s: {}}}\nnodes: {{basin: {{type: subbasin, {}}}}}\n", step, storm, basin));
}

double basin_result(const json& results, const std::string& key) { return node_of(results, "basin").at(key); }
Series basin_flow(const json& results) { return numbers(node_of(results, "basin").at("series").at("flow")); }

double tr55_runoff(double rain, double curve_number, double ratio = 0.2) {
  const double s = 1000 / curve_number - 10;
  return std::pow(rain - ratio * s, 2) / (rain + (1 - ratio) * s);
}

const std::string three_inches = "{depth: 3, distribution: type-ia-10min}";

TEST(Runoff, SbuhLevelsOffAtStubchaers391Cfs) {
  EXPECT_NEAR(basin_result(basin_in("{rain: {step: 8 h, values: [8]}}", "area: 388, cn: 100, tc: 0.6 h", "10 min"),
                           "peak_flow"),
              391, 0.5);
}

TEST(Runoff, AStepAboveTwiceTcKeepsVolumeAndWarns) {
  const json results = basin_in("{rain: {step: 10 min, values: [1]}}", "area: 1, cn: 100, tc: 2", "10 min");
  EXPECT_GE(std::ranges::min(basin_flow(results)), 0);
  EXPECT_NEAR(basin_result(results, "volume"), acre_inch, 1e-6);
  EXPECT_NEAR(centroid_of(basin_flow(results), 10), 10 + 2, 1e-6);
  EXPECT_THAT(warnings_of(results, "step_exceeds_tc"), HasSubstr("2 min"));
}

TEST(Runoff, RainOnAPondRunsOffAsItFalls) {
  const json results = basin_in("{rain: {step: 10 min, values: [0.5, 1]}}", "area: 1, cn: 100, tc: 0", "10 min");
  Series flow = basin_flow(results);
  flow.resize(4);
  EXPECT_THAT(flow, testing::Pointwise(testing::DoubleNear(1e-9), Series{0, 3.025, 6.05, 0}));
  EXPECT_TRUE(results.at("warnings").empty());
}

TEST(Runoff, CurveNumberOptions) {
  const auto depth = [](const std::string& land) {
    return basin_result(basin_in(three_inches, land + ", tc: 10", "10 min"), "volume") / acre_inch;
  };
  const std::string halves = "areas: [{area: 0.5, cn: 98}, {area: 0.5, cn: 61}]";
  EXPECT_NEAR(depth(halves), (tr55_runoff(3, 98) + tr55_runoff(3, 61)) / 2, 1e-9);
  EXPECT_NEAR(depth(halves + ", weighting: cn"), tr55_runoff(3, 80), 1e-9);
  EXPECT_NEAR(depth("area: 1, cover: woods-good, soil: B"), tr55_runoff(3, 55), 1e-9);
  EXPECT_NEAR(depth("area: 1, cn: 80, amc: I"), tr55_runoff(3, 63), 1e-9);  // NEH 630, table 10-1
  EXPECT_NEAR(depth("area: 1, cn: 80, amc: III"), tr55_runoff(3, 91), 1e-9);
  EXPECT_NEAR(depth("area: 1, cn: 80, ia_ratio: 0.05"), tr55_runoff(3, 80, 0.05), 1e-9);
  EXPECT_THAT(stormgraph({"list", "covers"}).out, testing::ContainsRegex("woods-good +30 +55 +70 +77"));
}

TEST(Runoff, LossRatesFollowHortonAndTheAntecedentIndex) {
  const auto lost = [](const std::string& more, const std::string& loss) {
    return 8 - basin_result(basin_in("{rain: {step: 2 h, values: [8]}" + more + "}", "area: 1, tc: 10, loss: " + loss),
                            "runoff_depth");
  };
  EXPECT_NEAR(lost("", "{method: horton, initial_rate: 3, final_rate: 0.5, decay: 2 /h}"),
              0.5 * 2 + 2.5 / 2 * (1 - std::exp(-4)), 1e-9);
  const std::string curve = "{method: antecedent, curve: [[0, 0.7], [4, 0.3]]";
  EXPECT_NEAR(lost(", antecedent_index: 1", curve + "}"), 2 * 0.6, 1e-9);
  EXPECT_NEAR(lost(", antecedent_rain: [1, 0, 2]", curve + "}"), 2 * (0.7 - 0.1 * (0.9 + 2 * 0.729)), 1e-9);
  EXPECT_NEAR(lost(", antecedent_index: 1", curve + ", initial_factor: 2, decay: 1 /h}"),
              2 * 0.6 + 0.6 * (1 - std::exp(-2)), 1e-9);
}

TEST(Runoff, BaseFlowIsAShareOrTheRecessionAndIsInTheBalance) {
  const std::string land = "area: 10, cn: 90, tc: 20";
  const Series surface = basin_flow(basin_in(three_inches, land, "10 min"));
  const json results = basin_in(three_inches, land + ", base_flow: {recession: 0.95, per: 10 min}", "10 min");
  const Series total = basin_flow(results);
  ASSERT_FALSE(surface.empty());
  double base = 0;
  for (std::size_t i = 0; i < surface.size(); ++i) {
    base = std::max(0.066 * surface[i], 0.95 * base);
    EXPECT_NEAR(total.at(i), surface[i] + base, 1e-9);
  }
  EXPECT_LT(results.at("storms").at("s").at("continuity_error"), 1e-9);
}

TEST(Runoff, EveryMethodKeepsVolumeAtAnyStep) {
  for (const std::string method :
       {"tc: 23", "method: nrcs, tc: 23", "method: nrcs, tc: 23, peak_rate_factor: delmarva",
        "method: nrcs, tc: 23, peak_rate_factor: 200", "method: snyder, lag: 20 min, cp: 0.6",
        "method: clark, tc: 23, storage_coefficient: 15 min",
        "method: unit_hydrograph, unit_hydrograph: {step: 10 min, values: [0, 20, 30, 10.5, 0]}"}) {
    for (const std::string step : {"1 min", "7 min"}) {
      EXPECT_NEAR(basin_result(basin_in(three_inches, "area: 10, cn: 80, " + method, step), "volume") /
                      (10 * acre_inch * tr55_runoff(3, 80)),
                  1, 1e-8)
          << method;
    }
  }
}

TEST(Runoff, OneNrcsBurstPeaksAtItsPeakRateFactor) {
  // Tc of 90 min gives bursts of 12 min and a time to peak of 1 h, so the peak on a square mile is the factor itself.
  for (const auto& [given, factor] : {std::pair{"484", 484.0}, {"delmarva", 284.0}, {"349", 349.0}, {"566", 566.0}}) {
    const json results =
        basin_in("{rain: {step: 12 min, values: [1]}}",
                 fmt::format("area: 1 mi2, cn: 100, method: nrcs, tc: 90, peak_rate_factor: {}", given));
    EXPECT_NEAR(basin_result(results, "peak_flow") / factor, 1, 0.01) << given;
    EXPECT_EQ(basin_result(results, "peak_time"), 60);
  }
}

TEST(Runoff, ClarkDelaysByHalfOfTcAndItsStorageCoefficient) {
  const json results = basin_in("{rain: {step: 1 min, values: [1]}}",
                                "area: 1, cn: 100, method: clark, tc: 40, storage_coefficient: 5 min");
  EXPECT_NEAR(centroid_of(basin_flow(results), 1), 0.5 + 20 + 5, 0.01);
}

TEST(Runoff, SegmentsOfTcAndItsMinimum) {
  const auto with_path = [](const std::string& path) {
    return basin_in(three_inches, "area: 1, cn: 80, tc: [" + path + "]");
  };
  const double pipe_velocity = 1.4859 / 0.013 * std::pow(0.5, 2.0 / 3) * 0.1;
  EXPECT_NEAR(basin_result(with_path("{type: pipe, length: 3000, slope: 1%, n: 0.013, diameter: 24}"), "tc"),
              50 / pipe_velocity, 1e-3);
  EXPECT_NEAR(
      basin_result(with_path("{type: velocity, length: 600, velocity: 2}, {type: time, time: 3 min}, {type: lake}"),
                   "tc"),
      8, 1e-9);
  EXPECT_NEAR(basin_result(with_path("{type: lake, length: 6000, depth: 4}"), "tc"), 100 / std::sqrt(32.174 * 4), 1e-9);
  const json quick = with_path("{type: shallow, surface: paved, length: 100, slope: 4%}");
  EXPECT_EQ(basin_result(quick, "tc"), 5);
  EXPECT_THAT(warnings_of(quick, "minimum_tc"), HasSubstr("5 min"));
  EXPECT_THAT(
      warnings_of(with_path("{type: sheet, n: 0.2, length: 301, slope: 1%, two_year_rain: 3}"), "long_sheet_flow"),
      HasSubstr("300 ft"));
}

TEST(Storms, EveryBuiltInDistributionGivesItsDepth) {
  for (const DistributionTable& table : distribution_tables()) {
    for (const std::string reading : {"linear", "smooth"}) {
      const std::string storm = fmt::format("{{depth: 2, distribution: {}, interpolation: {}{}}}", table.name, reading,
                                            table.hours == 0 ? ", duration: 3 h" : "");
      EXPECT_NEAR(basin_result(basin_in(storm, "area: 1, cn: 100, tc: 0", "7 min"), "volume"), 2 * acre_inch, 1e-6)
          << storm;
    }
  }
}

TEST(Storms, AUsersDistributionMayHaveAnyLength) {
  const json week = basin_in("{depth: 7, distribution: [[0 d, 0], [3 d, 0.2], [4 d, 0.9], [7 d, 1]]}",
                             "area: 24, cn: 100, tc: 0", "1 h");
  EXPECT_NEAR(basin_result(week, "peak_flow"), 4.9 * 60.5 / 60, 1e-9);
  EXPECT_EQ(basin_result(week, "peak_time"), 73 * 60);
  EXPECT_EQ(warnings_of(week, "step_too_long"), "");
  const json hours =
      basin_in("{depth: 1, duration: 3 h, distribution: [[0, 0], [0.5, 75], [1, 100]]}", "area: 1, cn: 100, tc: 0");
  EXPECT_NEAR(basin_result(hours, "peak_flow"), 0.75 / 90 * 60.5, 1e-9);
}

TEST(Storms, SmoothNeverFallsAndPassesThroughTheTable) {
  for (const DistributionTable& table : distribution_tables()) {
    Storm storm = design_storm(distribution_named(table.name).value().fractions, 1, 86400);
    storm.intensities = smooth_intensities(storm.mass);
    for (const Point& point : storm.mass.points()) EXPECT_NEAR(storm.depth_by(point.x), point.y, 1e-12);
    for (int time = 0; time < 86400; time += 40)
      ASSERT_GE(storm.depth_by(time + 40) - storm.depth_by(time), -1e-15) << table.name;
  }
}

TEST(Storms, AnUnstatedInterpolationIsNamedWhereItMatters) {
  const auto warning = [](const std::string& more, int tc) {
    return warnings_of(basin_in("{depth: 4, distribution: type-ii" + more + "}",
                                fmt::format("area: 2, cn: 60, method: nrcs, tc: {}", tc)),
                       "interpolation");
  };
  EXPECT_THAT(warning("", 5), HasSubstr("smooth"));
  EXPECT_EQ(warning(", interpolation: linear", 5), "");
  EXPECT_EQ(warning("", 60), "");
}

TEST(Runoff, ALossRateSeesRainThatIsShorterThanABurst) {
  // Of 1 in that falls in 30 minutes, 0.25 in is lost.
  for (const std::string method : {"method: nrcs, tc: 15 h", "method: snyder, cp: 0.6, lag: 11 h"}) {
    const json basin = run_json(
        "storms: {s: {rain: {step: 30 min, values: [1, 0, 0, 0, 0]}}}\nnodes: {b: {type: subbasin, area: 1 ac, loss: "
        "{method: constant, rate: 0.5 in/h}, " +
        method + "}}");
    EXPECT_NEAR(node_of(basin, "b").at("runoff_depth"), 0.75, 1e-9) << method;
  }
}

}  // namespace
}  // namespace stormgraph::test
