#include <algorithm>
#include <cmath>

#include "core/overloaded.hpp"
#include "kind/stand_in.hpp"
#include "reach/muskingum_cunge.hpp"
#include "reach/reach.hpp"

namespace stormgraph {
namespace {

PoolNetwork one_pool(const Channel& channel, const ExpectedInflow& expected) {
  const double top = channel.depth_of_maximum_flow();
  const auto volume = [&](double depth) { return wet_section(channel.section, depth).area * channel.length; };
  const auto flow = [&](double depth, double /*tailwater*/) { return channel.flow_at(depth); };
  const double first_depth = expected.first > 0 ? std::min(top, channel.depth_for(expected.first)) : 0;
  return {{{0, top, first_depth, volume}}, {{.flow = flow, .sill = 0, .port = 0}, {.port = 0}}};
}

/// Linear reservoirs in series (Nash 1957) that delay a wave by `delay` and spread it by `variance`, or by as little as
/// they can. All but the last are alike, so that the two moments can be met with a whole number of them.
PoolNetwork cascade(double delay, double variance, double step, const ExpectedInflow& expected) {
  constexpr double most_reservoirs = 100;
  delay = std::max(delay, 0.01);
  const double ideal = std::clamp(delay * delay / std::max(variance, step * step / 4), 1.0, most_reservoirs);
  const double count = std::ceil(ideal - 1e-9);
  const double each = count > 1 ? delay * (1 + std::sqrt(std::max(0.0, count / ideal - 1) / (count - 1))) / count : 0;
  PoolNetwork network;
  for (std::size_t index = 0; index < static_cast<std::size_t>(count); ++index) {
    const bool is_last = index + 1 == static_cast<std::size_t>(count);
    network.pools.push_back(linear_reservoir(is_last ? std::max(0.01, delay - (count - 1) * each) : each, expected));
    PoolLink& link = network.links.emplace_back(
        PoolLink{.from = index,
                 .flow = [peak = expected.peak](double stage, double /*tailwater*/) { return peak * stage; },
                 .sill = 0});
    (is_last ? link.port : link.to) = is_last ? 0 : index + 1;
  }
  return network;
}

NodeOutput report_pooled(const Reach& reach, const Forcing& forcing, Series inflow, const RoutedPools& routed) {
  NodeOutput alone = prepare(reach)(forcing, std::move(inflow));
  const double own_peak = largest(alone.ports[0]);
  NodeOutput output = with_pooled_flows(std::move(alone), routed);
  const double peak = largest(output.ports[0]);
  constexpr double trickle = 1e-4;  // m3/s
  if (std::abs(peak - own_peak) > 0.03 * own_peak + trickle) {
    output.summary.warnings.push_back(
        {warn::backwater,
         {"the reach returns water to linked ponds, so it is solved with them, which gives a peak of {} where its own "
          "method gives {}; use a shorter `time_step`, or `method: storage`",
          {measure::flow(peak), measure::flow(own_peak)}}});
  }
  for (Worksheet& sheet : output.summary.calculations) {
    sheet.columns.back().values = output.ports[0];
    sheet.notes.push_back({"It returns water to linked ponds, so it is solved with them, as {} pool(s) in series",
                           {std::to_string(routed.pools)}});
  }
  return output;
}

}  // namespace

// A Muskingum reach delays a wave by K, and spreads it by a variance of K^2 (1 - 2x).
PooledNode as_pools(const Reach& reach, const Forcing& forcing, const ExpectedInflow& expected) {
  const double step = forcing.clock.step;
  const auto in_parts = [&](double parts, double k, double x) {
    return cascade(parts * k, parts * k * k * (1 - 2 * x), step, expected);
  };
  const auto by_cunge = [&](const CungeRouting& routing) {
    const CungeParameters parameters = cunge_parameters(routing.channel, expected.first, expected.peak, step);
    return in_parts(parameters.parts, parameters.k, parameters.x);
  };
  return {std::visit(
              Overloaded{[&](const StorageRouting& routing) { return one_pool(routing.channel, expected); }, by_cunge,
                         [&](const MuskingumRouting& routing) { return in_parts(1, routing.k, routing.x); },
                         [&](const LagRouting& routing) { return in_parts(1, routing.lag, 0.5); }},
              reach.routing),
          std::bind_front(report_pooled, std::cref(reach)), std::holds_alternative<CungeRouting>(reach.routing)};
}

}  // namespace stormgraph
