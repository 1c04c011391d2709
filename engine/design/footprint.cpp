#include "design/footprint.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "design/chamber_layouts.hpp"
#include "design/control_structure.hpp"

namespace stormgraph {
namespace {

bool grows_in_length_only(const Shape& shape) { return shape.proportions() && shape.proportions()->width == 0; }

bool holds_pipes(const Storage& storage) {
  return std::ranges::any_of(storage.parts, [](const StoragePart& part) { return !part.contents.empty(); });
}

bool can_be_lengthened(const StoragePart& part) {
  return part.shape->length() && !grows_in_length_only(*part.shape) &&
         std::ranges::all_of(part.contents, [](const StoragePart& inner) {
           return grows_in_length_only(*inner.shape) && inner.contents.empty();
         });
}

/// The indices of the parts, from the bottom up.
std::vector<std::size_t> layers_of(const Storage& storage) {
  std::vector<std::size_t> order(storage.parts.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t part) { return storage.parts[part].shape->bottom(); });
  return order;
}

bool is_one_stack(const Storage& storage) {
  const std::vector<std::size_t> layers = layers_of(storage);
  return std::ranges::adjacent_find(layers, [&](std::size_t lower, std::size_t upper) {
           return std::abs(storage.parts[upper].shape->bottom() - storage.parts[lower].shape->top()) > nearly_touching;
         }) == layers.end();
}

bool can_be_scaled(const Storage& storage) {
  if (!is_one_stack(storage)) return false;
  if (holds_pipes(storage)) return std::ranges::all_of(storage.parts, can_be_lengthened);
  return std::ranges::all_of(storage.parts, [&](const StoragePart& part) {
    return part.shape->proportions() && (storage.parts.size() == 1 || !grows_in_length_only(*part.shape));
  });
}

/// Whether a layer's floor is the top of sloping sides below it, which a common factor would not keep it.
bool continues(const Shape& upper, const Shape& lower) {
  const auto is_near = [](double a, double b) { return std::abs(a - b) <= 0.02 * b; };
  const double rim = lower.roof_area();
  return lower.has_outline() && rim > 1.001 * lower.floor_area() && is_near(upper.floor_area(), rim) &&
         (!upper.has_outline() || is_near(upper.section_width(upper.bottom()), lower.section_width(lower.top())));
}

/// The part whose size is that of the footprint: the first that holds pipes, or else the widest that is free to scale.
const StoragePart& leading_part(const Storage& storage) {
  const std::vector<std::size_t> layers = layers_of(storage);
  const StoragePart* leading = &storage.parts[layers.front()];
  for (std::size_t i = 1; i < layers.size() && leading->contents.empty(); ++i) {
    const StoragePart& part = storage.parts[layers[i]];
    const bool is_wider = part.shape->proportions().value().size > leading->shape->proportions().value().size;
    if (!part.contents.empty() || (is_wider && !continues(*part.shape, *storage.parts[layers[i - 1]].shape)))
      leading = &part;
  }
  return *leading;
}

/// How much shorter a shape is than the leading part of a storage that grows in length.
double clearance(const Storage& storage, const Shape& shape) { return given_size_of(storage) - shape.length().value(); }

ScaledPart lengthen(const Storage& storage, const StoragePart& part, double size) {
  ScaledPart scaled{part, part.shape->lengthened(size - clearance(storage, *part.shape))};
  scaled.part.shape = scaled.outer.shape;
  for (StoragePart& inner : scaled.part.contents)
    inner.shape = scaled.contents.emplace_back(inner.shape->lengthened(size - clearance(storage, *inner.shape))).shape;
  return scaled;
}

bool fits(const std::vector<ScaledPart>& layers, const PondToSize& limits, bool with_width) {
  return std::ranges::all_of(layers, [&](const ScaledPart& layer) {
    const Proportions sides = layer.part.shape->proportions().value();
    return sides.size * sides.length <= limits.max_length.value_or(never) + 1e-9 &&
           (!with_width || sides.size * sides.width <= limits.max_width.value_or(never) + 1e-9);
  });
}

std::optional<std::string> why_footprint_is_fixed(const Storage& storage, const PondToSize& limits,
                                                  const Increments& increments) {
  if (const ChamberBed* bed = chamber_bed_of(storage)) {
    if (ChamberLayouts::any_fits(*bed, limits)) return std::nullopt;
    return "no bed of whole chambers, with the stone around them, lies between `min_width` and the maximum; widen the "
           "range";
  }
  if (!can_be_scaled(storage)) {
    return "this storage has no single footprint to scale, as one shape or layers that stand on one another have; list "
           "the dimensions to change under `vary` instead";
  }
  const auto has_no_ratio = [&](const StoragePart& part) {
    const Proportions ratios = part.shape->proportions().value();
    return !(std::max(ratios.length, ratios.width) < 1e6) || (storage.parts.size() > 1 && ratios.size <= 0);
  };
  if (!holds_pipes(storage) && std::ranges::any_of(storage.parts, has_no_ratio))
    return "a footprint keeps its ratio of length to width; give both above 0";
  const FootprintRange range = footprint_range(storage, limits, increments);
  if (range.max && *range.max < range.min - 1e-9)
    return "no footprint lies between `min_width` and the maximum; widen the range";
  return std::nullopt;
}

}  // namespace

std::optional<std::string> why_not_scalable(const Pond& pond, const PondToSize& limits, const Increments& increments) {
  if (std::optional<std::string> reason = why_footprint_is_fixed(pond.storage, limits, increments)) return reason;
  const auto is_only_feeder = [&](const Outlet& orifice) {
    return !orifice.through.empty() && std::ranges::none_of(pond.outlets, [&](const Outlet& other) {
      return other.through == orifice.through && !is_redesigned(pond, other);
    });
  };
  if (limits.max_orifices == 0 && std::ranges::any_of(redesigned_orifices(pond), is_only_feeder))
    return "without orifices its outlet pipe would open straight into the pond; allow at least one";
  return std::nullopt;
}

const ChamberBed* chamber_bed_of(const Storage& storage) {
  return storage.parts.size() == 1 ? storage.parts.front().shape->chamber_bed() : nullptr;
}

Proportions proportions_of(const Storage& storage) {
  const StoragePart& part = leading_part(storage);
  return (part.contents.empty() ? part : part.contents.front()).shape->proportions().value();
}

double given_size_of(const Storage& storage) {
  return holds_pipes(storage) ? leading_part(storage).shape->length().value() : proportions_of(storage).size;
}

FootprintRange footprint_range(const Storage& storage, const PondToSize& limits, const Increments& increments) {
  const double step = increments.length;
  const Proportions ratios = proportions_of(storage);
  double min = std::max(limits.min_width, step);
  for (const StoragePart& part : storage.parts) {  // none may shrink to nothing
    for (const StoragePart& inner : part.contents) min = std::max(min, clearance(storage, *inner.shape) + step);
    if (storage.parts.size() == 1) continue;
    min = std::max(min, holds_pipes(storage) ? clearance(storage, *part.shape) + step
                                             : step * ratios.size / part.shape->proportions().value().size);
  }
  min = std::ceil(min / step - 1e-9) * step;

  // Each side is rounded, and must not round up past its limit.
  const auto down = [&](double length) { return std::floor(length / step + 1e-9) * step; };
  double max = down(limits.max_length.value_or(never)) / ratios.length;
  if (ratios.width > 0) max = std::min(max, down(limits.max_width.value_or(never)) / ratios.width);
  if (max == never) return {min, std::nullopt};
  if (storage.parts.size() == 1) return {min, down(max)};

  // Another layer may reach a limit first.
  auto fitting = std::llround(min / step) - 1;
  for (auto too_many = std::llround(down(max) / step) + 1; too_many - fitting > 1;) {
    const auto steps = (fitting + too_many) / 2;
    const std::vector<ScaledPart> layers = scale_footprint(storage, static_cast<double>(steps) * step, increments);
    (fits(layers, limits, ratios.width > 0) ? fitting : too_many) = steps;
  }
  return {min, static_cast<double>(fitting) * step};
}

std::vector<ScaledPart> scale_footprint(const Storage& storage, double size, const Increments& increments) {
  std::vector<ScaledPart> scaled(storage.parts.size());
  const std::vector<std::size_t> layers = layers_of(storage);
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const StoragePart& part = storage.parts[layers[i]];
    const Shape& shape = *part.shape;
    ScaledPart& layer = scaled[layers[i]];
    if (holds_pipes(storage)) {
      layer = lengthen(storage, part, size);
      continue;
    }
    if (i > 0 && continues(shape, *storage.parts[layers[i - 1]].shape)) {
      layer = {part, shape.covering(*scaled[layers[i - 1]].part.shape, increments)};
    } else {
      const double relative = layers.size() == 1 ? 1 : shape.proportions().value().size / given_size_of(storage);
      layer = {part, shape.scaled(relative * size, increments)};
    }
    layer.part.shape = layer.outer.shape;
  }
  return scaled;
}

Storage storage_of(const std::vector<ScaledPart>& parts) {
  Storage storage;
  for (const ScaledPart& scaled : parts) storage.parts.push_back(scaled.part);
  return storage;
}

DeepenedLayer deepen(const Storage& storage, double rise) {
  const std::size_t top = layers_of(storage).back();
  const StoragePart& part = storage.parts[top];
  return {top, part.contents.empty() ? part.shape->deepened(part.shape->top() - part.shape->bottom() + rise)
                                     : ScaledShape()};
}

}  // namespace stormgraph
