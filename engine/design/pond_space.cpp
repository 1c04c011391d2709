#include "design/pond_space.hpp"

#include <algorithm>
#include <cmath>

#include "core/roots.hpp"
#include "design/depth_choice.hpp"
#include "pond/outlets/orifice.hpp"
#include "pond/outlets/raised.hpp"
#include "pond/outlets/weir.hpp"

namespace stormgraph {
namespace {

using Role = DesignVariable::Role;

double smallest_orifice_of(const PondToSize& limits) { return ceil_to(limits.min_orifice, limits.orifice_step); }

/// The narrowest and the shallowest that a notch may be.
double smallest_notch_of(const PondToSize& limits, const Increments& increments) {
  return ceil_to(limits.min_orifice, increments.elevation);
}

}  // namespace

PondSpace::PondSpace(const Pond& pond, const PondToSize& limits, const SizingRequest& request, const Setting& setting,
                     std::vector<DesignVariable>& variables)
    : pond_(&pond),
      limits_(&limits),
      request_(&request),
      setting_(setting),
      notch_place_(limits.notch ? notch_place(pond) : std::nullopt),
      replaced_(replaced_outlets(pond, limits)),
      floor_(pond.starting_stage()) {
  ceiling_ = setting.has_varied_crest ? pond.storage.top() : ceiling_of(pond, notch_name());
  for (const Outlet& outlet : pond.outlets) {
    const GravityOutlet* gravity = outlet.gravity();
    const bool drains = gravity == nullptr || (!pond.is_barrel(outlet) && gravity->invert() <= floor_ + 1e-6);
    if (drains && std::ranges::count(replaced_, outlet.name) == 0) needs_orifice_ = false;
  }

  const std::optional<DesignVariable> depths =
      limits.depth ? depth_variable(pond, limits, request.increments) : std::nullopt;
  const double highest_rise = depths ? depths->high - depth_of(pond.storage) : 0;
  footprint_ = variables.size();
  footprint_range_ = footprint_variable(depths ? depths->low - depth_of(pond.storage) : 0);
  variables.push_back(footprint_range_);
  add_orifices(ceiling_ + highest_rise, variables);
  if (notch_place_) add_notch(highest_rise, variables);
  if (!depths) return;
  depth_ = variables.size();
  variables.push_back(*depths);
}

DesignVariable PondSpace::footprint_variable(double shallowest_rise) {
  // No footprint is worth trying beyond one that holds the largest storm in the lowest twentieth of its depth.
  constexpr double shallowest = 0.05;
  if (const ChamberBed* bed = chamber_bed_of(pond_->storage)) {
    const std::vector<double>& sizes =
        chambers_.emplace(*bed, *limits_, request_->objective, setting_.inflow_volume / shallowest).sizes();
    constexpr double tolerance = 1e-7;  // m
    return {Role::Footprint, node(), sizes.front(), sizes.back(), tolerance, false, sizes};
  }
  const FootprintRange range = footprint_range(pond_->storage, *limits_, request_->increments);
  const double step = request_->increments.length;
  const double ample = footprint_holding(setting_.inflow_volume, shallowest, shallowest_rise);
  return {Role::Footprint, node(), range.min,
          std::min(range.max.value_or(never), ceil_to(std::max(ample, 2 * range.min), step)), step};
}

void PondSpace::add_orifices(double highest_ceiling, std::vector<DesignVariable>& variables) {
  const std::vector<Outlet> old = redesigned_orifices(*pond_);
  pattern_ = old.empty() ? Outlet{"", std::make_shared<Orifice>(OrificeSize())} : old.front();
  needs_orifice_ |= !pattern_.through.empty();
  for (const Outlet& outlet : old) names_.push_back(outlet.name);
  for (std::size_t number = old.size() + 1; std::ssize(names_) < limits_->max_orifices; ++number) {
    const std::string name = "orifice-" + std::to_string(number);
    if (std::ranges::find(pond_->outlets, name, &Outlet::name) == pond_->outlets.end()) names_.push_back(name);
  }

  const double smallest = smallest_orifice_of(*limits_);
  const double step = request_->increments.elevation;
  for (int below = 0; below < limits_->max_orifices; ++below) {
    const double room = highest_ceiling - floor_ - below * ceil_to(smallest, step);
    const double largest_fitting = floor_to(std::min(limits_->max_orifice, room), limits_->orifice_step);
    if (largest_fitting < smallest * (1 - grid_rounding)) break;
    const bool is_lowest = diameters_.empty();
    diameters_.push_back(variables.size());
    variables.push_back({Role::Opening, node(), smallest, largest_fitting, limits_->orifice_step, !is_lowest});
    if (!is_lowest)
      variables.push_back({Role::Elevation, node(), ceil_to(floor_, step), floor_to(highest_ceiling, step), step});
  }
}

void PondSpace::add_notch(double highest_rise, std::vector<DesignVariable>& variables) {
  const GravityOutlet& host = *notch_place_.value().host->gravity();
  const double step = request_->increments.elevation;
  const double smallest = smallest_notch_of(*limits_, request_->increments);
  const double widest = floor_to(host.widest_notch(), step);
  const double lowest = ceil_to(floor_, step);
  const double highest =
      floor_to((setting_.has_varied_crest ? pond_->storage.top() : host.invert()) + highest_rise - smallest, step);
  if (widest < smallest || highest < lowest) return;
  notch_ = variables.size();
  variables.push_back({Role::Opening, node(), smallest, widest, step, true});
  variables.push_back({Role::Elevation, node(), lowest, highest, step});
}

std::vector<std::string> PondSpace::outlet_names() const {
  std::vector<std::string> names = names_;
  if (notch_place_) names.push_back(notch_place_->name);
  return names;
}

std::string_view PondSpace::notch_name() const { return notch_place_ ? notch_place_->name : std::string_view(); }

double PondSpace::rise(const Values& values) const { return depth_ ? values[*depth_] - depth_of(pond_->storage) : 0; }

double PondSpace::elevation_of(std::size_t orifice, const Values& values) const {
  return orifice == 0 ? floor_ : values[diameters_[orifice] + 1];
}

const GravityOutlet& PondSpace::host_in(const Pond& built) const {
  return *std::ranges::find(built.outlets, notch_place_.value().host->name, &Outlet::name)->gravity();
}

std::vector<ScaledPart> PondSpace::storage_at(Storage storage, double size, double rise, bool rounded) const {
  if (chambers_) {
    ScaledPart bed{storage.parts.front(),
                   chamber_bed_of(storage)->laid_out(rounded ? chambers_->whole(size) : chambers_->fractional(size))};
    bed.part.shape = bed.outer.shape;
    return {bed};
  }
  const Increments increments = rounded ? request_->increments : Increments();
  if (!limits_->depth) return scale_footprint(storage, size, increments);
  const DeepenedLayer top = deepen(storage, rise);
  storage.parts[top.part].shape = top.outer.shape;
  std::vector<ScaledPart> parts = scale_footprint(storage, size, increments);
  std::ranges::copy(top.outer.changes, std::back_inserter(parts[top.part].outer.changes));
  return parts;
}

double PondSpace::footprint_holding(double volume, double fraction_of_depth, double rise) const {
  const Storage& given = pond_->storage;
  const double stage = std::lerp(floor_, given.top() + rise, fraction_of_depth);
  const auto surplus = [&](double logarithm) {
    const Storage storage = storage_of(storage_at(given, std::exp(logarithm), rise, false));
    return storage.volume(stage) - storage.volume(floor_) - volume;
  };
  const double narrowest =
      chambers_ ? chambers_->sizes().front() : footprint_range(given, *limits_, request_->increments).min;
  constexpr double widest = 1e5;  // m
  return std::exp(find_crossing(surplus, std::log(narrowest), std::log(widest)).high);
}

std::vector<Outlet> PondSpace::orifices_of(const Values& values) const {
  std::vector<Outlet> orifices;
  OrificeSize size = *pattern_.gravity()->orifice_size();
  size.horizontal = limits_->horizontal;
  const double smallest = smallest_orifice_of(*limits_);
  for (std::size_t i = 0; i < diameters_.size(); ++i) {
    const double diameter = values[diameters_[i]];
    if (diameter <= 0) continue;
    size.opening = Opening::circle(std::max(diameter, smallest));
    size.count = std::min(1.0, diameter * diameter / (smallest * smallest));
    size.invert = elevation_of(i, values);
    Outlet& orifice = orifices.emplace_back(pattern_);
    orifice.name = names_[orifices.size() - 1];
    orifice.device = std::make_shared<Orifice>(size);
  }
  return orifices;
}

std::optional<Outlet> PondSpace::notch_of(const Values& values, double host_crest) const {
  if (!notch_ || values[*notch_] <= 0) return std::nullopt;
  const NotchPlace& place = notch_place_.value();
  const double width = values[*notch_];
  WeirSize size = place.old != nullptr ? *place.old->gravity()->weir_size() : WeirSize();
  size.length = width * std::min(1.0, width / smallest_notch_of(*limits_, request_->increments));
  size.crest = values[*notch_ + 1];
  size.height = std::max(0.0, host_crest - size.crest);
  Outlet notch = place.old != nullptr ? *place.old : *place.host;
  notch.name = place.name;
  notch.device = std::make_shared<Weir>(size);
  return notch;
}

void PondSpace::build(Pond& pond, const Values& values, bool rounded) const {
  const double raised_by = rise(values);
  pond.storage = storage_of(storage_at(std::move(pond.storage), values[footprint_], raised_by, rounded));
  std::erase_if(pond.outlets, [&](const Outlet& outlet) { return std::ranges::count(replaced_, outlet.name) > 0; });
  for (Outlet& outlet : pond.outlets) {
    if (raised_by != 0 && follows_the_top(*pond_, outlet))
      outlet.device = std::make_shared<RaisedOutlet>(std::get<SharedOutlet>(outlet.device), raised_by);
  }
  for (Outlet& orifice : orifices_of(values)) pond.outlets.push_back(std::move(orifice));
  if (std::optional<Outlet> notch = notch_ ? notch_of(values, host_in(pond).invert()) : std::nullopt)
    pond.outlets.push_back(std::move(*notch));
}

SizedPond PondSpace::describe(const Pond& varied, const Values& values) const {
  SizedPond sized{storage_at(varied.storage, values[footprint_], rise(values), true), orifices_of(values)};
  sized.replaced = replaced_;
  sized.rise = rise(values);
  if (notch_) sized.notch = notch_of(values, host_in(varied).invert() + sized.rise);
  return sized;
}

SizedPond PondSpace::describe_given() const {
  const Storage& storage = pond_->storage;
  const ChamberBed* bed = chamber_bed_of(storage);
  SizedPond given{bed != nullptr ? std::vector{ScaledPart{storage.parts.front(), bed->laid_out(bed->layout())}}
                                 : storage_at(storage, given_size_of(storage), 0, false),
                  redesigned_orifices(*pond_)};
  given.replaced = replaced_;
  if (notch_place_ && notch_place_->old != nullptr) given.notch = *notch_place_->old;
  return given;
}

bool PondSpace::take_values(const Pond& design, Values& values) const {
  const Storage& storage = design.storage;
  values[footprint_] = chambers_ ? chambers_->size_of(chamber_bed_of(storage)->layout()) : given_size_of(storage);
  if (depth_) values[*depth_] = depth_of(storage);
  const std::vector<Outlet> orifices = redesigned_orifices(design);
  bool is_exact = orifices.size() <= diameters_.size();
  for (std::size_t i = 0; i < diameters_.size(); ++i) {
    const OrificeSize size =
        i < orifices.size() ? *orifices[i].gravity()->orifice_size() : OrificeSize{.invert = ceiling(values)};
    const bool is_plain = size.opening.round && size.count == 1 && size.horizontal == limits_->horizontal;
    values[diameters_[i]] =
        is_plain ? size.opening.height : std::sqrt(size.count * size.opening.area() / circle_area(1));
    if (i > 0) values[diameters_[i] + 1] = size.invert;
    is_exact &= i >= orifices.size() || (is_plain && std::abs(size.invert - elevation_of(i, values)) < 1e-9);
  }
  if (!notch_) return is_exact;
  const auto notch = std::ranges::find(design.outlets, notch_name(), &Outlet::name);
  const WeirSize* size = notch != design.outlets.end() ? notch->gravity()->weir_size() : nullptr;
  values[*notch_] = size != nullptr ? size->length : 0;
  values[*notch_ + 1] = size != nullptr ? size->crest : std::lerp(floor_, ceiling(values), 0.7);
  return is_exact && (size == nullptr || size->height.has_value());
}

void PondSpace::add_crowding(const Pond& built, const Values& values, std::vector<double>& constraints) const {
  const auto add = [&](double crown, double above) {
    constexpr double touching = 1e-7;  // m
    constraints.push_back((crown - above - touching) / std::max(ceiling_ - floor_, request_->increments.length));
  };
  for (std::size_t i = 0; i < diameters_.size(); ++i) {
    add(elevation_of(i, values) + values[diameters_[i]],
        i + 1 < diameters_.size() ? elevation_of(i + 1, values) : ceiling_of(built, notch_name()));
  }
  if (!notch_) return;
  add(values[*notch_ + 1] + smallest_notch_of(*limits_, request_->increments), host_in(built).invert());
  add(values[*notch_], host_in(built).widest_notch());
}

void PondSpace::make_likely(Values& values, Random& random) const {
  const double fraction = 0.02 + uniform(random) * uniform(random);
  values[footprint_] = std::clamp(footprint_holding(fraction * setting_.inflow_volume, 1, rise(values)),
                                  footprint_range_.low, footprint_range_.high);
  std::vector<double> heights;
  for (std::size_t i = 1; i < diameters_.size(); ++i) heights.push_back(0.95 * uniform(random));
  std::ranges::sort(heights);
  for (std::size_t i = 1; i < diameters_.size(); ++i)
    values[diameters_[i] + 1] = std::lerp(floor_, ceiling(values), heights[i - 1]);
  if (notch_) values[*notch_ + 1] = std::lerp(floor_, ceiling(values), 0.3 + 0.6 * uniform(random));
}

void PondSpace::round_elevations(Values& values) const {
  const double step = request_->increments.elevation;
  for (std::size_t i = 1; i < diameters_.size(); ++i) {
    double& elevation = values[diameters_[i] + 1];
    elevation = std::max(floor_to(elevation + step / 2, step),
                         ceil_to(elevation_of(i - 1, values) + values[diameters_[i - 1]], step));
  }
  double above = ceiling(values);
  for (std::size_t i = diameters_.size(); i-- > 1;) {
    double& elevation = values[diameters_[i] + 1];
    above = elevation = std::min(elevation, floor_to(above - values[diameters_[i]], step));
  }
  if (notch_) values[*notch_ + 1] = floor_to(values[*notch_ + 1] + step / 2, step);
}

}  // namespace stormgraph
