#pragma once

#include <filesystem>
#include <functional>
#include <map>

#include "results/sweep.hpp"
#include "studies/frequency.hpp"
#include "workspace/editor.hpp"
#include "workspace/run.hpp"
#include "workspace/searches.hpp"

namespace stormgraph {

/// Data files that are held in memory, by their paths.
FileSource files_in_memory(std::map<std::filesystem::path, std::string> files);

struct RunRequest {
  std::vector<std::string> storms;  // empty for all
  bool series = false;
  bool judge_criteria = true;
};

struct SweepRequest {
  std::vector<std::string> vary;  // each PATH=VALUES
  std::vector<std::string> storms;
  std::vector<std::string> nodes;  // to show; by default ponds, outfalls and the nodes varied
  SweepOutput::Kind kind = SweepOutput::Kind::AsText;
};

struct Swept {
  std::string output;
  std::vector<Warning> warnings;
  bool passes = true;
};

/// The calculations behind one node's results in one storm.
struct Explanation {
  Run run;  // with only the warnings that concern the node
  std::size_t node = 0;
  std::vector<Worksheet> sheets;
};

/// One project that is being worked on. Every front end asks it and shows the answer.
///
/// It never changes: an edit gives a new one, and the old one is the undo step. Copies are cheap, and any number of
/// threads may use one. A text with errors makes a workspace too, which has diagnostics but no project.
class Workspace {
 public:
  /// Data files are looked for relative to `file`. `settings` are PATH=VALUE, and overrule the text without changing
  /// it.
  Workspace(std::filesystem::path file, std::string bytes, FileSource files, std::vector<std::string> settings = {});
  /// From the disk. Throws InputError if the file cannot be read.
  static Workspace open(const std::filesystem::path& file, std::vector<std::string> settings = {});

  const std::string& bytes() const { return *bytes_; }
  Workspace with_text(std::string bytes) const;
  /// `origin` is what messages call the settings.
  Workspace with_settings(std::span<const std::string> settings, std::string_view origin) const;
  /// All of the edits, or none: it throws what the editor throws.
  Workspace edited(const std::function<void(Editor&)>& edits) const;

  bool is_valid() const { return errors_.empty(); }
  /// The errors; or if there are none, the warnings that are known without a run.
  std::vector<Diagnostic> diagnostics() const;
  std::vector<Warning> warnings() const;
  /// Those that the scenario names, even if it has errors.
  std::span<const DataFile> data_files() const;
  /// As much as could be read, even if it has errors; null if the text is not YAML.
  const Project* draft() const { return project_.get(); }

  // The rest throw InputError if the scenario has errors or a name is unknown. Long work also throws Refusal and
  // Canceled.
  const Project& project() const;
  std::size_t node_named(const std::string& name) const;
  /// The one storm among these names, or else the deepest.
  std::string one_storm(std::span<const std::string> names) const;

  Run run(const RunRequest& request = {}, const Monitor& monitor = {}) const;
  Explanation explain(const std::string& node, const std::string& storm, const Monitor& monitor = {}) const;
  std::pair<Run, FrequencyStudy> frequency(const std::string& node, const std::string& storm,
                                           const FrequencyOptions& options, const Monitor& monitor = {}) const;
  Swept sweep(const SweepRequest& request, const Monitor& monitor = {}) const;
  SizedProject size(const Monitor& monitor = {}, const Destination& destination = {}) const {
    return size_project(project(), destination, monitor);
  }
  CalibratedProject calibrate(const Monitor& monitor = {}, const Destination& destination = {}) const {
    return calibrate_project(project(), destination, monitor);
  }

 private:
  struct Setting {
    std::string text;
    std::string_view origin;
  };

  void read(const std::function<Document()>& parse, std::size_t first_setting);
  void read_text();
  std::vector<std::size_t> storms_named(std::span<const std::string> names) const;

  std::filesystem::path file_;
  std::shared_ptr<const std::string> bytes_;
  std::shared_ptr<SourceLibrary> library_;
  std::vector<Setting> settings_;
  std::shared_ptr<const Project> project_;  // null if the text is not YAML, and not whole if it has errors
  std::vector<Diagnostic> errors_;
};

}  // namespace stormgraph
