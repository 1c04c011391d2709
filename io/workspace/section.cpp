#include "workspace/section.hpp"

#include <cmath>
#include <numbers>

#include "pond/storage/chamber_bed.hpp"

namespace stormgraph {
namespace {

/// Each is drawn as half an ellipse. Rows that are too many to tell apart are left out.
void add_arches(const ChamberBed& bed, double unit, PondSection& section) {
  constexpr int most_rows = 100;
  constexpr int segments = 12;
  const auto rows = static_cast<int>(std::lround(bed.layout().rows));
  const Chamber& chamber = bed.chamber();
  for (int row = 0; row < rows && rows <= most_rows; ++row) {
    const double center = (row - (rows - 1) / 2.0) * (chamber.width + bed.stone().spacing);
    std::vector<Point>& arch = section.chambers.emplace_back();
    for (int i = 0; i <= segments; ++i) {
      const double angle = std::numbers::pi * i / segments;
      arch.push_back({(center - chamber.width / 2 * std::cos(angle)) / unit,
                      (bed.bottom() + bed.stone().below + chamber.height * std::sin(angle)) / unit});
    }
  }
}

void add_outlines(const std::vector<StoragePart>& parts, double unit, PondSection& section) {
  constexpr int levels = 32;
  for (const StoragePart& part : parts) {
    std::vector<Point>& outline = section.outlines.emplace_back();
    const auto add = [&](int level, double side) {
      const double stage = std::lerp(part.shape->bottom(), part.shape->top(), level / static_cast<double>(levels));
      outline.push_back({side * part.shape->section_width(stage) / 2 / unit, stage / unit});
    };
    for (int level = levels; level >= 0; --level) add(level, -1);
    for (int level = 0; level <= levels; ++level) add(level, 1);
    if (const ChamberBed* bed = part.shape->chamber_bed()) add_arches(*bed, unit, section);
    add_outlines(part.contents, unit, section);
  }
}

}  // namespace

PondSection section_of(const Run& run, std::size_t node) {
  const Pond* pond = run.scenario().nodes.at(node).as<Pond>();
  if (pond == nullptr) throw InputError("only a pond has a section");
  const Formatter format = run.format();
  const double unit = unit_for(Dimension::Length, format.system()).size;
  const auto level = [&](std::string name, double elevation, std::optional<double> crown = std::nullopt) {
    return PondSection::Level{std::move(name), elevation / unit, crown.value_or(elevation) / unit,
                              format.number(measure::length(elevation))};
  };
  PondSection section{.bottom = level(pond->is_manhole ? "invert" : "bottom", pond->storage.bottom()),
                      .top = level(pond->is_manhole ? "rim" : "top", pond->storage.top())};
  add_outlines(pond->storage.parts, unit, section);
  for (const Outlet& outlet : pond->outlets) {
    if (const std::optional<double> invert = outlet.elevation())
      section.outlets.push_back(
          level(outlet.name, *invert, outlet.gravity() != nullptr ? outlet.gravity()->crown() : invert));
  }
  for (const StormResult& storm : run.results.storms)
    section.water.push_back(
        level(run.scenario().storms[storm.storm].name, storm.nodes[node].metrics[Metric::PeakStage]));
  return section;
}

}  // namespace stormgraph
