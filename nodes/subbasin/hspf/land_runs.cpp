#include "subbasin/hspf/land_runs.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "core/units.hpp"
#include "subbasin/hspf/land_budget.hpp"

namespace stormgraph {
namespace {

constexpr double longest_draining = 60 * units::day;  // as for the run itself

void drain_after_record(LandBudget& budget, double step, Series& depths) {
  const std::size_t steps_in_day = steps_to_cover(units::day, step);
  const std::size_t most = steps_to_cover(longest_draining, step);
  for (std::size_t i = 0; i < most && budget.stores().surs + budget.stores().ifws > 0; ++i) {
    const LandFluxes fluxes = budget.step({.begins_day = i % steps_in_day == 0});
    depths.push_back((fluxes.suro + fluxes.ifwo) * units::inch);
  }
}

LandRun run_land(const Land& land, const Forcing& forcing, const Series& evaporation) {
  using units::inch;
  const Hyetograph& rain = forcing.rain;
  LandBudget budget(land, rain.step / units::hour);
  LandRun run;
  run.runoff.reserve(rain.depths.size() + steps_to_cover(longest_draining, rain.step));
  run.runoff.resize(rain.depths.size());
  LandBalance& balance = run.balance;
  balance.initial_storage = budget.stores().total() * inch;

  const auto start = static_cast<double>(forcing.storm.start.value_or(Timestamp()).time_since_epoch().count());
  // Where another input begins the run sooner, the land waits for its record and does not dry out.
  const auto first = static_cast<std::size_t>(forcing.storm.lead / rain.step) + 1;
  double day_before = std::nan("");
  for (std::size_t i = first; i < rain.depths.size(); ++i) {
    constexpr double rounding = 1e-3;  // s
    const double day = std::floor((start + static_cast<double>(i - 1) * rain.step + rounding) / units::day);
    const LandFluxes fluxes = budget.step({rain.depths[i] / inch, evaporation[i] / inch, day != day_before});
    day_before = day;
    run.runoff[i] = (fluxes.suro + fluxes.ifwo) * inch;
    balance.rain += rain.depths[i];
    balance.evaporation += fluxes.et * inch;
    balance.runoff += fluxes.suro * inch;
    balance.interflow += fluxes.ifwo * inch;
    balance.groundwater += fluxes.agwo * inch;
    balance.deep_loss += fluxes.igwi * inch;
  }
  balance.final_storage = budget.stores().total() * inch;
  drain_after_record(budget, rain.step, run.runoff);
  return run;
}

}  // namespace

LandRuns::Use::Use(LandRuns& lands) : lands_(lands) {
  const std::scoped_lock lock(lands_.mutex_);
  ++lands_.uses_begun_;
}

LandRuns::Use::~Use() {
  const std::scoped_lock lock(lands_.mutex_);
  if (++lands_.uses_ended_ != lands_.subbasins_ || lands_.uses_begun_ != lands_.uses_ended_) return;
  lands_.entries_.clear();
  lands_.evaporation_ = Series();
}

const Series& LandRuns::evaporation(const Forcing& forcing) {
  const std::scoped_lock lock(mutex_);
  if (!evaporation_.empty()) return evaporation_;
  const Storm& storm = forcing.storm;
  const Clock clock{forcing.rain.step, forcing.rain.depths.size() - 1};
  if (storm.evaporation && storm.start) {
    evaporation_ = storm.evaporation->in_steps(*storm.start, clock);
  } else if (storm.depth() == 0) {
    evaporation_.resize(clock.ordinates());
  } else {
    throw std::logic_error("HSPF land needs dated rain and evaporation");
  }
  return evaporation_;
}

const LandRun& LandRuns::of(const Land& land, const Forcing& forcing) {
  const Series& demand = evaporation(forcing);
  Entry& entry = [&]() -> Entry& {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(entries_, land, &Entry::land);
    return found != entries_.end() ? *found : entries_.emplace_back(land);
  }();
  const std::scoped_lock lock(entry.mutex);
  if (entry.run.runoff.empty()) entry.run = run_land(land, forcing, demand);
  return entry.run;
}

}  // namespace stormgraph
