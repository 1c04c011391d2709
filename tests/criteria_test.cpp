#include "support/permit_site.hpp"
#include "support/program.hpp"

namespace stormgraph::test {
namespace {

json judged(const std::string& criterion, const Words& options = {}) {
  return run_json(permit_site + "criteria: [" + criterion + "]", options);
}

double metric_of(const json& results, const std::string& storm, const std::string& node, const std::string& key) {
  return results.at("storms").at(storm).at("nodes").at(node).at(key);
}

TEST(Criteria, LimitsComeFromAQuantityAnAreaOrAnotherResult) {
  const json all = run_json(permit_site);
  const auto limit = [](const std::string& rest) {
    return judged("{at: outfall, storms: [large], " + rest + "}", {"--storm", "large"})
        .at("criteria")
        .at(0)
        .at("limit")
        .get<double>();
  };
  EXPECT_NEAR(limit("check: peak_flow, max: 28.316846592 L/s"), 1, 1e-10);
  EXPECT_NEAR(limit("check: peak_flow, max: 0.15 cfs/ac"), 0.6, 1e-10);
  EXPECT_NEAR(limit("check: volume, max: 1 ac-ft"), 43560, 1e-6);
  EXPECT_NEAR(limit("check: volume, max: 1 in"), 4 * 3630, 1e-6);
  EXPECT_NEAR(limit("check: peak_flow, max: {node: existing, factor: 0.5}"),
              metric_of(all, "large", "existing", "peak_flow") / 2, 1e-10);
  EXPECT_NEAR(limit("check: peak_flow, max: {node: existing, storm: small}"),
              metric_of(all, "small", "existing", "peak_flow"), 1e-10);
}

TEST(Criteria, PlusIsAddedAfterTheFactor) {
  const json results = judged(
      "{check: peak_stage, at: pond, storms: large, max: {storm: small, plus: 6 in}}, "
      "{check: peak_flow, at: pond, storms: large, max: {node: existing, factor: 0.5, plus: -0.1}}");
  const json& checks = results.at("criteria");
  EXPECT_NEAR(checks.at(0).at("limit"), metric_of(results, "small", "pond", "peak_stage") + 0.5, 1e-8);
  EXPECT_THAT(checks.at(0).at("basis").get<std::string>(), HasSubstr("at pond in small plus 0.5 ft"));
  EXPECT_NEAR(checks.at(1).at("limit"), metric_of(results, "large", "existing", "peak_flow") / 2 - 0.1, 1e-9);
  EXPECT_THAT(
      on_scenario("run", permit_site + "criteria: [{check: peak_flow, at: pond, max: {node: existing, plus: 1 ft}}]")
          .err,
      HasSubstr("plus"));
}

TEST(Criteria, ADepthOverTheImperviousAreaCountsEachKindOfLand) {
  const std::string site = R"(
storms: {s: {depth: 2 in, distribution: uniform, duration: 1 h}}
nodes:
  a: {type: subbasin, areas: [{area: 1, cn: 98}, {area: 5, cn: 86}], tc: 10, to: j}
  b: {type: subbasin, area: 4, impervious: 0.5, loss: {method: constant, rate: 1}, tc: 10, to: j}
  c: {type: subbasin, method: rational, areas: [{area: 4, c: 0.95}, {area: 3, c: 0.2}], tc: 10, to: j}
  elsewhere: {type: subbasin, area: 16, cn: 98, tc: 10}
  j: {type: junction}
criteria: [{check: volume, at: j, min: {depth: 0.5 in, over: impervious}}]
)";
  const json results = run_json(site);
  EXPECT_NEAR(results.at("criteria").at(0).at("limit"), 0.5 * 7 * acre_inch, 1e-6);
  EXPECT_EQ(results.at("criteria").at(0).at("basis"), "0.5 in x 7 ac impervious");
  EXPECT_EQ(warnings_of(results, "impervious_area"), "");
  EXPECT_NEAR(run_json(site, {"--set", "c.impervious=100%"}).at("criteria").at(0).at("area"), 10, 1e-9);

  for (const std::string composite :
       {"a.areas.0.cn=92", "a.areas.1={area: 5, cover: commercial, soil: B}", "c.areas.1.c=0.6"})
    EXPECT_THAT(warnings_of(run_json(site, {"--set", composite}), "impervious_area"), HasSubstr("composite"))
        << composite;
  EXPECT_THAT(on_scenario("run", site, {"--set", "criteria.0.check=peak_flow"}).err, HasSubstr("is a volume"));
}

TEST(Criteria, BlockedOutletsPassNothingInThatCheckAlone) {
  const json results = judged("{check: freeboard, at: pond, storms: [large], min: 1 ft, blocked: [pond.low]}");
  const json without =
      run_json(permit_site, {"--set", "pond.outlets={riser: {type: riser, diameter: 24, elevation: 104}}"});
  EXPECT_NEAR(results.at("criteria").at(0).at("value"), metric_of(without, "large", "pond", "freeboard"), 1e-3);
  EXPECT_GT(metric_of(results, "large", "pond", "freeboard"),
            results.at("criteria").at(0).at("value").get<double>() + 0.1);
}

TEST(Criteria, AFailureIsPrintedWithItsMarginAndExitsWith1) {
  const Outcome run = on_scenario(
      "run",
      permit_site + "criteria: [{check: drawdown, at: pond, max: 1 h}, {check: overflow_volume, at: pond, max: 0}]");
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.out, testing::ContainsRegex("drawdown +pond +small +[0-9.]+ +max 1.00 +-[0-9.]+ +h +FAIL"));
  EXPECT_THAT(run.out, testing::ContainsRegex("overflow_volume +pond +large +0 +max 0 +0 +ft3 +pass"));
  EXPECT_THAT(run.out, HasSubstr("2 of 4 checks fail"));
}

TEST(Criteria, ADrawdownThatNeverComesFails) {
  const json verdict = judged("{check: drawdown, at: pond, max: 48 h, blocked: pond.low}").at("criteria").at(0);
  EXPECT_TRUE(verdict.at("value").is_null());
  EXPECT_EQ(verdict.at("pass"), false);
}

TEST(Criteria, APondThatSpillsHasNotEvenZeroFreeboard) {
  const json results =
      judged("{check: freeboard, at: pond, min: 0, blocked: [pond.low, pond.riser]}", {"--set", "site.area=20"});
  EXPECT_EQ(results.at("criteria").at(0).at("pass"), false);
  EXPECT_THAT(warnings_of(results, "overtopped"), HasSubstr("blocked"));
}

TEST(Criteria, WhatCannotBeJudgedIsAnError) {
  const auto error = [](const std::string& criterion) {
    return on_scenario("run", permit_site + "criteria: [" + criterion + "]").err;
  };
  EXPECT_THAT(error("{check: freeboard, at: outfall, min: 1}"), HasSubstr("has no freeboard"));
  EXPECT_THAT(error("{check: peak_flow, at: pond}"), HasSubstr("`max` or `min` is missing"));
  EXPECT_THAT(error("{check: drawdown, at: pond, max: 48}"), HasSubstr("needs a unit"));
  EXPECT_THAT(error("{check: peak_flow, at: pond, max: 1, blocked: [pond.lo]}"), HasSubstr("did you mean pond.low?"));
}

TEST(Criteria, ATimeThatTheRunCutsOffMeetsOnlyAMinimumThatItReached) {
  // A steady 1 cfs leaves from 36,000 ft3 that all came in the first two minutes.
  const auto verdict = [](const std::string& check, const std::string& least) {
    return run_json(R"(duration: 4 h
nodes:
  slug: {type: inflow, flow: {step: 1 min, values: [0, 600, 0]}, to: pond}
  pond: {type: pond, storage: {areas: [[0, 9000], [9, 9000]]}, outlets: {steady: {type: rating, table: [[0, 1], [9, 1]]}}}
criteria: [{at: pond, check: )" +
                    check + ", min: " + least + "}]")
        .at("criteria")
        .at(0);
  };
  EXPECT_EQ(verdict("drawdown", "3 h").at("pass"), true);
  EXPECT_EQ(verdict("drawdown", "24 h").at("pass"), false);
  EXPECT_NEAR(verdict("drawdown", "24 h").at("value"), 238, 1e-6);
  // Two fifths have left, on average at 2 h; the rest leaves at 4 h or later.
  EXPECT_EQ(verdict("detention_time", "24 h").at("pass"), false);
  EXPECT_NEAR(verdict("detention_time", "24 h").at("value"), 0.4 * 120 + 0.6 * 240 - 1, 0.5);
}

TEST(Criteria, ANodeThatNothingDrainsToIsNamed) {
  const std::string criterion = "{check: peak_flow, at: outfall, max: {node: existing}}";
  EXPECT_EQ(warnings_of(judged(criterion), "nothing_drains"), "");
  const json forgotten = judged(criterion, {"--set", "nodes.site={type: subbasin, area: 4, cn: 92, tc: 10}"});
  EXPECT_THAT(warnings_of(forgotten, "nothing_drains"), HasSubstr("judged on no flow"));
}

TEST(Criteria, ADrawdownThatLeavesOutTheStartingWaterIsNamed) {
  const std::string criterion = "{check: drawdown, at: pond, max: 99 h}";
  EXPECT_EQ(warnings_of(judged(criterion), "starts_full"), "");
  EXPECT_THAT(
      warnings_of(judged(criterion, {"--set", "pond.initial_stage=103", "--set", "site.area=0.1"}), "starts_full"),
      HasSubstr("starting level"));
}

TEST(Criteria, CheckStepSaysWhenTheStepDecidesAVerdict) {
  // 6.05 cfs of rain falls for one Tc. The true peak is 6.05 (1 - 1/e) = 3.82 cfs, and one step of SBUH gives 2.69.
  const auto changed = [](const std::string& limit) {
    return run_json(
               "time_step: 10 min\nstorms: {s: {rain: {step: 10 min, values: [1, 0]}}}\n"
               "nodes: {a: {type: subbasin, area: 1, cn: 100, tc: 10}}\ncriteria: [{check: peak_flow, at: a, max: " +
                   limit + "}]",
               {"--check-step"})
        .at("step_check")
        .at("changed_verdicts");
  };
  EXPECT_EQ(changed("2.8"), 1);
  EXPECT_EQ(changed("3.9"), 0);
}

}  // namespace
}  // namespace stormgraph::test
