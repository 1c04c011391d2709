#pragma once

#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "support/process.hpp"

namespace stormgraph::bench {

using test::ProcessCost;

/// Beside the program, where the inputs stay for a profiler.
std::string scratch_file(const std::string& name);

/// The median of five times that `run` takes, after one that fills the caches.
ProcessCost time_run(std::vector<std::string> arguments);

/// The JSON that a command printed to this log, after any warnings.
nlohmann::json results_in(const std::string& log);

void print_heading();
void print_cost(const std::string& label, const ProcessCost& cost, const std::string& remark = "");

}  // namespace stormgraph::bench
