#include "design/given_design.hpp"

#include <algorithm>
#include <cmath>

#include "design/control_structure.hpp"
#include "design/depth_choice.hpp"
#include "design/footprint.hpp"
#include "pond/outlets/orifice.hpp"
#include "pond/outlets/weir.hpp"
#include "pond/storage/chamber_bed.hpp"

namespace stormgraph {
namespace {

constexpr double slack = 1e-9;  // m

bool is_multiple(double value, double step) {
  return std::abs(value - floor_to(value + step / 2, step)) <= 1e-6 * step;
}

std::string_view footprint_limit_broken(const Storage& storage, PondToSize limits) {
  if (!limits.stated.min_width) limits.min_width = 0;
  if (const ChamberBed* bed = chamber_bed_of(storage)) {
    const double width = bed->width_of(bed->layout().rows);
    const double length = bed->length_of(bed->layout().per_row);
    if (std::min(width, length) < limits.min_width - slack) return "`min_width`";
    if (width > limits.max_width.value_or(never) + slack) return "`max_width`";
    return length > limits.max_length.value_or(never) + slack ? "`max_length`" : "";
  }
  if (given_size_of(storage) < limits.min_width - slack) return "`min_width`";
  constexpr double fine = 1e-6;  // m, as a footprint that is drawn already need not be round
  const std::optional<double> max = footprint_range(storage, limits, {fine}).max;
  return given_size_of(storage) > max.value_or(never) + 3 * fine ? "`max_width` or `max_length`" : "";
}

std::string_view orifice_limit_broken(const Pond& pond, const PondToSize& limits) {
  const PondToSize::Stated& stated = limits.stated;
  if (has_notch_too_small(pond, limits)) return "`min_orifice`";
  double count = 0;
  for (const Outlet& outlet : redesigned_orifices(pond)) {
    const OrificeSize& size = *outlet.gravity()->orifice_size();
    const auto [least, most] = std::minmax(size.opening.width, size.opening.height);
    if (stated.min_orifice && least < limits.min_orifice - slack) return "`min_orifice`";
    if (stated.max_orifice && most > limits.max_orifice + slack) return "`max_orifice`";
    if (stated.orifice_step && !(is_multiple(least, limits.orifice_step) && is_multiple(most, limits.orifice_step)))
      return "`orifice_step`";
    if (stated.orientation && size.horizontal != limits.horizontal) return "`orientation`";
    count += size.count;
  }
  return stated.max_orifices && count > limits.max_orifices ? "`max_orifices`" : "";
}

std::string_view pond_limit_broken(const Pond& pond, const PondToSize& limits) {
  if (limits.depth && !limits.depth->holds(depth_of(pond.storage))) return "`depth`";
  const std::string_view key = footprint_limit_broken(pond.storage, limits);
  return key.empty() ? orifice_limit_broken(pond, limits) : key;
}

}  // namespace

bool has_notch_too_small(const Pond& pond, const PondToSize& limits) {
  const std::optional<NotchPlace> place = limits.notch && limits.stated.min_orifice ? notch_place(pond) : std::nullopt;
  if (!place || place->old == nullptr) return false;
  const WeirSize& size = *place->old->gravity()->weir_size();
  return std::min(size.length, size.height.value_or(never)) < limits.min_orifice - slack;
}

std::optional<Message> limit_broken_as_given(const Scenario& scenario, const SizingRequest& request) {
  for (const Parameter& varied : request.vary.values) {
    const double given = varied.given.value_or(never);
    if (given < varied.min - 1e-6 * varied.step || given > varied.max + 1e-6 * varied.step)
      return Message{"the range of {}", {varied.name}};
    if (varied.is_step_stated && !is_multiple(given - varied.min, varied.step))
      return Message{"the `step` of {}", {varied.name}};
  }
  for (const PondToSize& limits : request.ponds) {
    const Node& node = scenario.nodes[limits.node];
    if (const std::string_view key = pond_limit_broken(*node.as<Pond>(), limits); !key.empty())
      return Message{"the {} of {}", {std::string(key), node.name}};
  }
  return std::nullopt;
}

}  // namespace stormgraph
