#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include <fmt/core.h>

#include "core/units.hpp"
#include "support/program.hpp"
#include "workspace/workspace.hpp"

namespace stormgraph::test {
namespace {

const std::string printed_chamber = "{width: 52 in, height: 30 in, length: 7 ft, volume: 51.6}";

std::string chamber_site(const std::string& keys) {
  return "nodes: {bed: {type: pond, storage: {shape: chambers, bottom: 100, " + keys + "}}}";
}

/// In ft3, ft2 and ft.
struct BedInFeet {
  explicit BedInFeet(const std::string& keys)
      : storage(Workspace("site.yaml", chamber_site(keys), files_in_memory({}))
                    .project()
                    .scenario.nodes[0]
                    .as<Pond>()
                    ->storage) {}

  double volume(double stage) const { return storage.volume(stage * units::foot) / units::cubic_foot; }
  double area(ContactArea kind) const { return storage.contact_area(kind, storage.top()) / units::square_foot; }

  Storage storage;
};

TEST(Chambers, APrintedBedHoldsItsVolume) {
  const BedInFeet bed("rows: 10, per_row: 10, spacing: 6 in, stone_below: 6 in, stone_above: 6 in, model: " +
                      printed_chamber);
  const double width = 598.0 / 12;
  EXPECT_NEAR(bed.storage.top() / units::foot, 103.5, 1e-9);
  EXPECT_NEAR(bed.volume(103.5), 8119, 0.5);
  EXPECT_NEAR(bed.volume(100.5), 0.4 * 0.5 * 72 * width, 1e-6);
  EXPECT_NEAR(bed.area(ContactArea::Bottom), 72 * width, 1e-6);
  EXPECT_NEAR(bed.area(ContactArea::Wetted), 72 * width + 2 * (72 + width) * 3.5, 1e-6);
}

// The installed volumes that ADS prints: one chamber with its share of the stone, at 40% voids.
TEST(Chambers, EachModelAddsItsPrintedInstalledVolume) {
  const std::map<std::string, double> printed{{"SC-160LP", 15.0}, {"SC-310", 29.3},  {"SC-740", 74.9},
                                              {"DC-780", 78.4},   {"SC-800", 81.0},  {"MC-3500", 175.0},
                                              {"MC-4500", 162.6}, {"MC-7200", 267.3}};
  const std::string listed = stormgraph({"list", "chambers"}).out;
  for (const auto& entry : printed) {
    const auto holds = [&](int rows) {
      return BedInFeet(fmt::format("model: {}, rows: {}, per_row: 1, stone_around: 0", entry.first, rows)).volume(200);
    };
    EXPECT_NEAR(holds(2) - holds(1), entry.second, 0.003 * entry.second) << entry.first;
    EXPECT_THAT(listed, HasSubstr(entry.first));
  }
}

TEST(Chambers, AStageTableShapesTheVolume) {
  const std::string alone = "rows: 1, per_row: 1, porosity: 0, model: ";
  EXPECT_NEAR(BedInFeet(alone + "SC-310").volume(100 + (6 + 8) / 12.0), 10.23, 1e-9);
  const BedInFeet own(alone + "{width: 4, height: 2, length: 8, volume: 40, volumes: [[1, 28], [2, 40]]}");
  EXPECT_NEAR(own.volume(101), 14, 1e-9);
  EXPECT_NEAR(own.volume(102), 34, 1e-9);
}

TEST(Chambers, AScaledArchIsNowhereWiderThanTheChamber) {
  const BedInFeet boxy("rows: 1, per_row: 1, porosity: 0, model: {width: 4, height: 2.5, length: 8, volume: 64}");
  EXPECT_NEAR(boxy.volume(103), 64, 1e-9);
  for (int inch = 0; inch < 30; ++inch)
    EXPECT_LE(boxy.volume(100.5 + (inch + 1) / 12.0) - boxy.volume(100.5 + inch / 12.0), 4 * 8 / 12.0 + 1e-9);
}

TEST(Chambers, LikelyMistakesAreRefusedOrWarnedOf) {
  const auto said = [](const std::string& keys) {
    return on_scenario("validate", chamber_site("rows: 2, per_row: 2, " + keys)).err;
  };
  EXPECT_THAT(said("model: SC-741"), HasSubstr("SC-740"));
  EXPECT_THAT(said("model: {width: 52, height: 30, length: 7, volume: 51.6}"), HasSubstr("check the unit of each"));
  EXPECT_THAT(said("model: {width: 51 in, height: 30 in, length: 7 ft, volume: 74.9}"), HasSubstr("without stone"));
  EXPECT_THAT(said("model: {width: 4, height: 2, length: 8, volume: 40, volumes: [[12, 28], [24, 40]]}"),
              HasSubstr("ends at a depth of 24 ft"));
  EXPECT_THAT(said("model: SC-740, stone_below: 6"), HasSubstr("`stone_below` of 6 ft is unlikely"));
  EXPECT_THAT(said("model: SC-740, contains: {shape: pipe, bottom: 100, diameter: 6 in, length: 5}"),
              HasSubstr("its own stone"));
}

/// Sizes a pond without outlets to hold all of 1 in of rain on this many acres.
json sized_to_hold(double acres, const std::string& storage, const std::string& limits, int status = 0) {
  const Outcome outcome = on_scenario("size",
                                      fmt::format(R"(time_step: 2 min
storms: {{s: {{depth: 1 in, distribution: uniform, duration: 1 h}}}}
nodes:
  roof: {{type: subbasin, method: rational, area: {}, c: 1, tc: 10, to: p}}
  p: {{type: pond, storage: {}}}
criteria: [{{check: overflow_volume, at: p, max: 0}}]
size: {{ponds: {{p: {{max_orifices: 0, {}}}}}}})",
                                                  acres, storage, limits),
                                      {"--json"});
  EXPECT_EQ(outcome.status, status) << outcome.err;
  return outcome.parsed().at("size");
}

const std::string bed_to_size = "{shape: chambers, bottom: 100, rows: 2, per_row: 2, model: " + printed_chamber + "}";

double bed_width(int rows) { return (52 * rows + 6 * (rows - 1) + 24) / 12.0; }
double bed_capacity(int rows, int per_row) {
  return 0.4 * 3.5 * bed_width(rows) * (7 * per_row + 2) + 0.6 * 51.6 * rows * per_row;
}

TEST(ChamberSizing, FindsTheSmallestWholeLayoutThatFits) {
  for (const double acres : {0.2, 0.9, 1.7}) {
    double smallest = never;
    for (int rows = 2; bed_width(rows) <= 36; ++rows) {
      for (int per_row = 2; 7 * per_row + 2 <= 100; ++per_row) {
        if (bed_capacity(rows, per_row) >= acres * acre_inch)
          smallest = std::min(smallest, bed_capacity(rows, per_row));
      }
    }
    const json size = sized_to_hold(acres, bed_to_size, "max_width: 36, max_length: 100");
    EXPECT_NEAR(size.at("objective"), smallest, 1e-6) << acres;
    EXPECT_NEAR(bed_capacity(size.at("values").at("p.storage.rows"), size.at("values").at("p.storage.per_row")),
                smallest, 1e-6);
  }
}

TEST(ChamberSizing, WithoutLimitsTheBedIsCompact) {
  const json size = sized_to_hold(3, bed_to_size, "");
  const int rows = size.at("values").at("p.storage.rows");
  const int per_row = size.at("values").at("p.storage.per_row");
  EXPECT_LT(std::abs(std::log(bed_width(rows) / (7 * per_row + 2))), std::log(4));
  EXPECT_LT(size.at("objective"), 1.02 * 3 * acre_inch);
}

TEST(ChamberSizing, SaysWhenTheSiteIsTooSmall) {
  const json size = sized_to_hold(3, bed_to_size, "max_width: 20, max_length: 50", 1);
  EXPECT_THAT(size.at("reasons").dump(), HasSubstr("with 3 by 6 chambers, is the largest that fits"));
}

std::string layer(double bottom, double length, double width, const std::string& rest) {
  return fmt::format("{{shape: trapezoid, bottom: {}, depth: 1, length: {}, width: {}, {}}}", bottom, length, width,
                     rest);
}

TEST(LayerSizing, ARainGardensLayersAreScaledTogether) {
  const json size = sized_to_hold(0.5,
                                  "[" + layer(102, 20, 10, "side_slope: 3") + ", " +
                                      layer(100, 20, 5, "side_slope: 0, porosity: 0.4") + ", " +
                                      layer(101, 20, 10, "side_slope: 0, porosity: 0.25") + "]",
                                  "");
  // With w the width: 0.4 w^2 of stone, 0.25 x 2 w^2 of soil, and 2 w^2 + 9 w + 12 of ponding.
  const double width = (-9 + std::sqrt(81 + 4 * 2.9 * (0.5 * acre_inch - 12))) / (2 * 2.9);
  const json& values = size.at("values");
  EXPECT_NEAR(values.at("p.storage.0.width"), width + 0.05, 0.06);
  EXPECT_EQ(values.at("p.storage.2.width"), values.at("p.storage.0.width"));
  EXPECT_NEAR(values.at("p.storage.1.width"), width / 2, 0.1);
  for (const std::string part : {"1", "2"})
    EXPECT_EQ(values.at("p.storage." + part + ".length"), values.at("p.storage.0.length"));
}

TEST(LayerSizing, ALayerOnSlopingSidesStaysOnThemAndWithinTheLimits) {
  const std::string garden =
      "[" + layer(100, 20, 10, "side_slope: 2, porosity: 0.3") + ", " + layer(101, 24, 14, "side_slope: 3") + "]";
  const json values = sized_to_hold(0.5, garden, "").at("values");
  for (const std::string side : {"length", "width"})
    EXPECT_NEAR(values.at("p.storage.1." + side), values.at("p.storage.0." + side).get<double>() + 4, 1e-9);
  EXPECT_NEAR(sized_to_hold(0.5, garden, "max_width: 20", 1).at("values").at("p.storage.1.width"), 20, 1e-9);
}

TEST(LayerSizing, LayersAroundAnUnderdrainGrowInLength) {
  const std::string drain = "contains: {shape: pipe, bottom: 100, diameter: 6 in, length: 18}";
  const json values = sized_to_hold(0.2,
                                    "[" + layer(100, 20, 10, "side_slope: 0, porosity: 0.4, " + drain) + ", " +
                                        layer(101, 20, 10, "side_slope: 0") + "]",
                                    "")
                          .at("values");
  const double in_pipe = 0.6 * std::numbers::pi / 16;  // ft3 more in each ft than stone holds
  const double length = (0.2 * acre_inch + 2 * in_pipe) / (14 + in_pipe);
  EXPECT_NEAR(values.at("p.storage.1.length"), length + 0.05, 0.051);
  EXPECT_EQ(values.at("p.storage.0.length"), values.at("p.storage.1.length"));
  EXPECT_NEAR(values.at("p.storage.0.contains.length"), values.at("p.storage.0.length").get<double>() - 2, 1e-9);
}

}  // namespace
}  // namespace stormgraph::test
