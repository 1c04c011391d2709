#include "bench/processes.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <functional>
#include <optional>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "bench/linked_ponds.hpp"
#include "bench/timing.hpp"
#include "bench/watershed.hpp"

namespace stormgraph::bench {
namespace {

ProcessCost time_watershed(const Watershed& watershed, int threads = 0) {
  const std::string file = scratch_file(fmt::format("{}-sites-{}-storms-{}-s-{}-rows.yaml", watershed.sites,
                                                    watershed.storms, watershed.step, watershed.table_rows));
  std::ofstream out(file);
  write_scenario(watershed, out);
  out.close();
  return threads > 0 ? time_run({file, "--threads", std::to_string(threads)}) : time_run({file});
}

template <class... Model>
ProcessCost time_swmm(const char* swmm, const Model&... model) {
  const std::string file = scratch_file("swmm.inp");
  std::ofstream out(file);
  write_swmm_input(model..., out);
  out.close();
  const std::string report = scratch_file("swmm.rpt");
  const ProcessCost cost = test::run_process({swmm, file, report, scratch_file("swmm.out")}, scratch_file("swmm.log"));
  // SWMM exits with 0 even when it refuses its input, which takes no time.
  std::ifstream lines(report);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("ERROR") != std::string::npos) throw std::runtime_error("SWMM:" + line);
  }
  return cost;
}

void time_large_watershed(const char* swmm) {
  constexpr int sites = 2500;
  std::optional<double> swmm_seconds;
  if (swmm != nullptr) {
    const ProcessCost cost = time_swmm(swmm, Watershed{sites}, storm_depths[0]);
    print_cost("SWMM, 10,000 nodes, one storm", cost);
    swmm_seconds = cost.seconds;
  }
  for (const std::size_t storms : {std::size_t{1}, storm_depths.size()}) {
    for (const int threads : {0, 1}) {
      const ProcessCost cost = time_watershed({sites, storms}, threads);
      const double ratio = static_cast<double>(storms) * swmm_seconds.value_or(0) / cost.seconds;
      print_cost(fmt::format("10,000 nodes, {}{}", storms == 1 ? "one storm" : "six storms",
                             threads == 1 ? ", one thread" : ""),
                 cost, swmm_seconds ? fmt::format("{:.0f} times as fast as {} x that SWMM run", ratio, storms) : "");
    }
  }
}

void time_scaling(const std::string& label, const Watershed& small, const std::string& more, const Watershed& large) {
  const ProcessCost before = time_watershed(small, 1);
  const ProcessCost after = time_watershed(large, 1);
  print_cost(label + ", one thread", before);
  print_cost("  ten times the " + more, after, fmt::format("{:.1f} times the time", after.seconds / before.seconds));
}

void time_long_record() {
  const std::string file = scratch_file("rain.csv");
  std::ofstream out(file);
  write_rain_record(20, out);
  out.close();
  print_cost("Cedar Ridge, 20 years of hourly rain at 5 min",
             time_run({std::string(STORMGRAPH_SOURCE_DIR) + "/scenarios/cedar_ridge.yaml", "--set",
                       fmt::format("storms={{record: {{rain: {{file: '{}'}}}}}}", file), "--set", "criteria=[]"}));
}

/// Every stage that SWMM saves, in ft. Its output file ends with where the results begin and how many periods there
/// are; each period is a date, and then six values for each node (SWMM 5 Interface Guide).
std::vector<float> swmm_stages(const char* swmm, const LinkedPonds& ponds, double step) {
  time_swmm(swmm, ponds, step, true);
  std::ifstream file(scratch_file("swmm.out"), std::ios::binary | std::ios::ate);
  const auto read_at = [&]<class Value>(std::streamoff offset, Value value) {
    std::array<char, sizeof(Value)> bytes{};
    file.seekg(offset).read(bytes.data(), bytes.size());
    return value = std::bit_cast<Value>(bytes);
  };
  const std::streamoff ending = file.tellg() - std::streamoff{24};
  const std::streamoff first = read_at(ending + 8, std::int32_t{});
  const std::int32_t periods = read_at(ending + 12, std::int32_t{});
  std::vector<float> stages;
  for (std::streamoff period = 0; period < periods; ++period) {
    for (std::streamoff pond = 0; pond < ponds.count; ++pond)
      stages.push_back(read_at(first + period * ((ending - first) / periods) + 8 + 24 * pond + 4, float{}));
  }
  return stages;
}

/// The longest of some round steps, in s, that keeps a program's stages within 0.02 ft of its own at the last of them.
template <class StagesAt>
double longest_good_step(std::initializer_list<double> steps, const StagesAt& stages_at) {
  const std::vector<float> exact = stages_at(*std::rbegin(steps));
  return *std::ranges::find_if(steps, [&](double step) {
    return std::ranges::equal(stages_at(step), exact, [](float a, float b) { return std::abs(a - b) <= 0.02F; });
  });
}

std::vector<std::string> linked_arguments(const LinkedPonds& ponds, double step) {
  const std::string file =
      scratch_file(fmt::format("{}-linked-by-{}.yaml", ponds.count, ponds.has_culverts ? "culverts" : "orifices"));
  std::ofstream out(file);
  write_scenario(ponds, out);
  return {file, "--threads", "1", "--set", fmt::format("time_step={} s", step)};
}

/// At every 10 minutes, as SWMM's are.
std::vector<float> own_stages(const LinkedPonds& ponds, double step) {
  std::vector<std::string> arguments = linked_arguments(ponds, step);
  arguments.insert(arguments.begin(), {STORMGRAPH_PROGRAM, "run", "--json", "--series"});
  test::run_process(arguments, scratch_file("run.log"));
  const nlohmann::json results = results_in(scratch_file("run.log"));
  std::vector<float> stages;
  for (int pond = 0; pond < ponds.count; ++pond) {
    const nlohmann::json& series =
        results.at("storms").at("base").at("nodes").at(fmt::format("p{}", pond)).at("series").at("stage");
    for (std::size_t i = 0; i < series.size(); i += static_cast<std::size_t>(600 / step))
      stages.push_back(series.at(i));
  }
  return stages;
}

void time_beside_swmm(const char* swmm, const LinkedPonds& ponds, const std::string& links) {
  std::optional<double> swmm_seconds;
  if (swmm != nullptr) {
    const double step =
        longest_good_step({600, 300, 200, 120, 100, 60, 50, 40, 30, 25, 20, 15, 12, 10, 8, 6, 5, 4, 3, 2, 1},
                          [&](double tried) { return swmm_stages(swmm, ponds, tried); });
    std::array<ProcessCost, 5> costs;
    for (ProcessCost& cost : costs) cost = time_swmm(swmm, ponds, step, false);
    std::ranges::sort(costs, {}, &ProcessCost::seconds);
    print_cost(fmt::format("SWMM, 200 ponds linked by {}, at {} s", links, step), costs[2]);
    swmm_seconds = costs[2].seconds;
  }
  for (const double step : {longest_good_step({600, 300, 120, 60, 30}, std::bind_front(own_stages, ponds)), 60.0}) {
    const ProcessCost cost = time_run(linked_arguments(ponds, step));
    print_cost(fmt::format("200 ponds linked by {}, at {} s", links, step), cost,
               swmm_seconds ? fmt::format("{:.1f} times as fast as that SWMM run", *swmm_seconds / cost.seconds) : "");
  }
}

}  // namespace

void time_linked_ponds(const char* swmm) {
  print_heading();
  std::optional<ProcessCost> before;
  for (const int count : {20, 200, 2000}) {
    const ProcessCost cost = time_run(linked_arguments({count}, 60));
    print_cost(fmt::format("{} linked ponds, one thread", count), cost,
               before ? fmt::format("{:.1f} times the time", cost.seconds / before->seconds) : "");
    before = cost;
  }
  time_beside_swmm(swmm, {.has_culverts = true}, "culverts");
  time_beside_swmm(swmm, {}, "orifices");
  fmt::print("\n");
}

void time_processes(const char* swmm) {
  print_heading();
  time_large_watershed(swmm);
  time_scaling("1,000 nodes", {.sites = 250}, "nodes", {.sites = 2500});
  time_scaling("400 nodes, 2,880 steps", {.sites = 100}, "steps", {.sites = 100, .step = 6});
  time_scaling("10 ponds of 1,000 rows", {.sites = 10, .table_rows = 1000}, "rows", {.sites = 10, .table_rows = 10000});
  print_cost("20 nodes, six storms", time_watershed({5, storm_depths.size()}));
  time_long_record();
  if (swmm == nullptr) fmt::print("Set SWMM to the path of EPA SWMM's runswmm to time it too.\n");
  fmt::print("\n");
  std::fflush(stdout);
}

}  // namespace stormgraph::bench
