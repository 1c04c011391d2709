#include <cstdlib>
#include <iostream>
#include <map>
#include <sstream>

#include <fmt/core.h>

#include "support/process.hpp"
#include "support/program.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

Words cells_of_line(const std::string& line) {
  std::istringstream stream(line);
  return {std::istream_iterator<std::string>(stream), {}};
}

/// An exported file, read back.
struct InpFile {
  std::map<std::string, std::vector<Words>> sections;
  std::string notes;

  explicit InpFile(const std::string& scenario) {
    const Folder folder;
    const Outcome run = on_scenario("export", scenario, {"-o", folder.path("model.inp")});
    EXPECT_EQ(run.status, 0) << run.err;
    notes = run.err;
    std::istringstream text(read_text(folder.path("model.inp")));
    std::string section;
    for (std::string line; std::getline(text, line);) {
      if (line.starts_with('[')) {
        section = line.substr(1, line.size() - 2);
      } else if (!line.empty() && !line.starts_with(';')) {
        sections[section].push_back(cells_of_line(line));
      }
    }
  }

  Words row(const std::string& section, const std::string& name) const {
    for (const Words& cells : sections.at(section)) {
      if (cells[0] == name) return cells;
    }
    throw std::runtime_error("no " + name + " in " + section);
  }

  double cell(const std::string& section, const std::string& name, std::size_t column) const {
    return std::stod(row(section, name).at(column));
  }

  /// Under a curve or a series.
  double area_under(const std::string& section, const std::string& name) const {
    double area = 0;
    double last_x = 0;
    double last_y = 0;
    for (const Words& cells : sections.at(section)) {
      if (cells[0] != name) continue;
      const double x = std::stod(cells[cells.size() - 2]);
      const double y = std::stod(cells.back());
      area += (x - last_x) * (y + last_y) / 2;
      last_x = x;
      last_y = y;
    }
    return area;
  }
};

/// A triangle of 36,000 ft3 into a basin, with further keys for the basin and further nodes.
std::string swmm_site(const std::string& pond_keys, const std::string& nodes = "") {
  return "duration: 12 h\nnodes:\n  in: {type: inflow, flow: {step: 1 h, values: [0, 10, 0]}, to: pond}\n"
         "  pond: {type: pond, storage: {shape: trapezoid, bottom: 100, depth: 6, length: 80, width: 40, "
         "side_slope: 3}, " +
         pond_keys + "}\n" + nodes;
}

const std::string swmm_orifice = "low: {type: orifice, diameter: 6, elevation: 100}";
const std::string swmm_plain_site =
    swmm_site("to: pipe, outlets: {" + swmm_orifice + ", top: {type: weir, length: 3, elevation: 103}}",
              "  pipe: {type: reach, length: 400, slope: 1%, n: 0.013, section: {shape: pipe, diameter: 24}}\n");

TEST(SwmmExport, KeepsTheVolumesOfInflowAndStorage) {
  const InpFile model(swmm_plain_site);
  EXPECT_EQ(model.row("OPTIONS", "FLOW_ROUTING")[1], "DYNWAVE");
  EXPECT_EQ(model.row("INFLOWS", "in"), (Words{"in", "FLOW", "in"}));
  EXPECT_NEAR(model.area_under("TIMESERIES", "in") * 3600, 36000, 0.1);
  EXPECT_EQ(model.row("STORAGE", "pond"), (Words{"pond", "100", "6", "0", "TABULAR", "pond"}));
  const double prismoid = 80 * 40 * 6 + 120 * 3 * 36 + 4 * 9 * 216 / 3.0;
  EXPECT_NEAR(model.area_under("CURVES", "pond"), prismoid, 0.002 * prismoid);
}

TEST(SwmmExport, WritesPlainOutletsAndReachesAsSwmmsOwn) {
  const InpFile model(swmm_plain_site);
  EXPECT_EQ(model.row("ORIFICES", "pond.low"), (Words{"pond.low", "pond", "pipe", "SIDE", "100", "0.62", "NO"}));
  EXPECT_EQ(model.cell("XSECTIONS", "pond.low", 2), 0.5);
  EXPECT_EQ(model.cell("WEIRS", "pond.top", 5), 3.33);
  EXPECT_EQ(model.row("XSECTIONS", "pipe"), (Words{"pipe", "CIRCULAR", "2", "0", "0", "0"}));
  EXPECT_NEAR(model.cell("CONDUITS", "pipe", 5) - model.cell("CONDUITS", "pipe", 6), 4, 1e-6);
  EXPECT_LE(model.cell("JUNCTIONS", "pipe", 1), 98);  // its crown is no higher than the orifice
  EXPECT_THAT(model.notes, HasSubstr("inverts are assumed"));
}

TEST(SwmmExport, WritesAMetricScenarioInMetres) {
  const InpFile model("units: si\n" +
                      swmm_site("outlets: {top: {type: weir, length: 3, elevation: 101, "
                                "coefficient: 1.7}, low: {type: orifice, diameter: 150, elevation: 100}}"));
  EXPECT_EQ(model.row("OPTIONS", "FLOW_UNITS")[1], "CMS");
  EXPECT_EQ(model.cell("XSECTIONS", "pond.low", 2), 0.15);
  EXPECT_EQ(model.cell("WEIRS", "pond.top", 5), 1.7);
  EXPECT_NEAR(model.area_under("TIMESERIES", "in") * 3600, 36000, 0.1);
}

TEST(SwmmExport, RatesAnOutletThatSwmmLacks) {
  const InpFile model(swmm_site("outlets: {notch: {type: v_notch, angle: 90, coefficient: 2.5, elevation: 102}}"));
  EXPECT_EQ(model.cell("OUTLETS", "pond.notch", 3), 102);
  const double integral = 2.5 * std::pow(4, 3.5) / 3.5;
  EXPECT_NEAR(model.area_under("CURVES", "pond.notch"), integral, 0.002 * integral);
  EXPECT_THAT(model.notes, HasSubstr("outlet pond.notch is a rating curve"));
}

TEST(SwmmExport, GivesAnInflowOnlyItsOwnWater) {
  const InpFile model(swmm_site("to: spring, outlets: {" + swmm_orifice + "}", "  spring: {type: inflow, flow: 2}\n"));
  EXPECT_NEAR(model.area_under("TIMESERIES", "spring"), 2 * 12, 1e-6);
}

const std::string swmm_awkward_names = swmm_site("to: 'Main St; [east]', outlets: {" + swmm_orifice + "}",
                                                 "  'Main St; [east]': {type: junction, to: POND}\n"
                                                 "  POND: {type: junction}\n");

TEST(SwmmExport, MakesNamesLegalAndUniqueAndSaysSo) {
  const InpFile model(swmm_awkward_names);
  EXPECT_EQ(model.row("CONDUITS", "Main_St___east]")[2], "POND_2");
  EXPECT_THAT(model.notes, HasSubstr("is named Main_St___east]"));
  EXPECT_THAT(model.notes, HasSubstr("is named POND_2"));
}

TEST(SwmmExport, SaysWhenPondsInSeriesCannotDrainFreely) {
  const InpFile model(swmm_site("to: next, outlets: {" + swmm_orifice + "}",
                                "  next: {type: pond, storage: {areas: [[100, 9000], [106, 9000]]}}\n"));
  EXPECT_THAT(model.notes, HasSubstr("pond next stands too high"));
}

const std::string swmm_lift_station = R"(duration: 6 h
nodes:
  in: {type: inflow, flow: [[0 h, 0], [1 h, 3], [2 h, 0]], to: well}
  well:
    type: pond
    storage: {shape: cone, bottom: 40, depth: 12, diameter: 10 ft}
    outlets: {lift: {type: pump, flow: 4, start: 45, stop: 41}, relief: {type: weir, length: 3, elevation: 51}}
    to: swale
  swale:
    {type: reach, length: 300, slope: 2%, n: 0.03, section: {shape: trapezoid, width: 3, side_slope: 2, depth: 2}, to: top}
  top:
    type: pond
    storage: {areas: [[60, 5000], [65, 5000]]}
    outlets: {low: {type: orifice, diameter: 3, elevation: 60}}
)";

TEST(SwmmExport, LetsAPumpLiftWaterToAHigherPond) {
  const InpFile model(swmm_lift_station);
  EXPECT_GT(model.cell("JUNCTIONS", "swale", 1), 60 + 6);  // the floor of the pond, and the fall of the swale
  EXPECT_EQ(model.row("PUMPS", "well.lift")[2], "swale");
  EXPECT_THAT(model.notes, Not(HasSubstr("too high")));
  EXPECT_THAT(model.notes, HasSubstr("well.relief does not flow in this storm"));
}

const std::string swmm_long_creek = R"(duration: 8 h
nodes:
  in: {type: inflow, flow: [[0 h, 0], [1 h, 300], [3 h, 0]], to: creek}
  creek:
    type: reach
    method: muskingum_cunge
    length: 12000
    slope: 0.4%
    n: 0.04
    section: {shape: trapezoid, width: 12, side_slope: 2, depth: 6}
    to: lake
  lake:
    type: pond
    storage: {areas: [[10, 200000], [20, 200000]]}
    outlets: {dam: {type: weir, length: 20, elevation: 10}}
)";

TEST(SwmmExport, DividesALongReachAndKeepsItsLengthAndFall) {
  const InpFile model(swmm_long_creek);
  double length = 0;
  double fall = 0;
  for (const Words& conduit : model.sections.at("CONDUITS")) {
    if (!conduit[0].starts_with("creek")) continue;
    EXPECT_LT(std::stod(conduit[3]), 600);  // Q / (B S c) is about 200 / (24 x 0.004 x 5) = 420 ft
    length += std::stod(conduit[3]);
    fall += std::stod(conduit[5]) - std::stod(conduit[6]);
  }
  EXPECT_NEAR(length, 12000, 0.01);
  EXPECT_NEAR(fall, 48, 0.001);
  EXPECT_THAT(model.notes, HasSubstr("reach creek lowers the peak from 300 cfs"));
}

std::string swmm_split(const std::string& rule) {
  return swmm_site("to: split, outlets: {" + swmm_orifice + "}",
                   "  split: {type: diversion, " + rule +
                       ", divert_to: lower}\n  lower: {type: pond, storage: {areas: [[80, 9000], [86, 9000]]}}\n");
}

TEST(SwmmExport, WritesOnlyCurvesWhoseDepthsRise) {
  for (const std::string rule : {"threshold: 0", "threshold: 1e-12", "fraction: 0", "table: [[0, 0], [50, 50]]"}) {
    const InpFile model(swmm_split(rule));
    std::map<std::string, double> last;
    for (const Words& cells : model.sections.at("CURVES")) {
      const double depth = std::stod(cells[cells.size() - 2]);
      EXPECT_TRUE(!last.contains(cells[0]) || depth > last[cells[0]]) << rule;
      last[cells[0]] = depth;
    }
  }
}

TEST(SwmmExport, EndsTwoDaysAfterTheStormAndSaysWhatIsLeft) {
  const std::string site = swmm_site("outlets: {weep: {type: orifice, diameter: 0.5, elevation: 100}}");
  const InpFile model(replaced(site.substr(site.find("nodes")), "[0, 10, 0]", "[0, 5, 0]"));
  EXPECT_EQ(model.row("OPTIONS", "END_DATE")[1], "01/03/2000");
  EXPECT_THAT(model.notes, HasSubstr("yet to discharge"));
}

std::string swmm_linked(const std::string& outlets, const std::string& link = "lower") {
  return "backwater: true\n" +
         swmm_site("to: " + link + ", outlets: {" + outlets + "}",
                   "  tee: {type: junction, to: lower}\n  lower: {type: pond, storage: {areas: [[99, 4000], [106, "
                   "9000]]}, outlets: {low: {type: orifice, diameter: 4, elevation: 99}}}\n");
}

const std::string swmm_riser =
    "pipe: {type: culvert, diameter: 18, elevation: 100, length: 40, slope: 1%, n: 0.013, inlet: metal-mitered, "
    "flap_gate: true}, "
    "hole: {type: orifice, diameter: 4, elevation: 100, through: pipe}, top: {type: riser, diameter: 24, elevation: "
    "102, through: pipe}";

TEST(SwmmExport, WithBackwaterWritesTheRealOutletsBetweenPonds) {
  const InpFile model(swmm_linked(swmm_riser, "tee"));
  EXPECT_EQ(model.row("CONDUITS", "pond.pipe"),
            (Words{"pond.pipe", "pond.pipe.inlet", "lower", "40", "0.013", "100", "99.6", "0"}));
  EXPECT_EQ(model.row("XSECTIONS", "pond.pipe").back(), "5");  // SWMM's code for a mitered metal pipe
  EXPECT_EQ(model.row("LOSSES", "pond.pipe"), (Words{"pond.pipe", "0.7", "0", "1", "YES"}));
  EXPECT_EQ(model.row("ORIFICES", "pond.hole"),
            (Words{"pond.hole", "pond", "pond.pipe.inlet", "SIDE", "100", "0.62", "NO"}));
  EXPECT_NEAR(model.cell("XSECTIONS", "pond.top", 2) * model.cell("XSECTIONS", "pond.top", 3), 3.14159,
              1e-5);  // the riser's area
  EXPECT_THAT(model.notes, Not(HasSubstr("too high")));
}

const std::string swmm_tidal =
    "backwater: true\n" +
    swmm_site("tailwater: {step: 3 h, values: [99, 103, 99], repeat: true}, to: lower, outlets: {" + swmm_orifice + "}",
              "  lower: {type: pond, storage: {areas: [[80, 9000], [88, 9000]]}}\n");

TEST(SwmmExport, WithBackwaterATailwaterIsAnOutfallWithItsLevels) {
  const InpFile model(
      replaced(replaced(swmm_tidal, "to: lower", "to: creek"), "  lower:", "  creek: {type: junction}\n  lower:"));
  EXPECT_EQ(model.row("OUTFALLS", "pond.low.out")[2], "TIMESERIES");
  EXPECT_NEAR(model.area_under("TIMESERIES", "pond.low.out"), 101 * 12, 1e-6);
  EXPECT_THAT(model.notes, HasSubstr("creek is given this run's hydrograph"));
}

class SwmmComparison : public testing::Test {
 protected:
  void SetUp() override {
    if (std::getenv("SWMM") == nullptr) GTEST_SKIP() << "set SWMM to the path of EPA SWMM's runswmm";
  }

  /// Prints a table row for each pond in each storm.
  static void compare(const std::string& label, const std::string& file) {
    const json results = stormgraph({"run", file, "--json"}).parsed();
    const std::string unit = results.at("units").at("stage");
    ASSERT_FALSE(results.at("storms").empty());
    for (const auto& storm : results.at("storms").items()) {
      SCOPED_TRACE(label + ", " + storm.key());
      const std::string report = swmm_report(file, storm.key());
      for (const auto& node : storm.value().at("nodes").items()) {
        if (!node.value().contains("peak_stage")) continue;
        const double ours = node.value().at("peak_stage");
        const double theirs = std::stod(cells_after(report, "Node Depth Summary", "  " + node.key() + " ").at(4));
        EXPECT_NEAR(theirs, ours, unit == "ft" ? 0.05 : 0.05 * 0.3048) << node.key();
        std::cout << fmt::format("| {} | {} | {} | {:.3f} {unit} | {:.2f} {unit} | {:+.3f} {unit} |\n", label,
                                 node.key(), storm.key(), ours, theirs, theirs - ours, fmt::arg("unit", unit));
      }
    }
  }

 private:
  static Words cells_after(const std::string& report, const std::string& heading, const std::string& start) {
    const std::size_t at = report.find(start, report.find(heading));
    return cells_of_line(report.substr(at, report.find('\n', at) - at));
  }

  static std::string swmm_report(const std::string& file, const std::string& storm) {
    const Folder folder;
    const bool overtops =
        !warnings_of(stormgraph({"run", file, "--storm", storm, "--json", "--set", "criteria=[]"}).parsed(),
                     "overtopped")
             .empty();
    EXPECT_EQ(stormgraph({"export", file, "--storm", storm, "-o", folder.path("m.inp")}).status, overtops ? 1 : 0);
    run_process({std::getenv("SWMM"), folder.path("m.inp"), folder.path("m.rpt"), folder.path("m.out")},
                folder.path("log"));
    std::string report = read_text(folder.path("m.rpt"));
    EXPECT_THAT(report, Not(HasSubstr("ERROR")));
    EXPECT_THAT(report, Not(HasSubstr("WARNING")));
    EXPECT_NEAR(std::stod(cells_after(report, "Flow Routing Continuity", "Continuity Error").back()), 0, 1);  // %
    return report;
  }
};

TEST_F(SwmmComparison, EveryExampleHasTheSamePeakStages) {
  for (const auto& entry : std::filesystem::directory_iterator(source_path("scenarios"))) {
    if (entry.path().extension() == ".yaml") compare(entry.path().stem().string(), entry.path().string());
  }
}

TEST_F(SwmmComparison, WhatTheExamplesLackHasTheSamePeakStages) {
  const std::string outlets = "outlets: {" + swmm_orifice + "}";
  const std::string lower = "  lower: {type: pond, storage: {volumes: [[80, 0], [82, 6000], [88, 60000]]}}\n";
  const std::map<std::string, std::string> sites{
      {"plain", swmm_plain_site},
      {"names", swmm_awkward_names},
      {"linked by an orifice", swmm_linked(swmm_orifice, "tee")},
      {"linked by weirs",
       swmm_linked("a: {type: weir, length: 2, elevation: 101}, b: {type: v_notch, angle: 60, elevation: 100}")},
      {"linked by a culvert", swmm_linked("c: {type: culvert, diameter: 12, elevation: 100, length: 100, slope: 1%, n: "
                                          "0.013, inlet: concrete-square-headwall}")},
      {"linked by a riser", swmm_linked(swmm_riser)},
      {"open to a tide", replaced(swmm_tidal, "to: lower, ", "")},
      {"lift", swmm_lift_station},
      {"all diverted", swmm_split("threshold: 0")},
      {"pump", swmm_site("to: lower, outlets: {lift: {type: pump, flow: 2, start: 102, stop: 100}}", lower)},
      {"tide", swmm_site("tailwater: {step: 1 h, values: [99, 102, 104, 101, 99]}, " + outlets)},
      {"repeating tide", swmm_site("tailwater: {step: 3 h, values: [99, 103, 99], repeat: true}, " + outlets)},
      {"tailwater", swmm_site("tailwater: 102, " + outlets)},
      {"overtopping", swmm_site("initial_stage: 105, to: lower, " + outlets, lower)},
      {"tank", swmm_site("to: lower, " + outlets,
                         "  lower: {type: pond, storage: {shape: pipe, bottom: 80, diameter: 4 ft, length: 90}}\n")},
      {"weirs", swmm_site("outlets: {a: {type: weir, length: 2, contractions: 2, elevation: 102}, b: {type: weir, "
                          "length: 1, breadth: 2, side_slope: 2, elevation: 103}, c: {type: orifice, width: 4 in, "
                          "height: 2 in, count: 3, elevation: 100}}")},
      {"notch", swmm_site("outlets: {a: {type: weir, length: 0.2, height: 2, elevation: 101}, b: {type: weir, length: "
                          "4, elevation: 103}}")},
      {"metric", "units: si\n" + swmm_site("outlets: {a: {type: weir, length: 2, side_slope: 1, elevation: 101}}")},
      {"split", swmm_site("to: split, " + outlets,
                          "  split: {type: diversion, fraction: 0.4, divert_to: creek}\n"
                          "  creek: {type: reach, method: muskingum, k: 10 min, x: 0.2, to: lower}\n" +
                              lower)},
  };
  for (const auto& [label, scenario] : sites) {
    const Folder folder;
    compare(label, folder.write("site.yaml", scenario));
  }
}

}  // namespace
}  // namespace stormgraph::test
