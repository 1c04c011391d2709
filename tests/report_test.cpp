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

TEST(Report, OpensWithTheVerdictAndHoldsEverySectionInOrder) {
  const std::string html = report_of(read_text(source_path("scenarios/cedar_ridge.yaml")));
  std::size_t at = 0;
  for (const char* part :
       {"phases 1 and 2", "All 7 checks pass", "Peak flows", ">Network<", ">Storms<", "Distribution type-ia",
        "Rain (in/h)", ">Subbasins<", "sheet flow", ">Ponds<", "100-yr water", "Stage, storage and discharge",
        "Stage (ft)", ">Reaches<", ">Water balance<", ">Warnings<", ">Methods<", "CRC-32"}) {
    at = html.find(part, at);
    ASSERT_NE(at, std::string::npos) << part;
  }
  for (const char* part : {"http", "<script", "src=", "href=", "nan"}) EXPECT_THAT(html, Not(HasSubstr(part)));
}

TEST(Report, UsersTextStaysText) {
  const std::string html = report_of(R"(title: "<script>a</script>"
storms: {"<img>": {depth: 2, distribution: type-ia}}
nodes:
  "<b>": {type: subbasin, area: 1, cn: 90, tc: 10, to: "<i>"}
  "<i>": {type: pond, storage: {volumes: [[0, 0], [1, 10]]}, outlets: {"<u>": {type: weir, length: 1, elevation: 2}}})");
  for (const char* tag : {"<script>", "<img>", "<b>", "<i>", "<u>"}) EXPECT_THAT(html, Not(HasSubstr(tag)));
  EXPECT_THAT(html, testing::AllOf(HasSubstr("&lt;script&gt;"), HasSubstr("&lt;i&gt; overtops.")));
}

TEST(Report, SpeaksToAReaderWhoHasNoTerminal) {
  const std::string html = report_of(R"(storms: {s: {depth: 2, distribution: type-ia}}
nodes:
  lot: {type: subbasin, areas: [{area: 1, cn: 70}, {area: 1, cn: 98}], tc: 10, to: p}
  p: {type: pond, storage: {volumes: [[0, 0], [9, 90000]]}, through_method: lesser}
criteria: [{check: peak_flow, at: p, max: 1}])");
  EXPECT_THAT(html, testing::AllOf(HasSubstr("curve numbers are not averaged"), HasSubstr("has no effect")));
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
  EXPECT_THAT(
      html, testing::AllOf(HasSubstr("Return period (years)"), HasSubstr("Flow duration."), HasSubstr("Time (years)")));
}

TEST(Charts, TicksAreRoundAndThinningKeepsThePeak) {
  EXPECT_EQ(round_ticks(0, 47, 5), (std::vector<double>{0, 10, 20, 30, 40, 50}));
  std::vector<double> spike(100'000);
  spike[54'321] = 7;
  const Point peak = std::ranges::max(thinned(spike, spike.size(), 0, 1, 1), {}, &Point::y);
  EXPECT_EQ(peak.x, 54'321);
  EXPECT_EQ(peak.y, 7);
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
