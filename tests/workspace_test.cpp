#include "workspace/workspace.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <functional>
#include <stdexcept>

#include "network/driver.hpp"
#include "network/limits.hpp"
#include "report/plots.hpp"
#include "scenario/declarations.hpp"
#include "support/permit_site.hpp"
#include "support/program.hpp"
#include "workspace/typed_values.hpp"

namespace stormgraph::test {
namespace {

const std::string permit = R"(criteria:
  - {check: peak_flow, at: outfall, max: {node: existing}}
size: {ponds: {pond: {max_orifices: 1}}}
)";

const std::string gaged_lot = R"(storms: {s: {rain: {file: data/rain.csv}}}
nodes:
  lot: {type: subbasin, area: 1 ac, cn: 100, tc: 5 min}
)";

Workspace in_memory(const std::string& text) { return {"site.yaml", text, files_in_memory({})}; }

double first_result(const Run& run, std::size_t node, Metric metric) {
  return run.results.storms[0].nodes[node].metrics[metric];
}

TEST(Workspace, AsksForAMissingFileByNameAndRunsFromMemory) {
  const Workspace without = in_memory(gaged_lot);
  ASSERT_EQ(without.diagnostics().size(), 1);
  EXPECT_EQ(without.diagnostics()[0].code, "missing_file");
  ASSERT_EQ(without.data_files().size(), 1);
  EXPECT_EQ(without.data_files()[0].name, "data/rain.csv");
  EXPECT_THROW(without.run(), InputError);

  const Workspace with("site.yaml", gaged_lot,
                       files_in_memory({{"./data/rain.csv", "time (h),rain (in)\n1,0.5\n2,1.5\n"}}));
  EXPECT_NEAR(first_result(with.run(), 0, Metric::RunoffDepth), 2 * 0.0254, 1e-12);
}

TEST(Workspace, AnEditLeavesTheOldWorkspaceAndItsRunsAsTheyWere) {
  const Workspace before = in_memory(permit_site);
  const stormgraph::Run run = before.run();
  const Workspace after = before.edited([](Editor& editor) { editor.set({"nodes", "existing", "area"}, "8 ac"); });
  EXPECT_EQ(before.bytes(), permit_site);
  EXPECT_DOUBLE_EQ(first_result(after.run(), 0, Metric::PeakFlow), 2 * first_result(run, 0, Metric::PeakFlow));

  const Workspace broken = after.with_text("nodes: [");
  EXPECT_EQ(broken.diagnostics().at(0).code, "syntax");
  EXPECT_TRUE(broken.with_text(permit_site).is_valid());
}

TEST(Workspace, ASettingReadsOnlyTheNodeThatItChanges) {
  const Workspace before = in_memory(permit_site);
  const auto shape_in = [](const Workspace& workspace) {
    return workspace.project().scenario.nodes[2].as<Pond>()->storage.parts[0].shape;
  };
  const auto with = [&](const std::string& setting) { return before.with_settings(std::array{setting}, "--set"); };
  EXPECT_EQ(shape_in(with("site.area=5 ac")), shape_in(before));
  EXPECT_NE(shape_in(with("pond.storage.depth=6 ft")), shape_in(before));
  EXPECT_NE(shape_in(with("units=si")), shape_in(before));
  EXPECT_FALSE(with("outfall.to=pond").is_valid());
}

TEST(Workspace, LongWorkTellsOfItsProgressAndCanBeCanceled) {
  const Workspace workspace = in_memory(permit_site + permit +
                                        "calibrate: {at: site, storm: small, observed: {step: 1 h, values: [0, 1, 3, "
                                        "1]}, vary: {site.cn: {min: 60, max: 98}}}\n");
  const std::vector<std::function<void(const Monitor&)>> jobs{
      [&](const Monitor& monitor) { workspace.run({}, monitor); },
      [&](const Monitor& monitor) { workspace.size(monitor); },
      [&](const Monitor& monitor) { workspace.calibrate(monitor); },
      [&](const Monitor& monitor) { workspace.sweep({{"site.cn=80,85,90"}}, monitor); }};
  for (const auto& job : jobs) {
    std::vector<double> fractions;
    std::atomic<int> asked = 0;
    job({[&](double fraction) { fractions.push_back(fraction); }, [&] { return ++asked < 0; }});
    ASSERT_GE(fractions.size(), 2);
    EXPECT_TRUE(std::ranges::is_sorted(fractions) && fractions.front() > 0 && fractions.back() <= 1);
    const int halfway = asked.exchange(0) / 2;
    EXPECT_THROW(job({nullptr, [&] { return ++asked > halfway; }}), Canceled);
    EXPECT_LT(asked, halfway + 20);
  }
}

TEST(Workspace, GivesChartsAsData) {
  const stormgraph::Run run = in_memory(permit_site).run({.series = true});
  const Chart chart = routing_plot(run.scenario(), run.results.storms[1], 2, run.format());
  ASSERT_EQ(chart.panels.size(), 3);
  EXPECT_EQ(chart.panels[2].y_title, "Stage (ft)");
  EXPECT_NEAR(std::ranges::max(chart.panels[2].lines[0].points, {}, &Point::y).y * 0.3048,
              run.results.storms[1].nodes[2].metrics[Metric::PeakStage], 1e-9);
}

TEST(Workspace, DeclaresTheKeysOfAValueWithLabelsUnitsAndDefaults) {
  const Workspace workspace = in_memory(permit_site + permit);
  const auto key_at = [&](const Steps& path, std::string_view name) {
    Declared at = Declared::top(*workspace.project().document.root);
    for (const std::string& step : path) at = at.child(step);
    const Key* key = key_called(*at.form(), name);
    if (key == nullptr) throw std::runtime_error("no such key");
    return *key;
  };
  const Key diameter = key_at({"nodes", "pond", "outlets", "low"}, "diameter");
  EXPECT_EQ(diameter.title(), "Diameter");
  EXPECT_EQ(bare_unit(diameter.type.dimension, UnitSystem::Us), "in");
  const Key tc = key_at({"nodes", "site"}, "tc");
  EXPECT_EQ(tc.title(), "Time of concentration");
  EXPECT_EQ(bare_unit(tc.type.parts.front().dimension, UnitSystem::Si), "min");
  const Key smallest = key_at({"size", "ponds", "pond"}, "min_orifice");
  EXPECT_EQ(bare_unit(smallest.type.dimension, UnitSystem::Si), "mm");
  EXPECT_EQ(smallest.default_in(UnitSystem::Si), "15 mm");
}

TEST(Validation, GivesEachErrorWithItsRangeAndPath) {
  const Outcome outcome = on_scenario(
      "validate",
      "nodes:\n  é: {type: subbasin, area: 1, cn: 101, tc: 5, colour: red}\n  b: {type: reach, method: lag}\n",
      {"--json"});
  EXPECT_EQ(outcome.status, 2);
  const json result = outcome.parsed();
  EXPECT_EQ(result.at("valid"), false);
  json found = json::array();
  for (const json& item : result.at("diagnostics")) {
    EXPECT_EQ(item.at("severity"), "error");
    found.push_back({item.at("code"), item.at("path"), item.at("line"), item.at("column"), item.at("end_column")});
  }
  EXPECT_EQ(
      found,
      json::parse(
          R"([["invalid_value", "é.cn", 2, 36, 39], ["unknown_key", "é", 2, 48, 54], ["missing_key", "b", 3, 6, 32]])"));
}

TEST(Validation, PlacesWarningsAndListsDataFiles) {
  const Folder folder;
  folder.write("data/rain.csv", "time (h),rain (in)\n1,0.5\n2,1.5\n");
  const Outcome outcome = stormgraph(
      {"validate",
       folder.write("site.yaml", replaced(gaged_lot, "5 min", "0.5") + "layout: {lot: [1, 2], gone: [0, 0]}\n"),
       "--json"});
  EXPECT_EQ(outcome.status, 0);
  const json result = outcome.parsed();
  EXPECT_EQ(result.at("valid"), true);
  EXPECT_EQ(result.at("files").at(0).at("file"), "data/rain.csv");
  const json& slip = result.at("diagnostics").at(0);
  EXPECT_EQ(json({slip.at("severity"), slip.at("code"), slip.at("path"), slip.at("line"), slip.at("column")}),
            json({"warning", "unit_slip", "lot.tc", 3, 50}));
  EXPECT_EQ(result.at("diagnostics").at(1).at("path"), "layout.gone");
  EXPECT_EQ(stormgraph({"validate", folder.path("absent.yaml"), "--json"}).parsed().at("diagnostics").at(0).at("code"),
            "missing_file");
}

TEST(Driver, ATrialHasTheResultsAndWarningsOfAFullRun) {
  const Workspace workspace = in_memory(R"(duration: 2 h
nodes:
  spring: {type: inflow, flow: 1 cfs, to: upper}
  upper: {type: pond, storage: {areas: [[100, 500], [104, 500]]}, outlets: {low: {type: orifice, diameter: 8, elevation: 100}}, to: lower}
  lower: {type: pond, storage: {areas: [[99, 2000], [104, 2000]]}}
)");
  const Scenario& scenario = workspace.project().scenario;
  const std::array<std::size_t, 1> lower{2};
  StormResult trial;
  Driver(scenario, lower, lower).run({&trial, 1}, {});
  EXPECT_EQ(trial.nodes[2].metrics[Metric::PeakStage], first_result(workspace.run(), 2, Metric::PeakStage));
  EXPECT_EQ(std::ranges::count(trial.nodes[2].warnings, warn::backwater, &Warning::code), 1);

  Node flood = scenario.nodes[0];
  flood.element = Inflow{Given::always({Curve({{0, 1e308}})})};
  const Replacements replacements{{0, std::make_shared<PreparedNode>(flood)}};
  EXPECT_THROW(Driver(scenario, std::array<std::size_t, 1>{0}, lower).run({&trial, 1}, {.replacements = &replacements}),
               Refusal);
}

}  // namespace
}  // namespace stormgraph::test
