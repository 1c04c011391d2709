#include <fmt/core.h>

#include "support/program.hpp"

// Whatever a data file states is honored or named.
namespace stormgraph::test {
namespace {

constexpr double cfs_per_cms = 35.3146667;
const std::string roof_node = "nodes: {lot: {type: subbasin, area: 1 ac, cn: 100, tc: 0 min}}\n";

json with_data(const std::string& command, const std::string& scenario, const std::string& first,
               const std::string& second = "") {
  const Folder folder;
  folder.write("a.txt", first);
  folder.write("b.txt", second);
  return stormgraph({command, folder.write("site.yaml", scenario), "--json"}).parsed();
}

json rain_from(const std::string& file, const std::string& keys = "", const std::string& command = "run") {
  return with_data(command, "storms: {r: {rain: {file: a.txt" + keys + "}}}\n" + roof_node, file);
}

double inches_in(const json& results) { return results["storms"]["r"]["depth"]; }

json creek_from(const std::string& file, const std::string& keys = "") {
  return with_data("run", "nodes: {creek: {type: inflow, flow: {file: a.txt" + keys + "}}}", file);
}

double creek_peak(const std::string& file, const std::string& keys = "") {
  return node_of(creek_from(file, keys), "creek")["peak_flow"];
}

/// 9,000 ft3 runs into a pond with no outlet.
json pond_reading(const std::string& file, const std::string& keys = "") {
  return with_data("run",
                   "nodes:\n  slug: {type: inflow, flow: [[0 h, 0], [30 min, 5], [1 h, 0]], to: pond}\n"
                   "  pond: {type: pond, storage: {areas: {file: a.txt}" +
                       keys + "}}",
                   file);
}

double stage_in(const json& results) { return node_of(results, "pond")["peak_stage"]; }

TEST(Readings, AUnitIsHonoredWhereverItIsStated) {
  const std::string rows = "time (min),value\n0,0\n10,2\n20,0\n";
  for (const char* note : {"# Units: m3/s", "Flow in cubic meters per second", "Creek discharge (cms)", "units,metric"})
    EXPECT_NEAR(creek_peak(note + ("\n\n" + rows)), 2 * cfs_per_cms, 1e-4) << note;
  EXPECT_NEAR(creek_peak(rows + "Note: all values in m3/s\n"), 2 * cfs_per_cms, 1e-4);
  EXPECT_NEAR(creek_peak("time (min),value,unit\n0,0,cfs\n10,2000,L/s\n20,0,cfs\n"), 2 * cfs_per_cms, 1e-4);
  EXPECT_NEAR(inches_in(rain_from("# Rain in hundredths of an inch\ntime (h),value\n1,30\n2,20\n")), 0.5, 1e-9);
}

TEST(Readings, AUnitOfSomethingElseIsNotTaken) {
  const json results = rain_from("Elevation: 120 m\nRain in June, converted from mm\ntime (h),rain\n1,0.3\n2,0.2\n");
  EXPECT_NEAR(inches_in(results), 0.5, 1e-9);
  EXPECT_TRUE(results["warnings"].empty());
  EXPECT_THAT(warnings_of(creek_from("# Peak flow 2 m3/s\ntime (min),value\n0,0\n10,2\n20,0\n"), "unit_slip"),
              HasSubstr("m3/s"));
}

TEST(Readings, AnUnknownUnitInANoteIsNamed) {
  EXPECT_THAT(warnings_of(creek_from("# Units: kcfs\ntime (min),value\n0,0\n10,2\n20,0\n"), "unit_slip"),
              HasSubstr("kcfs"));
}

TEST(Readings, NceiFlagsAreFoundByTheirHeadings) {
  const std::string file = "Quality Flag,HPCP,DATE\n,0.1,19700301 01:00\nQ,5,19700301 02:00\n,0.2,19700301 03:00\n";
  EXPECT_NEAR(inches_in(rain_from(file, ", unit: in")), 0.3, 1e-9);
}

TEST(Readings, RunningTotalsAreNotSummedInSilence) {
  const std::string rows = "\n10,0\n20,0.1\n30,0.5\n40,0.7\n50,0.7\n";
  EXPECT_NEAR(inches_in(rain_from("time (min),Rain total" + rows)), 0.7, 1e-9);
  EXPECT_NE(warnings_of(rain_from("time (min),rain" + rows), "running_total"), "");
  EXPECT_EQ(warnings_of(rain_from("time (min),rain" + rows, ", kind: depth"), "running_total"), "");
  EXPECT_NE(warnings_of(run_json("storms: {r: {rain: {step: 1 h, values: [0, 0.2, 0.7, 1]}}}\n" + roof_node),
                        "running_total"),
            "");
  EXPECT_NEAR(inches_in(rain_from("time (min),accumulated" + rows + "60,0\n70,0.2\n")), 0.9, 1e-9);
}

TEST(Readings, RainIsComparedWithTheWorldRecords) {
  const auto doubt = [](const std::string& keys) {
    return warnings_of(run_json("storms: {r: {rain: {" + keys + "}}}\n" + roof_node), "unit_slip");
  };
  EXPECT_THAT(doubt("step: 5 min, values: [1, 4, 2]"), HasSubstr("world record"));
  EXPECT_THAT(doubt("step: 1 h, values: [7, 7, 7]"), HasSubstr("world record"));
  EXPECT_EQ(doubt("step: 5 min, values: [1, 4, 2], kind: intensity"), "");
}

TEST(Readings, AnAirportsSpecialReportsAreNotAdded) {
  const std::string rows =
      "\n2020-07-01 10:53,0.1\n2020-07-01 11:10,0.1\n2020-07-01 11:31,0.2\n2020-07-01 11:53,0.3\n"
      "2020-07-01 12:20,0.1\n2020-07-01 12:53,0.2\n";
  EXPECT_NEAR(inches_in(rain_from("valid,p01i" + rows)), 0.6, 1e-9);
  EXPECT_NE(warnings_of(rain_from("valid,rain" + rows, ", step: 1 min"), "running_total"), "");
}

TEST(Readings, FlagsAreHonored) {
  const std::string head = "STATION,DATE,HPCP,Measurement Flag,Quality Flag\nX,19700301 01:00,0.1,,\n";
  EXPECT_NEAR(inches_in(rain_from(head + "X,19700301 02:00,5,,Q\nX,19700301 03:00,0.2,,\n", ", unit: in")), 0.3, 1e-9);
  EXPECT_NEAR(inches_in(rain_from(head + "X,19700301 02:00,999.99,[,\nX,19700301 06:00,0.4,],\n", ", unit: in")), 0.5,
              1e-9);
  const json results = rain_from("time (h),rain,quality\n1,0.1,good\n2,3,bad\n3,0.2,suspect\n");
  EXPECT_NEAR(inches_in(results), 0.3, 1e-9);
  EXPECT_THAT(warnings_of(results, "doubtful_reading"), HasSubstr("suspect"));
}

TEST(Readings, SwmmFilesAreReadAsSwmmReadsThem) {
  EXPECT_NEAR(inches_in(rain_from("G 2010 6 1 0 0 0.2\nG 2010 6 1 1 0 0.5\nG 2010 6 1 2 0 0.4\n",
                                  ", unit: in, kind: cumulative")),
              0.9, 1e-9);
  EXPECT_NEAR(inches_in(rain_from("06/13/2010 23:00 0.1\n24:00 0.3\n25:00 0.2\n06/14/2010 02:00 0.1\n")), 0.7, 1e-9);
}

TEST(Readings, AnObserverMayBeALittleEarly) {
  const json results =
      rain_from("date,rain\n2021-05-01 07:00,0.1\n2021-05-02 06:30,0.4\n2021-05-03 07:00,0\n2021-05-04 07:00,0.2\n");
  EXPECT_NEAR(inches_in(results), 0.7, 1e-9);
  EXPECT_EQ(results["storms"]["r"]["start"], "2021-04-30 07:00");
}

TEST(Readings, ADailyMeanHoldsForItsDay) {
  const json creek = node_of(creek_from("agency_cd\tdatetime\t9_00060_00003\n5s\t20d\t14n\nUSGS\t2015-03-01\tZFl\n"
                                        "USGS\t2015-03-02\t10\nUSGS\t2015-03-03\tDry\n"),
                             "creek");
  EXPECT_NEAR(creek["volume"].get<double>(), 864'000, 700);
  EXPECT_THAT(creek["peak_date"].get<std::string>(), HasSubstr("2015-03-02 00:0"));
}

TEST(Readings, DatedInputsShareOneClock) {
  const auto joined = [](const std::string& second, const std::string& keys = "") {
    return with_data(
        "run",
        "nodes:\n  a: {type: inflow, flow: {file: a.txt}, to: out}\n  b: {type: inflow, flow: {file: b.txt" + keys +
            "}, to: out}\n  out: {type: junction}",
        "time,flow\n2022-01-05T17:00Z,0\n2022-01-05T18:00Z,3\n2022-01-05T19:00Z,0\n", second);
  };
  const std::string rows = "\n2022-01-05 12:00,0\n2022-01-05 13:00,4\n2022-01-05 14:00,0\n";
  for (const json& results : {joined("time (EST),flow" + rows), joined("# Time zone: UTC-5\ntime,flow" + rows),
                              joined("time,flow" + rows, ", time_zone: EST")}) {
    EXPECT_NEAR(node_of(results, "out")["peak_flow"].get<double>(), 7, 1e-9);
    EXPECT_EQ(warnings_of(results, "time_zone"), "");
  }
  EXPECT_THAT(warnings_of(joined("time,flow" + rows), "time_zone"), HasSubstr("b.txt states no time zone"));
}

TEST(Readings, TheColumnThatIsNamedIsRead) {
  EXPECT_NEAR(inches_in(rain_from("DATE,HPCP,Adjusted\n20100301 01:00,1,0.2\n20100301 02:00,1,0.1\n",
                                  ", column: Adjusted, step: 1 h")),
              0.3, 1e-9);
  EXPECT_EQ(creek_peak("When North South\n2020-01-01 01:00 0 0\n2020-01-01 02:00 1 2\n2020-01-01 03:00 0 0\n",
                       ", column: South"),
            2);
}

TEST(Readings, PrintedStageTablesAreRead) {
  EXPECT_NEAR(stage_in(pond_reading("Elevation Surf.Area Cum.Store\n(feet) (sq-ft) (cubic-feet)\n"
                                    "10.00 3,000 0\n14.00 3,000 12,000\n")),
              13, 1e-6);
  EXPECT_NEAR(stage_in(pond_reading("Contour     Contour    Depth   Cumulative\n"
                                    "Elevation   Area       (ft)    Volume\n"
                                    "            (sq. yd)           (cu. ft)\n"
                                    "10.000      500.00     N/A     0.00\n"
                                    "14.000      500.00     4.000   18000.00\n")),
              12, 1e-6);
}

TEST(Readings, ANoteOnDepthsLeavesElevationsAlone) {
  EXPECT_NEAR(stage_in(pond_reading("# Mulch depth in inches\nElevation,Area\n10,3000\n14,3000\n")), 13, 1e-6);
}

TEST(Readings, VoidsAreHonoredOrNamed) {
  // The stone holds 0.4 x 5,000 x 2 = 4,000 ft3, and the other 5,000 stand 1 ft deep above it.
  EXPECT_NEAR(stage_in(pond_reading("Elev,Area,Voids (%)\n10,5000,0\n12,5000,40\n15,5000,100\n")), 13, 1e-6);
  EXPECT_NEAR(stage_in(pond_reading("Elev,Area,Porosity\n15,5000,\n12,5000,1\n10,5000,0.4\n")), 13, 1e-6);
  EXPECT_NEAR(stage_in(pond_reading("Elev,Area,Voids\n10,5000,40\n20,5000,40\n", ", porosity: 0.4")), 14.5, 1e-6);
  for (const char* file :
       {"# Stone, 40% voids\nElev,Area\n10,5000\n15,5000\n", "Elev,Area,Storage\n10,5000,0\n15,5000,10000\n"})
    EXPECT_NE(warnings_of(pond_reading(file), "doubtful_reading"), "") << file;
}

TEST(Readings, StoneWithVoidsInfiltratesOverItsWholeFloor) {
  const auto infiltration_of = [](const std::string& storage) {
    const json results =
        with_data("run",
                  "nodes:\n  slug: {type: inflow, flow: [[0 h, 0], [30 min, 5], [1 h, 0]], to: pond}\n"
                  "  pond: {type: pond, outlets: {soil: {type: infiltration, rate: 1.2 in/h}}, storage: " +
                      storage + "}",
                  "Elev,Area,Voids (%)\n10,5000,40\n12,5000,40\n", "Elev,Area\n12,5000\n15,5000\n");
    return node_of(results, "pond")["outlets"]["soil"]["peak_flow"].get<double>();
  };
  EXPECT_NEAR(infiltration_of("{areas: {file: a.txt}, porosity: 1}"), 5000 * 0.1 / 3600, 1e-9);
  EXPECT_NEAR(infiltration_of("{areas: {file: a.txt}}"), 5000 * 0.1 / 3600, 1e-9);
  // A basin that stands on the stone adds no floor.
  EXPECT_NEAR(infiltration_of("[{areas: {file: a.txt}}, {areas: {file: b.txt}}]"), 5000 * 0.1 / 3600, 1e-9);
}

TEST(Readings, OnlyAHeadingThatSaysSoIsCumulative) {
  const auto rain = [](const std::string& heading, const std::string& later_rows = "") {
    return rain_from("Time (h)," + heading + " (in)\n0,0\n1,0.1\n2,0.4\n3,0.5\n" + later_rows);
  };
  for (const char* heading : {"Non-cumulative rain", "Noncumulative"})
    EXPECT_NEAR(inches_in(rain(heading)), 1.0, 1e-9) << heading;
  for (const char* heading : {"Tucumcari rain", "Cumberland rain", "Cumming"})
    EXPECT_NEAR(inches_in(rain(heading, "4,0.1\n5,0\n")), 1.1, 1e-9) << heading;
  for (const char* heading : {"Cum. rain", "RainCum", "cumrain", "rain_accum", "Cummulative", "CumP", "CumHourly"})
    EXPECT_NEAR(inches_in(rain(heading)), 0.5, 1e-9) << heading;
  EXPECT_NE(warnings_of(rain("CumHourly"), "running_total"), "");
}

TEST(Readings, AnAirportColumnHasItsUnitInAnyLetterCase) {
  for (const std::string heading : {"p01m", "P01M"}) {
    EXPECT_NEAR(inches_in(rain_from("valid," + heading +
                                    "\n2020-01-01 00:53,0\n2020-01-01 01:53,12.7\n2020-01-01 02:53,12.7\n")),
                1, 1e-9)
        << heading;
  }
}

TEST(Readings, ABackslashInDoubleQuotesIsNamedAsTheCause) {
  EXPECT_THAT(on_scenario("run", R"(storms: {r: {rain: {file: "data\rain.csv"}}})"
                                 "\n" +
                                     roof_node)
                  .err,
              HasSubstr("backslash"));
}

TEST(Readings, AMissingFirstValueIsNoHeading) {
  for (const std::string mark : {"NA", "***", "Eqp", "Ice"}) {
    const json results = creek_from(mark + "\n1\n5\n2\n0\n", ", step: 1 h");
    EXPECT_EQ(node_of(results, "creek")["peak_time"], 120) << mark;
  }
}

TEST(Readings, AVolumeThatIncludesStoneIsComparedWithTheAreas) {
  EXPECT_NE(
      warnings_of(pond_reading("Elev,Area,Volume incl. stone (cf)\n10,5000,0\n15,5000,10000\n"), "doubtful_reading"),
      "");
}

TEST(Readings, DesignRainfallDownloadsAreRead) {
  const auto depth = [](const std::string& keys, const std::string& file) {
    return inches_in(with_data("run", "storms: {r: {" + keys + "}}\n" + roof_node, file));
  };
  EXPECT_NEAR(depth("noaa: a.txt, return_period: 10, distribution: type-ii",
                    "Point precipitation frequency estimates (inches)\nby duration for AEP:, '1/2,'1/10\n"
                    "12-hr:, 2.10,3.30\n24-hr:, 2.50,4.10\n"),
              4.1, 1e-9);
  EXPECT_NEAR(
      depth("depths: {file: a.txt, column: 1%}, duration: 1 h, distribution: nested",
            "Design Rainfall Depth (mm)\nDuration,Duration in min,10%,1%\n30 min,30,20,40\n1 hour,60,30,50.8\n"),
      2, 1e-9);
}

TEST(Readings, ATemporalDistributionIsChosenByQuartileAndPercent) {
  std::string file;
  for (const auto& [cases, half] : {std::pair{"FIRST-QUARTILE", 80}, {"SECOND-QUARTILE", 60}, {"ALL", 50}}) {
    file += fmt::format(
        "CUMULATIVE PERCENTAGES OF TOTAL PRECIPITATION FOR {} CASES\nTime,Percent of occurrence\nhours,50%,10%\n"
        "0,0,0\n3,{},{}\n6,100,100\n\n",
        cases, half, half + 15);
  }
  const json results = with_data(
      "run", "storms: {r: {depth: 4 in, distribution: {file: a.txt, quartile: 2, percent: 10%}}}\n" + roof_node, file);
  EXPECT_NEAR(node_of(results, "lot")["peak_flow"].get<double>(), acre_inch / 3600, 1e-6);  // 3 in in 3 h
}

TEST(Readings, AHistoricPeakIsLeftOutAndNamed) {
  std::string file = "site_no\tpeak_dt\tpeak_va\tpeak_cd\n15s\t10d\t8s\t33s\n01\t1913-03-00\t9000\t7\n";
  for (int year = 1990; year < 2002; ++year) file += fmt::format("01\t{}-04-01\t{}\t\n", year, 100 + year % 7);
  const Folder folder;
  const json results = stormgraph({"frequency", "--maxima", folder.write("peaks.rdb", file), "--json"}).parsed();
  EXPECT_EQ(results["years"], 12);
  EXPECT_EQ(results["files"][0]["peak"]["value"], 106);
  EXPECT_THAT(warnings_of(results, "missing_data"), HasSubstr("historic"));
}

TEST(Readings, ValidateShowsWhatWasUnderstood) {
  const json file = rain_from(
      "date (UTC),rain (mm),wind\n2021-05-01 01:00,12.7,3\n2021-05-01 01:30,25.4,2\n"
      "2021-05-01 02:00,0,2\n",
      "", "validate")["files"][0];
  EXPECT_EQ(json({file["kind"], file["time_zone"], file["first"], file["columns"][1]["unit"]}),
            json({"depth", "UTC", "2021-05-01 01:00", "mm"}));
  EXPECT_EQ(json({file["interval"]["value"], file["total"]["value"], file["peak"]["value"]}), json({30, 1.5, 2}));
  EXPECT_THAT(file["reading"].back().get<std::string>(), HasSubstr("wind"));
}

}  // namespace
}  // namespace stormgraph::test
