#include <cmath>

#include <fmt/format.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include "pond/outlets/culvert_inlets.hpp"
#include "pond/structure.hpp"
#include "support/program.hpp"
#include "workspace/workspace.hpp"

namespace stormgraph::test {
namespace {

int whole_from(int low, int high) { return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1)); }
double evenly(double low, double high) { return std::lerp(low, high, whole_from(0, 1000) / 1000.0); }
double by_ratio(double low, double high) { return std::exp(evenly(std::log(low), std::log(high))); }

/// Fails the test if the property does not hold for every one of the same seeded cases.
void holds(int cases, const std::function<void()>& property) {
  rc::detail::TestParams parameters;
  parameters.seed = 1975;
  parameters.maxSuccess = cases;
  parameters.disableShrinking = true;
  rc::detail::TestListenerAdapter silent;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters, silent);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
}

std::string any_culvert(double elevation) {
  const CulvertInlet& inlet =
      culvert_inlets()[static_cast<std::size_t>(whole_from(0, static_cast<int>(culvert_inlets().size()) - 1))];
  const std::string size = inlet.round ? fmt::format("diameter: {}", evenly(6, 40))
                                       : fmt::format("width: {} ft, height: {} ft", evenly(0.5, 6), evenly(0.5, 3));
  return fmt::format("type: culvert, {}, elevation: {}, length: {}, slope: {}, n: {}, inlet: {}", size, elevation,
                     by_ratio(5, 500), whole_from(0, 3) == 0 ? 0 : by_ratio(0.001, 0.3), evenly(0.01, 0.03),
                     inlet.name);
}

std::string any_gravity_outlet() {
  const double z = evenly(0, 4);
  const std::vector<std::string> kinds{
      fmt::format("type: orifice, diameter: {}, elevation: {}", by_ratio(0.5, 30), z),
      fmt::format("type: orifice, width: {} in, height: {} in, elevation: {}", evenly(1, 40), evenly(1, 20), z),
      fmt::format("type: orifice, orientation: horizontal, diameter: {}, elevation: {}", by_ratio(0.5, 30), z),
      fmt::format("type: riser, diameter: {}, elevation: {}", evenly(6, 60), z),
      fmt::format("type: grate, area: {}, perimeter: {}, elevation: {}", evenly(0.2, 9), evenly(2, 16), z),
      fmt::format("type: weir, length: {}, contractions: {}, side_slope: {}, elevation: {}", by_ratio(0.1, 30),
                  whole_from(0, 2), whole_from(0, 1) * 3, z),
      fmt::format("type: weir, length: {}, breadth: {}, elevation: {}", evenly(1, 30), by_ratio(0.3, 20), z),
      fmt::format("type: weir, length: {}, height: {}, contractions: {}, elevation: {}", by_ratio(0.05, 5),
                  by_ratio(0.05, 4), whole_from(0, 2), z),
      fmt::format("type: v_notch, angle: {}, elevation: {}", evenly(10, 150), z),
      fmt::format("type: sutro, width: {} in, height: {} in, elevation: {}", evenly(2, 30), evenly(1, 10), z),
      fmt::format("type: rating, table: [[{}, 0], [5, {}], [6, 30]]", z, evenly(0, 30)),
      any_culvert(z)};
  return kinds[whole_from(0, static_cast<int>(kinds.size()) - 1)];
}

std::string any_structure() {
  const bool has_barrel = whole_from(0, 1) == 0;
  std::string outlets = has_barrel ? fmt::format("barrel: {{{}}}, ", any_culvert(evenly(-2, 1))) : "";
  for (int i = whole_from(1, 3); i > 0; --i)
    outlets += fmt::format("o{}: {{{}{}}}, ", i, any_gravity_outlet(), has_barrel ? ", through: barrel" : "");
  return outlets;
}

std::string any_pond() {
  const std::array shapes{
      fmt::format("{{shape: trapezoid, bottom: 0, depth: 6, length: {}, width: 10, side_slope: {}}}", by_ratio(1, 900),
                  whole_from(0, 3)),
      fmt::format("{{shape: pipe, bottom: 0, diameter: 6 ft, length: {}}}", by_ratio(5, 900)),
      fmt::format("{{areas: [[0, 0], [2, {}], [6, 9000]]}}", by_ratio(10, 9000))};
  const std::array<std::string, 4> extras{"", "", "soil: {type: infiltration, rate: 3, area: wetted}",
                                          "pump: {type: pump, flow: 1, start: 3, stop: 1}"};
  const std::array<std::string, 5> levels{"", "", ", initial_stage: 2", ", tailwater: 1.5",
                                          ", tailwater: {step: 1 h, values: [0, 4, 1]}"};
  return fmt::format("type: pond, storage: {}, outlets: {{{}{}}}{}", shapes.at(whole_from(0, 2)), any_structure(),
                     extras.at(whole_from(0, 3)), levels.at(whole_from(0, 4)));
}

/// Nodes drain only to later ones, so there are no loops.
std::string any_node(int index, int count) {
  const auto later = [&] { return fmt::format("n{}", whole_from(index + 1, count - 1)); };
  const std::string to = index + 1 < count ? ", to: " + later() : "";
  const std::string channel = fmt::format(
      "length: {}, slope: {}, n: 0.02, section: {}", by_ratio(10, 9000), by_ratio(0.001, 0.1),
      whole_from(0, 1) == 0 ? "{shape: pipe, diameter: 18}" : "{shape: trapezoid, width: 2, side_slope: 2, depth: 2}");
  switch (whole_from(0, to.empty() ? 6 : 8)) {
    case 0:
      return "type: reach, " + channel + to;
    case 1:
      return "type: reach, method: muskingum_cunge, " + channel + to;
    case 2:
      return fmt::format("type: reach, method: muskingum, k: {} min, x: {}{}", by_ratio(0.5, 200), evenly(0, 0.5), to);
    case 3:
      return fmt::format("type: reach, method: lag, lag: {} min{}", by_ratio(0.5, 200), to);
    case 4:
      return fmt::format("type: inflow, flow: {{step: {} min, values: [1, {}, 2, 0]}}{}", evenly(1, 60), evenly(0, 9),
                         to);
    case 5:
    case 6:
      return any_pond() + to;
    case 7:
      return fmt::format("type: diversion, threshold: {}, divert_to: {}{}", evenly(0, 4), later(), to);
    default:
      return "type: junction" + to;
  }
}

struct RandomSite {
  std::string head;
  Words nodes;

  std::string text() const { return fmt::format("{}nodes:\n{}", head, fmt::join(nodes, "")); }
};

RandomSite any_site() {
  const std::array<std::string, 3> methods{"sbuh", "nrcs", "clark, storage_coefficient: 9 min"};
  const bool drains = whole_from(0, 3) == 0;
  RandomSite site{
      fmt::format("time_step: {} min\n{}storms: {{s: {{depth: {}, distribution: huff-2, duration: 3 h}}}}\n",
                  drains ? 30 : whole_from(2, 15), drains ? "" : fmt::format("duration: {} h\n", whole_from(1, 9)),
                  evenly(0.2, 6))};
  const int count = whole_from(1, 6);
  for (int i = 0; i < count; ++i) {
    site.nodes.push_back(fmt::format("  n{}: {{{}}}\n", i, any_node(i, count)));
    site.nodes.push_back(fmt::format("  s{}: {{type: subbasin, area: {}, cn: {}, tc: {}, method: {}, to: n{}}}\n", i,
                                     by_ratio(0.1, 20), whole_from(50, 100), by_ratio(1, 90),
                                     methods.at(whole_from(0, 2)), whole_from(0, count - 1)));
  }
  return site;
}

TEST(Properties, VolumeIsKeptAndNoFlowIsNegative) {
  holds(150, [] {
    const std::string text = any_site().text();
    RC_LOG(text);
    const json storm = run_json(text).at("storms").at("s");
    RC_ASSERT(storm.at("continuity_error").get<double>() < 1e-8);
    RC_ASSERT(!storm.at("nodes").empty());
    for (const json& node : storm.at("nodes")) {
      RC_ASSERT(std::ranges::min(numbers(node.at("series").at("flow"))) >= 0);
      if (node.at("type") == "reach")
        RC_ASSERT(node.at("peak_flow").get<double>() <= node.at("peak_inflow").get<double>() * (1 + 1e-9));
    }
  });
}

TEST(Properties, NeitherNodeOrderNorAnUnconnectedNodeChangesAResult) {
  holds(40, [] {
    RandomSite site = any_site();
    const json before = run_json(site.text()).at("storms").at("s").at("nodes");
    site.nodes.emplace_back(
        "  apart: {type: pond, initial_stage: 5, storage: {volumes: [[0, 0], [6, 1e5]]}, outlets: {o: {type: orifice, "
        "diameter: 1, elevation: 0}}}\n");
    for (std::size_t i = 1; i < site.nodes.size(); ++i)
      std::swap(site.nodes[i], site.nodes[whole_from(0, static_cast<int>(i))]);
    RC_LOG(site.text());
    json after = run_json(site.text()).at("storms").at("s").at("nodes");
    after.erase("apart");
    RC_ASSERT(before.dump() == after.dump());
  });
}

/// Halves towards the steeper side. A jump keeps its size; anything continuous fades.
double narrowest_rise(const std::function<double(double)>& flow, double low, double high) {
  while (high - low > 1e-12) {
    const double middle = (low + high) / 2;
    (std::abs(flow(middle) - flow(low)) > std::abs(flow(high) - flow(middle)) ? high : low) = middle;
  }
  return std::abs(flow(high) - flow(low));
}

void assert_rises_without_jumps(const std::function<double(double)>& flow, double scale) {
  constexpr int points = 120;
  constexpr double span = 3;  // m
  for (int i = 0; i < points; ++i) {
    const double low = span * i / points;
    const double high = span * (i + 1) / points;
    RC_ASSERT(flow(high) >= flow(low) - 1e-9 * scale);
    if (i % 3 == 0) RC_ASSERT(narrowest_rise(flow, low, low + 3 * span / points) < 1e-3 * scale);
  }
}

TEST(Properties, RatingsAreContinuousRiseWithHeadwaterAndFallWithTailwater) {
  holds(150, [] {
    const std::string text = fmt::format(
        "nodes: {{p: {{type: pond, storage: {{volumes: [[0, 0], [12, 1000]]}}, through_method: {}, outlets: {{{}}}}}}}",
        whole_from(0, 2) == 0 ? "lesser" : "balanced", any_structure());
    RC_LOG(text);
    const Project project = Workspace("site.yaml", text, read_from_disk).project();
    const Pond& pond = *project.scenario.nodes[0].as<Pond>();
    const Structure structure(pond);
    std::vector<double> flows(pond.outlets.size());
    const auto flow = [&](double headwater, double tailwater) {
      return structure.flows_at(headwater, {std::vector(flows.size(), tailwater), std::vector<bool>(flows.size())},
                                flows);
    };
    const double tailwater = whole_from(0, 1) == 0 ? free_discharge : evenly(0, 2);
    const double headwater = evenly(0.1, 2.5);
    const double scale = flow(3, free_discharge);
    assert_rises_without_jumps([&](double level) { return flow(level, tailwater); }, scale);
    assert_rises_without_jumps([&](double level) { return -flow(headwater, level - 0.4); }, scale);
  });
}

}  // namespace
}  // namespace stormgraph::test
