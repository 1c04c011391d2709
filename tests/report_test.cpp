#include <fmt/core.h>

#include "report/chart.hpp"
#include "support/program.hpp"

namespace stormgraph::test {
namespace {

std::string report_of(const std::string& scenario) {
  const Folder folder;
  on_scenario("report", scenario, {"-o", folder.path("report.html")});
  return read_text(folder.path("report.html"));
}

using testing::AllOf;

/// With a bar for each run of tags, so that a row of a table reads "|a|b|".
std::string report_words(const std::string& scenario) {
  std::string text;
  bool is_in_tag = false;
  for (const char c : report_of(scenario)) {
    is_in_tag |= c == '<';
    if (c == '<' && !text.ends_with('|')) text += '|';
    if (!is_in_tag && c != '\n') text += c;
    is_in_tag &= c != '>';
  }
  return text;
}

/// The x and y of each card of the diagram, in the order of the nodes.
std::vector<Point> cards_in(const std::string& html) {
  std::vector<Point> cards;
  for (std::size_t at = html.find("<rect x="); at != std::string::npos; at = html.find("<rect x=", at + 1))
    cards.push_back({std::stod(html.substr(at + 9, 12)), std::stod(html.substr(html.find("y=", at) + 3, 12))});
  return cards;
}

TEST(Report, OpensWithACoverAndHoldsEverySectionInOrder) {
  const std::string html = report_of(read_text(source_path("scenarios/cedar_ridge.yaml")));
  std::size_t at = 0;
  for (const char* part : {"phases 1 and 2", "Prepared by",          "s seal<",
                           ">Contents<",     ">1. Summary<",         "All 7 checks pass",
                           "Peak before",    ">Criteria<",           ">2. Routing diagram<",
                           ">3. Storms<",    "Distribution type-ia", "Rain (in/h)",
                           ">4. Subbasins<", "sheet flow",           ">5. Ponds<",
                           "100-yr water",   "Outlet structure",     "Stage, storage and discharge",
                           "Stage (ft)",     ">6. Reaches<",         ">7. Water balance<",
                           ">8. Warnings<",  ">9. Methods<",         "Routing is one-way",
                           "CRC-32"}) {
    at = html.find(part, at);
    ASSERT_NE(at, std::string::npos) << part;
  }
  for (const char* part : {"http", "<script", "src=", "href=", "nan", "as given", "_", "areas differ", "Drawdown"})
    EXPECT_THAT(html, Not(HasSubstr(part)));
  EXPECT_THAT(html, AllOf(HasSubstr(">1,100<"), HasSubstr("content:\"Cedar Ridge subdivision\\2c  phases 1 and 2\"")));
}

TEST(Report, UsersTextStaysText) {
  const std::string html = report_of(R"(title: "<script>a</script>"
storms: {"<img>": {depth: 2, distribution: type-ia}}
nodes:
  "<b>": {type: subbasin, area: 1, cn: 90, tc: 10, to: "<i>"}
  "<i>": {type: pond, storage: {volumes: [[0, 0], [1, 10]]}, outlets: {"<u>": {type: weir, length: 1, elevation: 2}}})");
  for (const char* tag : {"<script>", "<img>", "<b>", "<i>", "<u>"}) EXPECT_THAT(html, Not(HasSubstr(tag)));
  EXPECT_THAT(html, AllOf(HasSubstr("&lt;script&gt;"), HasSubstr("&lt;i&gt; overtops.")));
}

TEST(Report, TheFooterCannotEndTheStyleSheet) {
  const std::string html = report_of("project: '\"}</style>'\nnodes: {a: {type: inflow, flow: 1}}\nduration: 1 h");
  EXPECT_THAT(html, HasSubstr("content:\"\\22 \\7d \\3c \\2f style\\3e \""));
  EXPECT_EQ(html.find("</style>"), html.rfind("</style>"));
}

// Q = 1.008 C i A: 0.25 x 2 x 4 before, and 1 x 2 x 3 after. Each volume is C x 2 in x A.
TEST(Report, ComparesBeforeAndAfterAndTellsOfLandThatBypasses) {
  const std::string text = report_words(R"(storms: {s: {depth: 2 in, distribution: uniform, duration: 1 h}}
nodes:
  old: {type: subbasin, method: rational, area: 4 ac, c: 0.25, tc: 10 min}
  new: {type: subbasin, method: rational, area: 3 ac, c: 1, tc: 10 min}
  verge: {type: subbasin, method: rational, area: 1 ac, c: 0.5, tc: 10 min}
criteria: [{check: peak_flow, at: new, max: {node: old, factor: 0.5}}])");
  for (const char* part :
       {"|s|2.00|2.02|6.05|+200.0|7,260|21,780|", "4 ac before and 3 ac after", "The areas differ: 1 ac less",
        "includes the runoff from verge.", "In the s storm, the peak flow at new is at most half the peak flow at old.",
        "|s|6.05 cfs|1.01 cfs|-5.04 cfs|FAIL|", "In the Rational method"})
    EXPECT_THAT(text, HasSubstr(part));
  EXPECT_THAT(text, Not(HasSubstr("TR-55")));
}

// An inch on an acre is 3,630 ft3, which stands 3.63 ft deep on 1,000 ft2.
std::string blocked_tank(std::string_view depth) {
  return fmt::format(R"(storms: {{s: {{depth: 1 in, distribution: uniform, duration: 1 h}}}}
nodes:
  roof: {{type: subbasin, method: rational, area: 1 ac, c: 1, tc: 10 min, to: tank}}
  tank:
    type: pond
    storage: {{areas: [[0, 1000], [{}, 1000]]}}
    outlets: {{low: {{type: orifice, diameter: 12 in, elevation: 0}}}}
criteria: [{{check: freeboard, at: tank, min: 0 ft, blocked: [tank.low]}}])",
                     depth);
}

TEST(Report, GivesTheStageOrTheOverflowOfABlockedRun) {
  EXPECT_THAT(report_words(blocked_tank("5")),
              AllOf(HasSubstr("with outlet low of tank blocked, the freeboard at tank is at least 0 ft."),
                    HasSubstr("|1.37 ft|Pass|tank peaks at 3.63 ft when blocked|")));
  EXPECT_THAT(report_words(blocked_tank("3")), HasSubstr("|0.00 ft|FAIL|tank overtops, and spills 630 ft\u00B3|"));
}

TEST(Report, StatesEachKindOfLimit) {
  const std::string text =
      report_words(R"(storms: {a: {depth: 1, distribution: type-ia}, b: {depth: 2, distribution: type-ia}}
nodes:
  lot: {type: subbasin, area: 1, cn: 98, tc: 10, to: my_pond}
  my_pond: {type: pond, storage: {areas: [[0, 3000], [5, 3000]]}, outlets: {o: {type: orifice, diameter: 3, elevation: 0}}}
criteria:
  - {check: peak_flow, at: my_pond, max: 0.2 cfs/ac}
  - {check: peak_stage, at: my_pond, storms: [b], max: {node: my_pond, storm: a, plus: 0.5 ft}}
  - {check: retained_volume, at: my_pond, storms: [a], min: {depth: 1 in, over: impervious}}
  - {check: drawdown, at: my_pond, storms: [a], max: 72 h})");
  for (const char* part :
       {"In each storm, the release from my_pond is at most 0.2 cfs/ac over the area that drains to it.",
        "the peak stage at my_pond is at most the peak stage at my_pond in the a storm, plus 0.5 ft.",
        "the retained volume at my_pond is at least 1 in over the impervious area that drains to it.",
        "the drawdown time of my_pond is at most 72 h.", "|Drawdown|", "stays within 0.1 ft"})
    EXPECT_THAT(text, HasSubstr(part));
}

// At 104 ft the weir passes 3 x 2 x 1^1.5 = 6 cfs, and the orifice 0.62 x 0.00545 x sqrt(64.3 x 3.76) = 0.053 cfs.
// A 6 in pipe cannot pass the inflow with the water near the crest.
TEST(Report, RatesRoundStagesAndNamesTheGoverningOutlet) {
  const std::string site = R"(duration: 6 h
nodes:
  creek: {type: inflow, flow: 3 cfs, to: p}
  p:
    type: pond
    storage: {areas: [[100.2, 1000], [119.2, 1000]]}
    outlets:
      low: {type: orifice, diameter: 1 in, elevation: 100.2}
)";
  const std::string weir = "      crest: {type: weir, length: 2, coefficient: 3, elevation: 103";
  EXPECT_THAT(report_words(site + weir + "}"),
              AllOf(HasSubstr("|104.00|3,800|0.053|6.000|6.053|"), HasSubstr("|crest|Stage, storage"),
                    HasSubstr("|El. 103.00|2.8 ft|crest|2 ft weir|"), HasSubstr("Tailwater: none")));
  EXPECT_THAT(
      report_words(site + weir + ", through: pipe}\n      pipe: {type: orifice, diameter: 6 in, elevation: 100.2}"),
      HasSubstr("|pipe, which holds back crest|"));
}

TEST(Report, TellsOfBackwater) {
  const std::string site = read_text(source_path("scenarios/linked_lakes.yaml"));
  const std::string text = report_words(site);
  for (const char* part : {"solved together, implicitly", "Tailwater: the water level in main-lake.",
                           "varies from -0.5 ft to 2.5 ft and repeats every 12.4 h", "leaves out backwater",
                           "|mh-1|1.20|8.00|", "Peak reverse flow"})
    EXPECT_THAT(text, HasSubstr(part));
  EXPECT_THAT(text, AllOf(Not(HasSubstr("Routing is one-way")), Not(HasSubstr("Routing through mh-1"))));
  EXPECT_THAT(report_of(site), HasSubstr("class=\"two-way\""));
}

TEST(Report, DrawsTheChambers) {
  EXPECT_THAT(report_of(read_text(source_path("scenarios/chamber_bed.yaml"))),
              AllOf(HasSubstr("8 by 16 chambers, 128 in all"), HasSubstr("class=\"arches\" d=\"M")));
}

TEST(Report, TheDiagramRunsLeftToRightUnlessTheLayoutSaysOtherwise) {
  const std::string site = R"(duration: 1 h
nodes:
  a: {type: inflow, flow: 2 cfs, to: b}
  b: {type: diversion, fraction: 25%, divert_to: c}
  c: {type: junction}
)";
  const std::vector<Point> laid = cards_in(report_of(site));
  ASSERT_EQ(laid.size(), 3);
  EXPECT_TRUE(laid[0].x < laid[1].x && laid[1].x < laid[2].x);
  EXPECT_THAT(report_words(site), AllOf(HasSubstr("|diverted|"), HasSubstr("|c|0.500 cfs|")));
  const std::vector<Point> given = cards_in(report_of(site + "layout: {a: [400, 0], b: [0, 0]}"));
  ASSERT_EQ(given.size(), 3);
  EXPECT_TRUE(given[0].x > given[1].x && given[2].y > given[1].y);
}

TEST(Report, ALongNetworkIsDrawnOnSeveralSheets) {
  std::string site = "duration: 1 h\nnodes:\n  j11: {type: junction}\n";
  for (int i = 0; i < 11; ++i) site += fmt::format("  j{}: {{type: inflow, flow: 1, to: j{}}}\n", i, i + 1);
  const std::string html = report_of(site);
  EXPECT_EQ(cards_in(html).size(), 12);
  EXPECT_THAT(html, AllOf(HasSubstr("Sheet 2 of 2."), HasSubstr("to j8, sheet 2")));
}

TEST(Report, SpeaksToAReaderWhoHasNoTerminal) {
  const std::string html = report_of(R"(storms: {s: {depth: 2, distribution: type-ia}}
nodes:
  lot: {type: subbasin, areas: [{area: 1, cn: 70}, {area: 1, cn: 98}], tc: 10, to: p}
  p: {type: pond, storage: {volumes: [[0, 0], [9, 90000]]}, through_method: lesser}
criteria: [{check: peak_flow, at: p, max: 1}])");
  EXPECT_THAT(html, AllOf(HasSubstr("curve numbers are not averaged"), HasSubstr("has no effect")));
  for (const char* part : {"`", "peak_flow", "command", "share"}) EXPECT_THAT(html, Not(HasSubstr(part)));
}

TEST(Report, StaysAFewMegabytesAtAHundredNodesAndSixStorms) {
  std::string text = "duration: 48 h\ntime_step: 2 min\nstorms:\n";
  for (int i = 1; i <= 6; ++i) text += fmt::format("  s{0}: {{depth: {0}, distribution: type-ia}}\n", i);
  text += "nodes:\n";
  for (int i = 0; i < 50; ++i) {
    text += fmt::format(
        "  b{0}: {{type: subbasin, area: 1, cn: 90, tc: 10, to: p{0}}}\n  p{0}: {{type: pond, storage: {{volumes: [[0, "
        "0], [5, 20000]]}}, "
        "outlets: {{o: {{type: orifice, diameter: 2, elevation: 0}}}}}}\n",
        i);
  }
  const std::string html = report_of(text);
  EXPECT_LT(html.size(), 5'000'000);
  EXPECT_THAT(html, HasSubstr("Routing through p49 in storm s6."));
}

TEST(Report, DrawsTheFrequenciesOfALongRecord) {
  std::string values;
  for (int month = 0; month < 60; ++month) values += fmt::format("{}, ", 1 + month * 7 % 23);
  const std::string html = report_of("time_step: 1 d\nstorms: {r: {rain: {step: 30.5 d, values: [" + values +
                                     "]}}}\nnodes: {a: {type: subbasin, area: 1, cn: 98, tc: 10}}");
  EXPECT_THAT(html, AllOf(HasSubstr("Return period (years)"), HasSubstr("Flow duration."), HasSubstr("Time (years)")));
}

TEST(Charts, TicksAreRoundAndThinningKeepsThePeak) {
  EXPECT_EQ(round_ticks(0, 47, 5), (std::vector<double>{0, 10, 20, 30, 40, 50}));
  std::vector<double> spike(100'000);
  spike[54'321] = 7;
  const Point peak = std::ranges::max(thinned(spike, 400, 1, 1), {}, &Point::y);
  EXPECT_EQ(peak.x, 54'321);
  EXPECT_EQ(peak.y, 7);
}

TEST(Report, CountsNoDischargeTwice) {
  const auto summary_with = [](const std::string& node) {
    const std::string html = on_scenario("report",
                                         "storms: {s: {depth: 2 in, distribution: type-ia}}\nnodes:\n"
                                         "  lot: {type: subbasin, area: 1 ac, cn: 98, tc: 10 min, to: middle}\n"
                                         "  creek: {type: junction}\n  middle: " +
                                             node,
                                         {"-o", "-"})
                                 .out;
    const std::size_t start = html.find("<h3>Discharge</h3>");
    return html.substr(start, html.find("<h2", start) - start);
  };
  EXPECT_THAT(
      summary_with(
          "{type: pond, storage: {shape: trapezoid, bottom: 0, depth: 5, length: 50, width: 50, side_slope: 0}, "
          "outlets: {o: {type: orifice, diameter: 6, elevation: 0, to: creek}}}"),
      testing::AllOf(HasSubstr("creek"), Not(HasSubstr("middle"))));
  EXPECT_THAT(summary_with("{type: diversion, fraction: 75%, divert_to: creek}"),
              HasSubstr("The figures for middle include the flow that it sends to creek"));
}

TEST(Report, PrintsEachKindOfDescription) {
  const std::string html = on_scenario("report", R"(
storms: {s: {description: Of the storm, depth: 2 in, distribution: type-ia}}
nodes:
  lot:
    type: subbasin
    description: Of the <node>
    areas: [{description: Of the area, area: 1, cn: 98}]
    tc: [{description: Of the segment, type: time, time: 10 min}]
    to: pond
  pond:
    type: pond
    storage: {areas: [[0, 3000], [5, 3000]]}
    outlets: {low: {description: Of the outlet, type: orifice, diameter: 3, elevation: 0}}
criteria: [{description: Of the criterion, check: freeboard, at: pond, min: 1}]
)",
                                       {"-o", "-"})
                               .out;
  for (const std::string thing : {"storm", "&lt;node&gt;", "area", "segment", "outlet", "criterion"})
    EXPECT_THAT(html, HasSubstr("Of the " + thing));
}

}  // namespace
}  // namespace stormgraph::test
