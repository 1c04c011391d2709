#include "workspace/workspace.hpp"

#include <algorithm>
#include <utility>

#include "design/assess.hpp"
#include "network/input_checks.hpp"
#include "results/calculations.hpp"

namespace stormgraph {
namespace {

template <class Named>
std::size_t index_or_error(const std::vector<Named>& items, const std::string& name, std::string_view noun) {
  const auto found = std::ranges::find(items, as_utf8(name), &Named::name);
  if (found == items.end()) throw InputError(no_such(noun, name, names_of(items, &Named::name)));
  return static_cast<std::size_t>(found - items.begin());
}

}  // namespace

FileSource files_in_memory(std::map<std::filesystem::path, std::string> files) {
  auto held = std::make_shared<std::map<std::filesystem::path, std::string>>();
  while (!files.empty()) {
    auto file = files.extract(files.begin());
    (*held)[file.key().lexically_normal()] = std::move(file.mapped());
  }
  return [held](const std::filesystem::path& path) {
    const auto found = held->find(path.lexically_normal());
    return found != held->end() ? std::optional(found->second) : std::nullopt;
  };
}

Workspace::Workspace(std::filesystem::path file, std::string bytes, FileSource files, std::vector<std::string> settings)
    : file_(std::move(file)),
      bytes_(std::make_shared<const std::string>(std::move(bytes))),
      library_(std::make_shared<SourceLibrary>(file_.parent_path(), std::move(files))) {
  for (std::string& setting : settings) settings_.push_back({std::move(setting), "--set"});
  read_text();
}

Workspace Workspace::open(const std::filesystem::path& file, std::vector<std::string> settings) {
  return {file, read_file(file), read_from_disk, std::move(settings)};
}

void Workspace::read(const std::function<Document()>& parse, std::size_t first_setting) {
  const std::shared_ptr<const Project> before = std::exchange(project_, nullptr);
  const Project* earlier = is_valid() ? before.get() : nullptr;
  std::string_view code = fault::syntax;
  try {
    Document document = parse();
    code = fault::invalid_value;
    for (const Setting& setting : std::span(settings_).subspan(first_setting))
      document = with_setting(std::move(document), setting.text, setting.origin);
    project_ = std::make_shared<const Project>(read_project(std::move(document), errors_, earlier));
  } catch (const InputError& error) {
    errors_ = error.diagnostics();
    for (Diagnostic& diagnostic : errors_) diagnostic.code = code;
  }
}

void Workspace::read_text() {
  project_.reset();
  read([&] { return parse_document(file_, bytes_, library_); }, 0);
}

Workspace Workspace::with_text(std::string bytes) const {
  Workspace next = *this;
  next.bytes_ = std::make_shared<const std::string>(std::move(bytes));
  next.read_text();
  return next;
}

Workspace Workspace::with_settings(std::span<const std::string> settings, std::string_view origin) const {
  Workspace next = *this;
  for (const std::string& setting : settings) next.settings_.push_back({setting, origin});
  if (project_) next.read([&] { return project_->document; }, settings_.size());
  return next;
}

Workspace Workspace::edited(const std::function<void(Editor&)>& edits) const {
  Editor editor(text_of(file_), *bytes_);
  edits(editor);
  return with_text(editor.bytes());
}

std::vector<Warning> Workspace::warnings() const {
  return check_input(project().scenario, all_storms(project().scenario));
}

std::vector<Diagnostic> Workspace::diagnostics() const {
  return is_valid() ? diagnostics_of(warnings(), *project_) : errors_;
}

std::span<const DataFile> Workspace::data_files() const {
  return project_ ? std::span(project_->files) : std::span<const DataFile>();
}

const Project& Workspace::project() const {
  if (!is_valid()) throw InputError(errors_);
  return *project_;
}

std::size_t Workspace::node_named(const std::string& name) const {
  return index_or_error(project().scenario.nodes, name, "node");
}

std::vector<std::size_t> Workspace::storms_named(std::span<const std::string> names) const {
  std::vector<std::size_t> storms;
  for (const std::string& name : names) {
    const std::size_t storm = index_or_error(project().scenario.storms, name, "storm");
    if (std::ranges::find(storms, storm) == storms.end()) storms.push_back(storm);
  }
  return storms;
}

std::string Workspace::one_storm(std::span<const std::string> names) const {
  const std::vector<NamedStorm>& storms = project().scenario.storms;
  const std::vector<std::size_t> asked = storms_named(names);
  if (asked.size() > 1) throw InputError("this command takes one storm; give `--storm` once");
  return asked.empty()
             ? std::ranges::max_element(storms, {}, [](const NamedStorm& named) { return named.storm.depth(); })->name
             : storms[asked[0]].name;
}

Run Workspace::run(const RunRequest& request, const Monitor& monitor) const {
  const RunOptions options{
      .storms = storms_named(request.storms), .keep_series = request.series ? every_node : nullptr, .monitor = monitor};
  return {project_,
          request.judge_criteria ? assess(project().scenario, options) : simulate(project().scenario, options)};
}

Explanation Workspace::explain(const std::string& node, const std::string& storm, const Monitor& monitor) const {
  const Scenario& scenario = project().scenario;
  const std::size_t index = node_named(node);
  const auto is_the_node = [&](std::size_t other) { return other == index; };
  const auto is_shown = [&](std::size_t other) {
    return other == index || std::ranges::count(scenario.graph.targets(other), std::optional(index)) > 0;
  };
  const RunOptions options{storms_named({&storm, 1}), is_shown, is_the_node, monitor};
  Run run{project_, simulate(scenario, options)};
  std::vector<Worksheet> sheets;
  if (!scenario.storms[options.storms[0]].durations.empty()) {  // the flows of a node's sources must be of its own run
    Results worst = std::move(run.results);
    sheets = std::move(worst.storms[0].nodes[index].calculations);
    run = run_critical_duration(project(), worst.storms[0], index, options);
    run.results.warnings = std::move(worst.warnings);
  }
  Results& results = run.results;
  std::vector<Worksheet> own = std::move(results.storms[0].nodes[index].calculations);
  if (own.empty()) own.push_back(flows_worksheet(run.scenario(), results.storms[0], index));
  std::ranges::move(own, std::back_inserter(sheets));
  std::erase_if(results.warnings, [&](const Warning& warning) {
    return !warning.node.empty() && warning.node != scenario.nodes[index].name;
  });
  return {std::move(run), index, std::move(sheets)};
}

std::pair<Run, FrequencyStudy> Workspace::frequency(const std::string& node, const std::string& storm,
                                                    const FrequencyOptions& options, const Monitor& monitor) const {
  const Scenario& scenario = project().scenario;
  const std::size_t index = node_named(node);
  Results results = simulate(scenario, {.storms = storms_named({&storm, 1}),
                                        .keep_series = [&](std::size_t other) { return other == index; },
                                        .monitor = monitor});
  FrequencyStudy study = study_record(scenario, results.storms[0], index, options);
  study.warnings.insert(study.warnings.begin(), results.warnings.begin(), results.warnings.end());
  return {{project_, std::move(results)}, study};
}

}  // namespace stormgraph
