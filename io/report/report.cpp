#include "report/report.hpp"

#include <algorithm>
#include <set>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "network/limits.hpp"
#include "pond/pond_model.hpp"
#include "report/drawings.hpp"
#include "report/html.hpp"
#include "report/plots.hpp"
#include "results/descriptions.hpp"
#include "results/frequency.hpp"
#include "results/grids.hpp"
#include "results/warnings.hpp"
#include "text/files.hpp"

namespace stormgraph {
namespace {

// Beyond these a report is no longer read, and only grows.
constexpr std::size_t most_detailed = 500;
constexpr std::size_t most_routing_plots = 300;
constexpr std::size_t most_outfalls_shown = 6;

std::string checksum_of(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return fmt::format("CRC-32 {:08x}", crc.checksum());
}

/// Messages set keys off in backquotes, which a printed page does not use.
std::string with_keys_quoted(std::string_view message) {
  std::string text;
  bool is_open = false;
  for (const char character : message) {
    if (character == '`') is_open = !is_open;
    character != '`' ? text += character : text += is_open ? "\u201C" : "\u201D";
  }
  return text;
}

class ReportWriter {
 public:
  ReportWriter(const Project& project, const Results& results)
      : project_(project), scenario_(project.scenario), results_(results), format_(project.units) {
    for (std::size_t node = 0; node < scenario_.nodes.size() && outfalls_.size() < most_outfalls_shown; ++node) {
      if (scenario_.nodes[node].to.empty()) outfalls_.push_back(node);
    }
  }

  std::string page() {
    const std::string title = project_.heading.title.empty() ? "Stormwater report" : project_.heading.title;
    add("h1", title);
    for (const std::string& line : {project_.heading.project, project_.heading.author, project_.heading.date}) {
      if (!line.empty()) add("p", line);
    }
    add_verdict();
    add("h2", "Network");
    const bool is_detailed = scenario_.nodes.size() <= most_detailed;
    html_ += is_detailed ? network_diagram(scenario_, format_)
                         : html_element("p", fmt::format("With more than {} nodes, the diagram and the details of each "
                                                         "node are left out.",
                                                         most_detailed));
    add_storms();
    if (is_detailed) add_nodes();
    add_frequency();
    add_balance();
    add_data_files();
    add_warnings();
    add_methods();
    return html_page(title, html_);
  }

 private:
  void add(std::string_view tag, std::string_view text) { html_ += html_element(tag, text); }
  void add_message(std::string_view text) { add("p", with_keys_quoted(text)); }
  const std::string& name_of_storm(const StormResult& storm) const { return scenario_.storms[storm.storm].name; }

  void add_sheet(const Worksheet& sheet) {
    html_ += "<div class=\"sheet\">" + html_table(worksheet_table(sheet, format_, false), sheet.title);
    for (const Message& note : sheet.notes) add_message(format_.sentence(note) + ".");
    html_ += "</div>\n";
  }

  /// The pairs that peak-flow criteria compare, or else the outfalls.
  void add_peaks() {
    std::vector<std::size_t> nodes;
    for (const Criterion& criterion : scenario_.criteria) {
      const auto* other = std::get_if<LimitFromResult>(&criterion.limit);
      if (other == nullptr || criterion.metric != Metric::PeakFlow) continue;
      for (const std::size_t node :
           {scenario_.find_node(other->node).value(), scenario_.find_node(criterion.at).value()}) {
        if (std::ranges::find(nodes, node) == nodes.end() && nodes.size() < most_outfalls_shown) nodes.push_back(node);
      }
    }
    if (nodes.empty()) nodes = outfalls_;
    Grid grid{{Grid::label("Storm"), heading_for("Rain", Dimension::Depth, format_)}};
    for (const std::size_t node : nodes)
      grid.headings.push_back(heading_for(scenario_.nodes[node].name, Dimension::Flow, format_));
    for (const StormResult& storm : results_.storms) {
      const NamedStorm& named = scenario_.storms[storm.storm];
      grid.rows.push_back(
          {named.name, named.durations.size() > 1 ? "varies" : format_.number(measure::depth(named.storm.depth()))});
      for (const std::size_t node : nodes)
        grid.rows.back().push_back(format_.number(measure::flow(storm.nodes[node].metrics[Metric::PeakFlow])));
    }
    html_ += html_table(grid, "Peak flows");
  }

  void add_verdict() {
    const std::string outcome = escaped(describe_outcome(scenario_, results_));
    html_ += fmt::format("<div class=\"verdict {}\">{}{}</div>\n", results_.passes() ? "pass" : "fail",
                         outcome.empty() ? "The scenario sets no criteria." : outcome,
                         results_.warnings.empty() ? "" : " See the warnings below.");
    Grid checks = criteria_table(scenario_, results_, format_);
    for (std::vector<std::string>& row : checks.rows) {
      row.front() = title_case(row.front());
      row.back() = with_keys_quoted(row.back());
    }
    html_ += html_table(checks, "Criteria");
    add_peaks();
  }

  void add_storms() {
    add("h2", "Storms");
    for (const StormResult& storm : results_.storms) {
      html_ += "<div class=\"together\">";  // Firefox would leave the heading under the table of the storm before
      add("h3", fmt::format("{}: {}", name_of_storm(storm), describe_storm(scenario_.storms[storm.storm], format_)));
      if (const std::string& text = scenario_.storms[storm.storm].description; !text.empty()) add("p", text);
      if (const std::string& origin = scenario_.storms[storm.storm].origin; !origin.empty()) add("p", origin + ".");
      html_ += chart_html(storm_plot(scenario_, storm, outfalls_, format_)) + "</div>\n" +
               html_table(node_table(scenario_, storm, format_));
    }
  }

  template <class Kind>
  void add_each(std::string_view heading, void (ReportWriter::*describe)(std::size_t, const Kind&),
                std::initializer_list<Metric> metrics) {
    bool is_first = true;
    for (std::size_t node = 0; node < scenario_.nodes.size(); ++node) {
      const Kind* element = scenario_.nodes[node].as<Kind>();
      if (element == nullptr) continue;
      if (is_first) add("h2", heading);
      is_first = false;
      html_ += std::is_same_v<Kind, Pond> ? "<section>" : "<section class=\"brief\">";
      add("h3", scenario_.nodes[node].name);
      if (const std::string& text = scenario_.nodes[node].description; !text.empty()) add("p", text);
      (this->*describe)(node, *element);
      html_ += html_table(storms_table(scenario_, results_, node, {metrics.begin(), metrics.size()}, format_),
                          "Results at " + scenario_.nodes[node].name);
      html_ += "</section>\n";
    }
  }

  void add_nodes() {
    using enum Metric;
    add_each("Subbasins", &ReportWriter::add_subbasin, {RunoffDepth, PeakFlow, PeakTime, Volume});
    add_each("Ponds", &ReportWriter::add_pond,
             {PeakInflow, PeakFlow, PeakReverseFlow, PeakStage, PeakStorage, Freeboard, Drawdown, DetentionTime,
              InfiltratedVolume, OverflowVolume});
    add_each("Reaches", &ReportWriter::add_reach,
             {PeakInflow, PeakFlow, PeakDepth, PeakVelocity, Capacity, CapacityUsed});
  }

  void add_subbasin(std::size_t /*node*/, const Subbasin& subbasin) {
    std::string line = format_.quantity({Dimension::BasinArea, area_of(subbasin.loss)}) + "; " +
                       format_.sentence(subbasin.method->describe());
    if (subbasin.tc) line += "; Tc " + format_.quantity({Dimension::TravelTime, *subbasin.tc});
    if (const auto* loss = std::get_if<RateLoss>(&subbasin.loss)) {
      line += format_.sentence(
          {"; {} connected impervious; loss rate {}{}",
           {measure::fraction(loss->impervious),
            loss->rate.points().size() > 1 ? Term("by the antecedent index") : Term(measure::rate(loss->rate(0))),
            loss->decay > 0 ? ", after a decay" : ""}});
    }
    if (const auto* loss = std::get_if<CurveNumberLoss>(&subbasin.loss);
        loss != nullptr && loss->areas.size() > 1 &&
        loss->weighting != Weighting::Split) {  // its worksheet tells of a split
      line += loss->weighting == Weighting::ByCurveNumber
                  ? ". The curve numbers are weighted by area, and runoff is computed from the one that results"
                  : ". Runoff is computed from each area's own curve number and then added; the curve numbers are not "
                    "averaged";
    }
    add("p", line + ".");
    for (const Worksheet& sheet : describe_subbasin(subbasin)) add_sheet(sheet);
  }

  void add_pond(std::size_t node, const Pond& pond) {
    add("p", fmt::format("Storage: {}.", fmt::join(describe_storage(pond.storage, format_), "; ")));
    const StormResult& first = results_.storms.front();
    Worksheet rating = rating_of(pond, scenario_.storms[first.storm].storm);
    if (pond.tailwater.series.size() > 1)
      rating.notes.push_back({"The tailwater is that of storm {}", {name_of_storm(first)}});
    html_ += pond_section(scenario_, results_, node, format_) +
             html_table(outlet_table(scenario_.nodes[node], format_), "Outlets");
    add_sheet(rating);
    html_ += chart_html(rating_plot(rating, format_));
    for (const StormResult& storm : results_.storms) {
      if (++routing_plots_ <= most_routing_plots) html_ += chart_html(routing_plot(scenario_, storm, node, format_));
    }
    if (routing_plots_ > most_routing_plots) add("p", "Some hydrographs are left out to keep the report small.");
  }

  void add_reach(std::size_t /*node*/, const Reach& reach) { add("p", format_.sentence(reach.describe()) + "."); }

  void add_frequency() {
    for (const StormResult& storm : results_.storms) {
      const Storm& record = scenario_.storms[storm.storm].storm;
      if (!spans_years(scenario_, record)) continue;
      std::set<std::size_t> nodes(outfalls_.begin(), outfalls_.end());
      for (std::size_t node = 0; node < scenario_.nodes.size() && nodes.size() < most_outfalls_shown; ++node) {
        if (scenario_.nodes[node].as<Pond>() != nullptr) nodes.insert(node);
      }
      for (const std::size_t node : nodes) {
        add("h2", fmt::format("Frequency at {}, from {}", scenario_.nodes[node].name, name_of_storm(storm)));
        try {
          FrequencyStudy study = study_record(scenario_, storm, node, {});
          if (node != *nodes.begin()) study.rain.clear();  // it is the same everywhere
          for (const Warning& warning : study.warnings) add_message("Note: " + format_.sentence(warning.message) + ".");
          for (const Chart& chart : frequency_plots(study, format_)) html_ += chart_html(chart);
          for (const TitledGrid& table : frequency_tables(study, "Peak flow", record.start, format_))
            html_ += html_table(table.grid, table.title);
        } catch (const Refusal& refusal) {
          add_message(format_.sentence(refusal.message()));
        }
      }
    }
  }

  void add_balance() {
    add("h2", "Water balance");
    Grid grid{{Grid::label("Storm")}};
    for (const char* name : {"Runoff and inflow", "Starting storage", "Outflow", "Infiltrated", "Final storage"})
      grid.headings.push_back(heading_for(name, Dimension::Volume, format_));
    grid.headings.push_back({"Error", "fraction"});
    for (const StormResult& storm : results_.storms) {
      const WaterBalance& water = storm.balance;
      grid.rows.push_back({name_of_storm(storm)});
      for (const double volume :
           {water.inflow, water.initial_storage, water.outflow, water.infiltrated, water.final_storage})
        grid.rows.back().push_back(format_.number(measure::volume(volume)));
      grid.rows.back().push_back(fmt::format("{:.0e}", water.error()));
    }
    html_ += html_table(grid);
  }

  void add_data_files() {
    if (!project_.files.empty()) add("h2", "Data files");
    for (const DataFile& file : std::span(project_.files).first(std::min(project_.files.size(), most_detailed))) {
      const Steps& at = file.named_at;
      const bool has_owner = at.size() > 1 && (at[0] == "storms" || at[0] == "nodes");
      add("h3",
          has_owner ? fmt::format("{}, for {}{}", file.name, at[0] == "storms" ? "storm " : "", at[1]) : file.name);
      add_message(fmt::to_string(fmt::join(reading_sentences(file.reading, file.units), " ")));
    }
  }

  void add_warnings() {
    constexpr std::size_t most_of_a_code = 200;
    add("h2", "Warnings");
    if (results_.warnings.empty()) add("p", "None.");
    for (const std::string& line : warning_lines(results_.warnings, format_, most_of_a_code)) add_message(line);
  }

  void add_methods() {
    add("h2", "Methods");
    add("p",
        "Runoff is by the method named under each subbasin, with runoff coefficients, curve-number losses from NRCS "
        "TR-55 or the loss rates "
        "of Stubchaer (1975). "
        "Ponds are routed by storage indication, and culverts rated by FHWA HDS-5. Routing is one-way: no node is held "
        "back by the one below it.");
    const Document& document = project_.document;
    Grid grid{
        {Grid::label("Item"), Grid::label("Value")},
        {{"Program", "stormgraph " STORMGRAPH_VERSION},
         {"Time step", format_.quantity(measure::time(scenario_.time_step))},
         {"Run length", scenario_.duration ? format_.quantity(measure::time(*scenario_.duration)) : "until drained"},
         {"Checksum of " + text_of(document.file.filename()), checksum_of(*document.bytes)}}};
    std::map<std::filesystem::path, std::string_view> files;
    for (const DataFile& data : project_.files) files[data.file->path] = data.file->bytes;
    for (const auto& [path, bytes] : files)
      grid.rows.push_back({"Checksum of " + text_of(path.filename()), checksum_of(bytes)});
    for (const auto& [path, setting] : document.settings) grid.rows.push_back({"Changed by --set", setting});
    html_ += html_table(grid);
  }

  const Project& project_;
  const Scenario& scenario_;
  const Results& results_;
  Formatter format_;
  std::vector<std::size_t> outfalls_;
  std::size_t routing_plots_ = 0;
  std::string html_;
};

}  // namespace

std::string report_html(const Project& project, const Results& results) {
  return ReportWriter(project, results).page();
}

}  // namespace stormgraph
