#include "workspace/new_site.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include <fmt/format.h>

#include "core/units.hpp"
#include "tables/cells.hpp"
#include "text/format.hpp"
#include "workspace/noaa_storms.hpp"
#include "workspace/typed_values.hpp"

namespace stormgraph {
namespace {

/// In m. It is only where sizing begins.
struct StartingPond {
  double width = 15;
  double orifice = 0.1;
  double riser = 0.6;
  double crest = 0;  // the elevation of the riser
};

/// Half of the runoff in the basin, an orifice that passes the lowest limit, and a riser to suit the highest
/// inflow.
StartingPond pond_for(const Run& run) {
  double volume = 0;
  double inflow = 0;
  for (const StormResult& storm : run.results.storms) {
    const Metrics& developed = storm.nodes[run.scenario().find_node("developed").value()].metrics;
    volume = std::max(volume, developed[Metric::Volume]);
    inflow = std::max(inflow, developed[Metric::PeakFlow]);
  }
  double release = inflow;
  for (const Verdict& verdict : run.results.verdicts) {
    if (verdict.criterion == 0) release = std::min(release, verdict.limit);
  }
  const Storage& basin = run.scenario().nodes[run.scenario().find_node("pond").value()].as<Pond>()->storage;
  const double depth = basin.top() - basin.bottom();
  const double above_crest = run.project->units == UnitSystem::Us ? 1.5 * units::foot : 0.45;
  const double water_depth = std::max(0.75 * depth, depth - above_crest);
  constexpr double orifice_velocity = 2.5;  // m/s: C sqrt(2 g h) with the basin partly full
  constexpr double flow_per_crest = 0.28;   // m3/s for each m of a riser's rim, under 0.3 m of head
  return {std::max(3.0, std::sqrt(0.5 * volume / water_depth / 2)),
          std::clamp(std::sqrt(4 * release / orifice_velocity / std::numbers::pi), 0.025, 1.2),
          std::clamp(inflow / flow_per_crest / std::numbers::pi, 0.45, 1.2), basin.bottom() + water_depth};
}

std::string land_text(const NewSite::Land& land, const NewSite& site) {
  std::string text = fmt::format("    type: subbasin\n    method: {}\n    areas:\n", scalar_text(site.method));
  for (const NewSite::Area& part : land.areas) {
    const std::string_view cover = trimmed(part.cover);
    const std::string soil = part.soil.empty() ? "" : fmt::format(", soil: {}", scalar_text(part.soil));
    text += fmt::format("      - {{area: {}, {}}}\n", typed_value(part.area, Dimension::BasinArea, site.units),
                        !cover.empty() && is_bare_number(cover) ? "cn: " + scalar_text(cover)
                                                                : fmt::format("cover: {}{}", scalar_text(cover), soil));
  }
  const std::string tc(trimmed(land.tc));
  return text + fmt::format("    tc: {}\n", scalar_text(!tc.empty() && is_bare_number(tc) ? tc + " min" : tc));
}

std::string starting_pond_text(const StartingPond& pond, const NewSite& site) {
  const bool is_us = site.units == UnitSystem::Us;
  const auto bore = [&](double size, double inches) {
    return is_us ? fmt::format("{} in", inches * std::ceil(size / units::inch / inches))
                 : fmt::format("{} mm", 25 * inches * std::ceil(size / 0.025 / inches));
  };
  const double width = std::ceil(is_us ? pond.width / units::foot : pond.width);
  return fmt::format(
      R"(  pond:
    type: pond
    storage: {{shape: trapezoid, bottom: {0}, depth: {1}, length: {3} {5}, width: {4} {5}, side_slope: 3}}
    outlets:
      low: {{type: orifice, diameter: {6}, elevation: {0}}}
      riser: {{type: riser, diameter: {7}, elevation: {2} {5}}}

size:
  ponds:
    pond: {{max_orifices: 3, max_orifice: {8}}}
)",
      typed_value(site.floor, Dimension::Length, site.units), typed_value(site.depth, Dimension::Length, site.units),
      exact_text(std::round(100 * (is_us ? pond.crest / units::foot : pond.crest)) / 100), 2 * width, width,
      is_us ? "ft" : "m", bore(pond.orifice, 1), bore(pond.riser, 6), bore(std::max(0.3, 2 * pond.orifice), 6));
}

std::string release_limit(const NewSite& site) {
  const std::string release(trimmed(site.release));
  if (!site.limits_by_existing) return typed_value(release, Dimension::Flow, site.units);
  const std::string factor = !release.empty() && is_bare_number(release) ? release + "%" : release;
  return factor == "100%" ? "{node: existing}" : fmt::format("{{node: existing, factor: {}}}", scalar_text(factor));
}

std::string heading_text(const std::string& title, UnitSystem units) {
  return fmt::format("title: {}\nunits: {}\nbackwater: true\n",
                     scalar_text(trimmed(title).empty() ? "New site" : trimmed(title)),
                     units == UnitSystem::Us ? "us" : "si");
}

Workspace site_with(const NewSite& site, const StartingPond& pond) {
  std::string text = heading_text(site.title, site.units) + "\nstorms:\n";
  const std::string shape = distribution_keys(site.distribution);
  for (const NewSite::StormDepth& storm : site.storms) {
    text += fmt::format("  {}: {{depth: {}, {}}}\n", scalar_text(trimmed(storm.name)),
                        typed_value(storm.depth, Dimension::Depth, site.units),
                        shape.empty() ? "distribution: \"\"" : shape + ", interpolation: smooth");
  }
  text += fmt::format(R"(
criteria:
  - {{check: peak_flow, at: pond, max: {}}}
  - {{check: freeboard, at: pond, min: {}}}

nodes:
  # The land before development, for comparison.
  existing:
{}
  # The same land once it is built.
  developed:
{}    to: pond

{})",
                      release_limit(site), typed_value(site.freeboard, Dimension::Length, site.units),
                      land_text(site.existing, site), land_text(site.developed, site), starting_pond_text(pond, site));
  if (site.distribution == "type-ia-10min") text = replaced(text, ", interpolation: smooth", "");
  return {"site.yaml", text, files_in_memory({})};
}

}  // namespace

Workspace start_site(const NewSite& site) {
  const Workspace trial = site_with(site, {});
  return trial.is_valid() ? site_with(site, pond_for(trial.run())) : trial;
}

std::string empty_site(const std::string& title, UnitSystem units) {
  return heading_text(title, units) + "\nnodes: {}\n";
}

}  // namespace stormgraph
