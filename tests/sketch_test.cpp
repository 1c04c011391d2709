#include <array>
#include <cmath>

#include <gtest/gtest.h>

#include "design/linear_model.hpp"
#include "network/abridgment.hpp"
#include "routing/pool_table.hpp"

namespace stormgraph::test {
namespace {

/// A year of hours, dry but for one triangular storm of 24 hours on day 100.
Supply one_storm_in_a_year() {
  Supply whole{{3600, 8760}};
  Series flow(whole.clock.ordinates());
  for (std::size_t hour = 0; hour <= 24; ++hour) flow[2400 + hour] = 12 - std::abs(static_cast<double>(hour) - 12);
  whole.inflows[0] = {{flow}};
  return whole;
}

TEST(Sketch, UnevenStepsSkipDrySpellsAndKeepTheStorm) {
  const Supply whole = one_storm_in_a_year();
  const Abridgment abridgment(100, false);
  const Supply& abridged = abridgment.of(whole, whole.clock.end());
  const Series& flow = abridged.inflows.at(0).front().flow;
  EXPECT_LT(abridged.clock.steps, 200);
  EXPECT_EQ(abridged.clock.end(), whole.clock.end());
  EXPECT_EQ(largest(flow), 12);
  EXPECT_NEAR(volume_of(flow, abridged.clock), 12 * 12 * 3600, 1e-6);
}

TEST(Sketch, EvenStepsKeepTheVolume) {
  const Supply whole = one_storm_in_a_year();
  const Abridgment abridgment(100, true);
  const Supply& abridged = abridgment.of(whole, whole.clock.end());
  EXPECT_EQ(abridged.clock.step, 7 * 3600);  // a hundredth of 30 days
  EXPECT_NEAR(volume_of(abridged.inflows.at(0).front().flow, abridged.clock), 12 * 12 * 3600, 1e-6);
}

TEST(Sketch, ALinearReservoirLagsARampByItsConstantOnAnySteps) {
  // With S = K O and I = t, the outflow is t - K once the start has died away. The steps are from K / 2 to 20 K.
  constexpr double constant = 100;
  const PoolTable table(std::array{0.0, 1e6}, 1, std::nullopt, [](double stage, std::span<double> flows) {
    return PoolTable::Row{stage, constant * stage, flows[0] = stage};
  });
  UnevenSteps steps{{0}};
  for (int i = 0; i < 30; ++i) steps.times.push_back(steps.times.back() + std::array{50, 150, 2000}.at(i % 3));
  const PoolHistory history = table.route(steps.times, {50, 30, &steps}, table.at_stage(0));
  for (std::size_t i = 3; i <= 30; ++i) EXPECT_NEAR(history.channels[0][i], steps.times[i] - constant, 1e-6);
}

TEST(Sketch, AStepFollowsTheLimitThatItMeets) {
  // Minimize x + y + |d|^2 / 2 where x >= -0.25: y goes to -1, and x stops at its limit.
  LinearModel model({0, -0.25}, 2);
  model.set_slopes(0, 1, std::array{1.0, -1.25});
  model.set_slopes(1, 1, std::array{1.0, -0.25});
  const std::vector<double> step = model.best_step({{-5, -5}, {5, 5}}, 3, 1);
  EXPECT_NEAR(step[0], -0.25, 1e-9);
  EXPECT_NEAR(step[1], -1, 1e-9);
}

}  // namespace
}  // namespace stormgraph::test
