#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "results/descriptions.hpp"

namespace stormgraph {

Exit report_command(const Arguments& arguments, Console& console) {
  const Run run =
      open_workspace(arguments).run({.storms = arguments.storms, .series = true}, console.progress("Running"));
  const Output output(arguments.output);
  output.write(run.report(), run.project->input_files(), console);
  console.warn(run.results.warnings, run.format());
  console.note(trimmed(fmt::format("Wrote {}. {}", output.name(), describe_outcome(run.scenario(), run.results))));
  return exit_for(run.results);
}

}  // namespace stormgraph
