#include <cmath>
#include <numbers>

#include <fmt/core.h>

#include "support/program.hpp"

namespace stormgraph::test {
namespace {

const double root_2g = std::sqrt(2 * 32.174);
using std::numbers::pi;

/// A lake too large to fall, at this stage.
json lake_with(const std::string& outlets, double stage, const std::string& more = "") {
  return node_of(run_json(fmt::format(R"(
duration: 1 min
nodes:
  lake:
    type: pond
    storage: {{shape: trapezoid, bottom: 0, depth: 20, length: 1e5, width: 1e5, side_slope: 0}}
    initial_stage: {}
    outlets: {{{}}}
    {})",
                                      stage, outlets, more)),
                 "lake");
}

double flow_through(const std::string& outlet, double head, const std::string& more = "") {
  return lake_with("o: {elevation: 0, " + outlet + "}", head, more).at("peak_flow");
}

/// A 1-foot round orifice in thin strips.
double strips_of_circle(double head, double tailwater) {
  constexpr int strips = 20'000;
  const double height = std::min(head, 1.0) / strips;
  double flow = 0;
  for (int i = 0; i < strips; ++i) {
    const double y = (i + 0.5) * height;
    flow += 0.62 * 2 * std::sqrt(y * (1 - y)) * height * root_2g * std::sqrt(head - std::max(y, tailwater));
  }
  return flow;
}

TEST(Outlets, RoundOrificeIsIntegratedOverItsOpening) {
  for (const double head : {0.05, 0.5, 0.99, 1.0, 1.01, 2.9, 3.1, 15.0}) {
    for (const double tailwater : {0.0, 0.4 * head, 0.95 * head}) {
      EXPECT_NEAR(flow_through("type: orifice, diameter: 12", head, fmt::format("tailwater: {}", tailwater)) /
                      strips_of_circle(head, tailwater),
                  1, 2e-5)
          << head << " " << tailwater;
    }
  }
}

TEST(Outlets, EachFollowsItsEquation) {
  struct Example {
    std::string outlet;
    double head;
    double flow;
  };
  const std::vector<Example> examples{
      {"type: orifice, width: 2 ft, height: 6 in, count: 3", 2,
       3 * 0.62 * root_2g * 2 * 2 / 3 * (std::pow(2, 1.5) - std::pow(1.5, 1.5))},
      {"type: orifice, diameter: 12, orientation: horizontal", 0.1, 3.1 * pi * std::pow(0.1, 1.5)},
      {"type: orifice, diameter: 12, orientation: horizontal", 4, 0.62 * pi / 4 * root_2g * 2},
      {"type: riser, diameter: 24", 0.25, 3.1 * 2 * pi / 8},
      {"type: riser, diameter: 24", 4, 0.6 * pi * root_2g * 2},
      {"type: grate, area: 1.5, perimeter: 8", 0.04, 3.1 * 8 * 0.008},
      {"type: grate, area: 1.5, perimeter: 8", 1, 0.6 * 1.5 * root_2g},
      {"type: weir, length: 5", 4, 3.33 * 5 * 8},
      {"type: weir, length: 5, contractions: 2", 4, 3.33 * 4.2 * 8},
      {"type: weir, length: 1, contractions: 2", 4, 3.33 * 0.5 * 8},
      {"type: weir, length: 5, side_slope: 2, coefficient: 3", 4, 3 * (5 + 0.8 * 2 * 4) * 8},
      {"type: weir, length: 0.5, height: 3", 1, 3.33 * 0.5},
      {"type: weir, length: 0.5, height: 3", 4, 3.33 * 0.5 * (8 - 1)},
      {"type: weir, length: 10, breadth: 5", 1, 26.8},  // Brater and King's table
      {"type: weir, length: 10, breadth: 1.25", 1, 10 * (2.98 + 2.75) / 2},
      {"type: v_notch, angle: 90", 4, 2.5 * 32},
      {"type: sutro, width: 2 ft, height: 3 in", 2, 0.62 * 2 * root_2g * 0.5 * (2 - 0.25 / 3)},
      // HDS-5 equations A.3 and A.2, worked backwards from Q / (A sqrt(D)) = 6 and 2.
      {"type: culvert, width: 4 ft, height: 4 ft, length: 30, slope: 0.05, n: 0.012, inlet: box-flared-wingwalls",
       4 * (0.0347 * 36 + 0.81 - 0.025), 6 * 16 * 2},
      {"type: culvert, width: 4 ft, height: 4 ft, length: 30, slope: 0.05, n: 0.012, inlet: box-headwall-chamfered",
       4 * 0.515 * std::pow(2, 0.667), 2 * 16 * 2},
  };
  for (const Example& example : examples)
    EXPECT_NEAR(flow_through(example.outlet, example.head) / example.flow, 1, 1e-6) << example.outlet;
}

TEST(Outlets, ANotchAndTheWallThatItIsCutInCountNoWaterTwice) {
  // 1 ft of the crest is under 4 ft of water, and the other 4 ft are under 1 ft.
  const json lake = lake_with(
      "wall: {type: weir, length: 5, elevation: 3}, notch: {type: weir, length: 1, height: 3, elevation: 0}", 4);
  EXPECT_NEAR(lake.at("peak_flow"), 3.33 * (1 * 8 + 4 * 1), 1e-4);
}

TEST(Outlets, ANotchThatReachesAboveItsRiserIsDoubted) {
  const auto doubts = [](double height) {
    return warnings_of(run_json(fmt::format(R"(
nodes:
  pond:
    type: pond
    storage: {{areas: [[0, 100], [6, 100]]}}
    outlets: {{riser: {{type: riser, diameter: 18, elevation: 5}}, slot: {{type: weir, length: 1, elevation: 4, height: {}}}}})",
                                            height)),
                       "notch_height");
  };
  EXPECT_THAT(doubts(1.5), HasSubstr("counted twice"));
  EXPECT_EQ(doubts(1), "");
}

TEST(Outlets, ASubmergedWeirFollowsVillemonte) {
  EXPECT_NEAR(flow_through("type: weir, length: 5", 4, "tailwater: 1"), 3.33 * 5 * 8 * std::pow(1 - 1.0 / 8, 0.385),
              1e-4);
}

TEST(Outlets, AFlatCulvertFlowsBeforeItIsHalfFull) {
  EXPECT_GT(
      flow_through("type: culvert, diameter: 24, length: 50, slope: 0, n: 0.013, inlet: concrete-square-headwall", 0.5),
      0.3);
}

TEST(Outlets, TwoOrificesInSeriesShareTheHead) {
  // Each passes C A sqrt(2g x its own head), so together they act as one of area 1 / sqrt(1/A1^2 + 1/A2^2).
  const std::string outlets =
      "a: {type: orifice, diameter: 6, elevation: 0, through: b}, b: {type: orifice, diameter: 4, elevation: 0, "
      "orientation: horizontal}";
  const double barrel_area = pi / 36;
  EXPECT_NEAR(lake_with(outlets, 9).at("peak_flow"), 0.62 * root_2g * 3 / std::hypot(16 / pi, 1 / barrel_area), 1e-6);
  EXPECT_NEAR(lake_with(outlets, 9, "through_method: lesser").at("peak_flow"), 0.62 * root_2g * 3 * barrel_area, 1e-6);
}

TEST(Outlets, FeedersNeverPassMoreThanTheirBarrel) {
  const std::string barrel =
      "type: culvert, diameter: 12, length: 50, slope: 0.01, n: 0.013, inlet: concrete-square-headwall";
  const std::string outlets =
      "a: {type: orifice, diameter: 8, elevation: 1, count: 2, through: pipe}, g: {type: grate, area: 4, perimeter: "
      "10, elevation: 3, through: pipe}, pipe: {elevation: 0, " +
      barrel + "}";
  for (const std::string method : {"balanced", "lesser"}) {
    EXPECT_EQ(lake_with(outlets, 0.9, "through_method: " + method).at("peak_flow"), 0);
    for (const double stage : {1.5, 3.05, 4.0, 9.0}) {
      const json lake = lake_with(outlets, stage, "through_method: " + method);
      const auto peak = [&](const std::string& name) {
        return lake.at("outlets").at(name).at("peak_flow").get<double>();
      };
      EXPECT_LE(lake.at("peak_flow"), flow_through(barrel, stage) + 1e-9);
      EXPECT_NEAR(peak("a") + peak("g"), peak("pipe"), 1e-6);
    }
    EXPECT_NEAR(
        lake_with(outlets, 9, "through_method: " + method).at("peak_flow").get<double>() / flow_through(barrel, 9), 1,
        0.02);
  }
}

TEST(Outlets, ASpillwayGoesToItsOwnNode) {
  const json results = run_json(R"(
nodes:
  in: {type: inflow, flow: 13.33, to: pond}
  pond:
    type: pond
    storage: {volumes: [[0, 0], [5, 50000]]}
    outlets:
      low: {type: rating, table: [[0, 0], [1, 10], [5, 10]]}
      spillway: {type: weir, length: 1, elevation: 2, to: elsewhere}
    to: creek
  creek: {type: junction}
  elsewhere: {type: junction})");
  EXPECT_NEAR(node_of(results, "creek").at("peak_flow"), 10, 1e-9);
  EXPECT_NEAR(node_of(results, "elsewhere").at("peak_flow"), 3.33, 1e-3);
  EXPECT_NEAR(node_of(results, "pond").at("peak_flow"), 13.33, 1e-3);
  EXPECT_NEAR(node_of(results, "pond").at("peak_stage"), 3, 1e-3);
  EXPECT_EQ(node_of(results, "pond").at("outlets").at("spillway").at("volume"),
            node_of(results, "elsewhere").at("volume"));
}

}  // namespace
}  // namespace stormgraph::test
