#include "reach/reach.hpp"

#include <array>

#include "core/ordinates.hpp"
#include "core/overloaded.hpp"
#include "reach/muskingum_cunge.hpp"
#include "routing/pool_table.hpp"

namespace stormgraph {
namespace {

PoolTable table_of(const Channel& channel) {
  const auto rating = [&](double depth, std::span<double> flows) {
    const WetSection wet = wet_section(channel.section, depth);
    flows[0] = channel.flow_through(wet);
    return PoolTable::Row{depth, wet.area * channel.length, flows[0]};
  };
  constexpr double tolerance = 1e-3;  // it shows only in the travel time
  return {std::array{0.0, channel.depth_of_maximum_flow()}, 1, tolerance, rating};
}

/// Flow beyond what the section carries passes on with no further storage.
Routed route_through(const PoolTable& table, const Series& inflow, const Clock& clock) {
  const PoolTable::State start = table.in_steady_state(inflow.front());
  PoolHistory history = table.route(inflow, clock, start);
  add_to(history.channels[0], std::move(history.channels[1]));
  return {std::move(history.channels[0]), start.storage, history.storage.back()};
}

/// The upstream end carries the most, so depth and velocity are those of the peak inflow.
void report_hydraulics(const Channel& channel, double peak_inflow, NodeSummary& summary) {
  const double depth = channel.depth_for(peak_inflow);
  const double area = wet_section(channel.section, depth).area;
  const double capacity = channel.capacity();
  summary.metrics.set(Metric::PeakDepth, depth);
  summary.metrics.set(Metric::PeakVelocity, area > 0 ? peak_inflow / area : 0);
  summary.metrics.set(Metric::Capacity, capacity);
  summary.metrics.set(Metric::CapacityUsed, peak_inflow / capacity);
  if (peak_inflow > capacity) {
    summary.warnings.push_back(
        {warn::over_capacity,
         {"the peak inflow of {} is above the capacity of {}; all of it is passed on, though the "
          "reach would flood or back up",
          {measure::flow(peak_inflow), measure::flow(capacity)}}});
  }
}

}  // namespace

const Channel* Reach::channel() const {
  if (const auto* storage = std::get_if<StorageRouting>(&routing)) return &storage->channel;
  if (const auto* cunge = std::get_if<CungeRouting>(&routing)) return &cunge->channel;
  return nullptr;
}

Message Reach::describe() const {
  const auto with_channel = [](const std::string& method, const Channel& channel) {
    return Message{method + ": "} + channel.describe();
  };
  return std::visit(Overloaded{[&](const StorageRouting& r) { return with_channel("Storage routing", r.channel); },
                               [&](const CungeRouting& r) { return with_channel("Muskingum-Cunge", r.channel); },
                               [](const MuskingumRouting& r) {
                                 return Message{"Muskingum: K {}, x {}", {measure::time(r.k), measure::number(r.x)}};
                               },
                               [](const LagRouting& r) {
                                 return Message{"Lag of {}", {measure::time(r.lag)}};
                               }},
                    routing);
}

namespace {

/// One pool for a whole reach flattens a wave that is short beside its travel time. Muskingum-Cunge follows the
/// diffusion wave, so it is the yardstick.
void check_one_pool_will_do(const Channel& channel, const Series& inflow, const Series& outflow, double step,
                            std::vector<Warning>& warnings) {
  constexpr double noticeable = 1.1;
  const double peak_inflow = largest(inflow);
  const Peak peak = peak_of(outflow);
  if (peak_inflow <= noticeable * peak.value || peak.ordinate + 1 == outflow.size()) return;
  const double by_cunge =
      largest(route_muskingum_cunge(inflow, cunge_parameters(channel, inflow.front(), peak_inflow, step), step).flow);
  if (by_cunge <= noticeable * peak.value) return;
  warnings.push_back({warn::long_reach,
                      {"the reach is too long for this hydrograph to be routed as one pool, which gives a peak of {} "
                       "where Muskingum-Cunge gives {}; use `method: muskingum_cunge`",
                       {measure::flow(peak.value), measure::flow(by_cunge)}}});
}

/// `table` is that of storage routing.
Routed route(const Reach& reach, const std::optional<PoolTable>& table, Series inflow, double peak_inflow,
             const Forcing& forcing, std::vector<Message>& notes, std::vector<Warning>& warnings) {
  const Clock& clock = forcing.clock;
  const double step = clock.step;
  const auto by_muskingum = [&](const MuskingumRouting& r) {
    if (step > 2 * r.k * (1 - r.x))
      notes.push_back({"The step is above 2K(1 - x), so the reach is a pure lag of K", {}});
    if (step < 2 * r.k * r.x)
      notes.push_back(
          {"The step is below 2Kx, so the reach is a lag and a shorter reach with the same delay and spread", {}});
    return route_muskingum(std::move(inflow), r.k, r.x, step);
  };
  const auto by_cunge = [&](const CungeRouting& routing) {
    const CungeParameters p = cunge_parameters(routing.channel, inflow.front(), peak_inflow, step);
    notes.push_back({"Reference flow {}, wave speed {}; {} part(s), each with K {} and x {}",
                     {measure::flow(p.reference_flow), Measure{Dimension::Velocity, p.celerity},
                      measure::number(p.parts), Measure{Dimension::TravelTime, p.k}, measure::number(p.x)}});
    return route_muskingum_cunge(std::move(inflow), p, step);
  };
  const auto by_storage = [&](const StorageRouting& routing) {
    Routed routed = route_through(table.value(), inflow, clock);
    if (forcing.wants_details) check_one_pool_will_do(routing.channel, inflow, routed.flow, step, warnings);
    return routed;
  };
  return std::visit(Overloaded{by_storage, by_cunge, by_muskingum,
                               [&](const LagRouting& r) { return route_lag(inflow, r.lag, step); }},
                    reach.routing);
}

NodeOutput run_reach(const Reach& reach, const std::optional<PoolTable>& table, const Forcing& forcing, Series inflow) {
  const Clock& clock = forcing.clock;
  NodeOutput output;
  NodeSummary& summary = output.summary;
  const double peak_inflow = largest(inflow);
  summary.metrics.set(Metric::PeakInflow,
                      forcing.surges.empty() ? peak_inflow : reported_peak(inflow, forcing.surges).value);
  summary.metrics.set(Metric::InflowVolume, volume_of(inflow, clock));
  if (const Channel* channel = reach.channel(); channel != nullptr && forcing.wants_details)
    report_hydraulics(*channel, summary.metrics[Metric::PeakInflow], summary);

  Worksheet sheet{.title = "Routing", .by_step = true};
  if (forcing.show_calculations) {
    sheet.notes.push_back(reach.describe());
    sheet.columns = {{"Time", Dimension::Time, clock.times()}, {"Inflow", Dimension::Flow, inflow}};
  }
  const auto* lag = std::get_if<LagRouting>(&reach.routing);
  const double arrival = lag != nullptr ? clock.time(peak_of(inflow).ordinate) + lag->lag : never;
  Routed routed = route(reach, table, std::move(inflow), peak_inflow, forcing, sheet.notes, summary.warnings);
  if (arrival < clock.end()) {  // a lag keeps its peak, though that may fall between two ordinates
    output.surges = {surge_to(peak_inflow, arrival, routed.flow, clock.step)};
    if (auto warning = check_peak_kept(peak_inflow, largest(routed.flow))) summary.warnings.push_back(*warning);
  }
  summary.peak_to_come = routed.final_storage - routed.initial_storage > summary.metrics[Metric::InflowVolume] / 2 &&
                         routed.flow.back() >= largest(routed.flow);
  if (forcing.show_calculations) {
    sheet.columns.push_back({"Outflow", Dimension::Flow, routed.flow});
    summary.calculations.push_back(std::move(sheet));
  }
  summary.water = {.initial_storage = routed.initial_storage,
                   .final_storage = routed.final_storage,
                   .still_to_leave = routed.final_storage,
                   .may_keep = routed.initial_storage,
                   .stores_inflow = true};
  output.ports.push_back(std::move(routed.flow));
  return output;
}

}  // namespace

NodeRunner prepare(const Reach& reach) {
  const auto* storage = std::get_if<StorageRouting>(&reach.routing);
  return std::bind_front(run_reach, std::cref(reach),
                         storage != nullptr ? std::optional(table_of(storage->channel)) : std::nullopt);
}

}  // namespace stormgraph
