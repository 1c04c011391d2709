#include "pond/storage/chamber.hpp"

#include <algorithm>
#include <cmath>

#include "core/series.hpp"
#include "core/units.hpp"

namespace stormgraph {
namespace {

/// The model with a stage table whose height is nearest.
const ChamberModel& nearest_tabulated(double height) {
  return *std::ranges::min_element(chamber_models(), {}, [&](const ChamberModel& model) {
    return std::pair(model.stage_volumes.empty(), std::abs(model.height * units::inch - height));
  });
}

Curve filling_of(const ChamberModel& model) {
  Series fractions = model.stage_volumes;
  for (double& fraction : fractions) fraction /= model.stage_volumes.back();
  return curve_through(fractions, 1 / static_cast<double>(fractions.size() - 1));
}

}  // namespace

// ADS StormTech catalog 10818 and design manuals, from a third party's transcription. Only the dimensions of the SC-800
// were seen on ADS's own detail sheet.
const std::vector<ChamberModel>& chamber_models() {
  static const std::vector<ChamberModel> models{
      {"SC-160LP",
       25,
       12,
       85.4,
       6.85,
       4,
       6,
       0,
       {0, 0.89, 1.76, 2.58, 3.36, 4.1, 4.78, 5.4, 5.94, 6.38, 6.67, 6.8, 6.85}},
      {"SC-310",
       34,
       16,
       85.4,
       14.7,
       6,
       6,
       3,
       {0, 1.43, 2.83, 4.19, 5.51, 6.78, 7.99, 9.15, 10.23, 11.25, 12.17, 12.99, 13.68, 14.22, 14.49, 14.64, 14.7}},
      {"SC-740", 51, 30, 85.4, 45.9, 6, 6, 6, {}},
      {"DC-780", 51, 30, 85.4, 46.2, 9, 6, 6, {0,     2.24,  4.46,  6.66,  8.83,  10.98, 13.1,  15.19,
                                               17.24, 19.26, 21.25, 23.19, 25.1,  26.96, 28.77, 30.54,
                                               32.24, 33.9,  35.49, 37.01, 38.47, 39.83, 41.11, 42.29,
                                               43.38, 44.34, 45.15, 45.76, 46.04, 46.21, 46.27}},
      {"SC-800", 51, 33, 85.4, 50.6, 6, 6, 6, {0,     2.22,  4.42,  6.6,   8.76,  10.89, 13.0,  15.09, 17.14,
                                               19.17, 21.17, 23.13, 25.06, 26.95, 28.8,  30.61, 32.38, 34.1,
                                               35.78, 37.4,  38.96, 40.47, 41.91, 43.28, 44.58, 45.79, 46.91,
                                               47.93, 48.82, 49.56, 50.07, 50.35, 50.55, 50.62}},
      {"MC-3500", 77, 45, 86, 109.9, 9, 12, 6, {}},
      {"MC-4500", 100, 60, 48.3, 106.5, 9, 12, 9, {}},
      {"MC-7200", 100, 60, 79.1, 175.9, 9, 12, 9, {}}};
  return models;
}

Curve arch_filling(const Chamber& chamber) {
  const Curve arch = filling_of(nearest_tabulated(chamber.height));
  // A boxier chamber would be wider at its foot than its own width, so its walls are made more nearly vertical.
  const double foot = arch.points()[1].y / arch.points()[1].x;
  const double widest = chamber.box_volume() / chamber.volume;
  const double boxiness = std::clamp((foot - widest) / (foot - 1), 0.0, 1.0);
  std::vector<Point> points;
  for (const Point& point : arch.points()) points.push_back({point.x, std::lerp(point.y, point.x, boxiness)});
  return Curve(std::move(points));
}

Chamber chamber_of(const ChamberModel& model) {
  using namespace units;
  Chamber chamber{std::string(model.name), model.width * inch, model.height * inch, model.length * inch,
                  model.volume * cubic_foot};
  chamber.filling = model.stage_volumes.empty() ? arch_filling(chamber) : filling_of(model);
  return chamber;
}

}  // namespace stormgraph
