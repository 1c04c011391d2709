#include "bench/sizing.hpp"

#include <fstream>
#include <sstream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "bench/timing.hpp"
#include "bench/watershed.hpp"

namespace stormgraph::bench {
namespace {

std::string written(const std::string& name, const std::string& text) {
  std::string file = scratch_file(name);
  std::ofstream(file) << text;
  return file;
}

struct SizingCost {
  ProcessCost cost;
  double storage = 0;  // ft3
};

SizingCost time_size(const std::string& program, const std::string& file) {
  const ProcessCost cost = test::run_process({program, "size", file, "--json"}, scratch_file("size.log"));
  return {cost, results_in(scratch_file("size.log")).at("size").at("objective")};
}

/// The ponds are sized together, to hold their common outfall to a release rate in each of three storms.
std::string ponds_together(int ponds, const std::string& limits) {
  std::ostringstream text;
  write_scenario({.sites = ponds, .storms = 3, .step = 300}, text);
  text << "criteria:\n"
          "  - {check: peak_flow, at: j0, storms: [storm-0], max: 0.25 cfs/ac}\n"
          "  - {check: peak_flow, at: j0, storms: [storm-1], max: 0.03 cfs/ac}\n"
          "  - {check: peak_flow, at: j0, storms: [storm-2], max: 0.1 cfs/ac}\n";
  for (int pond = 0; pond < ponds; ++pond) text << fmt::format("  - {{check: freeboard, at: p{}, min: 1 ft}}\n", pond);
  text << "size:\n  ponds:\n";
  for (int pond = 0; pond < ponds; ++pond) text << fmt::format("    p{}: {{{}}}\n", pond, limits);
  return written("ponds-together.yaml", text.str());
}

std::string linked_lake() {
  std::ostringstream text;
  text << std::ifstream(STORMGRAPH_SOURCE_DIR "/scenarios/linked_lakes.yaml").rdbuf()
       << "size: {ponds: {main-lake: {}}}\n";
  return written("linked-lake.yaml", text.str());
}

std::string vault_under_record(int years, int minutes) {
  std::ostringstream rain;
  write_rain_record(years, rain);
  return written("durations.yaml", fmt::format(R"(time_step: {} min
storms:
  record:
    rain: {{file: '{}'}}
    evaporation: {{monthly: [0.6, 0.7, 1.3, 2, 3, 3.6, 4.2, 3.7, 2.4, 1.1, 0.5, 0.4]}}
nodes:
  forest: {{type: subbasin, method: hspf, area: 8 ac, land: till-forest-flat}}
  site:
    type: subbasin
    method: hspf
    areas: [{{area: 5 ac, land: impervious-flat}}, {{area: 3 ac, land: till-lawn-flat}}]
    to: vault
  vault:
    type: pond
    storage: {{shape: trapezoid, bottom: 0, depth: 7, length: 600, width: 300, side_slope: 0}}
    outlets:
      low: {{type: orifice, diameter: 1, elevation: 0}}
      riser: {{type: riser, diameter: 18, elevation: 6}}
criteria:
  - {{check: flow_duration, at: vault, range: [0.5 Q2, Q2], max: {{node: forest}}}}
  - {{check: flow_duration, at: vault, range: [Q2, Q50], max: {{node: forest, factor: 1.1}}}}
size: {{ponds: {{vault: {{max_orifices: 3}}}}}}
)",
                                               minutes, written("record.csv", rain.str())));
}

void time_one(const std::string& label, const std::string& file, const char* earlier = nullptr) {
  const SizingCost now = time_size(STORMGRAPH_PROGRAM, file);
  std::string remark = fmt::format("{:.0f} ft3", now.storage);
  if (earlier != nullptr) {
    const SizingCost before = time_size(earlier, file);
    remark += fmt::format(" ({:+.1f}%), {:.1f} times as fast", 100 * (now.storage / before.storage - 1),
                          before.cost.seconds / now.cost.seconds);
  }
  print_cost("Sizing " + label, now.cost, remark);
}

}  // namespace

void time_sizing(const char* earlier) {
  print_heading();
  time_one("Cedar Ridge", STORMGRAPH_SOURCE_DIR "/scenarios/cedar_ridge.yaml", earlier);
  time_one("one pond", ponds_together(1, "max_orifices: 3"), earlier);
  time_one("three ponds", ponds_together(3, "max_orifices: 3"), earlier);
  time_one("six ponds", ponds_together(6, "max_orifices: 2"), earlier);
  time_one("one pond with a notch", ponds_together(1, "notch: true"));
  time_one("one pond with a notch and its depth", ponds_together(1, "notch: true, depth: {min: 4, max: 8}"));
  time_one("one of three linked lakes", linked_lake());
  time_one("for durations, 20 years at 1 h", vault_under_record(20, 60));
  const std::string fifty_years = vault_under_record(50, 15);
  time_one("for durations, 50 years at 15 min", fifty_years);
  print_cost("One run of those 50 years", time_run({fifty_years}));
  if (earlier == nullptr) fmt::print("Set EARLIER to the path of another build of stormgraph to time it too.\n");
  fmt::print("\n");
}

}  // namespace stormgraph::bench
