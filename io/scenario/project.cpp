#include "scenario/project.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "network/limits.hpp"
#include "scenario/calibrate_section.hpp"
#include "scenario/continuous_checks.hpp"
#include "scenario/declarations.hpp"
#include "scenario/forms/swallowed_keys.hpp"
#include "scenario/idle_keys.hpp"
#include "scenario/readers/criteria.hpp"
#include "scenario/readers/nodes.hpp"
#include "scenario/readers/storms.hpp"
#include "scenario/size_section.hpp"
#include "scenario/text_warnings.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr int newest_format = 1;
constexpr auto unit_systems = std::to_array<Word<UnitSystem>>({{"us", UnitSystem::Us}, {"si", UnitSystem::Si}});

/// A later format may mean other things by the same keys, so nothing more is read.
void check_format(const Yaml& root) {
  const YamlEntry* format = root.find_loosely("format");
  if (format == nullptr || !is_all_digits(format->value->text) || format->value->text == std::to_string(newest_format))
    return;
  throw InputError(
      format->value->place(),
      fmt::format("format {} is not known to this version, which reads format {}; install a newer stormgraph",
                  format->value->text, newest_format));
}

std::vector<std::string_view> storm_names_in(const Yaml& root) {
  const YamlEntry* storms = root.find_loosely("storms");
  return storms != nullptr && !storms->value->entries.empty() ? names_of(storms->value->entries, &YamlEntry::key)
                                                              : std::vector{base_run};
}

/// A Rational subbasin peaks in the storm that lasts exactly its Tc.
std::vector<double> rational_tcs(const Scenario& scenario) {
  std::vector<double> tcs;
  for (const Node& node : scenario.nodes) {
    const auto* subbasin = node.as<Subbasin>();
    if (const std::optional<double> tc = subbasin != nullptr ? rational_tc(*subbasin) : std::nullopt)
      tcs.push_back(*tc);
  }
  return tcs;
}

void read_storms(Fields& fields, Scenario& scenario) {
  constexpr std::size_t most_storms = 1000;
  const std::optional<Value> storms = fields.optional("storms");
  const auto wet = std::ranges::find_if(scenario.nodes, needs_antecedent_index);
  if (storms && storms->yaml().entries.size() > most_storms) {
    storms->error(fmt::format("there are more than the limit of {} storms; split the scenario", most_storms));
  } else if (storms && storms->yaml().kind != Yaml::Kind::Null) {
    const std::vector<double> tcs = rational_tcs(scenario);
    for (const auto& [name, value] : storms->named()) {
      const std::size_t faults = fields.context().faults;
      ReadStorm read = read_storm(name, value, tcs);
      if (fields.context().faults == faults) check_storm_for_hspf(value, read.named.storm, scenario);
      if (wet != scenario.nodes.end() && !read.has_antecedent_index) {
        value.error(fmt::format(
            "the loss rate of {} depends on the rain before the storm; add `antecedent_index` or `antecedent_rain`",
            wet->name));
      }
      scenario.storms.push_back(std::move(read.named));
    }
  }
  if (!scenario.storms.empty()) return;
  scenario.storms.push_back({std::string(base_run)});
  if (std::ranges::any_of(scenario.nodes, [](const Node& node) { return node.as<Subbasin>() != nullptr; })) {
    fields.warn("storms", warn::no_storm, {"there are subbasins but no storms, so nothing runs off; add `storms`", {}});
  }
}

/// Each run begins with the earliest of its dated inputs, and all of them keep their places from there.
void put_on_one_clock(Scenario& scenario) {
  std::vector<const Given*> inflows;
  std::vector<const Given*> levels;
  for (const Node& node : scenario.nodes) {
    const NodeTraits traits = node.traits();
    if (traits.inflow != nullptr && !traits.inflow->empty()) inflows.push_back(traits.inflow);
    levels.insert(levels.end(), traits.levels.begin(), traits.levels.end());
  }
  for (NamedStorm& named : scenario.storms) {
    const auto begin_by = [&](const Given* given) {
      const std::optional<Timestamp> start = given->in(named.storm).start;
      if (!start) return;
      named.storm = beginning_by(std::move(named.storm), *start);
      for (Storm& storm : named.durations) storm = beginning_by(std::move(storm), *start);
    };
    std::ranges::for_each(inflows, begin_by);
    if (!named.storm.start) std::ranges::for_each(levels, begin_by);  // a tailwater brings no water to wait for
  }
}

void read_layout(const Value& value, Project& project) {
  const std::vector<std::string_view> names = names_of(project.scenario.nodes, &Node::name);
  const std::set<std::string_view> known(names.begin(), names.end());
  for (const auto& [name, place] : value.named()) {
    const std::vector<Value> pair = place.items();
    if (pair.size() == 2) project.layout[name] = {pair[0].number(type::number({})), pair[1].number(type::number({}))};
    if (pair.size() != 2 && !pair.empty()) place.error("a position has two numbers; write [x, y]");
    if (!known.contains(name))
      place.warn(warn::no_effect, {"`layout` places {}, which is not a node; remove it or correct its name", {name}});
  }
}

/// The nodes of an earlier reading that had nothing to say about them.
KnownNodes known_nodes(const Project* earlier, const Project& project) {
  KnownNodes known;
  if (earlier == nullptr || earlier->units != project.units || earlier->two_year_rain != project.two_year_rain ||
      earlier->backwater != project.backwater)
    return known;
  if (storm_names_in(*earlier->document.root) != storm_names_in(*project.document.root)) return known;
  const std::vector<YamlEntry>& entries = earlier->document.root->find_loosely("nodes")->value->entries;
  for (std::size_t i = 0; i < entries.size(); ++i)
    known[entries[i].key] = {entries[i].value.get(), &earlier->scenario.nodes[i]};
  for (const Warning& warning : earlier->scenario.warnings) known.erase(warning.node);
  for (const DataFile& file : earlier->files) known.erase(file.named_at.at(1));
  return known;
}

void read_top_level(Fields& fields, Project& project, const Project* earlier) {
  Context& context = fields.context();
  fields.number("format");
  project.heading = {fields.optional_text("title"), fields.optional_text("project"), fields.optional_text("author"),
                     fields.optional_text("date")};
  project.units = context.units = fields.chosen("units", unit_systems).meaning;
  project.two_year_rain = context.two_year_rain = fields.optional_number("two_year_rain");
  project.backwater = context.backwater = fields.is_true("backwater");
  if (const std::optional<Value> anchors = fields.optional("anchors"))
    warn_of_keys_among_anchors(*anchors, fields.form());

  Scenario& scenario = project.scenario;
  scenario.time_step = fields.number("time_step");
  scenario.duration = fields.optional_number("duration");
  if (scenario.duration && *scenario.duration < scenario.time_step)
    fields.error("duration", "this is shorter than the time step; lengthen it");
  context.storm_names = storm_names_in(*project.document.root);
  if (const std::optional<Value> nodes = fields.needed("nodes"))
    read_nodes(*nodes, known_nodes(earlier, project), scenario);
  if (const std::optional<Value> layout = fields.optional("layout"); layout && layout->yaml().kind != Yaml::Kind::Null)
    read_layout(*layout, project);
  read_storms(fields, scenario);
  check_scenario_for_hspf(fields, scenario);
  put_on_one_clock(scenario);
  if (const std::optional<Value> criteria = fields.optional("criteria"))
    scenario.criteria = read_criteria(*criteria, scenario);
  if (const std::optional<Message> reason = fields.ok() ? check_workload(scenario) : std::nullopt) {
    fields.error(fields.has("duration") ? "duration" : "time_step", Formatter(project.units).sentence(*reason));
  }
  if (fields.ok()) warn_of_idle_keys(fields, scenario);
  project.clock = context.clock;
  if (const std::optional<Value> size = fields.optional("size")) project.sizing = read_sizing(*size, project);
  if (const std::optional<Value> calibrate = fields.optional("calibrate"))
    project.calibration = read_calibration(*calibrate, project);
}

}  // namespace

const Form& scenario_form() {
  static const Form form{
      "",
      "A stormgraph scenario",
      {Key{"nodes", type::named(node_type()), "the subbasins, junctions, reaches and ponds, by name"}.required(),
       {"storms", type::named(type::keys(storm_form)), "the storms, by name"},
       Key{"format", type::whole(1, newest_format), "the version of the file format"}.by_default("1"),
       {"title", type::prose(), "the title of the scenario"},
       {"project", type::prose(), "the project, for the report"},
       {"author", type::prose(), "the author, for the report"},
       {"date", type::prose(), "the date, for the report"},
       Key{"units", type::choice_of(unit_systems), "the meaning of bare numbers, and the units of all output"}
           .by_default("us"),
       Key{"time_step", type::time({0.01, 1e8}), "the time between ordinates"}.by_default("1 min"),
       {"duration", type::time(), "the length of the run; by default until all has drained"},
       Key{"backwater", type::boolean(),
           "whether ponds hold back the outlets that discharge to them, and water can flow back"}
           .labeled("Backwater between ponds")
           .by_default("false"),
       Key{"two_year_rain", type::quantity(Dimension::Depth), "the 2-year, 24-hour depth, for sheet flow"}.labeled(
           "2-year rainfall"),
       {"criteria", type::list(type::keys(criterion_form)), "the requirements of the permit"},
       {"size", type::keys(sizing_form), "what `stormgraph size` designs"},
       {"calibrate", type::keys(calibration_form), "what `stormgraph calibrate` fits"},
       {"layout", type::named(type::list(type::number({})), Reference::Node),
        "where the diagram draws each node, as [x, y]"},
       {"anchors", {Type::Kind::Either}, "a place to define YAML anchors; it is not read"}}};
  return form;
}

std::vector<std::filesystem::path> Project::input_files() const {
  std::vector<std::filesystem::path> paths{document.file};
  for (const DataFile& data : files) paths.push_back(data.file->path);
  return paths;
}

Project read_project(Document document, std::vector<Diagnostic>& errors, const Project* earlier) {
  check_format(*document.root);
  Project project{std::move(document)};
  Context context{*project.document.library};
  for (const Diagnostic& error : project.document.errors) {
    if (error.severity == Diagnostic::Severity::Error) context.add_error(error);
  }
  Fields fields(Value(project.document.root, context), scenario_form());
  read_top_level(fields, project, earlier);
  fields.finish();
  project.files = std::move(context.files);
  project.scenario.warnings = std::move(context.warnings);
  add_text_warnings(project.document, project.files, project.scenario.warnings);
  const std::string& name = project.document.source().name();
  errors = context.errors;
  std::ranges::stable_sort(errors, {}, [&](const Diagnostic& error) {  // with those of other files last
    return std::pair(error.place.file != name, error.place.file == name ? error.place.begin : Place::Position());
  });
  if (!context.has_room_for_errors())
    errors.push_back({name, "there are more errors than these; fix them and run again"});
  return project;
}

}  // namespace stormgraph
