#pragma once

#include "design/sizing_request.hpp"
#include "scenario/document.hpp"
#include "scenario/forms/context.hpp"
#include "studies/calibration_request.hpp"

namespace stormgraph {

/// What a report says about itself.
struct Heading {
  std::string title;
  std::string project;
  std::string author;
  std::string date;
};

/// All that a scenario file says, checked.
struct Project {
  Document document;
  Heading heading;
  UnitSystem units = UnitSystem::Us;
  std::optional<double> two_year_rain;  // m
  std::optional<int> clock;             // s ahead of UTC, if any data file states a time zone
  bool backwater = false;
  Scenario scenario;
  std::optional<SizingRequest> sizing;
  std::optional<CalibrationRequest> calibration;
  std::map<std::string, Point> layout;  // by node
  std::vector<DataFile> files;

  /// The scenario's own file, then its data files.
  std::vector<std::filesystem::path> input_files() const;
};

/// Gives all of the document's errors in one go; the project is whole only if there are none. Nodes that `earlier` read
/// from the very same text are not read again.
Project read_project(Document document, std::vector<Diagnostic>& errors, const Project* earlier = nullptr);

}  // namespace stormgraph
