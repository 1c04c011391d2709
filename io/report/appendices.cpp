#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "network/limits.hpp"
#include "report/html.hpp"
#include "report/plots.hpp"
#include "report/sections.hpp"
#include "results/frequency.hpp"
#include "results/grids.hpp"
#include "results/warnings.hpp"

namespace stormgraph {

void add_frequency(ReportBody& body) {
  const Scenario& scenario = body.scenario();
  const Formatter format = body.format();
  for (const StormResult& storm : body.results().storms) {
    const Storm& record = scenario.storms[storm.storm].storm;
    if (!spans_years(scenario, record)) continue;
    const std::vector<std::size_t> outfalls = body.outfalls();
    std::set<std::size_t> nodes(outfalls.begin(), outfalls.end());
    for (std::size_t node = 0; node < scenario.nodes.size() && nodes.size() < most_outfalls_shown; ++node) {
      if (scenario.nodes[node].as<Pond>() != nullptr) nodes.insert(node);
    }
    for (const std::size_t node : nodes) {
      body.add_section(fmt::format("Frequency at {}, from {}", scenario.nodes[node].name, body.name_of(storm)));
      try {
        FrequencyStudy study = study_record(scenario, storm, node, {});
        if (node != *nodes.begin()) study.rain.clear();  // it is the same everywhere
        for (const Warning& warning : study.warnings)
          body.add_paragraph(fmt::format("Note: {}.", in_plain_words(format.sentence(warning.message))));
        for (const Chart& chart : frequency_plots(study, format)) body.add_html(chart_html(chart, full_width));
        for (const TitledGrid& table : frequency_tables(study, "Peak flow", record.start, format))
          body.add_table(table.grid, table.title);
      } catch (const Refusal& refusal) {
        body.add_paragraph(in_plain_words(format.sentence(refusal.message())));
      }
    }
  }
}

void add_balance(ReportBody& body) {
  body.add_section("Water balance");
  Grid grid{{Grid::label("Storm")}};
  for (const char* name : {"Runoff and inflow", "Starting storage", "Outflow", "Infiltrated", "Final storage"})
    grid.headings.push_back(heading_for(name, Dimension::Volume, body.format()));
  grid.headings.push_back({"Error", "%"});
  for (const StormResult& storm : body.results().storms) {
    const WaterBalance& water = storm.balance;
    grid.rows.push_back({body.name_of(storm)});
    for (const double volume :
         {water.inflow, water.initial_storage, water.outflow, water.infiltrated, water.final_storage})
      grid.rows.back().push_back(body.format().number(measure::volume(volume)));
    grid.rows.back().push_back(fixed_text(100 * water.error(), 4));
  }
  body.add_table(grid);
  if (body.scenario().graph.catchments().size() > 1)
    body.add_paragraph("The volumes are those of all the networks in the model together.", "note");
}

void add_data_files(ReportBody& body) {
  const std::vector<DataFile>& files = body.project().files;
  if (!files.empty()) body.add_section("Data files");
  for (const DataFile& file : std::span(files).first(std::min(files.size(), most_detailed))) {
    const Steps& at = file.named_at;
    const std::string_view kind = !at.empty() && at[0] == "storms" ? "storm " : "";
    const bool has_owner = at.size() > 1 && (at[0] == "storms" || at[0] == "nodes");
    body.add_html(html_element("h3", has_owner ? fmt::format("{}, for {}{}", file.name, kind, at[1]) : file.name));
    body.add_paragraph(in_plain_words(fmt::to_string(fmt::join(reading_sentences(file.reading, file.units), " "))));
  }
}

void add_warnings(ReportBody& body) {
  constexpr std::size_t most_of_a_code = 200;
  body.add_section("Warnings");
  if (body.results().warnings.empty()) body.add_paragraph("There are no warnings.");
  for (const std::string& line : warning_lines(body.results().warnings, body.format(), most_of_a_code))
    body.add_paragraph(in_plain_words(line.substr(0, line.rfind(" ["))) + ".");  // its code is for scripts
}

}  // namespace stormgraph
