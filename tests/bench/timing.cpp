#include "bench/timing.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <thread>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace stormgraph::bench {

std::string scratch_file(const std::string& name) {
  const std::filesystem::path folder = std::filesystem::path(STORMGRAPH_PROGRAM).parent_path() / "bench";
  std::filesystem::create_directories(folder);
  return (folder / name).string();
}

ProcessCost time_run(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {STORMGRAPH_PROGRAM, "run"});
  test::run_process(arguments, scratch_file("run.log"));
  std::array<ProcessCost, 5> costs;
  for (ProcessCost& cost : costs) cost = test::run_process(arguments, scratch_file("run.log"));
  std::ranges::sort(costs, {}, &ProcessCost::seconds);
  return costs[costs.size() / 2];
}

nlohmann::json results_in(const std::string& log) {
  std::ifstream lines(log);
  for (std::string line; lines.peek() != '{' && std::getline(lines, line);) {
  }
  nlohmann::json results;
  lines >> results;
  return results;
}

void print_heading() {
  fmt::print("{:<46}{:>9}{:>9}{:>8}\n", fmt::format("Whole processes, {} cores", std::thread::hardware_concurrency()),
             "Clock s", "CPU s", "Peak MB");
}

void print_cost(const std::string& label, const ProcessCost& cost, const std::string& remark) {
  fmt::print("{:<46}{:>9.3f}{:>9.3f}{:>8.0f}  {}\n", label, cost.seconds, cost.cpu_seconds, cost.megabytes, remark);
  std::fflush(stdout);
}

}  // namespace stormgraph::bench
