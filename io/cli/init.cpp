#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/output.hpp"
#include "text/files.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

// Where the two unit systems differ, the text has <US|SI>.
constexpr std::string_view starter = R"(# A starter scenario. Change it to suit your site, then:
#   stormgraph run FILE                  route the storms and check the criteria
#   stormgraph size FILE -o sized.yaml   find the smallest pond that passes
#   stormgraph list                      show the distributions, covers and surfaces
title: My site
units: <us|si>          # the meaning of bare numbers, and the units of all output
time_step: 2 min   # 10 min at most for a 24-hour storm
# duration: 72 h   # left out, the run goes on until all has drained
backwater: true    # a pond holds back the outlets that discharge to it

storms:
  2-yr:  {depth: <2.5 in|64 mm>, distribution: type-ia}
  25-yr: {depth: <4 in|100 mm>, distribution: type-ia}

nodes:
  # The site as it is today. It has no `to`, so it is an outfall.
  existing:
    type: subbasin
    area: <5 ac|2 ha>
    cover: pasture-fair   # or cn: 79
    soil: C
    tc: 30 min            # or a list of flow segments

  # The same site once it is built.
  developed:
    type: subbasin
    areas:
      - {area: <3 ac|1.2 ha>, cover: open-space-good, soil: C}
      - {area: <2 ac|0.8 ha>, cn: 98}
    tc: 10 min
    to: pond

  pond:
    type: pond
    # Length and width are at the bottom. Stages are elevations.
    storage: {shape: trapezoid, bottom: <100 ft|30 m>, depth: <5 ft|1.5 m>, length: <90 ft|28 m>, width: <45 ft|14 m>, side_slope: 3}
    outlets:
      low:   {type: orifice, diameter: <3 in|75 mm>, elevation: <100 ft|30 m>}
      riser: {type: riser, diameter: <18 in|450 mm>, elevation: <104 ft|31.2 m>}

# What the permit requires.
criteria:
  - {check: peak_flow, at: pond, max: {node: existing}}
  - {check: freeboard, at: pond, min: <1 ft|0.3 m>}

# What `stormgraph size` may change: this pond's footprint and its orifices.
size:
  ponds:
    pond: {max_orifices: 2}
)";

std::string starter_in(bool si) {
  std::string text;
  for (const std::string_view piece : split(starter, '<')) {
    const std::size_t close = piece.find('>');
    if (close != std::string_view::npos) text += split(piece.substr(0, close), '|').at(si ? 1 : 0);
    text += piece.substr(close + 1);
  }
  return text;
}

}  // namespace

Exit init_command(const Arguments& arguments, Console& console) {
  const std::string text = starter_in(arguments.units == "si");
  const Output output(arguments.file.empty() ? "-" : arguments.file);
  std::error_code error;
  if (output.is_file() && std::filesystem::exists(path_from(arguments.file), error))
    throw InputError(arguments.file, "this file is there already, and would be overwritten; choose another name");
  output.write(text, {}, console);
  if (output.is_file()) console.note(fmt::format("Wrote {0}. Next: stormgraph run {0}", arguments.file));
  return Exit::Done;
}

}  // namespace stormgraph
