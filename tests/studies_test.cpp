#include <cmath>

#include <fmt/core.h>

#include "support/program.hpp"

namespace stormgraph::test {
namespace {

Outcome fit_maxima(const Words& peaks, const std::string& method) {
  std::string table = "year,peak\n";
  int year = 2000;
  for (const std::string& peak : peaks) table += fmt::format("{},{}\n", ++year, peak);
  const Folder folder;
  return stormgraph({"frequency", "--maxima", folder.write("peaks.csv", table), "--method", method, "--json"});
}

TEST(Frequency, GumbelUsesTheReducedVariateOfTheSampleSize) {
  // Gumbel's table for ten years: a mean of 0.4952 and a deviation of 0.9496. These have 150 and 50.
  const json fit =
      fit_maxima({"100", "200", "100", "200", "100", "200", "100", "200", "100", "200"}, "gumbel").parsed();
  const double k = (4.6001 - 0.4952) / 0.9496;
  const double spread = 1.645 * 50 * std::sqrt((1 + 1.1396 * k + 1.1 * k * k) / 10);
  EXPECT_NEAR(fit["quantiles"]["100"].get<double>(), 150 + 50 * k, 0.05);
  EXPECT_NEAR(fit["lower"]["100"].get<double>(), 150 + 50 * k - spread, 0.05);
  EXPECT_NEAR(fit["upper"]["100"].get<double>(), 150 + 50 * k + spread, 0.05);
}

TEST(Frequency, LogPearsonWithASkewOfTwoIsExponential) {
  // The logarithms have a deviation of 0.5 and a skew of 2 or -2.
  const json right = fit_maxima({"1", "1", "1", "10"}, "lp3").parsed();
  const json left = fit_maxima({"10", "10", "10", "1"}, "lp3").parsed();
  for (const int period : {2, 5, 10, 25, 50, 100}) {
    const std::string key = std::to_string(period);
    EXPECT_NEAR(std::log10(right["quantiles"][key].get<double>()), 0.25 + 0.5 * (std::log(period) - 1), 1e-9);
    EXPECT_NEAR(std::log10(left["quantiles"][key].get<double>()), 0.75 + 0.5 * (1 + std::log(1 - 1.0 / period)), 1e-9);
  }
  EXPECT_THAT(warnings_of(right, "short_record"), HasSubstr("4 years"));
}

TEST(Frequency, LogPearsonLimitsApproachTheNormalToleranceFactor) {
  Words peaks(50, "10");
  peaks.resize(100, "1000");
  const json fit = fit_maxima(peaks, "lp3").parsed();
  const auto factor = [&](const char* key) {
    return (std::log10(fit[key]["100"].get<double>()) - 2) * std::sqrt(0.99);
  };
  EXPECT_NEAR(factor("quantiles"), 2.3263, 1e-4);
  // Points of the noncentral t for 100 values, which Bulletin 17B's formula approximates.
  EXPECT_NEAR(factor("upper"), 2.684, 0.01);
  EXPECT_NEAR(factor("lower"), 2.040, 0.01);
}

TEST(Frequency, YearsOfNoFlowScaleTheProbability) {
  const json fit = fit_maxima({"1", "1", "1", "10", "0", "0", "0", "0"}, "lp3").parsed();
  EXPECT_EQ(fit["quantiles"]["2"], 0);
  EXPECT_NEAR(std::log10(fit["quantiles"]["100"].get<double>()), 0.25 + 0.5 * (std::log(50) - 1), 1e-9);
}

TEST(Frequency, BlankYearsAreLeftOutAndTheRestPlottedByWeibull) {
  const json fit = fit_maxima({"30", "", "10", "40", "20"}, "gumbel").parsed();
  EXPECT_EQ(fit["years"], 4);
  EXPECT_EQ(fit["maxima"][2], json({{"value", 40}, {"return_period", 5}, {"year", 2004}}));
  EXPECT_THAT(warnings_of(fit, "missing_data"), HasSubstr("no value for 1 year,"));
  EXPECT_THAT(fit_maxima({"30", "10"}, "gumbel").err, HasSubstr("at least"));
}

/// One wet hour in each of the water years 2001 to 2005, on a paved acre. The gauge is down for half of 2003.
Outcome study_five_years(Words options, const std::string& node = "lot") {
  const Folder folder;
  folder.write("rain.csv",
               "STATION,DATE,HPCP,Measurement Flag\nA,20001001 01:00,0,g\nA,20010930 12:00,1,\nA,20011003 12:00,2,\n"
               "A,20021101 12:00,9,\nA,20030101 01:00,999.99,[\nA,20030701 00:00,999.99,]\nA,20040229 12:00,4,\n"
               "A,20050505 12:00,3,\nA,20051001 00:00,0,\n");
  const std::string scenario =
      "time_step: 1 h\nstorms: {r: {rain: {file: rain.csv, unit: in}}}\n"
      "nodes: {lot: {type: subbasin, area: 1 ac, cn: 100, tc: 0 min}}";
  options.insert(options.begin(), {"frequency", folder.write("site.yaml", scenario), "--at", node, "--json"});
  return stormgraph(options);
}

TEST(Frequency, ARecordIsCutIntoWaterYears) {
  const json study = study_five_years({}).parsed();
  ASSERT_EQ(study["years"], 4);
  std::size_t i = 0;
  for (const auto& [year, inches] : {std::pair{2001, 1}, {2002, 2}, {2004, 4}, {2005, 3}}) {
    EXPECT_EQ(study["maxima"][i]["year"], year);
    EXPECT_NEAR(study["maxima"][i]["value"].get<double>(), inches * 3630 / 3600.0, 1e-6);
    EXPECT_NEAR(study["runoff"]["maxima"][i++]["value"].get<double>(), inches * 3630, 1e-3);
  }
  EXPECT_EQ(study["maxima"][2]["date"], "2004-02-29 12:00");
  EXPECT_EQ(study["left_out"][0]["year"], 2003);
  EXPECT_NEAR(study["left_out"][0]["coverage"].get<double>(), 1 - 181 / 365.0, 1e-9);
  EXPECT_THAT(warnings_of(study, "missing_data"), HasSubstr("2003 (50%)"));
  EXPECT_EQ(study["rain"][0]["duration"], 60);
  EXPECT_NEAR(study["rain"][0]["greatest"].get<double>(), 9, 1e-9);
  EXPECT_NEAR(study["rational_c"]["25"].get<double>(), 1, 1e-6);
  EXPECT_EQ(study_five_years({"--min-coverage", "50"}).parsed()["years"], 5);
}

TEST(Frequency, FlowDurationOfASteadyRise) {
  const json study = on_scenario("frequency",
                                 "time_step: 24 h\nduration: 1461 days\n"
                                 "nodes: {river: {type: inflow, flow: [[0 h, 0], [1461 days, 100]]}}",
                                 {"--at", "river", "--json"})
                         .parsed();
  ASSERT_GE(study["flow_duration"].size(), 6U);
  for (const json& row : study["flow_duration"])
    EXPECT_NEAR(row["flow"].get<double>(), 100 * (1 - row["exceeded"].get<double>()), 0.1);
}

// An inch of steady rain on a linear reservoir.
const std::string swept_site = R"(
time_step: 10 s
storms: {burst: {depth: 1 in, duration: 1 h, distribution: [[0, 0], [1, 1]]}}
nodes: {lot: {type: subbasin, area: 1 ac, cn: 100, tc: 30 min}}
)";

void expect_swept_peaks(const Words& varied, const std::vector<std::pair<double, double>>& tc_and_duration) {
  Words options{"--json"};
  for (const std::string& axis : varied) options.insert(options.end(), {"--vary", axis});
  const json runs = on_scenario("sweep", swept_site, options).parsed()["runs"];
  ASSERT_EQ(runs.size(), tc_and_duration.size());
  std::size_t i = 0;
  for (const auto& [tc, duration] : tc_and_duration) {
    EXPECT_NEAR(runs[i]["values"].value("lot.tc", 30.0), tc, 1e-9);
    EXPECT_NEAR(node_of(runs[i++], "lot")["peak_flow"].get<double>(), 60.5 / duration * (1 - std::exp(-duration / tc)),
                0.003);
  }
}

TEST(Sweep, TakesListsRangesAndPercentages) {
  expect_swept_peaks({"lot.tc=20,0.75h"}, {{20, 60}, {45, 60}});
  expect_swept_peaks({"lot.tc=40:20:10"}, {{40, 60}, {30, 60}, {20, 60}});
  expect_swept_peaks({"lot.tc=-20%,0%,+20%"}, {{24, 60}, {30, 60}, {36, 60}});
  expect_swept_peaks({"lot.tc=-20%:+20%:40%"}, {{24, 60}, {36, 60}});
}

TEST(Sweep, WarnsOfAChangeThatHasLostItsPercentSign) {
  EXPECT_THAT(on_scenario("sweep", swept_site, {"--vary", "lot.tc=+10,+30"}).err, HasSubstr("not a change"));
  EXPECT_THAT(on_scenario("sweep", swept_site, {"--vary", "lot.tc=+10%,+30%"}).err, Not(HasSubstr("not a change")));
}

TEST(Sweep, RunsEveryCombinationWithTheLastPathFastest) {
  expect_swept_peaks({"lot.tc=20,40", "storms.burst.duration=1h:2h:1h"}, {{20, 60}, {20, 120}, {40, 60}, {40, 120}});
}

TEST(Sweep, GivesTheSameCsvOnAnyNumberOfThreads) {
  const auto on = [](const std::string& threads) {
    return on_scenario("sweep", swept_site,
                       {"--vary", "lot.cn=70:90:5", "--vary", "lot.method=sbuh,nrcs", "--csv", "--threads", threads})
        .out;
  };
  const std::string csv = on("1");
  EXPECT_THAT(csv, HasSubstr("peak_flow (cfs)"));
  EXPECT_THAT(csv, HasSubstr("burst,lot,90,nrcs,"));
  EXPECT_EQ(csv, on("4"));
}

TEST(Sweep, RefusesBadValuesWithoutPrintingResults) {
  for (const std::string axis : {"lot.tc", "lot.tc=", "lot.tc=10:20:0", "lot.tc=10:20", "lot.tc=-20%,30",
                                 "lot.cn=90,110", "lots.tc=5", "lot.tcc=5"}) {
    const Outcome outcome = on_scenario("sweep", swept_site, {"--vary", axis});
    EXPECT_EQ(outcome.status, 2) << axis;
    EXPECT_EQ(outcome.out, "") << axis;
    EXPECT_THAT(outcome.err, HasSubstr("--vary")) << axis;
  }
}

const std::string stubchaer_storm = source_path("scenarios/santa_barbara_1965.yaml").string();

TEST(Calibrate, RecoversStubchaersFiguresFromAPoorStartAndWritesThemBack) {
  const Folder folder;
  const json fit = stormgraph({"calibrate", stubchaer_storm, "--set", "victoria-street.tc=100", "--set",
                               "victoria-street.impervious=0.55", "--set", "victoria-street.loss.rate=1.3", "--json",
                               "-o", folder.path("fitted.yaml")})
                       .parsed();
  EXPECT_NEAR(fit["values"]["victoria-street.tc"].get<double>() / 36, 1, 0.04);
  EXPECT_NEAR(fit["values"]["victoria-street.impervious"].get<double>() / 0.22, 1, 0.04);
  EXPECT_NEAR(fit["values"]["victoria-street.loss.rate"].get<double>() / 0.45, 1, 0.04);
  EXPECT_GT(fit["nse"].get<double>(), 0.999);
  EXPECT_TRUE(fit["on_bounds"].empty());
  EXPECT_THAT(read_text(folder.path("fitted.yaml")), HasSubstr("# The storm in Stubchaer's 1975 paper"));
  const json basin = node_of(stormgraph({"run", folder.path("fitted.yaml"), "--json"}).parsed(), "victoria-street");
  EXPECT_NEAR(basin["tc"].get<double>(), fit["values"]["victoria-street.tc"].get<double>(), 1e-9);
}

// The flows are those of 2 acres, which the range does not reach.
const std::string bounded_fit = R"(
time_step: 1 min
storms: {s: {rain: {step: 1 min, values: [0.1, 0.2, 0]}}}
nodes:
  lot: {type: subbasin, area: 0.7 ac, cn: 100, tc: 0 min}
  other: {type: subbasin, area: 1 ac, cn: 100, tc: 5 min}
calibrate:
  at: lot
  observed: {step: 1 min, values: [0, 12.1, 24.2, 0]}
)";

TEST(Calibrate, ReportsTheErrorsOfAFitThatEndsOnABound) {
  const std::string scenario = bounded_fit + "  vary: {lot.area: {min: 0.5, max: 1}}";
  const json fit = on_scenario("calibrate", scenario, {"--json"}).parsed();
  EXPECT_EQ(fit["on_bounds"], json({"lot.area"}));
  EXPECT_EQ(fit["observations"], 4);
  EXPECT_NEAR(fit["peak_error"].get<double>(), -0.5, 1e-9);
  EXPECT_NEAR(fit["volume_error"].get<double>(), -0.5, 1e-9);
  EXPECT_NEAR(fit["nse"].get<double>(), 1 - 1.25 / 2.75, 1e-9);  // in units of 12.1 cfs
  EXPECT_THAT(on_scenario("calibrate", scenario).out, HasSubstr("on a bound"));
}

TEST(Calibrate, RefusesAValueThatCannotReachTheGauge) {
  const Outcome outcome = on_scenario("calibrate", bounded_fit + "  vary: {other.tc: {min: 5, max: 9}}");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("has no effect"));
}

TEST(Calibrate, WarnsOfAFitThatExplainsLittle) {
  const std::string scenario = bounded_fit + "  vary: {lot.area: {min: 0.5, max: 3}}";
  EXPECT_EQ(warnings_of(on_scenario("calibrate", scenario, {"--json"}).parsed(), "poor_fit"), "");
  const Words late{"--json", "--set", "calibrate.observed=[[17 d, 0], [17.1 d, 9], [17.2 d, 0]]"};
  EXPECT_THAT(warnings_of(on_scenario("calibrate", scenario, late).parsed(), "poor_fit"), HasSubstr("one clock"));
}

TEST(Frequency, GivesNoRationalCWithoutATc) {
  EXPECT_TRUE(study_five_years({}).parsed().contains("rational_c"));
  const Words snyder{"--set", "nodes.lot={type: subbasin, area: 1 ac, cn: 100, method: snyder, cp: 0.6, lag: 6 h}"};
  EXPECT_FALSE(study_five_years(snyder).parsed().contains("rational_c"));
}

TEST(Frequency, TheRationalCLeavesOutTheLandOfALinkedPondBelow) {
  const auto pond = [](const std::string& floor, const std::string& more) {
    return "{type: pond, storage: {shape: trapezoid, side_slope: 0, bottom: " + floor +
           ", depth: 10, length: 200, width: 200}, outlets: {o: {type: orifice, diameter: 24, elevation: " + floor +
           "}}" + more + "}";
  };
  const auto rational_c = [&](const std::string& backwater) {
    return study_five_years({"--set", "backwater=" + backwater, "--set", "nodes.low=" + pond("50", ""), "--set",
                             "nodes.up=" + pond("100", ", to: low"), "--set", "lot.to=up", "--set",
                             "nodes.park={type: subbasin, area: 9 ac, cn: 90, tc: 0 min, to: low}"},
                            "up")
        .parsed()
        .at("rational_c");
  };
  EXPECT_EQ(rational_c("true"), rational_c("false"));
}

TEST(Frequency, OnlyYearsAreFitted) {
  const Folder folder;
  const auto fit = [&](const std::string& more) {
    const std::string table = "Year,Peak\n2001,100\n2002,200\n2003,150\n2004,230\n" + more;
    return stormgraph({"frequency", "--maxima", folder.write("peaks.csv", table), "--json"});
  };
  EXPECT_EQ(fit("Mean,170\nMax,230\n").parsed().at("years"), 4);
  EXPECT_THAT(fit("Design,500\n").err, HasSubstr("is not a year"));
  EXPECT_THAT(fit("2003,90\n").err, HasSubstr("listed twice"));
}

}  // namespace
}  // namespace stormgraph::test
