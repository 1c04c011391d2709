#include "pond/infiltration.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace stormgraph {

Message Infiltration::describe() const {
  Message message{is_collected ? "filter, " : "infiltration, "};
  message +=
      {groundwater ? "conductivity of {} over the {} area" : "{} over the {} area",
       {measure::rate(rate), std::string(std::ranges::find(contact_areas, area, &Word<ContactArea>::meaning)->name)}};
  if (groundwater) message += {", groundwater at {}", {measure::length(*groundwater)}};
  if (elevation) message += {", only above {}", {measure::length(*elevation)}};
  return message;
}

Seepage::Seepage(const Infiltration& infiltration, const Storage& storage)
    : infiltration_(&infiltration), storage_(&storage) {
  if (!infiltration.groundwater) return;
  std::vector<double> stages = storage.breaks();
  // Spaced in proportion to the height over the groundwater, as the integrand changes fastest near it.
  constexpr int parts = 48;
  const double lowest = storage.bottom() - *infiltration.groundwater;
  const double highest = storage.top() - *infiltration.groundwater;
  for (int part = 1; part < parts; ++part)
    stages.push_back(*infiltration.groundwater + lowest * std::pow(highest / lowest, 1.0 * part / parts));
  std::ranges::sort(stages);
  std::vector<Point> sums{{stages.front(), 0}};
  for (const double stage : stages) {
    if (stage > sums.back().x) sums.push_back({stage, sums.back().y + integral_between(sums.back().x, stage)});
  }
  integral_ = Curve(std::move(sums));
}

// Two-point Gauss in u = 1 / (e - groundwater), which is exact where the area is constant.
double Seepage::integral_between(double low, double high) const {
  const double groundwater = infiltration_->groundwater.value();
  const double first = 1 / (low - groundwater);
  const double width = first - 1 / (high - groundwater);
  double sum = 0;
  for (const double side : {-std::numbers::inv_sqrt3, std::numbers::inv_sqrt3})
    sum += storage_->contact_area(infiltration_->area, groundwater + 1 / (first - width * (1 + side) / 2));
  return sum * width / 2;
}

// Darcy's law: an area at elevation e passes K (h - gw) / (e - gw). Summed over the wet area, by parts, that is
// K (A(h) + (h - gw) x the integral of A / (e - gw)^2).
double Seepage::flow(double stage) const {
  if (stage <= sill() && sill() > storage_->bottom()) return 0;
  double area = storage_->contact_area(infiltration_->area, stage);
  if (const std::optional<double> groundwater = infiltration_->groundwater) {
    const Point& below = integral_.points()[integral_.segment(stage)];
    area += (stage - *groundwater) * (below.y + integral_between(below.x, stage));
  }
  return infiltration_->rate * area;
}

double Seepage::sill() const {
  if (infiltration_->rate <= 0) return std::numeric_limits<double>::infinity();
  return std::max(storage_->bottom(), infiltration_->elevation.value_or(storage_->bottom()));
}

std::vector<double> Seepage::jumps() const {
  std::vector<double> stages{sill()};
  for (const StoragePart& part : storage_->parts) stages.push_back(part.shape->bottom());
  std::erase_if(stages,
                [&](double stage) { return stage <= storage_->bottom() || stage < sill() || stage > storage_->top(); });
  return stages;
}

}  // namespace stormgraph
