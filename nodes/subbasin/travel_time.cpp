#include "subbasin/travel_time.hpp"

#include <array>
#include <cmath>
#include <limits>

#include "core/units.hpp"

namespace stormgraph {
namespace {

// NRCS TR-55 (1986), table 3-1.
constexpr auto sheet_surfaces = std::to_array<Surface>({
    {"smooth", 0.011, "concrete, asphalt, gravel or bare soil"},
    {"fallow", 0.05, "no residue"},
    {"cultivated-light-residue", 0.06, "residue cover of 20% or less"},
    {"cultivated-heavy-residue", 0.17, "residue cover above 20%"},
    {"short-grass", 0.15, "short-grass prairie"},
    {"dense-grass", 0.24, "dense grasses"},
    {"bermudagrass", 0.41, "Bermuda grass"},
    {"range", 0.13, "natural range"},
    {"woods-light", 0.4, "woods with light underbrush"},
    {"woods-dense", 0.8, "woods with dense underbrush"},
});

// NRCS National Engineering Handbook, part 630, table 15-3. TR-55's "unpaved" is its grassed waterway.
constexpr auto shallow_surfaces = std::to_array<Surface>({
    {"paved", 20.328, "pavement and small upland gullies"},
    {"unpaved", 16.135, "as in TR-55"},
    {"grassed-waterway", 16.135, "grassed waterways"},
    {"bare", 9.965, "nearly bare and untilled ground; alluvial fans"},
    {"row-crops", 8.762, "cultivated straight rows"},
    {"short-grass", 6.962, "short-grass pasture"},
    {"woodland", 5.032, "woodland; minimum tillage; contour or strip crops"},
    {"forest-litter", 2.516, "forest with heavy litter; hay meadow"},
});

Measure slope_of(double slope) { return {Dimension::Slope, slope}; }

}  // namespace

std::span<const Surface> sheet_flow_surfaces() { return sheet_surfaces; }
std::span<const Surface> shallow_flow_surfaces() { return shallow_surfaces; }

// TR-55 equation 3-3, in feet, inches and hours.
FlowSegment sheet_flow(double length, double slope, double roughness, double two_year_rain) {
  const double hours = 0.007 * std::pow(roughness * length / units::foot, 0.8) /
                       (std::sqrt(two_year_rain / units::inch) * std::pow(slope, 0.4));
  return {{"sheet flow, n {}, slope {}, 2-year rain {}",
           {measure::number(roughness), slope_of(slope), measure::depth(two_year_rain)}},
          length,
          hours * units::hour};
}

FlowSegment shallow_flow(double length, double slope, const Surface& surface) {
  return {{"shallow flow, {}, slope {}", {std::string(surface.name), slope_of(slope)}},
          length,
          length / (surface.coefficient * units::foot * std::sqrt(slope))};
}

// Manning's equation; TR-55 equation 3-4.
FlowSegment channel_flow(std::string_view kind, double length, double slope, double roughness,
                         double hydraulic_radius) {
  const double velocity = std::pow(hydraulic_radius, 2.0 / 3) * std::sqrt(slope) / roughness;
  return {{"{}, n {}, slope {}, hydraulic radius {}",
           {std::string(kind), measure::number(roughness), slope_of(slope), measure::length(hydraulic_radius)}},
          length,
          length / velocity};
}

// A wave crosses still water at sqrt(g x depth): National Engineering Handbook, part 630, chapter 15.
FlowSegment lake_crossing(double length, double mean_depth) {
  return {
      {"lake, mean depth {}", {measure::length(mean_depth)}}, length, length / std::sqrt(units::gravity * mean_depth)};
}

FlowSegment flow_at_velocity(double length, double velocity) {
  return {{"given velocity", {}}, length, length / velocity};
}

double travel_time(std::span<const FlowSegment> path) {
  double total = 0;
  for (const FlowSegment& segment : path) total += segment.time;
  return total;
}

Worksheet flow_path_worksheet(std::span<const FlowSegment> path, double tc) {
  constexpr double blank = std::numeric_limits<double>::quiet_NaN();
  Worksheet sheet{
      "Time of concentration",
      {},
      {{"Segment"}, {"Length", Dimension::Length}, {"Velocity", Dimension::Velocity}, {"Time", Dimension::TravelTime}}};
  for (const FlowSegment& segment : path) {
    Message note = segment.summary;
    const std::string number = std::to_string(sheet.notes.size() + 1);
    note.pattern = "Segment " + number + ": " + note.pattern;
    sheet.notes.push_back(std::move(note));
    sheet.columns[0].labels.push_back(segment.description.empty() ? number : number + ". " + segment.description);
    sheet.columns[1].values.push_back(segment.length.value_or(blank));
    sheet.columns[2].values.push_back(segment.time > 0 ? segment.length.value_or(blank) / segment.time : blank);
    sheet.columns[3].values.push_back(segment.time);
  }
  const Measure sum{Dimension::TravelTime, travel_time(path)};
  sheet.notes.push_back(tc > sum.value ? Message{"The segments sum to {}; the minimum Tc of {} is used",
                                                 {sum, Measure{Dimension::TravelTime, tc}}}
                                       : Message{"Tc is their sum, {}", {sum}});
  return sheet;
}

}  // namespace stormgraph
