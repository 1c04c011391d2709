#include <algorithm>

#include <fmt/format.h>

#include "report/html.hpp"
#include "report/plots.hpp"
#include "report/sections.hpp"
#include "results/descriptions.hpp"
#include "results/grids.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

/// `describe` adds the text, and gives the tables that go beside the results.
template <class Kind>
void add_each(ReportBody& body, std::string_view heading,
              std::vector<Worksheet> (*describe)(ReportBody&, const Node&, const Kind&),
              const std::vector<Metric>& metrics) {
  bool is_first = true;
  for (std::size_t index = 0; index < body.scenario().nodes.size(); ++index) {
    const Node& node = body.scenario().nodes[index];
    const Kind* element = node.as<Kind>();
    if (element == nullptr) continue;
    body.add_html("<section class=\"brief\">");
    if (is_first) body.add_section(heading);
    is_first = false;
    body.add_subsection(node.name);
    body.add_paragraph(node.description);
    const std::vector<Worksheet> sheets = describe(body, node, *element);
    body.add_html("<div class=\"beside\">");
    for (const Worksheet& sheet : sheets) body.add_sheet(sheet);
    body.add_html("<div class=\"sheet\">");
    body.add_table(storms_table(body.scenario(), body.results(), index, metrics, body.format()), "Results");
    body.add_html("</div></div></section>\n");
  }
}

std::string destination_sentence(const Node& node) {
  return node.to.empty() ? " It is an outfall." : fmt::format(" It drains to {}.", node.to);
}

/// "Open space in good condition, soil C" of "open-space-good, soil C".
std::string cover_in_words(std::string cover) {
  for (const std::string_view condition : {"poor", "fair", "good"})
    cover = replaced(cover, fmt::format("-{}", condition), fmt::format(" in {} condition", condition));
  return title_case(replaced(cover, "-", " "));
}

/// The first column of the table of land: the engineer's description, the cover, or else what is known of the area.
std::vector<std::string> land_labels(const Loss& loss) {
  std::vector<std::string> labels;
  const auto add = [&](const std::string& words, bool is_impervious, std::size_t count) {
    const std::string numbered = count == 1 ? "Whole subbasin" : fmt::format("Area {}", labels.size() + 1);
    const std::string otherwise = is_impervious ? "Impervious" : numbered;
    labels.push_back(words.empty() ? otherwise : words);
  };
  if (const auto* by_curve = std::get_if<CurveNumberLoss>(&loss)) {
    for (const LandArea& land : by_curve->areas) {
      const std::string_view joint = land.description.empty() || land.cover.empty() ? "" : ": ";
      add(fmt::format("{}{}{}", land.description, joint, cover_in_words(land.cover)), land.is_impervious(),
          by_curve->areas.size());
    }
  }
  if (const auto* rational = std::get_if<CoefficientLoss>(&loss)) {
    for (const CoefficientLoss::Part& part : rational->areas)
      add(part.description, part.coefficient >= impervious_coefficient, rational->areas.size());
  }
  return labels;
}

std::vector<Worksheet> describe_land(ReportBody& body, const Node& node, const Subbasin& subbasin) {
  const Formatter format = body.format();
  std::string line = fmt::format("Area {}; {}", format.quantity({Dimension::BasinArea, area_of(subbasin.loss)}),
                                 format.sentence(subbasin.method->describe()));
  if (subbasin.tc) line += "; Tc " + format.quantity({Dimension::TravelTime, *subbasin.tc});
  if (const auto* loss = std::get_if<RateLoss>(&subbasin.loss)) {
    line += format.sentence(
        {"; {} connected impervious; loss rate {}{}",
         {measure::fraction(loss->impervious),
          loss->rate.points().size() > 1 ? Term("by the antecedent index") : Term(measure::rate(loss->rate(0))),
          loss->decay > 0 ? ", after a decay" : ""}});
  }
  line += "." + destination_sentence(node);
  if (const auto* loss = std::get_if<CurveNumberLoss>(&subbasin.loss);
      loss != nullptr && loss->areas.size() > 1 &&
      loss->weighting != Weighting::Split) {  // its worksheet tells of a split
    line += loss->weighting == Weighting::ByCurveNumber
                ? " The curve numbers are weighted by area, and runoff is computed from the one that results."
                : " Runoff is computed for each area and then added; the curve numbers are not averaged.";
  }
  body.add_paragraph(line);
  std::vector<Worksheet> sheets = describe_subbasin(subbasin);
  if (std::vector<std::string> labels = land_labels(subbasin.loss); !labels.empty())
    sheets.front().columns.front().labels = std::move(labels);
  return sheets;
}

std::vector<Worksheet> describe_channel(ReportBody& body, const Node& node, const Reach& reach) {
  body.add_paragraph(capitalized(body.format().sentence(reach.describe())) + "." + destination_sentence(node));
  return {};
}

std::string diversion_rule(const Diversion& diversion, const Formatter& format) {
  if (diversion.from_table) return fmt::format("Diverts to {} by a table of flows.", diversion.divert_to);
  const double threshold = diversion.diverted.back().x;
  return format.sentence(
      threshold > 0 ? Message{"Diverts the flow above {} to {}.", {measure::flow(threshold), diversion.divert_to}}
                    : Message{"Diverts {} of the flow to {}.",
                              {measure::fraction(diversion.fraction_beyond), diversion.divert_to}});
}

}  // namespace

void add_storms(ReportBody& body) {
  const Scenario& scenario = body.scenario();
  const Formatter format = body.format();
  for (const StormResult& storm : body.results().storms) {
    const NamedStorm& named = scenario.storms[storm.storm];
    body.add_html("<div class=\"together\">");  // Firefox would leave the heading under the table of the storm before
    if (&storm == &body.results().storms.front()) body.add_section("Storms");
    body.add_subsection("Storm " + named.name);
    body.add_paragraph(named.description);
    body.add_paragraph(fmt::format("Rainfall: {}.{}", describe_storm(named, format),
                                   named.origin.empty() ? "" : " " + in_plain_words(named.origin) + "."));
    body.add_html(chart_html(storm_plot(scenario, storm, body.outfalls(), format), full_width) + "</div>\n");
    body.add_table(node_table(scenario, storm, format), "Results in storm " + named.name);
  }
}

void add_subbasins(ReportBody& body) {
  using enum Metric;
  add_each(body, "Subbasins", describe_land, {RunoffDepth, PeakFlow, PeakTime, Volume});
}

void add_reaches(ReportBody& body) {
  using enum Metric;
  add_each(body, "Reaches", describe_channel, {PeakInflow, PeakFlow, PeakDepth, PeakVelocity, Capacity, CapacityUsed});
}

void add_other_nodes(ReportBody& body) {
  Grid grid{{Grid::label("Node"), Grid::label("Type"), Grid::label("Drains to"), Grid::label("Diversion"),
             Grid::label("Description")}};
  for (const Node& node : body.scenario().nodes) {
    const auto* diversion = node.as<Diversion>();
    const bool has_no_section = node.as<Junction>() != nullptr || node.as<Inflow>() != nullptr;
    if (diversion == nullptr && (!has_no_section || node.description.empty())) continue;
    grid.rows.push_back({node.name, std::string(node.type()), node.to.empty() ? "(outfall)" : node.to,
                         diversion != nullptr ? diversion_rule(*diversion, body.format()) : "", node.description});
  }
  if (grid.rows.empty()) return;
  grid.drop_empty_columns();
  body.add_section("Other nodes");
  body.add_table(grid);
}

}  // namespace stormgraph
