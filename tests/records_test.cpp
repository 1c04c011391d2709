#include <cmath>

#include <fmt/core.h>

#include "support/program.hpp"

namespace stormgraph::test {
namespace {

// With CN 100 and no Tc, an acre's flow follows the rain.
const std::string paved_acre = "nodes: {lot: {type: subbasin, area: 1 ac, cn: 100, tc: 0 min}}\n";
Outcome run_with_file(const std::string& file, const std::string& scenario) {
  const Folder folder;
  folder.write("gauge.txt", file);
  return stormgraph({"run", folder.write("site.yaml", scenario), "--json", "--series"});
}

Outcome run_rain_file(const std::string& file, const std::string& keys = "", const std::string& rest = paved_acre) {
  return run_with_file(file, "time_step: 5 min\nstorms: {r: {rain: {file: gauge.txt" + keys + "}}}\n" + rest);
}

/// Returns the warnings about missing data.
std::string expect_rain(const Outcome& outcome, double inches, const std::string& start) {
  const json results = outcome.parsed();
  EXPECT_NEAR(results["storms"]["r"]["depth"].get<double>(), inches, 1e-9);
  EXPECT_EQ(results["storms"]["r"]["start"], start);
  return warnings_of(results, "missing_data");
}

void expect_record_refused(const Outcome& outcome, const std::string& text) {
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr(text));
}

double lot_result(const Outcome& outcome, const std::string& key) { return node_of(outcome.parsed(), "lot")[key]; }

TEST(Records, ReadsTheUsualSpellingsOfDates) {
  for (const char* spelling :
       {"2021-03-14 1{}:00", "2021-03-14T1{}:00:00Z", "2021/3/14 1{}:00", "20210314 1{}:00", "3/14/2021 1{}:00",
        "14/03/2021 1{}:00", "14.03.2021 1{}:00", "14-MAR-2021 1{}:00", "\"Mar 14, 2021 1{}:00\"", "3/14/21 1{}:00"}) {
    SCOPED_TRACE(spelling);
    std::string file = "date,rain (in)\n";
    for (const int hour : {3, 4, 5}) file += fmt::format(fmt::runtime(spelling), hour) + ",0.25\n";
    EXPECT_EQ(expect_rain(run_rain_file(file), 0.75, "2021-03-14 12:00"), "");
  }
}

TEST(Records, ReadsTwelveHourClocksInAColumnOfTheirOwn) {
  const std::string file =
      "Date,Time,Rain (mm)\n3/14/2021,11:00 PM,12.7\n3/15/2021,12:00 AM,12.7\n3/15/2021,1:00 AM,0\n";
  expect_rain(run_rain_file(file), 1, "2021-03-14 22:00");
  expect_rain(run_rain_file(file, ", stamp: start"), 1, "2021-03-14 23:00");
}

TEST(Records, AsksWhichComesFirstOfDayAndMonth) {
  const std::string file = "date,rain\n1/2/2021 1:00,0.1\n1/2/2021 2:00,0.1\n1/2/2021 3:00,0.1\n";
  expect_record_refused(run_rain_file(file), "date_order");
  expect_rain(run_rain_file(file, ", date_order: mdy"), 0.3, "2021-01-02 00:00");
  expect_rain(run_rain_file(file, ", date_order: dmy"), 0.3, "2021-02-01 00:00");
}

TEST(Records, DailyRainFallsOnTheDayNamed) {
  expect_rain(run_rain_file("date,rain\n2021-10-01,1\n2021-10-02,0.5\n2021-10-03,0\n"), 1.5, "2021-10-01 00:00");
}

TEST(Records, ASparseRecordNeedsItsStepAndMayBeNewestFirst) {
  const std::string file = "date,rain\n2021-03-20 09:00,0.5\n2021-03-17 02:00,0.25\n2021-03-14 13:00,0.1\n";
  expect_record_refused(run_rain_file(file), "add `step`");
  const Outcome outcome = run_rain_file(file, ", step: 1 h");
  EXPECT_EQ(expect_rain(outcome, 0.85, "2021-03-14 12:00"), "");
  EXPECT_THAT(node_of(outcome.parsed(), "lot")["peak_date"].get<std::string>(), HasSubstr("2021-03-20 08:"));
}

TEST(Records, MissingValuesAreCountedAndAreNotRain) {
  for (const std::string code : {"", "99999", "999.99", "-9999", "NA", "M"}) {
    const std::string file = "date,rain\n2021-03-14 01:00,0.1\n2021-03-14 02:00," + code + "\n2021-03-14 03:00,0.2\n";
    EXPECT_THAT(expect_rain(run_rain_file(file), 0.3, "2021-03-14 00:00"), HasSubstr("1 value is missing")) << code;
  }
}

TEST(Records, RowsLostFromAWetRecordAreMissing) {
  std::string file = "date,rain\n2021-03-14 01:00,0\n";
  for (const int hour : {2, 3, 4, 7, 8}) file += fmt::format("2021-03-14 0{}:00,0.1\n", hour);
  EXPECT_THAT(expect_rain(run_rain_file(file), 0.5, "2021-03-14 00:00"), HasSubstr("2 values are missing"));
  EXPECT_EQ(expect_rain(run_rain_file(file, ", unlisted: dry"), 0.5, "2021-03-14 00:00"), "");
}

TEST(Records, ARunningTotalMakesNoBurstOfAGap) {
  const std::string head = "date,cumulative rain (in)\n2021-03-14 00:00,\n2021-03-14 01:00,20\n2021-03-14 02:00,\n";
  const Outcome outcome = run_rain_file(head + "2021-03-14 03:00,21\n");
  EXPECT_THAT(expect_rain(outcome, 1, "2021-03-14 00:00"), HasSubstr("spread evenly"));
  EXPECT_NEAR(lot_result(outcome, "peak_flow"), 0.5 * acre_inch / 3600, 1e-6);
  expect_record_refused(run_rain_file(head + "2021-03-14 03:00,19\n"), "cannot fall");
}

TEST(Records, RefusesWhatCannotBeRain) {
  const std::string head = "date,rain\n2021-02-28 01:00,0.1\n2021-02-28 03:00,0.1\n";
  expect_record_refused(run_rain_file(head + "2021-02-28 03:00,0.1\n"), "listed twice");
  expect_record_refused(run_rain_file(head + "2021-02-28 02:00,0.1\n"), "out of order");
  expect_record_refused(run_rain_file(head + "2021-02-29 02:00,0.1\n"), "no such day");
  expect_record_refused(run_rain_file(head + "2021-02-28 05:00,-0.1\n"), "gauge.txt:4:");
  expect_record_refused(run_rain_file("date,rain\n44209.25,0.1\n44209.5,0.1\n", ", step: 6 h"), "day numbers");
}

std::string ncei_file(const Words& rows) {
  std::string file = "STATION,DATE,HPCP,Measurement Flag,Quality Flag\n";
  for (const std::string& row : rows) file += "COOP:000001," + row + ",\n";
  return file;
}

TEST(Records, NceiStampsTheEndOfTheHourAndStatesNoUnit) {
  const std::string file =
      "STATION           DATE           HPCP     Measurement Flag Quality Flag \n"
      "----------------- -------------- -------- ---------------- ------------ \n"
      "      COOP:000001 20110501 01:00 0        g                             \n"
      "      COOP:000001 20110503 22:00 30                                     \n"
      "      COOP:000001 20110504 05:00 99999    [                             \n"
      "      COOP:000001 20110504 09:00 99999    ]                             \n"
      "      COOP:000001 20110505 00:00 10                                     \n";
  expect_record_refused(run_rain_file(file), "add `unit");
  EXPECT_THAT(expect_rain(run_rain_file(file, ", unit: 0.01 in"), 0.4, "2011-05-01 00:00"),
              HasSubstr("5 values are missing"));
}

TEST(Records, NceiAccumulationsKeepTheirRainEvenOverTheEndOfAMonth) {
  for (const Words& rows : {Words{"20110531 21:00,999.99,a", "20110601 06:00,2.00,A"},
                            Words{"20110601 06:00,2.00,A", "20110531 21:00,999.99,a"},
                            Words{"20110531 21:00,999.99,a", "20110601 00:00,999.99,A", "20110601 01:00,999.99,\",\"",
                                  "20110601 06:00,2.00,A"}}) {
    const Outcome outcome = run_rain_file(ncei_file(rows), ", unit: in");
    const std::string warnings = expect_rain(outcome, 2, "2011-05-31 20:00");
    EXPECT_THAT(warnings, HasSubstr("10 h in 1 period;"));
    EXPECT_THAT(warnings, Not(HasSubstr("run as dry")));
    EXPECT_NEAR(lot_result(outcome, "peak_flow"), 0.2 * acre_inch / 3600, 1e-6);
  }
}

TEST(Records, NceiDeletedPeriodsAreMissingInMillimetresToo) {
  const std::string file =
      ncei_file({"5/13/2011 1:00,25.4,", "5/13/2011 4:00,25399.75,{", "5/13/2011 6:00,25399.75,}"});
  EXPECT_THAT(expect_rain(run_rain_file(file, ", unit: mm"), 1, "2011-05-13 00:00"), HasSubstr("3 values"));
}

TEST(Records, SwmmStampsTheStartOfTheInterval) {
  const std::string gauge = "G1 2010 6 1 0 0 0.1\nG1 2010 6 1 0 5 0.2\nG1 2010 6 1 0 10 0.3\n";
  expect_record_refused(run_rain_file(gauge), "add `unit");
  expect_rain(run_rain_file(gauge, ", unit: in"), 0.6, "2010-06-01 00:00");
  expect_record_refused(run_rain_file(gauge + "G2 2010 6 1 0 15 0.3\n", ", unit: in"), "second station");
  const std::string series = "6/13/2010\t00:00\t0.4\n6/13/2010\t00:15\t0.8\n6/13/2010\t00:30\t0.4\n";
  expect_rain(run_rain_file(series, ", kind: intensity"), 0.4, "2010-06-13 00:00");
}

TEST(Records, PortlandHasADayOnEachRowNewestFirst) {
  std::string file = "A school's gauge\n\n   Date     Total";
  for (int hour = 0; hour < 24; ++hour) file += fmt::format("{:4}", hour);
  file += "\n" + std::string(114, '-') + "\n03-NOV-2015    12    5   7\n01-NOV-2015    22    -";
  for (int hour = 1; hour < 24; ++hour) file += hour == 9 ? "   -" : "   1";
  // Two dashes and the whole of 2 November.
  EXPECT_THAT(expect_rain(run_rain_file(file + "\n"), 0.34, "2015-11-01 00:00"), HasSubstr("26 values are missing"));
  EXPECT_THAT(expect_rain(run_rain_file(file, ", stamp: end, unlisted: dry"), 0.34, "2015-10-31 23:00"),
              HasSubstr("2 values are missing"));
  expect_record_refused(run_rain_file(file, ", kind: cumulative"), "a depth for each hour");
}

// The clocks go forward after the second row.
const std::string usgs_file =
    "# A gauge\n#\nagency_cd\tsite_no\tdatetime\ttz_cd\t01_00060\t01_00060_cd\t02_00045\t02_00045_cd\n"
    "5s\t15s\t20d\t6s\t14n\t10s\t14n\t10s\n"
    "USGS\t01234567\t2014-03-09 01:30\tEST\t0\tP\t0.10\tP\n"
    "USGS\t01234567\t2014-03-09 01:45\tEST\t100\tP\t0.20\tP\n"
    "USGS\t01234567\t2014-03-09 03:00\tEDT\tIce\tP\t0.30\tP\n"
    "USGS\t01234567\t2014-03-09 03:15\tEDT\t300\tP\t0.00\tP\n"
    "USGS\t01234567\t2014-03-09 03:30\tEDT\t0\tP\t0.00\tP\n";

TEST(Records, UsgsRainIsFoundByItsCodeAndKeptInStandardTime) {
  EXPECT_EQ(expect_rain(run_rain_file(usgs_file), 0.6, "2014-03-09 01:15"), "");
}

TEST(Records, UsgsFlowIsInCfsWhateverTheScenarioAndIsBridgedOverGaps) {
  const json results =
      run_with_file(usgs_file, "units: si\nnodes: {river: {type: inflow, flow: {file: gauge.txt}}}").parsed();
  const json river = node_of(results, "river");
  EXPECT_NEAR(river["volume"].get<double>(), (100 + 200 + 300) * 900 * std::pow(0.3048, 3), 1e-3);
  EXPECT_EQ(river["peak_date"], "2014-03-09 02:15");
  EXPECT_THAT(warnings_of(results, "missing_data"), HasSubstr("missing"));
}

// 2 in, 47 dry hours, and 2 in again.
const std::string two_storms = "date,rain\n2021-03-14 01:00,2\n2021-03-16 01:00,2\n";

TEST(Records, LossesRecoverAfterTheDryGap) {
  const auto runoff = [](double rain) { return std::pow(rain - 0.5, 2) / (rain + 2) * acre_inch; };  // CN 80
  const auto volume = [](const std::string& gap) {
    return lot_result(run_with_file(two_storms, "storms: {r: {rain: {file: gauge.txt, step: 1 h}" + gap +
                                                    "}}\nnodes: {lot: {type: subbasin, area: 1 ac, cn: 80, tc: 5}}"),
                      "volume");
  };
  EXPECT_NEAR(volume(""), 2 * runoff(2), 0.1);
  EXPECT_NEAR(volume(", dry_gap: 47 h"), 2 * runoff(2), 0.1);
  EXPECT_NEAR(volume(", dry_gap: 48 h"), runoff(4), 0.1);
}

TEST(Records, TheAntecedentIndexComesFromTheRecord) {
  const Outcome outcome = run_rain_file(
      "date,rain\n2021-03-01 01:00,2\n2021-03-13 13:00,2\n", ", step: 1 h",
      "nodes: {lot: {type: subbasin, area: 1 ac, tc: 5, loss: {method: antecedent, curve: [[0, 1], [2, 0]]}}}");
  const double index = 2 * std::pow(0.9, 13);  // the first storm fell on the 13th day before the second
  EXPECT_NEAR(lot_result(outcome, "volume"), ((2 - 1) + (2 - (1 - index / 2))) * acre_inch, 0.1);
}

TEST(Records, APondCarriesItsWaterIntoTheNextStorm) {
  const Outcome outcome = run_rain_file(two_storms, ", step: 1 h", R"(
nodes:
  lot: {type: subbasin, area: 1 ac, cn: 100, tc: 0 min, to: pond}
  pond:
    type: pond
    storage: {areas: [[0, 3630], [10, 3630]]}
    outlets: {drain: {type: rating, table: [[0, 0], [10, 0.1]]}}
)");
  const double k = 363000;  // s: a linear reservoir, filled by 2 ft in an hour, twice
  const double first = 2 * k / 3600 * (1 - std::exp(-3600 / k));
  const json pond = node_of(outcome.parsed(), "pond");
  EXPECT_NEAR(pond["peak_stage"].get<double>(), first * (1 + std::exp(-48 * 3600 / k)), 0.005);
  EXPECT_THAT(pond["peak_date"].get<std::string>(), HasSubstr("2021-03-16 01:0"));
  EXPECT_LT(std::abs(outcome.parsed()["storms"]["r"]["continuity_error"].get<double>()), 1e-9);
}

TEST(Records, ReadsWeekdaysZonesAndColumnsOfHours) {
  for (const char* spelling : {"2021-03-01 {}:00 PST,", "Mon 1-MAR-2021 {}:00,",
                               "\"Monday, March 1, 2021 {}:00 a.m.\",", "2021-03-01,{}", "20210301,0{}00"}) {
    SCOPED_TRACE(spelling);
    std::string file = "date,hour,rain (in)\n";
    for (const int hour : {3, 4, 5}) file += fmt::format(fmt::runtime(spelling), hour) + ",0.25\n";
    expect_rain(run_rain_file(file), 0.75, "2021-03-01 02:00");
  }
  expect_rain(run_rain_file("DATE,PRCP\n20210301,.1\n20210302,.2\n20210303,.3\n"), 0.6, "2021-03-01 00:00");
}

TEST(Records, DatesThatCannotBeReadAreNotSkipped) {
  expect_record_refused(run_rain_file("when,rain\n1er mars 2021 3h,0.1\n8 mars 2021 4h,0.1\n", ", step: 1 h"),
                        "cannot read the date");
}

TEST(Records, TakesTheUnitFromAnyHeading) {
  for (const char* headings : {"date,mm", "date,RainMM", "date,rain\nyyyy-mm-dd,mm"})
    expect_rain(run_rain_file(std::string(headings) + "\n2021-03-01,10\n2021-03-02,10\n2021-03-03,5.4\n"), 1,
                "2021-03-01 00:00");
  const std::string rates = "time (min),Rain rate\n30,1\n60,3\n";
  EXPECT_NEAR(run_rain_file(rates).parsed()["storms"]["r"]["depth"].get<double>(), 2, 1e-9);
}

TEST(Records, AKeyThatContradictsTheFileIsNamed) {
  const std::string file = "time (min),rain (in)\n10,.1\n20,.5\n30,.1\n";
  EXPECT_THAT(warnings_of(run_rain_file(file, ", step: 5 min").parsed(), "unit_slip"),
              HasSubstr("every row is 10 min"));
  EXPECT_THAT(warnings_of(run_rain_file(file, ", unit: mm").parsed(), "unit_slip"), HasSubstr("another unit"));
  EXPECT_EQ(warnings_of(run_rain_file(file, ", unit: in, step: 10 min").parsed(), "unit_slip"), "");
}

TEST(Records, OneColumnLosesNoStepInSilence) {
  const auto missing_in = [](const std::string& file) {
    return warnings_of(run_rain_file(file, ", step: 10 min").parsed(), "missing_data");
  };
  EXPECT_THAT(missing_in("rain\n0.1\n\n\n0.5\n"), HasSubstr("gauge.txt:5:1: lines without a value"));
  EXPECT_THAT(missing_in("rain\nM\n0.1\n0.5\n"), HasSubstr("1 value is missing"));
  EXPECT_EQ(missing_in("rain\n\n0.1\n\n0.2\n\n0.5\n\n"), "");
}

TEST(Records, AWholeWaterYearWithNoRowIsMissingNotDry) {
  const auto with_second_storm_in = [](int year, const std::string& keys) {
    const std::string file = fmt::format("date,rain (in)\n2001-01-01,1\n{}-09-01,1\n", year);
    const Outcome run = run_with_file(
        file, "time_step: 1 h\nstorms: {r: {rain: {file: gauge.txt, step: 1 d" + keys + "}}}\n" + paved_acre);
    return warnings_of(run.parsed(), "missing_data");
  };
  EXPECT_EQ(with_second_storm_in(2002, ""), "");
  EXPECT_THAT(with_second_storm_in(2003, ""), HasSubstr("from 2001-01-02"));
  EXPECT_EQ(with_second_storm_in(2003, ", unlisted: dry"), "");
}

TEST(Records, AsksWhichOfInflowAndOutflowIsMeant) {
  expect_record_refused(run_with_file("time (min),inflow (cfs),outflow (cfs)\n0,0,0\n10,5,1\n20,0,0\n",
                                      "nodes: {a: {type: inflow, flow: {file: gauge.txt}}}"),
                        "could be in");
}

}  // namespace
}  // namespace stormgraph::test
