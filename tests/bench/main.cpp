#include <cstdlib>
#include <iostream>

#include <benchmark/benchmark.h>

#include "bench/processes.hpp"
#include "bench/sizing.hpp"

// With --benchmark_filter, only the kernels that it names are timed; or the linked ponds, or sizing.
int main(int argc, char** argv) {
  try {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    // Processes go first: a child's peak memory is never reported as less than its parent's.
    const std::string filter = benchmark::GetBenchmarkFilter();
    if (filter.empty()) stormgraph::bench::time_processes(std::getenv("SWMM"));
    if (filter.empty() || filter == "linked") stormgraph::bench::time_linked_ponds(std::getenv("SWMM"));
    if (filter.empty() || filter == "sizing") stormgraph::bench::time_sizing(std::getenv("EARLIER"));
    if (filter != "linked" && filter != "sizing") benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
  }
}
