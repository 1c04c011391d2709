#include <array>
#include <cmath>

#include <fmt/core.h>

#include "bridge/bridge.hpp"
#include "design/exceedances.hpp"
#include "support/program.hpp"

namespace stormgraph::test {
namespace {

// At 1, 2, 3 and 4 cfs, `before` has 6, 4, 2 and 0 ordinates.
std::string duration_site(const std::string& after, const std::string& rule) {
  return "time_step: 1 h\nnodes:\n  before: {type: inflow, flow: {step: 1 h, values: [0, 1.5, 2.5, 3.5, 3.5, 2.5, 1.5, "
         "0]}}\n"
         "  after: {type: inflow, flow: {step: 1 h, values: [0, " +
         after +
         ", 0]}}\n"
         "criteria: [{check: flow_duration, at: after, levels: 4, " +
         rule + "}]\n";
}

const std::string duration_rule_text = "range: [1, 4], max: {node: before, factor: 1.25}";

json duration_verdict(const std::string& after, const std::string& more = "") {
  return run_json(duration_site(after, duration_rule_text + more)).at("criteria").at(0);
}

TEST(FlowDuration, CountsTheOrdinatesAtOrAboveEachFlow) {
  const json verdict = duration_verdict("1.2, 2.2, 2.2, 3.2, 2.2, 2.2, 1.2");
  const std::array before{6, 4, 2, 0};
  const std::array after{7, 5, 1, 0};
  for (std::size_t i = 0; i < before.size(); ++i) {
    EXPECT_EQ(verdict.at("levels").at(i).at("reference_count"), before.at(i));
    EXPECT_EQ(verdict.at("levels").at(i).at("count"), after.at(i));
  }
  EXPECT_EQ(verdict.at("range"), json({1, 4}));
  EXPECT_EQ(verdict.at("value"), 1.25);
  EXPECT_EQ(verdict.at("pass"), true);
  EXPECT_EQ(duration_verdict("2.2, 2.2, 2.2, 2.2, 2.2, 2.2").at("pass"), false);
  EXPECT_EQ(duration_verdict("1").at("levels").at(0).at("count"), 1);
}

TEST(FlowDuration, IsNotPassedOnPartOfTheRecord) {
  // The flows that fail come after a lull, and are lower than the peak.
  const std::string site = duration_site("3.2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3.1, 3.1, 3.1", duration_rule_text);
  EXPECT_EQ(run_json(site).at("criteria").at(0).at("pass"), false);
  const json verdict = run_json("duration: 9 h\n" + site).at("criteria").at(0);
  EXPECT_EQ(verdict.at("pass"), false);
  EXPECT_THAT(verdict.at("basis").get<std::string>(), HasSubstr("ends before the record"));
}

TEST(FlowDuration, AYearWithNoRainAtAllIsDoubted) {
  const Folder folder;
  folder.write("rain.csv",
               "time,rain (in)\n2000-10-01 01:00,0\n2001-01-01 01:00,1\n2003-01-01 01:00,2\n"
               "2004-01-01 01:00,1.5\n2004-10-01 00:00,0\n");
  const std::string site = folder.write("site.yaml", R"(time_step: 1 h
storms: {record: {rain: {file: rain.csv, step: 1 h, unlisted: dry}}}
nodes: {before: &lot {type: subbasin, area: 1, cn: 98, tc: 1 h}, after: *lot}
criteria: [{check: flow_duration, at: after, range: [0.5 Q2, Q3], max: {node: before}}])");
  EXPECT_THAT(warnings_of(stormgraph({"run", site, "--json"}).parsed(), "missing_data"),
              HasSubstr("no rain at all: 2002;"));
}

TEST(FlowDuration, LimitsTheFractionOfLevelsAbove) {
  const std::string two_above = "1.2, 2.2, 2.2, 3.2, 2.2, 2.2, 1.2";
  EXPECT_EQ(duration_verdict(two_above, ", most_above: 50%").at("pass"), true);
  EXPECT_EQ(duration_verdict(two_above, ", most_above: 49%").at("pass"), false);
}

TEST(FlowDuration, AFlowThatTheOtherNodeNeverReachesFails) {
  const json verdict = duration_verdict("4.5");
  EXPECT_EQ(verdict.at("pass"), false);
  EXPECT_THAT(verdict.at("basis").get<std::string>(), HasSubstr("never reaches"));
  EXPECT_THAT(on_scenario("run", duration_site("4.5", duration_rule_text)).out, HasSubstr("infinite"));
  EXPECT_NE(warnings_of(run_json(duration_site("1", "range: [10, 40], max: {node: before}")), "range_not_reached"), "");
}

// Logarithms of 0, 1 and 2 have a mean of 1, a deviation of 1 and no skew, so Q50 is 10 ^ (1 + 2.053749).
TEST(FlowDuration, TakesFloodsFromTheWaterYearsThatHaveData) {
  const Folder folder;
  std::string record = "time,flow (cfs)\n";
  for (int month = 9; month < 48; ++month) {
    const int year = month / 12;
    const double peak = month % 12 == 0 ? std::pow(10, year - 1) : 0;
    record += fmt::format("{}-{:02}-01 00:00,{}\n", 2000 + year, month % 12 + 1, month == 46 ? 5000 : peak);
  }
  folder.write("flow.csv", record);
  const std::string site =
      folder.write("site.yaml",
                   "time_step: 24 h\nnodes: {before: {type: inflow, flow: {file: flow.csv}}, after: {type: inflow, "
                   "flow: [[0, 0], [24 h, 1], [48 h, 0]]}}\n"
                   "criteria: [{check: flow_duration, at: after, range: [0.5 Q2, Q50], max: {node: before}}]");
  const json results = stormgraph({"run", site, "--json"}).parsed();
  const json& verdict = results.at("criteria").at(0);
  EXPECT_NEAR(verdict.at("range").at(0), 5, 1e-6);
  EXPECT_NEAR(verdict.at("range").at(1), std::pow(10, 3.053749), 0.01);
  EXPECT_EQ(verdict.at("levels").size(), 100U);
  EXPECT_THAT(warnings_of(results, "extrapolated"), HasSubstr("50-year"));
  EXPECT_THAT(warnings_of(results, "missing_data"), HasSubstr("2004"));
  EXPECT_THAT(warnings_of(results, "short_record"), HasSubstr("3 water years"));
}

TEST(FlowDuration, RefusesWhatItCannotCheck) {
  const auto error = [](const std::string& rule) {
    const Outcome outcome = on_scenario("run", duration_site("1", rule));
    EXPECT_EQ(outcome.status, 2) << rule;
    return outcome.err;
  };
  EXPECT_THAT(error("range: [0.5 Q2, Q50], max: {node: before}"), HasSubstr("at least 3 water years"));
  EXPECT_THAT(error("range: [4, 1], max: {node: before}"), HasSubstr("does not rise"));
  EXPECT_THAT(error("range: [Q1, Qx], max: {node: before}"), HasSubstr("no flow or flood"));
  EXPECT_THAT(error("range: [1], max: {node: before}"), HasSubstr("two ends"));
  EXPECT_THAT(error("range: [1, 4], max: 1.1"), HasSubstr("another node"));
  EXPECT_THAT(error("range: [1, 4], min: {node: before}"), HasSubstr("only an upper limit"));
  EXPECT_THAT(error("range: [1, 4], max: {node: before, plus: 1}"), HasSubstr("factor alone"));
}

TEST(FlowDuration, TheSearchsConstraintIsMetJustWhereTheCountsAre) {
  const std::vector<DurationLevel> levels{{1, 3}, {2, 1}};
  const auto constraint = [&](double factor, const DurationRule& rule) {
    const ExceedanceMargin margin(levels, factor, {0.8, 2.5, 0.1, 1.1, 2.2, 1.5}, {60, 5}, 60);
    return std::ranges::max(margin.constraints(rule));
  };
  EXPECT_DOUBLE_EQ(constraint(1, {.levels = 2}), std::log(1.1));
  EXPECT_DOUBLE_EQ(constraint(2, {.levels = 2}), std::log(1.5 / 2));
  EXPECT_DOUBLE_EQ(constraint(2, {.levels = 2, .most_above = 0.5}), std::log(1.1));
}

TEST(FlowDuration, AnOrdinateOfALongerStepCountsForSeveral) {
  // Each stands for two, so the fourth highest is 2.2 and the second highest is 2.5.
  const std::vector<DurationLevel> levels{{1, 3}, {2.4, 1}};
  const ExceedanceMargin margin(levels, 1, {0.8, 2.5, 0.1, 1.1, 2.2}, {120, 4}, 60);
  EXPECT_THAT(margin.constraints({.levels = 2}), testing::IsSupersetOf({std::log(2.2), std::log(2.5 / 2.4)}));
}

TEST(FlowDuration, IsDrawnForTheReportAndTheApp) {
  const std::string site = duration_site("1.2, 2.2", duration_rule_text);
  EXPECT_THAT(
      on_scenario("report", site, {"-o", "-"}).out,
      testing::AllOf(HasSubstr("Time at or above the flow"), HasSubstr("at most 1.25 times as long as at before")));
  const json request{{"ask", "flowDurations"}, {"name", "site.yaml"}, {"bytes", site}};
  const json lines =
      json::parse(Bridge().answer(request.dump())).at("value").at(0).at("chart").at("panels").at(0).at("lines");
  EXPECT_EQ(lines.at(0).at("x"), json({2, 4, 6}));
  EXPECT_EQ(lines.at(1).at("x"), json({1, 2}));
}

TEST(FlowDuration, SizingOnAYearOfFlowsMeetsAClosedForm) {
  // Each of 12 pulses brings 36,000 ft3, which stands 4 ft deep on 9,000 ft2, less the 1 in/h that infiltrates in its
  // 2 hours. Nothing may pass the crest, so the floor is 36,000 / (4 + 1 / 6) = 8,640 ft2, or 93.0 ft square.
  std::string pulses = "[0 h, 0]";
  for (int hour = 100; hour < 8760; hour += 730)
    pulses += ", [" + std::to_string(hour) + " h, 0], [" + std::to_string(hour + 1) + " h, 10], [" +
              std::to_string(hour + 2) + " h, 0]";
  const json size =
      on_scenario("size", "time_step: 3 min\nnodes:\n  in: {type: inflow, to: pond, flow: [" + pulses + R"(]}
  before: {type: inflow, flow: [[0 h, 0], [1 h, 0.001], [2 h, 0]]}
  pond:
    type: pond
    storage: {shape: trapezoid, bottom: 0, depth: 5, length: 20, width: 20, side_slope: 0}
    outlets: {soil: {type: infiltration, rate: 1 in/h}, crest: {type: weir, length: 50, elevation: 4}}
criteria: [{check: flow_duration, at: pond, range: [0.01, 1], max: {node: before}}]
size: {ponds: {pond: {max_orifices: 0}}})",
                  {"--json"})
          .parsed()
          .at("size");
  EXPECT_EQ(size.at("feasible"), true);
  EXPECT_NEAR(size.at("values").at("pond.storage.width"), 93.0, 0.101);
}

TEST(FlowDuration, SizingMeetsItWithNoRoomToSpare) {
  const Folder folder;
  const std::string sized = folder.path("sized.yaml");
  ASSERT_EQ(stormgraph({"size", source_path("scenarios/duration_matching.yaml").string(), "--set",
                        "vault.storage.length=40", "--set", "vault.storage.width=20", "-o", sized})
                .status,
            0);
  EXPECT_EQ(stormgraph({"run", sized}).status, 0);
  const json smaller = stormgraph({"run", sized, "--json", "--set", "vault.storage.porosity=0.97"}).parsed();
  EXPECT_EQ(smaller.at("criteria").at(0).at("pass"), false);
}

}  // namespace
}  // namespace stormgraph::test
