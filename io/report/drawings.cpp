#include "report/drawings.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/format.h>

#include "report/chart.hpp"
#include "report/html.hpp"

namespace stormgraph {
namespace {

std::string node_symbol(const Node& node, double x, double y) {
  static const std::map<std::string_view, std::pair<const char*, const char*>> symbols{
      // the path and its fill
      {"subbasin", {"m-7 -6h14v12h-14z", "#b9dfc9"}},
      {"inflow", {"m-6 -6l12 6l-12 6z", "#fff"}},
      {"diversion", {"m0 -7l7 7l-7 7l-7 -7z", "#f3d9a4"}},
      {"reach", {"m-8 -3h16v6h-16z", "#ccc"}},
      {"pond", {"m-9 -6h18l-5 12h-8z", "#8fb4d4"}}};
  const auto [path, fill] =
      symbols.contains(node.type()) ? symbols.at(node.type()) : std::pair("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0", "#000");
  return fmt::format(R"(<path d="M{:.0f} {:.0f}{}" fill="{}" stroke="#000"/>)", x, y, path, fill);
}

std::string node_note(const Node& node, const Formatter& format) {
  std::string note(node.type());
  if (const double area = node.traits().area; area > 0) note += ", " + format.quantity({Dimension::BasinArea, area});
  const std::vector<std::string> destinations = node.destinations();
  if (destinations.size() > 1)
    note += fmt::format("; also to {}", fmt::join(destinations.begin() + 1, destinations.end(), ", "));
  return node.to.empty() ? note + "; outfall" : note;
}

struct LevelLabel {
  double y;
  std::string text;
};

/// Labels beside a drawing, moved apart, each with a leader to its level.
std::string level_labels(std::vector<LevelLabel> labels, double from_x, double to_x) {
  std::ranges::stable_sort(labels, {}, &LevelLabel::y);
  std::string svg;
  double row = 0;
  for (const LevelLabel& label : labels) {
    row = std::max(row + 12, label.y);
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

}  // namespace

std::string network_diagram(const Scenario& scenario, const Formatter& format) {
  constexpr std::size_t rows_in_figure = 42;
  constexpr double pitch = 19;
  const DrainageGraph& network = scenario.graph;
  struct Placed {
    std::size_t node;
    double x = 14;
    std::optional<std::size_t> parent_row;
  };
  std::vector<Placed> open;
  std::vector<Placed> rows;
  for (std::size_t node = scenario.nodes.size(); node-- > 0;) {
    if (scenario.nodes[node].to.empty()) open.push_back({node});
  }
  while (!open.empty()) {
    const Placed placed = rows.emplace_back(open.back());
    open.pop_back();
    for (const std::size_t source : network.sources(placed.node)) {
      const bool is_listed = !open.empty() && open.back().node == source;
      if (network.targets(source)[0] == placed.node && !is_listed)
        open.push_back({source, std::min(placed.x + 26, 430.0), rows.size() - 1});
    }
  }

  std::string html;
  for (std::size_t first = 0; first < rows.size(); first += rows_in_figure) {
    const std::size_t end = std::min(rows.size(), first + rows_in_figure);
    const auto y_of = [&](std::size_t row) {
      return 12 + pitch * (static_cast<double>(row) - static_cast<double>(first));
    };
    std::string svg;
    for (std::size_t row = first; row < rows.size(); ++row) {
      const Placed& placed = rows[row];
      if (placed.parent_row && *placed.parent_row < end) {
        svg += fmt::format(R"(<path d="M{:.0f} {:.0f}H{:.0f}V{:.0f}l-3 5h6l-3 -5" fill="none" stroke="#555"/>)",
                           placed.x, y_of(row), rows[*placed.parent_row].x, y_of(*placed.parent_row) + 7);
      }
      if (row >= end) continue;
      const Node& node = scenario.nodes[placed.node];
      svg += node_symbol(node, placed.x, y_of(row)) +
             fmt::format(R"(<text x="{:.0f}" y="{:.0f}"><tspan font-weight="bold">{}</tspan> ({})</text>)",
                         placed.x + 14, y_of(row) + 4, escaped(node.name), escaped(node_note(node, format)));
    }
    html +=
        svg_figure(700, y_of(end), svg,
                   end == rows.size() ? "Each node drains to the one that it is indented under." : "Continued below.");
  }
  return html;
}

std::string pond_section(const Scenario& scenario, const Results& results, std::size_t node, const Formatter& format) {
  const Pond& pond = *scenario.nodes[node].as<Pond>();
  double low = pond.storage.bottom();
  const double high = pond.storage.top();
  for (const Outlet& outlet : pond.outlets)
    low = std::min(low, std::max(outlet.elevation().value_or(low), 2 * pond.storage.bottom() - high));
  double widest = 0;
  for (const StoragePart& part : pond.storage.parts) widest = std::max(widest, widest_of(*part.shape));
  constexpr double center = 250;
  constexpr double tall = 170;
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
      svg_text(-100, 12, format.heading("Elevation", Dimension::Length), "middle", "transform=\"rotate(-90)\"");
  for (const double tick : round_ticks(low / unit, high / unit, 5)) {
    if (tick * unit < low - 1e-6 || tick * unit > high + 1e-6) continue;
    svg += svg_text(60, y_of(tick * unit) + 4, rounded_text(tick, 7), "end") +
           fmt::format(R"(<path d="M64 {:.1f}H450" stroke="#e4e4e4"/>)", y_of(tick * unit));
  }
  const auto level_text = [&](double level, std::string_view what) {
    return fmt::format("{} {}", format.number(measure::length(level)), what);
  };
  std::vector<LevelLabel> labels{{y_of(high), level_text(high, "top")}};
  for (const StormResult& storm : results.storms) {
    const double stage = storm.nodes[node].metrics[Metric::PeakStage];
    for (const StoragePart& part : pond.storage.parts)
      svg += outline(*part.shape, stage, 0, R"(fill="#0072B2" fill-opacity=".13")");
    svg += fmt::format(R"(<path d="M75 {:.1f}H450" stroke="#0072B2" stroke-dasharray="5 3"/>)", y_of(stage));
    labels.push_back({y_of(stage), level_text(stage, scenario.storms[storm.storm].name + " water")});
  }
  constexpr std::string_view wall = R"(fill="none" stroke="#000" stroke-width="1.8")";
  for (const StoragePart& part : pond.storage.parts) {
    svg += outline(*part.shape, high, 0, wall);
    for (const StoragePart& inner : part.contents) svg += outline(*inner.shape, high, 0, wall);
  }
  svg += fmt::format(R"(<path d="M440 16v{}" stroke="#999" stroke-width="5"/>)", tall);
  for (const Outlet& outlet : pond.outlets) {
    const std::optional<double> invert = outlet.elevation();
    if (!invert) continue;
    const double crown = outlet.gravity() != nullptr ? outlet.gravity()->crown().value_or(*invert) : *invert;
    svg += fmt::format(R"(<path d="M433 {:.1f}h14v{:.1f}h-14z" fill="#fff" stroke="#000" stroke-width="1.4"/>)",
                       y_of(*invert), y_of(crown) - y_of(*invert));
    labels.push_back({y_of(*invert), level_text(*invert, "outlet " + outlet.name)});
  }
  const double height = std::max(tall + 50, 30 + 13 * static_cast<double>(labels.size()));
  return svg_figure(
      700, height, svg + level_labels(std::move(labels), 450, 480),
      fmt::format("Section across the width, {} at its widest; vertical scale {} x horizontal.{}{}",
                  format.quantity(measure::length(widest)), exaggeration,
                  std::ranges::any_of(pond.storage.parts, is_table) ? " A table is drawn as if square in plan." : "",
                  std::ranges::any_of(pond.storage.parts, is_repeated) ? " Identical parts are drawn once." : ""));
}

}  // namespace stormgraph
