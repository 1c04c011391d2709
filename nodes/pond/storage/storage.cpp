#include "pond/storage/storage.hpp"

#include <algorithm>
#include <limits>

namespace stormgraph {
namespace {

double gross_volume(const Shape& shape, double stage) {
  return shape.volume(std::clamp(stage, shape.bottom(), shape.top()));
}

double water_in(const StoragePart& part, double stage) {
  double fill = gross_volume(*part.shape, stage);
  double in_contents = 0;
  for (const StoragePart& inner : part.contents) {
    fill -= inner.count * gross_volume(*inner.shape, stage);
    in_contents += water_in(inner, stage);
  }
  return part.count * (part.porosity * fill + in_contents);
}

void collect_breaks(const std::vector<StoragePart>& parts, std::vector<double>& breaks) {
  for (const StoragePart& part : parts) {
    const std::vector<double> own = part.shape->breaks();
    breaks.insert(breaks.end(), own.begin(), own.end());
    collect_breaks(part.contents, breaks);
  }
}

double contact_of(const Shape& shape, ContactArea kind, double stage) {
  if (stage < shape.bottom()) return 0;
  if (kind == ContactArea::Bottom) return shape.floor_area();
  const double within = std::min(stage, shape.top());
  return kind == ContactArea::Surface ? shape.plan_area(within) : shape.wetted_area(within);
}

/// The floor of `parts[index]` that rests on other parts, not on the ground. Floors at one level share what is beneath.
double stacked_floor(const std::vector<StoragePart>& parts, std::size_t index) {
  constexpr double level_with = 1e-3;  // m
  const double level = parts[index].shape->bottom();
  double roofs = 0;
  double floors = 0;
  for (const StoragePart& part : parts) {
    const Shape& shape = *part.shape;
    if (std::abs(shape.bottom() - level) < level_with) {
      floors += part.count * shape.floor_area();
    } else if (shape.bottom() < level && std::abs(shape.top() - level) <= nearly_touching) {
      roofs += part.count * shape.roof_area();
    }
  }
  return floors > 0 ? parts[index].count * parts[index].shape->floor_area() * std::min(1.0, roofs / floors) : 0;
}

}  // namespace

double Storage::bottom() const {
  double lowest = std::numeric_limits<double>::infinity();
  for (const StoragePart& part : parts) lowest = std::min(lowest, part.shape->bottom());
  return lowest;
}

double Storage::top() const {
  double highest = -std::numeric_limits<double>::infinity();
  for (const StoragePart& part : parts) highest = std::max(highest, part.shape->top());
  return highest;
}

double Storage::volume(double stage) const {
  double total = 0;
  for (const StoragePart& part : parts) total += water_in(part, stage);
  return total;
}

double Storage::contact_area(ContactArea kind, double stage) const {
  double total = 0;
  const double lowest = bottom();
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Shape& shape = *parts[i].shape;
    total += parts[i].count * contact_of(shape, kind, stage);
    if (shape.bottom() > lowest && stage >= shape.bottom()) total -= stacked_floor(parts, i);
  }
  return total;
}

std::vector<double> Storage::breaks() const {
  std::vector<double> result;
  collect_breaks(parts, result);
  return result;
}

std::optional<double> find_misfit(const StoragePart& part) {
  constexpr double rounding = 1e-9;
  const Shape& outer = *part.shape;
  std::vector<double> stages;
  for (const StoragePart& inner : part.contents) {
    const Shape& shape = *inner.shape;
    if (shape.bottom() < outer.bottom() - rounding) return shape.bottom();
    if (shape.top() > outer.top() + rounding) return shape.top();
    constexpr int levels = 32;
    for (int i = 1; i < levels; ++i) stages.push_back(std::lerp(shape.bottom(), shape.top(), 1.0 * i / levels));
  }
  for (const double stage : stages) {
    double taken = 0;
    for (const StoragePart& inner : part.contents) {
      const Shape& shape = *inner.shape;
      if (stage > shape.bottom() && stage < shape.top()) taken += inner.count * shape.surface_area(stage);
    }
    if (taken > outer.surface_area(std::clamp(stage, outer.bottom(), outer.top())) * (1 + rounding)) return stage;
  }
  return std::nullopt;
}

}  // namespace stormgraph
