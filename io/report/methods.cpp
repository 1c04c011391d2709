#include <algorithm>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "pond/outlets/culvert.hpp"
#include "report/sections.hpp"
#include "text/files.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::string checksum_of(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return fmt::format("CRC-32 {:08x}", crc.checksum());
}

template <class Kind>
bool uses_loss(const Scenario& scenario) {
  return std::ranges::any_of(scenario.nodes, [](const Node& node) {
    const auto* subbasin = node.as<Subbasin>();
    return subbasin != nullptr && std::holds_alternative<Kind>(subbasin->loss);
  });
}

template <class Test>
bool uses_outlet(const Scenario& scenario, const Test& test) {
  return std::ranges::any_of(scenario.nodes, [&](const Node& node) {
    const auto* pond = node.as<Pond>();
    return pond != nullptr && std::ranges::any_of(pond->outlets, test);
  });
}

std::string runoff_methods(const Scenario& scenario) {
  std::vector<std::string_view> sentences;
  if (uses_loss<CurveNumberLoss>(scenario)) sentences.emplace_back("Curve-number losses follow NRCS TR-55.");
  if (uses_loss<RateLoss>(scenario)) sentences.emplace_back("Loss rates follow Stubchaer (1975).");
  if (!sentences.empty()) sentences.emplace_back("Each hydrograph is computed by the method named under its subbasin.");
  if (uses_loss<CoefficientLoss>(scenario)) {
    sentences.emplace_back(
        "In the Rational method, the flow is C times the area times the mean rainfall intensity over the last time of "
        "concentration. Uniform rain gives the triangle or trapezoid of the modified Rational method.");
  }
  if (uses_loss<HspfLoss>(scenario)) {
    sentences.emplace_back(
        "Soil moisture and runoff follow the land water budget of HSPF (PWATER and IWATER). A subbasin's flow is its "
        "surface runoff and interflow; groundwater is left out. Named lands have the default parameters of the Western "
        "Washington Hydrology Model (WWHM), from a third party's copy. This program is not WWHM, and no agency that "
        "requires an approved model has approved it.");
  }
  if (has_several_durations(scenario)) {
    sentences.emplace_back(
        "A storm of several durations is run at each of them, and each result is the worst of those runs. A node's "
        "hydrograph is from its critical duration, which gives its highest stage, or else its highest flow.");
  }
  return fmt::to_string(fmt::join(sentences, " "));
}

std::string routing_methods(const Project& project) {
  const Scenario& scenario = project.scenario;
  std::vector<std::string_view> linked;
  bool has_lone_pond = false;
  bool has_tailwater = false;
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    if (scenario.nodes[node].as<Pond>() == nullptr) continue;
    const bool is_linked = scenario.graph.group_of(node).size() > 1;
    if (is_linked) linked.emplace_back(scenario.nodes[node].name);
    has_lone_pond |= !is_linked;
    has_tailwater |= !is_linked && !scenario.nodes[node].traits().levels.empty();
  }
  std::string text;
  if (!linked.empty()) {
    constexpr std::size_t most_named = 12;
    text = fmt::format(
        "Linked ponds are solved together, implicitly, in each time step. Here they are {}. The tailwater of an outlet "
        "is the water level in the pond that it discharges to. ",
        linked.size() > most_named ? fmt::format("{} ponds and manholes", linked.size()) : list_of(linked, "and"));
  }
  if (has_lone_pond) {
    text += fmt::format("{} routed as level pools, by storage indication{}. ",
                        linked.empty() ? "Ponds are" : "Other ponds are",
                        has_tailwater ? " or, against a changing tailwater, by an implicit solution" : "");
  }
  return text +
         (project.backwater
              ? "Water flows back through an orifice, a weir or a culvert when its tailwater is the higher level, "
                "unless it has a flap gate. Backwater does not pass through a reach."
              : "Routing is one-way: no node is held back by the one below it.");
}

std::string outlet_methods(const Scenario& scenario) {
  const auto has_culvert = [&](bool as_orifice) {
    return uses_outlet(scenario, [&](const Outlet& outlet) {
      const auto* culvert = dynamic_cast<const Culvert*>(outlet.gravity());
      return culvert != nullptr && culvert->size().contraction.has_value() == as_orifice;
    });
  };
  const auto has_seepage = [&](auto Infiltration::*feature) {
    return uses_outlet(scenario, [&](const Outlet& outlet) {
      const auto* infiltration = std::get_if<Infiltration>(&outlet.device);
      return infiltration != nullptr && static_cast<bool>(infiltration->*feature);
    });
  };
  std::vector<std::string_view> sentences;
  if (uses_outlet(scenario, [](const Outlet& /*outlet*/) { return true; })) {
    sentences.emplace_back(
        "A pond's governing outlet is the one with the highest peak flow, or its outlet pipe where that cuts its free "
        "flow by more than a tenth. Infiltration into the ground governs only when nothing else flows.");
  }
  if (has_culvert(false))
    sentences.emplace_back("Culverts are rated by FHWA HDS-5, as the lesser of inlet and outlet control.");
  if (has_culvert(true))
    sentences.emplace_back(
        "Where a culvert's inlet is listed as an orifice, that equation replaces the inlet curves of FHWA HDS-5.");
  if (has_seepage(&Infiltration::is_collected))
    sentences.emplace_back("Water that passes a filter to an underdrain counts as outflow, not as infiltration.");
  if (has_seepage(&Infiltration::groundwater)) {
    sentences.emplace_back(
        "Infiltration above a groundwater level is the hydraulic conductivity times the gradient down to that level.");
  }
  return fmt::to_string(fmt::join(sentences, " "));
}

}  // namespace

void add_methods(ReportBody& body) {
  const Scenario& scenario = body.scenario();
  const Formatter format = body.format();
  body.add_html("<div class=\"together\">");
  body.add_section("Methods");
  body.add_paragraph(runoff_methods(scenario));
  if (std::ranges::any_of(scenario.nodes, [](const Node& node) { return node.as<Subbasin>() == nullptr; }))
    body.add_paragraph(routing_methods(body.project()));
  body.add_paragraph(outlet_methods(scenario));
  const Document& document = body.project().document;
  Grid grid{{Grid::label("Item"), Grid::label("Value")},
            {{"Program", "stormgraph " STORMGRAPH_VERSION},
             {"Time step", format.quantity(measure::time(scenario.time_step))},
             {"Run length", scenario.duration ? format.quantity(measure::time(*scenario.duration)) : "until drained"},
             {"Checksum of " + text_of(document.file.filename()), checksum_of(*document.bytes)}}};
  std::map<std::filesystem::path, std::string_view> files;
  for (const DataFile& data : body.project().files) files[data.file->path] = data.file->bytes;
  for (const auto& [path, bytes] : files)
    grid.rows.push_back({"Checksum of " + text_of(path.filename()), checksum_of(bytes)});
  for (const auto& [path, setting] : document.settings) grid.rows.push_back({"Changed by --set", setting});
  body.add_table(grid);
  body.add_html("</div>\n");
}

}  // namespace stormgraph
