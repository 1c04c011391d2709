#include "scenario/readers/flow_path.hpp"

#include "core/units.hpp"
#include "scenario/forms/family.hpp"
#include "scenario/readers/conduit.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

FlowSegment read_sheet(Fields& fields) {
  const double length = fields.number("length");
  const double slope = read_slope(fields);
  const std::string_view given = fields.one_of({"n", "surface"});
  const double roughness = given == "surface" ? fields.chosen("surface", sheet_flow_surfaces()).coefficient
                                              : (given.empty() ? 0 : fields.number("n"));
  const std::optional<double> site_rain = fields.context().two_year_rain;
  const double rain = site_rain && !fields.has("two_year_rain") ? *site_rain : fields.number("two_year_rain");
  constexpr double longest = 300 * units::foot;
  if (length > longest * (1 + 1e-9)) {
    fields.warn("length", warn::long_sheet_flow,
                {"{} of sheet flow is more than the {} for which TR-55's equation holds; make the rest shallow flow",
                 {measure::length(length), measure::length(longest)}});
  }
  return sheet_flow(length, slope, roughness, rain);
}

FlowSegment read_shallow(Fields& fields) {
  const double length = fields.number("length");
  const double slope = read_slope(fields);
  return shallow_flow(length, slope, fields.chosen("surface", shallow_flow_surfaces()));
}

FlowSegment read_conduit(Fields& fields, double hydraulic_radius) {
  const double length = fields.number("length");
  const double slope = read_slope(fields);
  return channel_flow(fields.form().name, length, slope, fields.number("n"), hydraulic_radius);
}

FlowSegment read_channel_segment(Fields& fields) {
  const std::string_view given = fields.one_of({"area", "section"});
  double radius = 0;
  if (given == "area") {
    radius = fields.number("area");
    radius /= fields.number("perimeter");
  } else if (given == "section") {
    const Section section = read_section(fields);
    radius = wet_section(section, full_depth(section)).hydraulic_radius();
  }
  return read_conduit(fields, radius);
}

FlowSegment read_pipe_segment(Fields& fields) { return read_conduit(fields, read_pipe_diameter(fields) / 4); }

FlowSegment read_velocity(Fields& fields) {
  const double length = fields.number("length");
  return flow_at_velocity(length, fields.number("velocity"));
}

FlowSegment read_given_time(Fields& fields) { return {{"given time", {}}, std::nullopt, fields.number("time")}; }

FlowSegment read_lake(Fields& fields) {
  if (!fields.has("depth")) return {{"lake, taken as no time", {}}, fields.optional_number("length"), 0};
  const double length = fields.number("length");
  return lake_crossing(length, fields.number("depth"));
}

}  // namespace

const Family<FlowSegment>& flow_segments() {
  static const Key length = Key{"length", type::length(), "the length of the segment"}.required();
  static const Key slope = Key{"slope", type::slope(), "the slope, as a fraction or %"}.required();
  static const Key roughness = Key{"n", type::roughness(), "Manning's n"}.labeled("Manning's n").required();
  static const Family<FlowSegment> family{
      "type",
      {description_key()},
      {{{"sheet",
         "Sheet flow, by TR-55",
         {length,
          slope,
          Key{"n", type::roughness(), "Manning's n for sheet flow"}.labeled("Manning's n"),
          {"surface", type::choice_of(sheet_flow_surfaces()), "a surface that gives n"},
          Key{"two_year_rain", type::quantity(Dimension::Depth),
              "the 2-year, 24-hour depth, here or at the top of the file"}
              .labeled("2-year rainfall")}},
        read_sheet},
       {{"shallow",
         "Shallow concentrated flow",
         {length, slope,
          Key{"surface", type::choice_of(shallow_flow_surfaces()), "the surface, such as paved or unpaved"}
              .required()}},
        read_shallow},
       {{"channel",
         "An open channel flowing full",
         {length,
          slope,
          roughness,
          {"area", type::quantity(Dimension::Area), "the flow area"},
          {"perimeter", type::length(), "the wetted perimeter"},
          section_key()}},
        read_channel_segment},
       {{"pipe",
         "A pipe flowing full",
         {length, slope, roughness,
          Key{"diameter", type::quantity(Dimension::Bore), "the inside diameter"}.required()}},
        read_pipe_segment},
       {{"velocity",
         "Flow at a given velocity",
         {length, Key{"velocity", type::quantity(Dimension::Velocity), "the velocity"}.required()}},
        read_velocity},
       {{"time", "A given time", {Key{"time", type::time(not_negative), "the travel time"}.required()}},
        read_given_time},
       {{"lake",
         "A lake or wetland",
         {{"length", type::length(), "the distance across"},
          {"depth", type::length(), "the mean depth; without it the crossing takes no time"}}},
        read_lake}}};
  return family;
}

}  // namespace stormgraph
