#include "scenario/forms/source_library.hpp"

#include "scenario/yaml/path.hpp"

namespace stormgraph {

std::filesystem::path SourceLibrary::path_of(const std::string& name) const {
  const std::filesystem::path path = path_from(name);
  return is_full_path(path) ? path : folder_ / path;
}

const SourceLibrary::File& SourceLibrary::file(const std::string& name) {
  const std::scoped_lock lock(mutex_);
  if (const auto found = read_.find(name); found != read_.end()) return found->second;
  for (const std::string& spelled : {name, replaced(name, "\\", "/")}) {  // the second as typed on Windows
    const std::filesystem::path path = path_of(spelled);
    if (const std::optional<std::string> bytes = files_(path))
      return read_[name] = {path, *bytes, std::make_shared<const Source>(text_of(path), *bytes)};
  }
  // As "data\rain.csv" holds a carriage return.
  const std::string fix =
      printable(name) == name
          ? ""
          : "; a backslash within double quotes is special, so write paths with / or without quotes";
  throw InputError(text_of(path_of(name)), "there is no such file" + fix, fault::missing_file);
}

const Table& SourceLibrary::table(const std::string& name, UnitSystem system, std::optional<Comma> comma) {
  const std::scoped_lock lock(mutex_);
  return tables_.try_emplace({name, system, comma}, file(name).source, system, comma).first->second;
}

const Record& SourceLibrary::record(const Yaml& keys, Measured measured, UnitSystem system,
                                    const std::function<Record()>& read) {
  const std::scoped_lock lock(mutex_);
  const std::tuple key(flow_text(keys), measured, system);
  const auto found = records_.find(key);
  return found != records_.end() ? found->second : records_.emplace(key, read()).first->second;
}

}  // namespace stormgraph
