#pragma once

#include "network/results.hpp"
#include "scenario/project.hpp"
#include "text/format.hpp"
#include "text/grid.hpp"

namespace stormgraph {

// Beyond these a report is no longer read, and only grows.
inline constexpr std::size_t most_detailed = 500;
inline constexpr std::size_t most_routing_plots = 300;
inline constexpr std::size_t most_outfalls_shown = 6;

/// The pages after the cover, as they are written, and what they are written from. Text is escaped as it is added.
class ReportBody {
 public:
  ReportBody(const Project& project, const Results& results) : project_(project), results_(results) {}

  const Project& project() const { return project_; }
  const Scenario& scenario() const { return project_.scenario; }
  const Results& results() const { return results_; }
  Formatter format() const { return Formatter(project_.units); }
  const std::string& name_of(const StormResult& storm) const { return scenario().storms[storm.storm].name; }
  /// The first few.
  std::vector<std::size_t> outfalls() const;

  // These are numbered, and listed in the contents.
  void add_section(std::string_view title);
  void add_subsection(std::string_view title);

  /// Empty text adds nothing.
  void add_paragraph(std::string_view text, std::string_view style = {});
  void add_table(const Grid& grid, std::string_view caption = {});
  void add_sheet(const Worksheet& sheet);
  void add_html(std::string_view html) { html_ += html; }

  std::string contents() const;
  const std::string& html() const { return html_; }

 private:
  struct Section {
    std::string title;
    std::vector<std::string> parts;
  };

  const Project& project_;
  const Results& results_;
  std::vector<Section> sections_;
  std::string html_;
};

/// Messages set keys off in backquotes. A printed page gives them as words, in quotation marks.
std::string in_plain_words(std::string_view message);

}  // namespace stormgraph
