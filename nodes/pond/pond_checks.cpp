#include "pond/pond_checks.hpp"

#include <algorithm>

#include "core/units.hpp"
#include "pond/storage/storage_checks.hpp"

namespace stormgraph {
namespace {

constexpr double level_rounding = 1e-9;  // m

Warning overtopping(const Pond& pond, const PondRouting& routing, const Clock& clock, const Metrics& metrics) {
  const Series& spill = routing.history.spill();
  const auto first = std::ranges::find_if(spill, [](double flow) { return flow > 0; });
  Message message{
      "the {} fills to its {} at {} after {}, and {} spills over, at up to {}",
      {pond.is_manhole ? "manhole" : "pond", pond.is_manhole ? "rim" : "top", measure::length(pond.storage.top()),
       measure::time(clock.time(static_cast<std::size_t>(first - spill.begin()))),
       measure::volume(metrics[Metric::OverflowVolume]), measure::flow(largest(spill))}};
  if (routing.overflow_leaves) message.pattern += "; its `to` leads around a ring, so that water leaves the network";
  if (routing.overflow_returns)
    message.pattern +=
        "; the water downstream rises above that level and comes back in, so these figures count it again and again";
  return {warn::overtopped, std::move(message)};
}

/// Beyond its ends a series is held level, which is a guess unless it is level there, or little flows then.
std::optional<Warning> check_tailwater_lasts(const Pond& pond, const Curve& tailwater, const PoolHistory& history,
                                             const Clock& clock) {
  const auto levels = tailwater.points();
  if (levels.size() < 2) return std::nullopt;
  Series outflow = total_outflow(pond, history);
  for (double& flow : outflow) flow = std::abs(flow);
  const double noticeable = 0.01 * (volume_of(outflow, clock.step) + history.storage.back());
  const auto ordinate_at = [&](double time) { return std::min(steps_to_cover(time, clock.step), clock.steps); };
  const double after = volume_of(std::span(outflow).subspan(ordinate_at(levels.back().x)), clock.step);
  const double before = volume_of(std::span(outflow).first(ordinate_at(levels.front().x)), clock.step);
  const bool ends_early = after > noticeable && levels.back().y != levels[levels.size() - 2].y;
  if (!ends_early && (before <= noticeable || levels[0].y == levels[1].y)) return std::nullopt;
  const Point& end = ends_early ? levels.back() : levels.front();
  return Warning{warn::tailwater_ends_early,
                 {"the tailwater series {} at {}, and is held at {} while {} leaves the pond; extend it, or for a tide "
                  "write it as `{values: ..., repeat: true}`",
                  {ends_early ? "ends" : "begins only", measure::time(end.x), measure::length(end.y),
                   measure::volume(ends_early ? after : before)}}};
}

/// Without backwater, every outlet acts as if it had a flap gate.
std::optional<Warning> check_tailwater(const Pond& pond, const Structure& structure, std::size_t exit,
                                       const PoolHistory& history, const Clock& clock) {
  if (pond.backwater || pond.outlets[exit].flap_gate) return std::nullopt;
  const Curve& levels = structure.tailwater(exit);
  const double lowest =
      pond.is_barrel(pond.outlets[exit]) ? structure.sill(exit) : pond.outlets[exit].gravity()->invert();
  constexpr double noticeable = 0.003;  // m
  for (std::size_t i = 0; i < history.stage.size(); ++i) {
    const double tailwater = levels(clock.time(i));
    if (tailwater <= std::max(lowest, history.stage[i]) + noticeable) continue;
    return Warning{
        warn::tailwater_above_pond,
        {"at {} the tailwater of {} is above the water in the pond; nothing flows back in, as if the "
         "outlets had flap gates; set `backwater: true` to let it in, or `flap_gate: true` on an outlet that has one",
         {measure::time(clock.time(i)), measure::length(tailwater)}}};
  }
  return std::nullopt;
}

void check_tailwaters(const Pond& pond, const Structure& structure, const PondRouting& routing, const Clock& clock,
                      std::vector<Warning>& warnings) {
  for (const std::size_t exit : structure.exits()) {
    if (structure.tailwater(exit).empty() || (routing.is_implicit() && routing.downstream[exit].is_pond)) continue;
    add_once(warnings, check_tailwater(pond, structure, exit, routing.history, clock));
    add_once(warnings, check_tailwater_lasts(pond, structure.tailwater(exit), routing.history, clock));
  }
}

constexpr double another_datum = 50 * units::foot;

std::optional<Warning> check_datum(const Given& tailwater, double floor) {
  for (const auto& [storm, levels] : tailwater.series) {
    const double highest = std::ranges::max(levels.values.points(), {}, &Point::y).y;
    if (highest == 0 || highest >= floor - another_datum) continue;  // 0 is a way to write that there is none
    return Warning{warn::unit_slip,
                   {"the tailwater of {} is far below the floor of the storage at {}; give it as an elevation on "
                    "the same datum, not as a depth",
                    {measure::length(highest), measure::length(floor)}}};
  }
  return std::nullopt;
}

std::optional<Warning> check_notch(const Pond& pond, const Outlet& notch) {
  const GravityOutlet* weir = notch.gravity();
  const std::optional<double> top = weir != nullptr && weir->weir_size() != nullptr ? weir->crown() : std::nullopt;
  if (!top) return std::nullopt;
  constexpr double level_with = 1e-3;  // m
  const Outlet* within = nullptr;
  for (const Outlet& outlet : pond.outlets) {
    if (outlet.gravity() == nullptr || outlet.gravity()->widest_notch() == 0 || pond.is_barrel(outlet)) continue;
    const double crest = outlet.gravity()->invert();
    if (std::abs(crest - *top) <= level_with) return std::nullopt;
    if (crest >= weir->invert() && crest < *top) within = &outlet;
  }
  if (within == nullptr) return std::nullopt;
  return Warning{warn::notch_height,
                 {"notch {} reaches {}, above the crest of {} at {}; if it is cut in that crest, the water above is "
                  "counted twice, so correct its `height`",
                  {notch.name, measure::length(*top), within->name, measure::length(within->gravity()->invert())}}};
}

}  // namespace

std::vector<Warning> check_layout(const Pond& pond) {
  const auto seeps = [](const Outlet& outlet) { return std::holds_alternative<Infiltration>(outlet.device); };
  std::vector<Warning> warnings = check_storage(pond.storage, std::ranges::any_of(pond.outlets, seeps));
  const Measure top = measure::length(pond.storage.top());
  const Measure floor = measure::length(pond.storage.bottom());
  for (const Given* tailwater : traits_of(pond).levels) {
    if (auto warning = check_datum(*tailwater, floor.value)) warnings.push_back(std::move(*warning));
  }
  for (const Outlet& outlet : pond.outlets) {
    if (auto warning = check_notch(pond, outlet)) warnings.push_back(std::move(*warning));
    const std::optional<double> elevation = outlet.elevation();
    if (!elevation) continue;
    const auto* pump = std::get_if<Pump>(&outlet.device);
    const double lowest = pump != nullptr ? pump->stop : *elevation;
    if (*elevation > top.value + (pump != nullptr ? level_rounding : -level_rounding)) {
      warnings.push_back({warn::outlet_above_top,
                          {"outlet {} at {} is not below the top of the storage at {}, so it never flows",
                           {outlet.name, measure::length(*elevation), top}}});
    } else if (lowest < floor.value - (pond.is_barrel(outlet) ? another_datum : level_rounding)) {
      warnings.push_back(
          {warn::outlet_below_floor,
           {"outlet {} at {} is below the floor of the storage at {}; check that both are elevations on one datum",
            {outlet.name, measure::length(lowest), floor}}});
    }
  }
  return warnings;
}

std::vector<Warning> check_routing(const Pond& pond, const Structure& structure, const PondRouting& routing,
                                   const Clock& clock, const Metrics& metrics) {
  const PoolHistory& history = routing.history;
  std::vector<Warning> warnings;
  if (metrics.overtops()) warnings.push_back(overtopping(pond, routing, clock, metrics));
  for (const Outlet& outlet : pond.outlets) {
    const std::optional<double> rated = outlet.gravity() != nullptr ? outlet.gravity()->highest_rated() : std::nullopt;
    if (rated && metrics[Metric::PeakStage] > *rated + level_rounding) {
      warnings.push_back({warn::beyond_rating,
                          {"the stage reaches {} but the table of outlet {} ends at {}, and its last flow is used "
                           "above that; extend the table",
                           {measure::length(metrics[Metric::PeakStage]), outlet.name, measure::length(*rated)}}});
    }
  }
  check_tailwaters(pond, structure, routing, clock, warnings);
  if (auto warning = check_rims(pond.storage, metrics[Metric::PeakStage])) warnings.push_back(std::move(*warning));
  if (!history.divided.empty() && !routing.is_implicit()) {
    if (auto warning = check_peak_kept(history.highest_outflow, largest(total_outflow(pond, history))))
      warnings.push_back(std::move(*warning));
  }
  return warnings;
}

}  // namespace stormgraph
