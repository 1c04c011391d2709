#pragma once

#include <set>

#include "core/warning.hpp"
#include "scenario/forms/form.hpp"
#include "scenario/forms/source_library.hpp"
#include "text/errors.hpp"

namespace stormgraph {

/// One use of a data file.
struct DataFile {
  std::string name;  // as the scenario gives it
  Steps named_at;
  const SourceLibrary::File* file = nullptr;  // null if it could not be opened
  UnitSystem units = UnitSystem::Us;
  FileReading reading;
};

/// What is known, and what has gone wrong, while a scenario is read.
struct Context {
  SourceLibrary& library;
  UnitSystem units = UnitSystem::Us;
  std::optional<double> two_year_rain;  // m
  std::optional<int> clock;             // s ahead of UTC: the time zone that all dated inputs are put in
  bool backwater = false;

  std::vector<std::string_view> storm_names;  // known before the storms are read

  std::vector<Diagnostic> errors;
  std::set<std::string> faulty_nodes;  // of which only the name and the links are certain
  std::size_t faults = 0;              // including errors that were repeats, or too many to list
  std::vector<Warning> warnings;
  std::vector<DataFile> files;

  std::optional<Type> probed;  // of the last number that a search had set

  bool has_room_for_errors() const;

  /// A fault in an anchor is listed once, however many aliases it has.
  void add_error(Diagnostic error);
};

}  // namespace stormgraph
