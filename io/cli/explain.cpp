#include "cli/commands.hpp"
#include "results/calculations.hpp"

namespace stormgraph {

Exit explain_command(const Arguments& arguments, Console& console) {
  const Workspace workspace = open_workspace(arguments);
  const auto [run, node, sheets] = workspace.explain(arguments.node, workspace.one_storm(arguments.storms));
  const StormResult& storm = run.results.storms[0];
  console.print_results(arguments.csv ? worksheets_csv(sheets, run.format())
                                      : calculations_heading(run.scenario(), storm, node, run.format()) +
                                            worksheets_text(sheets, run.format()),
                        arguments.csv, run.results.warnings, run.project->units);
  return storm.nodes[node].metrics.overtops() ? Exit::Fails : Exit::Done;
}

}  // namespace stormgraph
