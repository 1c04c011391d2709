#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <mutex>

#include "scenario/yaml/tree.hpp"
#include "tables/record.hpp"
#include "text/files.hpp"

namespace stormgraph {

/// The data files of a scenario. Each is read and cut up once, however often the scenario is edited or rebuilt.
/// Safe to use from several threads; the methods that read throw InputError.
class SourceLibrary {
 public:
  SourceLibrary(std::filesystem::path folder, FileSource files)
      : folder_(std::move(folder)), files_(std::move(files)) {}

  const std::filesystem::path& folder() const { return folder_; }
  const FileSource& file_source() const { return files_; }

  struct File {
    std::filesystem::path path;
    std::string bytes;
    SharedSource source;
  };

  /// Names are relative to the scenario.
  const File& file(const std::string& name);
  const Table& table(const std::string& name, UnitSystem system, std::optional<Comma> comma);
  /// The record that these keys of a scenario describe.
  const Record& record(const Yaml& keys, Measured measured, UnitSystem system, const std::function<Record()>& read);

 private:
  std::filesystem::path path_of(const std::string& name) const;

  std::filesystem::path folder_;
  FileSource files_;
  std::recursive_mutex mutex_;
  std::map<std::string, File> read_;
  std::map<std::tuple<std::string, UnitSystem, std::optional<Comma>>, Table> tables_;
  std::map<std::tuple<std::string, Measured, UnitSystem>, Record> records_;
};

}  // namespace stormgraph
