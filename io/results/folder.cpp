#include "results/folder.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>

#include <fmt/core.h>

#include "text/files.hpp"
#include "text/format.hpp"
#include "text/grid.hpp"
#include "text/output_files.hpp"

namespace stormgraph {
namespace {

/// An inflow node reads this back with just its file name.
std::string hydrograph_csv(const Node& node, const NodeResult& result, const Storm& storm, const Formatter& format) {
  std::vector<std::pair<const Series*, double>> columns;
  std::string text =
      storm.start && std::fmod(result.clock.step, 60) == 0 ? "date" : format.heading("time", Dimension::Time);
  const bool is_dated = text == "date";
  const auto add_column = [&](const std::string& name, Dimension dimension, const Series& series) {
    text += "," + csv_text_cell(format.heading(name, dimension));
    columns.emplace_back(&series, unit_for(dimension, format.system()).size);
  };
  add_column("flow", Dimension::Flow, result.flow);
  if (!result.stage.empty()) add_column("stage", Dimension::Length, result.stage);
  const std::vector<std::string> destinations = node.destinations();
  for (std::size_t port = 0; port < result.ports.size(); ++port) {
    add_column(destinations[port].empty() ? "leaving" : "to " + destinations[port], Dimension::Flow,
               result.ports[port]);
  }
  for (std::size_t i = 0; i < result.flow.size(); ++i) {
    text += '\n';
    if (is_dated) text += date_text(*storm.start, result.clock.time(i));
    if (!is_dated) append_exact(text, format.convert(measure::time(result.clock.time(i))));
    for (const auto& [series, unit] : columns) append_exact(text += ',', (*series)[i] / unit);
  }
  return text + '\n';
}

void make_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) throw OutputError(fmt::format("cannot make the folder {}: {}", text_of(folder), error.message()));
}

/// In order of name; none if it is not a folder that can be read.
std::set<std::filesystem::path> contents_of(const std::filesystem::path& folder) {
  std::set<std::filesystem::path> paths;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error); !error && entry != end(entry); entry.increment(error))
    paths.insert(entry->path());
  return paths;
}

bool is_hydrograph_file(const std::filesystem::path& path) {
  std::error_code error;
  if (path.extension() != ".csv" || !std::filesystem::is_regular_file(path, error)) return false;
  std::string start(20, ' ');
  std::ifstream(path).read(start.data(), std::ssize(start));
  return start.starts_with("time (min),flow (") || start.starts_with("date,flow (");
}

std::vector<std::filesystem::path> other_hydrographs(const std::filesystem::path& folder,
                                                     const std::set<std::filesystem::path>& written) {
  // Where case is ignored, a file that is replaced may keep its old spelling.
  std::map<std::string, std::filesystem::path> by_spelling;
  for (const std::filesystem::path& path : written) by_spelling[without_case(text_of(path))] = path;
  const auto is_new = [&](const std::filesystem::path& path) {
    const auto alike = by_spelling.find(without_case(text_of(path)));
    std::error_code error;
    return alike != by_spelling.end() &&
           (alike->second == path || std::filesystem::equivalent(alike->second, path, error));
  };
  std::vector<std::filesystem::path> others;
  for (const std::filesystem::path& place : contents_of(folder)) {
    for (const std::filesystem::path& path : contents_of(place)) {
      if (!is_new(path) && is_hydrograph_file(path)) others.push_back(path);
    }
  }
  return others;
}

}  // namespace

std::vector<std::filesystem::path> write_results_folder(const std::filesystem::path& folder, const Project& project,
                                                        const Results& results, const std::string& json,
                                                        const std::string& report) {
  const Scenario& scenario = project.scenario;
  const Formatter format(project.units);
  OutputFiles files(project.input_files());
  FileNamer storm_names;
  make_folder(folder);
  files.add(folder / storm_names.name_for("results.json"), json);
  files.add(folder / storm_names.name_for("report.html"), report);
  // Every storm is given its folder, so that none takes another's when only some are run.
  std::vector<std::filesystem::path> places;
  places.reserve(scenario.storms.size());
  for (const NamedStorm& named : scenario.storms)
    remove_abandoned_drafts(places.emplace_back(folder / path_from(storm_names.name_for(named.name))));
  std::set<std::filesystem::path> written;
  for (const StormResult& storm : results.storms) {
    const NamedStorm& named = scenario.storms[storm.storm];
    const std::filesystem::path& place = places[storm.storm];
    make_folder(place);
    FileNamer node_names;
    for (std::size_t i = 0; i < scenario.nodes.size(); ++i) {
      const std::filesystem::path file = place / path_from(node_names.name_for(scenario.nodes[i].name) + ".csv");
      files.add(file, hydrograph_csv(scenario.nodes[i], storm.nodes[i], named.storm, format));
      written.insert(file);
    }
  }
  files.commit();
  return other_hydrographs(folder, written);
}

}  // namespace stormgraph
