#include <fmt/core.h>

#include "cli/commands.hpp"
#include "pond/outlets/culvert_inlets.hpp"
#include "pond/storage/chamber.hpp"
#include "storm/distribution_tables.hpp"
#include "subbasin/curve_numbers.hpp"
#include "subbasin/hspf/land_parameters.hpp"
#include "text/grid.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

std::string list_distributions() {
  Grid grid{{Grid::label("Name"), {"Duration"}, {"Points"}, Grid::label("Source")}};
  for (const DistributionTable& table : distribution_tables()) {
    grid.rows.push_back({std::string(table.name), table.hours > 0 ? fmt::format("{} h", table.hours) : "any",
                         std::to_string(table.millionths.size()), std::string(table.source)});
  }
  return "Rainfall distributions\n\n" + as_text(grid);
}

std::string list_covers() {
  Grid grid{{Grid::label("Cover"), {"A"}, {"B"}, {"C"}, {"D"}}};
  for (const Cover& cover : covers()) {
    grid.rows.push_back({std::string(cover.name)});
    for (const int number : cover.curve_numbers) grid.rows.back().push_back(number > 0 ? std::to_string(number) : "-");
  }
  return "Curve numbers by cover and soil (TR-55 table 2-2; the last five from the City of Eugene)\n\n" + as_text(grid);
}

std::string surface_table(std::span<const Surface> surfaces, Grid::Heading coefficient) {
  Grid grid{{Grid::label("Surface"), std::move(coefficient), Grid::label("Description")}};
  for (const Surface& surface : surfaces)
    grid.rows.push_back({std::string(surface.name), exact_text(surface.coefficient), std::string(surface.description)});
  return as_text(grid);
}

std::string list_surfaces() {
  return "Surfaces for sheet flow (TR-55 table 3-1)\n\n" + surface_table(sheet_flow_surfaces(), {"n"}) +
         "\nSurfaces for shallow flow, V = k sqrt(slope) (NEH 630 table 15-3)\n\n" +
         surface_table(shallow_flow_surfaces(), {"k", "ft/s"});
}

std::string list_inlets() {
  Grid grid{{Grid::label("Inlet"), Grid::label("Barrel"), {"Form"}, {"K"}, {"M"}, {"c"}, {"Y"}, {"ke"}}};
  for (const CulvertInlet& inlet : culvert_inlets()) {
    grid.rows.push_back({std::string(inlet.name), inlet.round ? "round" : "box", std::to_string(inlet.form)});
    for (const double constant : {inlet.k, inlet.m, inlet.c, inlet.y, inlet.entrance_loss})
      grid.rows.back().push_back(exact_text(constant));
  }
  return "Culvert inlets (FHWA HDS-5)\n\n" + as_text(grid);
}

std::string list_chambers() {
  Grid grid{{Grid::label("Model"),
             {"Width", "in"},
             {"Height", "in"},
             {"Length", "in"},
             {"Volume", "ft3"},
             {"Stone below", "in"},
             {"Stone above", "in"},
             {"Spacing", "in"},
             Grid::label("Stage table")}};
  for (const ChamberModel& model : chamber_models()) {
    grid.rows.push_back({std::string(model.name)});
    for (const double size :
         {model.width, model.height, model.length, model.volume, model.stone_below, model.stone_above, model.spacing})
      grid.rows.back().push_back(exact_text(size));
    grid.rows.back().emplace_back(model.stage_volumes.empty() ? "scaled" : "its own");
  }
  return "Chambers (ADS StormTech; only the SC-800's dimensions were checked against the maker's own sheet,\n"
         "so check each against the current sheet)\n\n" +
         as_text(grid);
}

/// The parameters in which the named lands of one kind differ are columns, and the rest are a line beneath.
std::string land_table(bool is_impervious) {
  std::vector<NamedLand> lands = named_lands();
  std::erase_if(lands, [&](const NamedLand& named) { return named.land.is_impervious != is_impervious; });
  Grid grid{{Grid::label("Land")}};
  for (const NamedLand& named : lands) grid.rows.push_back({named.name});
  std::string common;
  for (const LandParameter& parameter : land_parameters()) {
    if (!parameter.applies_to(lands.front().land)) continue;
    const double first = lands.front().land.*parameter.value;
    if (std::ranges::all_of(lands, [&](const NamedLand& named) { return named.land.*parameter.value == first; })) {
      common += fmt::format("{} {} {}", common.empty() ? "All have" : ",", parameter.name, exact_text(first));
      continue;
    }
    grid.headings.push_back({std::string(parameter.name)});
    for (std::size_t i = 0; i < lands.size(); ++i) grid.rows[i].push_back(exact_text(lands[i].land.*parameter.value));
  }
  return as_text(grid) + common + ".\n";
}

std::string list_lands() {
  return "Lands for method hspf, in inches, hours and feet (WWHM's defaults, from a third party's copy that was\nnot "
         "checked against WWHM)\n\n" +
         land_table(false) + "\n" + land_table(true);
}

struct Topic {
  std::string_view name;
  std::string (*list)();
};

constexpr std::array topics{Topic{"distributions", list_distributions}, Topic{"covers", list_covers},
                            Topic{"surfaces", list_surfaces},           Topic{"inlets", list_inlets},
                            Topic{"chambers", list_chambers},           Topic{"lands", list_lands}};

}  // namespace

Exit list_command(const Arguments& arguments, Console& console) {
  const std::string wanted = folded(arguments.topic) == "storms" ? "distributions" : folded(arguments.topic);
  std::string text;
  for (const Topic& topic : topics) {
    if (topic.name.starts_with(wanted)) text += (text.empty() ? "" : "\n") + topic.list();
  }
  if (text.empty())
    throw InputError(fmt::format("there is no list of {}; {}", in_quotes(arguments.topic),
                                 suggestion(arguments.topic, names_of(topics, &Topic::name))));
  console.print(text);
  return Exit::Done;
}

}  // namespace stormgraph
