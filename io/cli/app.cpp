#include "cli/app.hpp"

#include <algorithm>

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "cli/commands.hpp"
#include "network/limits.hpp"
#include "text/strings.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {
namespace {

using Command = Exit (*)(const Arguments&, Console&);

constexpr std::string_view overview = R"(Examples:
  stormgraph init site.yaml                 write a commented starter scenario
  stormgraph run site.yaml                  route every storm and check the criteria
  stormgraph size site.yaml -o sized.yaml   find the smallest ponds that pass
  stormgraph report sized.yaml -o site.html
  stormgraph run --help                     the options of one command

Exit status: 0 done; 1 a criterion fails, a pond overtops or no design is feasible;
2 bad input or usage; 3 anything else, such as a failed write.)";

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "stormgraph " STORMGRAPH_VERSION);
    app_.footer(std::string(overview));
    app_.require_subcommand(0, 1);
    app_.allow_windows_style_options(false);  // else a path that begins with / is taken for a flag there
    add_threads(app_);
    add_running();
    add_reviewing();
    add_studies();
    add_helpers();
  }

  Exit run(std::vector<std::string> words, Console& console) {
    const std::string first = words.empty() ? "" : words.front();
    std::ranges::reverse(words);
    try {
      app_.parse(words);
    } catch (const CLI::ParseError& error) {
      if (error.get_exit_code() != 0) throw InputError(explain(error, first));
      std::ostringstream text;
      app_.exit(error, text, text);
      console.print(text.str());
      return Exit::Done;
    }
    if (chosen_ == nullptr)
      throw InputError("a command is needed, such as `stormgraph run FILE`; `stormgraph --help` lists them");
    Exit status = Exit::Done;
    with_threads(arguments_.threads, [&] { status = chosen_(arguments_, console); });
    return status;
  }

 private:
  std::string explain(const CLI::ParseError& error, const std::string& first) {
    if (!app_.get_subcommands().empty())
      return fmt::format("{}; see `stormgraph {} --help`", error.what(), app_.get_subcommands()[0]->get_name());
    if (first.starts_with('-')) return fmt::format("{}; see `stormgraph --help`", error.what());
    return no_such("command", first, names_);
  }

  CLI::App& add_command(std::string_view name, const std::string& help, Command command, const std::string& examples) {
    names_.push_back(name);
    CLI::App* added = app_.add_subcommand(std::string(name), help)->callback([this, command] { chosen_ = command; });
    return *added->footer("Examples:\n  " + replaced(examples, "\n", "\n  "));
  }

  void add_threads(CLI::App& command) {
    command.add_option("--threads", arguments_.threads, "Use at most N threads; results are the same")
        ->type_name("N")
        ->check(CLI::Range(1, 4096).description(""));
  }

  static CLI::Option* add_repeatable(CLI::App& command, const std::string& name, std::vector<std::string>& values,
                                     const std::string& type, const std::string& help) {
    return command.add_option(name, values, help)->type_name(type)->allow_extra_args(false);
  }

  void add_scenario(CLI::App& command, bool required = true) {
    command.add_option("FILE", arguments_.file, "The scenario")->type_name("")->required(required);
    add_repeatable(command, "--set", arguments_.settings, "PATH=VALUE", "Change one value; may be repeated");
    add_threads(command);
  }

  void add_storms(CLI::App& command, const std::string& help) {
    add_repeatable(command, "--storm", arguments_.storms, "NAME", help);
  }
  CLI::Option* add_json(CLI::App& command) { return command.add_flag("--json", arguments_.json, "Print JSON"); }
  CLI::Option* add_csv(CLI::App& command) { return command.add_flag("--csv", arguments_.csv, "Print CSV"); }
  CLI::Option* add_output(CLI::App& command, const std::string& help) {
    return command.add_option("-o,--output", arguments_.output, help + "; - for standard output")->type_name("FILE");
  }
  void add_units(CLI::App& command, const std::string& help) {
    command.add_option("--units", arguments_.units, help)
        ->type_name("")
        ->transform(CLI::IsMember({"us", "si"}, CLI::ignore_case));
  }

  void add_running() {
    CLI::App& run = add_command("run", "Route the storms and check the criteria", run_command,
                                "stormgraph run site.yaml --storm 25-yr --set "
                                "pond.outlets.low.diameter=3in\nstormgraph run site.yaml --out results");
    add_scenario(run);
    add_storms(run, "Run only this storm; may be repeated");
    add_json(run);
    run.add_flag("--series", arguments_.series, "Include the hydrographs");
    run.add_option("--out", arguments_.output, "Write JSON, a report and CSV hydrographs into a folder")
        ->type_name("DIR");
    run.add_flag("--check-step", arguments_.check_step, "Run again at a finer step, and list the peaks that move");

    CLI::App& size = add_command("size", "Find the smallest ponds that meet the criteria", size_command,
                                 "stormgraph size site.yaml -o sized.yaml");
    add_scenario(size);
    add_output(size, "Write the scenario with the sized values");
    add_json(size);
    CLI::App& validate = add_command("validate", "Check a scenario without running it", validate_command,
                                     "stormgraph validate site.yaml");
    add_scenario(validate);
    add_json(validate);
  }

  void add_reviewing() {
    CLI::App& report = add_command("report", "Write a self-contained HTML report", report_command,
                                   "stormgraph report site.yaml -o site.html");
    add_scenario(report);
    add_output(report, "The report")->required();
    add_storms(report, "Report only this storm; may be repeated");

    CLI::App& explain = add_command("explain", "Print the calculations behind one node's results", explain_command,
                                    "stormgraph explain site.yaml pond --storm 25-yr");
    add_scenario(explain);
    explain.add_option("NODE", arguments_.node, "The node")->type_name("")->required();
    add_storms(explain, "The storm; by default the deepest");
    add_csv(explain);

    CLI::App& model = add_command("export", "Write an EPA SWMM 5.2 model of one storm", export_command,
                                  "stormgraph export site.yaml --storm 25-yr -o site.inp");
    add_scenario(model);
    add_output(model, "The model")->required();
    add_storms(model, "The storm; by default the deepest");
  }

  void add_studies() {
    CLI::App& sweep = add_command("sweep", "Run every combination of some values", sweep_command,
                                  "stormgraph sweep site.yaml --vary developed.tc=-20%,0%,+20%\nstormgraph sweep "
                                  "site.yaml --vary storms.25-yr.duration=1h:6h:1h");
    add_scenario(sweep);
    add_repeatable(sweep, "--vary", arguments_.vary, "PATH=VALUES", "A,B,C or FIRST:LAST:STEP; may be repeated")
        ->required();
    add_storms(sweep, "Run only this storm; may be repeated");
    add_repeatable(sweep, "--at", arguments_.at, "NODE",
                   "Show this node; by default ponds, outfalls and the nodes varied");
    add_json(sweep)->excludes(add_csv(sweep));

    CLI::App& frequency =
        add_command("frequency", "Fit return periods to a long record or to annual maxima", frequency_command,
                    "stormgraph frequency record.yaml --at outfall\nstormgraph frequency --maxima peaks.csv --column "
                    "peak_flow_cfs --method lp3");
    add_scenario(frequency, false);
    frequency.add_option("--at", arguments_.node, "The node")->type_name("NODE");
    add_storms(frequency, "The record; by default the deepest storm");
    frequency.add_option("--maxima", arguments_.table, "A table with one row for each year, in place of a scenario")
        ->type_name("TABLE")
        ->excludes("FILE", "--at");
    frequency.add_option("--column", arguments_.column, "Its column of maxima")->type_name("NAME")->needs("--maxima");
    frequency.add_option("--method", arguments_.method, "Gumbel (the default) or log-Pearson III")
        ->type_name("")
        ->transform(CLI::IsMember({"gumbel", "lp3"}, CLI::ignore_case));
    frequency
        .add_option("--min-coverage", arguments_.min_coverage,
                    "The percentage of a year that must have data; 90 by default")
        ->type_name("PERCENT")
        ->check(CLI::Range(1.0, 100.0).description(""));
    add_json(frequency);

    CLI::App& calibrate = add_command("calibrate", "Fit values to a measured hydrograph", calibrate_command,
                                      "stormgraph calibrate gauged.yaml -o fitted.yaml");
    add_scenario(calibrate);
    add_output(calibrate, "Write the scenario with the fitted values");
    add_json(calibrate);
    add_unit_hydrographs();
  }

  void add_unit_hydrographs() {
    CLI::App& uh = add_command("uh", "Show, convert or derive a unit hydrograph", uh_command,
                               "stormgraph uh site.yaml developed --duration 1h\nstormgraph uh --table uh.csv --from "
                               "1h --duration 3h\nstormgraph uh --gauged flood.csv --area 12mi2 --base-flow 40cfs");
    add_scenario(uh, false);
    uh.add_option("NODE", arguments_.node, "The subbasin")->type_name("");
    uh.add_option("--duration", arguments_.duration, "The duration of rainfall excess to compute it for")
        ->type_name("TIME");
    uh.add_option("--table", arguments_.table, "A unit hydrograph to convert, in place of a scenario")
        ->type_name("TABLE")
        ->excludes("FILE")
        ->needs("--duration");
    uh.add_option("--from", arguments_.from, "Its duration; by default the time between its rows")
        ->type_name("TIME")
        ->needs("--table");
    CLI::Option* area = uh.add_option("--area", arguments_.area, "The area above the gage")->type_name("AREA");
    uh.add_option("--gauged", arguments_.gauged, "A measured flood to derive one from")
        ->type_name("TABLE")
        ->excludes("FILE", "--table", "--duration")
        ->needs(area);
    area->needs("--gauged");
    uh.add_option("--base-flow", arguments_.base_flow,
                  "A constant base flow; by default it is separated by N = A^0.2 days")
        ->type_name("FLOW")
        ->needs("--gauged");
    uh.add_option("--column", arguments_.column, "The table's column of flows")->type_name("NAME")->excludes("FILE");
    add_units(uh, "The units of a table, and of the results");
    add_json(uh)->excludes(add_csv(uh));
  }

  void add_helpers() {
    CLI::App& init = add_command("init", "Write a commented starter scenario", init_command,
                                 "stormgraph init site.yaml\nstormgraph init --units si > site.yaml");
    init.add_option("FILE", arguments_.file, "A new file; by default it is printed")->type_name("");
    add_units(init, "US (the default) or SI");
    add_command("list", "List the built-in storms, covers, surfaces, culvert inlets, chambers and lands", list_command,
                "stormgraph list covers")
        .add_option("TOPIC", arguments_.topic,
                    "distributions, covers, surfaces, inlets, chambers or lands; by default all")
        ->type_name("");
    add_command("schema", "Print a JSON Schema of scenarios, for editors", schema_command,
                "stormgraph schema > stormgraph.schema.json");
  }

  CLI::App app_{"Routes storms through subbasins, reaches and ponds, and sizes the ponds.", "stormgraph"};
  Arguments arguments_;
  std::vector<std::string_view> names_;
  Command chosen_ = nullptr;
};

Exit run_catching(std::vector<std::string> arguments, Console& console) {
  try {
    return CommandLine().run(std::move(arguments), console);
  } catch (const InputError& error) {
    for (const Diagnostic& diagnostic : error.diagnostics()) console.error(diagnostic);
    return Exit::BadInput;
  } catch (const Refusal& refusal) {
    console.error(
        {{}, Formatter(UnitSystem::Us).sentence(refusal.message())});  // refusals speak only of times and counts
    return Exit::BadInput;
  } catch (const std::bad_alloc&) {
    console.error(
        {{},
         "there is not enough memory; ask for fewer steps, storms, series or threads, and keep long series in files"});
  } catch (const std::exception& error) {
    console.error({{}, error.what()});
  }
  return Exit::Other;
}

}  // namespace

int run_program(std::vector<std::string> arguments, Console& console) {
  return static_cast<int>(run_catching(std::move(arguments), console));
}

}  // namespace stormgraph
