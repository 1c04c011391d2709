#include "report/drawings.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "pond/storage/chamber_bed.hpp"
#include "report/chart.hpp"
#include "report/html.hpp"

namespace stormgraph {
namespace {

struct LevelLabel {
  double y;
  std::string text;
};

/// Labels beside a drawing, moved apart, each with a leader to its level.
std::string level_labels(std::vector<LevelLabel> labels, double from_x, double to_x) {
  std::ranges::stable_sort(labels, {}, &LevelLabel::y);
  std::string svg;
  double row = 0;
  double last_free = std::max(labels.back().y - 12 * static_cast<double>(labels.size()), 0.0);
  for (const LevelLabel& label : labels) {
    last_free += 12;  // leaves a row for each label below
    row = std::max(row + 12, std::min(label.y, last_free));
    svg += fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" stroke="#777" stroke-width=".6"/>)", from_x, label.y,
                       to_x, row) +
           svg_text(to_x + 3, row + 4, label.text);
  }
  return svg;
}

bool is_table(const StoragePart& part) { return !part.shape->has_outline(); }

bool is_repeated(const StoragePart& part) { return part.count > 1 || std::ranges::any_of(part.contents, is_repeated); }

double widest_of(const Shape& shape) {
  return std::max(shape.section_width(shape.top()), shape.section_width((shape.bottom() + shape.top()) / 2));
}

constexpr double most_chambers_drawn = 200;

/// One arch for each row. `floor` is the middle of the bed's floor, and `scale` is in pixels per meter.
std::string chamber_arches(const ChamberBed& bed, Point floor, Point scale) {
  const Chamber& chamber = bed.chamber();
  const double left = bed.stone().around - bed.width_of(bed.layout().rows) / 2;
  std::string path;
  for (int row = 0; row < bed.layout().rows && bed.layout().rows <= most_chambers_drawn; ++row) {
    path += fmt::format("M{:.1f} {:.1f}a{:.1f} {:.1f} 0 0 1 {:.1f} 0z",
                        floor.x + (left + row * (chamber.width + bed.stone().spacing)) * scale.x,
                        floor.y - bed.stone().below * scale.y, chamber.width / 2 * scale.x, chamber.height * scale.y,
                        chamber.width * scale.x);
  }
  return fmt::format(R"(<path class="arches" d="{}" fill="#fff" fill-opacity=".55" stroke="#000"/>)", path);
}

}  // namespace

std::string chamber_plan(const ChamberBed& bed, const Formatter& format) {
  const auto [rows, per_row] = bed.layout();
  const double length = bed.length_of(per_row);
  const double width = bed.width_of(rows);
  const double scale = std::min(560 / length, 140 / width);
  const Point corner{60, 22};
  const Point size{length * scale, width * scale};
  std::string svg = fmt::format(R"(<path d="M{} {}h{:.1f}v{:.1f}H{}z" fill="#ddd" stroke="#000" stroke-width="1.4"/>)",
                                corner.x, corner.y, size.x, size.y, corner.x);
  const double each = bed.chamber().length * scale;
  const double across = bed.chamber().width * scale;
  for (int row = 0; row < rows && rows <= most_chambers_drawn; ++row) {
    const double x = corner.x + bed.stone().around * scale;
    const double y = corner.y + (bed.stone().around + row * (bed.chamber().width + bed.stone().spacing)) * scale;
    std::string path = fmt::format("M{0:.1f} {1:.1f}h{2:.1f}v{3:.1f}H{0:.1f}z", x, y, each * per_row, across);
    for (int joint = 1; joint < per_row && each > 4; ++joint)
      path += fmt::format("M{:.1f} {:.1f}v{:.1f}", x + joint * each, y, across);
    svg += fmt::format(R"(<path d="{}" fill="#fff" stroke="#333" stroke-width=".6"/>)", path);
  }
  svg +=
      fmt::format(R"(<path d="M{} 11v8m0 -4h{:.1f}m0 -4v8M{:.1f} {}h8m-4 0v{:.1f}m-4 0h8" fill="none" stroke="#000"/>)",
                  corner.x, size.x, corner.x + size.x + 4, corner.y, size.y);
  svg += svg_text(corner.x + size.x / 2, 11, format.quantity(measure::length(length)), "middle") +
         svg_text(corner.x + size.x + 14, corner.y + size.y / 2 + 4, format.quantity(measure::length(width)));
  return svg_figure(
      full_width, corner.y + size.y + 6, svg,
      format.sentence({"Plan of the stone bed, to scale: {} by {} chambers, {} in all.",
                       {measure::number(rows), measure::number(per_row), measure::number(rows * per_row)}}));
}

std::string pond_section(const Scenario& scenario, const Results& results, std::size_t node, const Formatter& format) {
  const Pond& pond = *scenario.nodes[node].as<Pond>();
  const double low = pond.storage.bottom();
  const double high = pond.storage.top();
  double widest = 0;
  for (const StoragePart& part : pond.storage.parts) widest = std::max(widest, widest_of(*part.shape));
  constexpr double center = 250;
  constexpr double tall = 120;
  const double up = tall / (high - low);
  const double exaggeration = std::ceil(widest * up / 350);
  const auto y_of = [&](double stage) { return 16 + (high - std::clamp(stage, low, high)) * up; };

  const auto outline = [&](const Shape& shape, double level, double offset, std::string_view style) {
    constexpr int levels = 40;
    std::string path = "M";
    for (int i = -levels; i <= levels + 1 && level > shape.bottom(); ++i) {
      const double stage = std::lerp(shape.bottom(), std::min(level, shape.top()),
                                     std::abs(i > 0 ? i - 1 : i) / static_cast<double>(levels));
      path += fmt::format("{:.1f} {:.1f} ",
                          center + (offset + (i > 0 ? 0.5 : -0.5) * shape.section_width(stage)) * up / exaggeration,
                          y_of(stage));
    }
    return path == "M" ? "" : fmt::format(R"(<path d="{}" {}/>)", path, style);
  };
  const double unit = unit_for(Dimension::Length, format.system()).size;
  std::string svg =
      svg_text(-76, 12, format.heading("Elevation", Dimension::Length), "middle", "transform=\"rotate(-90)\"");
  for (const double tick : round_ticks(low / unit, high / unit, 5)) {
    if (tick * unit < low - 1e-6 || tick * unit > high + 1e-6) continue;
    svg += svg_text(60, y_of(tick * unit) + 4, rounded_text(tick, 7), "end") +
           fmt::format(R"(<path d="M64 {:.1f}H450" stroke="#e4e4e4"/>)", y_of(tick * unit));
  }
  const auto level_text = [&](double level, std::string_view what) {
    return fmt::format("{} {}", format.number(measure::length(level)), what);
  };
  std::vector<LevelLabel> labels{{y_of(high), level_text(high, "top")}, {y_of(low), level_text(low, "floor")}};
  for (const StormResult& storm : results.storms) {
    const double stage = storm.nodes[node].metrics[Metric::PeakStage];
    for (const StoragePart& part : pond.storage.parts)
      svg += outline(*part.shape, stage, 0, R"(fill="#0072B2" fill-opacity=".13")");
    svg += fmt::format(R"(<path d="M75 {:.1f}H450" stroke="#0072B2" stroke-dasharray="5 3"/>)", y_of(stage));
    labels.push_back({y_of(stage), level_text(stage, shortened(scenario.storms[storm.storm].name, 22) + " water")});
  }
  constexpr std::string_view wall = R"(fill="none" stroke="#000" stroke-width="1.8")";
  for (const StoragePart& part : pond.storage.parts) {
    svg += outline(*part.shape, high, 0, wall);
    for (const StoragePart& inner : part.contents) svg += outline(*inner.shape, high, 0, wall);
    if (const ChamberBed* bed = part.shape->chamber_bed())
      svg += chamber_arches(*bed, {center, y_of(bed->bottom())}, {up / exaggeration, up});
  }
  const double height = std::max(tall + 26, 30 + 13 * static_cast<double>(labels.size()));
  return svg_figure(
      full_width, height, svg + level_labels(std::move(labels), 450, 480),
      fmt::format("Section across the width, {} at its widest; the vertical scale is {} times the horizontal.{}{}",
                  format.quantity(measure::length(widest)), exaggeration,
                  std::ranges::any_of(pond.storage.parts, is_table) ? " A table is drawn as if square in plan." : "",
                  std::ranges::any_of(pond.storage.parts, is_repeated) ? " Identical parts are drawn once." : ""));
}

}  // namespace stormgraph
