#include "workspace/new_site.hpp"

#include "support/program.hpp"
#include "workspace/omissions.hpp"
#include "workspace/overlay.hpp"
#include "workspace/section.hpp"

namespace stormgraph::test {
namespace {

NewSite ten_acres() {
  return {"Oak: Hill",
          UnitSystem::Us,
          {{"2-yr", "3"}, {"100-yr", "150 mm"}},
          "type-ii",
          "nrcs",
          {{{"10", "pasture-fair", "C"}}, "30"},
          {{{"6", "open-space-good", "C"}, {"4", "98", ""}}, "10"},
          true,
          "80",
          "1",
          "100",
          "6"};
}

TEST(NewSite, RunsAsAnsweredWithAPondThatHoldsItsStorms) {
  const Workspace site = start_site(ten_acres());
  EXPECT_THAT(site.bytes(), HasSubstr("{area: 4 ac, cn: 98}"));
  EXPECT_EQ(site.project().heading.title, "Oak: Hill");
  const stormgraph::Run run = site.run();
  EXPECT_FALSE(run.results.overtops());
  EXPECT_DOUBLE_EQ(run.results.verdicts[0].limit, 0.8 * run.results.storms[0].nodes[0].metrics[Metric::PeakFlow]);
}

TEST(NewSite, WhatItsCriteriaLeaveOutIsNamed) {
  const Workspace site = start_site(ten_acres());
  const auto omissions_with = [&](const Words& settings) {
    Words nodes;
    for (const Warning& warning : find_omissions(site.with_settings(settings, "--set").project().scenario))
      nodes.push_back(warning.node);
    return nodes;
  };
  EXPECT_EQ(omissions_with({}), Words());
  EXPECT_EQ(omissions_with({"nodes.loose={type: subbasin, method: nrcs, area: 1, cn: 80, tc: 9}"}), Words{"loose"});
  EXPECT_EQ(omissions_with({"nodes.other={type: subbasin, area: 1, cn: 80, tc: 9, to: pond}"}),
            (Words{"other", "pond"}));
  EXPECT_EQ(omissions_with({"nodes.upper={type: pond, storage: {areas: [[0, 99], [1, 99]]}}"}), Words{"upper"});
  EXPECT_EQ(omissions_with({"existing.areas=[{area: 20, cn: 70}]"}), Words{"pond"});
  EXPECT_EQ(omissions_with({"existing.areas=[{area: 10.2, cn: 70}]"}), Words{"pond"});
  EXPECT_EQ(omissions_with({"existing.areas=[{area: 10.05, cn: 70}]"}), Words());

  Words outfall{"nodes.outfall={type: junction}", "pond.to=outfall"};
  EXPECT_EQ(omissions_with(outfall), Words());
  outfall.emplace_back("nodes.bypass={type: subbasin, method: nrcs, area: 0.05, cn: 80, tc: 9, to: outfall}");
  EXPECT_EQ(omissions_with(outfall), Words{"outfall"});
  outfall.emplace_back("criteria.0.at=outfall");
  EXPECT_EQ(omissions_with(outfall), Words());
}

TEST(Overlay, AThinnedHydrographKeepsItsReverseFlow) {
  const Workspace site("site.yaml", R"(backwater: true
time_step: 1 s
duration: 12 h
nodes:
  pond:
    type: pond
    storage: {areas: [[0, 9000], [5, 9000]]}
    tailwater: [[0 h, 0], [1 h, 0], [1.01 h, 3], [1.02 h, 0], [12 h, 0]]
    outlets: {low: {type: orifice, diameter: 6 in, elevation: 0}}
)",
                       files_in_memory({}));
  const stormgraph::Run run = site.run({.series = true});
  const std::vector<std::size_t> first{0};
  const std::vector<Point> points = overlay_of(run, first, first).chart.panels.at(0).lines.at(0).points;
  const double lowest = std::ranges::min(run.results.storms[0].nodes[0].flow);
  EXPECT_LT(lowest, 0);
  EXPECT_LE(points.size(), 20'002);
  EXPECT_DOUBLE_EQ(std::ranges::min(points, {}, &Point::y).y, run.format().convert({Dimension::Flow, lowest}));
}

TEST(NewSite, PavementNeedsNoSoilGroup) {
  NewSite answers = ten_acres();
  answers.developed.areas = {{"10", "impervious", ""}};
  EXPECT_TRUE(start_site(answers).is_valid());
  answers.developed.areas = {{"10", "open-space-good", ""}};
  EXPECT_FALSE(start_site(answers).is_valid());
}

TEST(NewSite, TakesMetricAnswersAndARatePerArea) {
  NewSite answers = ten_acres();
  answers.units = UnitSystem::Si;
  answers.limits_by_existing = false;
  answers.release = "20 L/s/ha";
  EXPECT_NEAR(start_site(answers).run().results.verdicts[0].limit, 0.2, 1e-12);
}

TEST(NewSite, ThePondHasTheFloorAndDepthThatWereGiven) {
  NewSite answers = ten_acres();
  answers.floor = "452.5";
  answers.depth = "96 in";
  EXPECT_THAT(start_site(answers).bytes(),
              testing::AllOf(HasSubstr("bottom: 452.5 ft, depth: 96 in"), HasSubstr("elevation: 452.5 ft"),
                             HasSubstr("elevation: 459 ft")));
  answers.depth = "deep";
  EXPECT_EQ(start_site(answers).diagnostics().at(0).path, (Steps{"nodes", "pond", "storage", "depth"}));
}

TEST(NewSite, AWrongAnswerIsAnErrorAtItsPath) {
  NewSite answers = ten_acres();
  answers.developed.areas[1].area = "4 ft";
  const std::vector<Diagnostic> errors = start_site(answers).diagnostics();
  ASSERT_EQ(errors.size(), 1);
  EXPECT_EQ(errors[0].path, (Steps{"nodes", "developed", "areas", "1", "area"}));
}

TEST(PondViews, TheSectionAndTheChartsAreInTheProjectsUnits) {
  const Workspace cedar = Workspace::open(source_path("scenarios/cedar_ridge.yaml"));
  const stormgraph::Run run = cedar.run({.series = true});
  const std::size_t pond = cedar.node_named("upper-pond");
  const PondSection section = section_of(run, pond);
  EXPECT_NEAR(section.outlines[0].back().x, 55.0 / 2 + 3 * 6, 1e-9);
  EXPECT_NEAR(section.outlines[0].back().y, 458, 1e-9);
  EXPECT_NEAR(section.outlets[1].crown, 455.5, 1e-9);

  const std::size_t storm = 4;
  const Chart chart = overlay_of(run, {&storm, 1}, {&pond, 1}).chart;
  ASSERT_EQ(chart.panels.size(), 3);
  const std::vector<Point>& stages = chart.panels[2].lines[0].points;
  EXPECT_NEAR(std::ranges::max(stages, {}, &Point::y).y, section.water[storm].elevation, 1e-9);
  EXPECT_NEAR(stages[12].x, 1, 1e-12);
  EXPECT_EQ(featured_nodes(run.scenario()), (std::vector{cedar.node_named("outfall"), cedar.node_named("existing")}));
}

}  // namespace
}  // namespace stormgraph::test
