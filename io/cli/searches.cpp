#include <filesystem>

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "results/calibration.hpp"
#include "results/design.hpp"
#include "workspace/sizing_notes.hpp"

namespace stormgraph {

// The commands that choose values, and with -o write them back.

namespace {

/// The names of data files are rewritten to suit it. Where a stream ends up is not known, so there they stay.
Destination destination_of(const Arguments& arguments) {
  if (arguments.output.empty() || !Output(arguments.output).is_file()) return std::nullopt;
  return path_from(arguments.output);
}

/// Naming the scenario itself asks for it to be updated, which is done only with a result that `stands`.
void write_back(const Project& original, const Project& rewritten, const Arguments& arguments, bool stands,
                Console& console) {
  if (arguments.output.empty()) return;
  const Output output(arguments.output);
  std::error_code error;
  const bool is_in_place =
      output.is_file() && std::filesystem::equivalent(path_from(arguments.output), original.document.file, error);
  if (is_in_place && !stands) {
    console.note("The scenario is left as it was, because the design fails. Name another file to keep that design.");
    return;
  }
  std::vector<std::filesystem::path> protected_files = original.input_files();
  if (is_in_place) std::erase(protected_files, original.document.file);
  output.write(*rewritten.document.bytes, protected_files, console);
  if (output.is_standard_output()) console.keep_results_apart();
  console.note(fmt::format("Wrote {}.", output.name()));
}

}  // namespace

Exit size_command(const Arguments& arguments, Console& console) {
  const Workspace workspace = open_workspace(arguments);
  const SizedProject sized = workspace.size(console.progress("Sizing"), destination_of(arguments));
  write_back(workspace.project(), sized.project, arguments, sized.design.feasible, console);
  console.print_results(arguments.json ? design_json(sized) : design_text(sized), arguments.json,
                        sized.results.warnings, sized.project.units);
  for (const Message& note : sizing_notes(workspace.project(), sized.design))
    console.note(fmt::format("Note: {}.", Formatter(sized.project.units).sentence(note)));
  return sized.design.feasible ? Exit::Done : Exit::Fails;
}

Exit calibrate_command(const Arguments& arguments, Console& console) {
  const Workspace workspace = open_workspace(arguments);
  const auto [calibration, values, fitted, warnings] =
      workspace.calibrate(console.progress("Calibrating"), destination_of(arguments));
  write_back(workspace.project(), fitted, arguments, true, console);
  const CalibrationRequest& request = workspace.project().calibration.value();
  const Formatter format(fitted.units);
  console.print_results(arguments.json ? calibration_json(request, calibration, values, warnings, format)
                                       : calibration_text(request, calibration, format),
                        arguments.json, warnings, fitted.units);
  return Exit::Done;
}

}  // namespace stormgraph
