#pragma once

#include "network/run_options.hpp"
#include "scenario/project.hpp"
#include "studies/step_check.hpp"
#include "swmm/export.hpp"
#include "text/format.hpp"

namespace stormgraph {

/// Results, with the project as it was when they were computed. Later edits do not reach it.
struct Run {
  std::shared_ptr<const Project> project;
  Results results;

  const Scenario& scenario() const { return project->scenario; }
  Formatter format() const { return Formatter(project->units); }
  /// Each warning, placed at the node, storm or value that it is about.
  std::vector<Diagnostic> diagnostics() const;

  StepCheck check_step(const Monitor& monitor = {}) const {
    return stormgraph::check_step(scenario(), results, monitor);
  }

  // These need the series of the nodes that they show. `storm` counts the storms that were run.
  std::string report() const;
  /// Of a storm with several durations, it has the one that is critical for the fullest pond, or else the highest flow.
  SwmmModel swmm(std::size_t storm) const;
};

/// Runs one storm again, in a copy of the project in which it has only the critical duration of a node.
Run run_critical_duration(const Project& project, const StormResult& storm, std::size_t node, RunOptions options);

std::vector<Diagnostic> diagnostics_of(std::span<const Warning> warnings, const Project& project);

}  // namespace stormgraph
