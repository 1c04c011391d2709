#include "swmm/structure_export.hpp"

#include <algorithm>

#include "core/roots.hpp"
#include "swmm/curves.hpp"
#include "swmm/layout.hpp"

namespace stormgraph::swmm {
namespace {

using measure::length;

void write_as_rating(const Pond& pond, std::size_t index, const Placement& place, InputFile& file) {
  const Outlet& outlet = pond.outlets[index];
  const auto* infiltration = std::get_if<Infiltration>(&outlet.device);
  const std::optional<Seepage> seepage =
      infiltration != nullptr ? std::optional(Seepage(*infiltration, pond.storage)) : std::nullopt;
  const auto flow = [&](double stage) {
    if (stage <= place.from.invert) return 0.0;
    return seepage ? seepage->flow(stage) : outlet.gravity()->flow(stage);
  };
  write_traced_rating(Structure(pond).breaks({}), flow, place, file);
  if (!seepage) {
    file.note(
        {"outlet {} is a rating curve; water that rises downstream in SWMM does not slow it until it stops it, and "
         "none flows back",
         {place.link}});
  }
}

/// The level in a barrel's chamber at the pond's peak, or that downstream if it is higher.
double high_water_in(const Pond& pond, std::size_t barrel, const Placement& place) {
  const GravityOutlet& device = *pond.outlets[barrel].gravity();
  Series flows(pond.outlets.size());
  const double flow = Structure(pond).exit_flow(barrel, place.peak_stage, free_discharge, flows);
  const auto surplus = [&](double level) { return device.flow(level) - flow; };
  return std::max(place.to.high_water, find_crossing(surplus, device.invert(), place.peak_stage).middle());
}

Site add_chamber(const Pond& pond, std::size_t barrel, const Placement& place, InputFile& file) {
  constexpr double area = 4 * 4 * units::square_foot;
  Site chamber{file.name_for(place.link + ".inlet"),
               std::min(pond.storage.bottom(), pond.outlets[barrel].gravity()->invert()),
               {place.from.on_map.x + 0.2, place.from.on_map.y - 0.3},
               high_water_in(pond, barrel, place)};
  const double first_level = std::min(pond.starting_stage(), pond.outlets[barrel].gravity()->invert());
  file.add(Part::Storage, {chamber.name, length(chamber.invert), length(place.top + free_drop - chamber.invert),
                           length(first_level - chamber.invert), "FUNCTIONAL 0 0", measure::area(area)});
  file.add_to_map(chamber);
  file.note({"the outlets that feed {} discharge to {}, an assumed chamber of {}{}",
             {place.link, chamber.name, measure::area(area),
              pond.through_method == ThroughMethod::Lesser
                  ? "; SWMM balances their heads, so it passes less than `lesser` does"
                  : ""}});
  return chamber;
}

}  // namespace

void write_real_outlet(const Pond& pond, std::size_t index, Placement place, InputFile& file) {
  const Outlet& outlet = pond.outlets[index];
  place.is_submerged = true;
  place.is_gated = outlet.flap_gate;
  if (pond.is_barrel(outlet)) {
    const Site chamber = add_chamber(pond, index, place, file);
    for (std::size_t feeder = 0; feeder < pond.outlets.size(); ++feeder) {
      if (pond.outlets[feeder].through != outlet.name) continue;
      write_real_outlet(pond, feeder,
                        {file.name_for(place.from.name + "." + pond.outlets[feeder].name), place.from, chamber,
                         place.top, place.peak_stage},
                        file);
    }
    place.from = chamber;
  }
  if (outlet.gravity() == nullptr || !write_native_outlet(*outlet.gravity(), place, file))
    write_as_rating(pond, index, place, file);
}

void write_traced_rating(std::vector<double> stages, const std::function<double(double)>& flow, const Placement& place,
                         InputFile& file) {
  while (stages.size() > 2 && flow(stages[1]) <= 0) stages.erase(stages.begin());
  file.add_rated_link(place.link, place.from, place.to, stages.front(), traced(stages, flow));
}

Site add_tidal_outfall(const std::string& link, const Site& from, double exit_level, const Curve& tailwater,
                       InputFile& file) {
  Site outfall = file.place_outfall(link, from, exit_level);
  outfall.high_water = std::ranges::max(tailwater.points(), {}, &Point::y).y;
  if (tailwater.points().size() == 1) {
    file.add(Part::Outfalls, {outfall.name, length(outfall.invert), "FIXED", length(tailwater.front().y)});
    return outfall;
  }
  file.add(Part::Outfalls, {outfall.name, length(outfall.invert), "TIMESERIES", outfall.name});
  file.add_levels(outfall.name, tailwater);
  return outfall;
}

}  // namespace stormgraph::swmm
