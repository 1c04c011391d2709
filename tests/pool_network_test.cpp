#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>

#include "network/limits.hpp"
#include "routing/network_router.hpp"
#include "routing/sparse_system.hpp"
#include "support/vaults.hpp"

namespace stormgraph::test {
namespace {

/// Vaults from a manhole to a lake, all connected, some in rings, and with no way out.
struct ClosedNetwork {
  std::vector<double> areas;
  std::vector<double> stages;
  std::string text;

  explicit ClosedNetwork(unsigned seed) {
    std::mt19937 random(seed);
    const auto pick = [&](const auto& options) { return options.at(random() % options.size()); };
    const std::size_t count = 2 + random() % 7;
    text = fmt::format("backwater: true\nduration: 24 h\ntime_step: {} min\nnodes:\n", pick(std::array{2, 6, 15}));
    const Words kinds{
        "orifice, diameter: 8", "orifice, diameter: 48",
        "weir, length: 30",     "v_notch, angle: 90",
        "riser, diameter: 24",  "culvert, diameter: 18, length: 80, slope: 0.5%, n: 0.013, inlet: metal-projecting"};
    for (std::size_t i = 0; i < count; ++i) {
      areas.push_back(pick(std::array{12.0, 12.0, 400.0, 5000.0, 20000.0}));
      stages.push_back(102 + static_cast<double>(random() % 600) / 100);
      std::string outlets;
      const auto link_to = [&](const std::string& name, std::size_t other) {
        outlets += fmt::format("{}: {{type: {}, elevation: {}, to: p{}}}, ", name, pick(kinds),
                               100.5 + static_cast<double>(random() % 10) / 10, other);
      };
      if (i > 0) link_to("tree", random() % i);
      if (random() % 3 == 0) link_to("ring", (i + 1 + random() % (count - 1)) % count);
      text += vault(fmt::format("p{}", i), areas.back(),
                    fmt::format("initial_stage: {}, outlets: {{{}}}", stages.back(), outlets));
    }
  }
};

// Water that only runs downhill never raises the highest level or lowers the lowest, and always loses energy. An
// oscillation would do the opposite on every other step.
TEST(LinkedPonds, RandomNetworksConserveWaterNeverOscillateAndComeToOneLevel) {
  for (unsigned seed = 1; seed <= 40; ++seed) {
    const ClosedNetwork network(seed);
    SCOPED_TRACE(network.text);
    const json results = run_json(network.text);
    EXPECT_LT(continuity_of(results), 1e-9);
    const double whole_area = std::accumulate(network.areas.begin(), network.areas.end(), 0.0);
    const double level =
        std::inner_product(network.areas.begin(), network.areas.end(), network.stages.begin(), 0.0) / whole_area;
    std::vector<std::vector<double>> stages;
    for (std::size_t i = 0; i < network.areas.size(); ++i)
      stages.push_back(series_of(results, fmt::format("p{}", i), "stage"));

    std::array<double, 3> before{never, never, never};
    for (std::size_t step = 0; step < stages[0].size(); ++step) {
      std::array<double, 3> now{};  // above the level, below it, and the root mean square from it
      for (std::size_t i = 0; i < stages.size(); ++i) {
        const double off = stages[i][step] - level;
        now = {std::max(now[0], off), std::max(now[1], -off), now[2] + network.areas[i] * off * off / whole_area};
      }
      now[2] = std::sqrt(now[2]);
      constexpr double solver_tolerance = 0.003;  // ft, in all and not by the step
      for (std::size_t k = 0; k < now.size(); ++k) {
        ASSERT_LE(now.at(k), before.at(k) + solver_tolerance) << step;
        before.at(k) = std::min(before.at(k), now.at(k));
      }
    }
    for (const std::vector<double>& stage : stages) EXPECT_NEAR(stage.back(), level, 1e-5);
  }
}

TEST(LinkedPonds, TheSparseSystemSolvesAGridWithRings) {
  constexpr std::size_t side = 5;
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (std::size_t i = 0; i < side * side; ++i) {
    if (i % side > 0) edges.emplace_back(i, i - 1);
    if (i >= side) edges.emplace_back(i, i - side);
  }
  SparseSystem system(side * side, edges);
  Series coefficients(system.slots());
  Series values(side * side);
  const auto add = [&](std::size_t row, std::size_t column, double coefficient) {
    coefficients[system.slot(row, column)] += coefficient;
    values[row] += coefficient * static_cast<double>(column);  // so that each unknown is its own number
  };
  for (std::size_t i = 0; i < values.size(); ++i) add(i, i, 13);
  for (const auto& [a, b] : edges) {
    add(a, b, -1);
    add(b, a, -2 - static_cast<double>(a % 2));
  }
  system.factor(coefficients);
  system.solve(values);
  for (std::size_t i = 0; i < values.size(); ++i) EXPECT_NEAR(values[i], static_cast<double>(i), 1e-12);
}

TEST(LinkedPonds, AStepThatCannotBeSolvedNamesItsPoolsAndItsTime) {
  // Filling at 0.01 m/s, it comes to an outlet that has no flow to give after 100 s.
  const PoolNetwork network{{{0, 5, 0, [](double stage) { return 100 * stage; }, Series(4, 1)}},
                            {{.flow = [](double, double) { return std::nan(""); }, .sill = 1}}};
  try {
    route_network(network, {60, 3});
    FAIL();
  } catch (const UnsolvedStep& failure) {
    EXPECT_EQ(failure.pools(), std::vector<std::size_t>{0});
    EXPECT_NEAR(failure.time(), 100, 0.01);
  }
  EXPECT_EQ(unsolved({"east", "west"}, 100).message().terms, (std::vector<Term>{"east, west", measure::time(100)}));
}

}  // namespace
}  // namespace stormgraph::test
