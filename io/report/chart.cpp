#include "report/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include <fmt/core.h>

#include "report/html.hpp"
#include "text/format.hpp"

namespace stormgraph {
namespace {

constexpr double plot_left = 70;

/// Okabe and Ito's colors, each with its own dashes for gray print.
std::string pen(std::size_t line) {
  constexpr std::array colors{"#0072B2", "#D55E00", "#000000", "#009E73", "#CC79A7", "#E69F00"};
  constexpr std::array dashes{"none", "7 3", "2 2", "9 3 2 3", "4 4", "12 3"};
  return fmt::format(R"(fill="none" stroke="{}" stroke-width="1.6" stroke-dasharray="{}")", colors.at(line % 6),
                     dashes.at(line % 6));
}

struct Axis {
  std::vector<double> ticks;
  double from = 0;  // pixels
  double to = 0;
  bool logarithmic = false;

  double operator()(double value) const {
    const auto scaled = [&](double x) { return logarithmic ? std::log(x) : x; };
    return std::lerp(from, to,
                     (scaled(value) - scaled(ticks.front())) / (scaled(ticks.back()) - scaled(ticks.front())));
  }

  std::string label(double tick) const { return ticks.front() > 1000 ? exact_text(tick) : rounded_text(tick, 7); }
};

std::pair<double, double> extent_of(std::span<const Panel> panels, double Point::*part) {
  std::optional<std::pair<double, double>> extent;
  for (const Panel& panel : panels) {
    for (const ChartLine& line : panel.lines) {
      for (const Point& point : line.points) {
        const double value = point.*part;
        extent = extent ? std::pair(std::min(extent->first, value), std::max(extent->second, value))
                        : std::pair(value, value);
      }
    }
  }
  return extent.value_or(std::pair(1.0, 1.0));
}

std::vector<double> decade_ticks(double low, double high) {
  std::vector<double> ticks{std::pow(10.0, std::floor(std::log10(low) + 1e-9))};
  const bool has_room = high < 1001 * ticks.front();
  while (ticks.back() < high * (1 - 1e-9) || ticks.size() < 2) {
    const double decade = ticks.back();
    if (has_room) ticks.insert(ticks.end(), {2 * decade, 5 * decade});
    ticks.push_back(10 * decade);
  }
  return ticks;
}

std::string grid_line(double x1, double y1, double x2, double y2) {
  return fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" stroke="#ddd"/>)", x1, y1, x2, y2);
}

/// Less the points that lie within a fifth of a pixel of the line that is drawn without them.
std::vector<Point> corners_of(const std::vector<Point>& pixels) {
  std::vector<Point> corners{pixels.front()};
  for (std::size_t kept = 0, next = 2; next < pixels.size(); ++next) {
    const Point& from = pixels[kept];
    const Point& to = pixels[next];
    const auto strays = [&](const Point& point) {
      return !(std::abs(std::lerp(from.y, to.y, (point.x - from.x) / (to.x - from.x)) - point.y) < 0.2);
    };
    if (std::ranges::none_of(std::span(pixels).subspan(kept + 1, next - kept - 1), strays)) continue;
    kept = next - 1;
    corners.push_back(pixels[kept]);
  }
  corners.push_back(pixels.back());
  return corners;
}

std::string draw_line(const ChartLine& line, std::size_t index, bool hangs, const Axis& x, const Axis& y) {
  if (line.points.empty()) return "";
  std::vector<Point> pixels;
  for (const Point& point : line.points) pixels.push_back({x(point.x), y(point.y)});
  std::string path;
  for (const Point& point : line.as_dots ? pixels : corners_of(pixels)) {
    path += fmt::format("{}{:.1f} {:.1f}{}", path.empty() || line.as_dots ? "M" : " ", point.x, point.y,
                        line.as_dots ? "h0" : "");
  }
  if (hangs)
    return fmt::format(R"(<path d="{}V{:.1f}H{:.1f}Z" fill="#8fb4d4" stroke="#1f4e79" stroke-width=".6"/>)", path, y(0),
                       x(line.points.front().x));
  return fmt::format(R"(<path d="{}" {}/>)", path,
                     line.as_dots ? R"(stroke="#000" stroke-width="5" stroke-linecap="round")" : pen(index));
}

std::string mark_peaks(const Panel& panel, const Axis& x, const Axis& y) {
  std::string svg;
  std::vector<double> taken;
  std::vector<std::pair<Point, const ChartLine*>> peaks;
  for (const ChartLine& line : panel.lines) {
    if (!line.peak_label.empty() && !line.points.empty())
      peaks.emplace_back(std::ranges::max(line.points, {}, &Point::y), &line);
  }
  // A label gives way downward, so the highest is placed first.
  std::ranges::stable_sort(peaks, std::greater(), [](const auto& marked) { return marked.first.y; });
  for (const auto& [peak, line] : peaks) {
    double row = std::max(y(peak.y) - 2, y.to + 11);
    while (std::ranges::any_of(taken, [&](double other) { return std::abs(other - row) < 12; })) row += 6;
    taken.push_back(row);
    const double room = text_width(line->peak_label) + 10;
    const bool leftwards = x(peak.x) + room > x.to;
    const double label_x = leftwards ? std::max(x(peak.x) - 8, plot_left + room - 8) : x(peak.x) + 8;
    svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.8"/>)", x(peak.x), y(peak.y)) +
           svg_text(label_x, row, line->peak_label, leftwards ? "end" : "start", R"(class="halo")");
  }
  return svg;
}

/// Draws from `top`, and moves that down.
std::string draw_panel(const Panel& panel, const Axis& x, double& top) {
  std::string svg;
  const double plot_right = x.to;
  double next = plot_left;
  for (std::size_t i = 0; i < panel.lines.size() && panel.lines.size() > 1; ++i) {
    const ChartLine& line = panel.lines[i];
    const double room = 46 + text_width(line.name);
    if (i == 0 || next + room > plot_right) std::tie(next, top) = std::pair(plot_left, top + 15);
    svg += line.as_dots ? fmt::format(R"(<circle cx="{:.0f}" cy="{:.0f}" r="2.5"/>)", next + 13, top - 11)
                        : fmt::format(R"(<path d="M{:.0f} {:.0f}h26" {}/>)", next, top - 11, pen(i));
    svg += svg_text(next + 30, top - 7, line.name);
    next += room;
  }
  const double bottom = top + panel.height;
  const auto [low, high] = extent_of({&panel, 1}, &Point::y);
  const bool dips = low < -0.01 * high;  // by enough to see
  const double base = panel.from_zero && !dips ? 0 : low;
  const Axis y{round_ticks(base, high + 0.14 * (high - base), panel.height < 70 ? 2 : 5), panel.hangs ? top : bottom,
               panel.hangs ? bottom : top};
  for (const double tick : y.ticks)
    svg +=
        grid_line(plot_left, y(tick), plot_right, y(tick)) + svg_text(plot_left - 5, y(tick) + 4, y.label(tick), "end");
  for (const double tick : x.ticks) svg += grid_line(x(tick), top, x(tick), bottom);
  svg += svg_text(-(top + bottom) / 2, 12, panel.y_title, "middle", "transform=\"rotate(-90)\"");
  svg += fmt::format(R"(<path d="M{} {:.1f}H{}V{:.1f}H{}Z" fill="none" stroke="#555"/>)", plot_left, top, plot_right,
                     bottom, plot_left);
  for (std::size_t i = 0; i < panel.lines.size(); ++i) svg += draw_line(panel.lines[i], i, panel.hangs, x, y);
  top = bottom + 16;
  return svg + mark_peaks(panel, x, y);
}

}  // namespace

std::vector<double> round_ticks(double low, double high, int count) {
  const double span = high - low > 1e-9 * std::abs(high) + 1e-12 ? high - low : 1;
  const double power = std::pow(10.0, std::floor(std::log10(span / count)));
  double step = 10 * power;
  for (const double factor : {5, 2, 1}) step = span / (factor * power) <= 1.3 * count ? factor * power : step;
  const double first = std::floor(low / step + 1e-9);
  std::vector<double> ticks;
  while (ticks.size() < 2 || ticks.back() < high - 1e-9 * step)
    ticks.push_back((first + static_cast<double>(ticks.size())) * step);
  return ticks;
}

std::vector<Point> thinned(std::span<const double> values, std::size_t stride, double spacing, double unit) {
  std::vector<Point> points;
  for (std::size_t start = 0; start < values.size(); start += stride) {
    const auto bucket = values.subspan(start, std::min(stride, values.size() - start));
    const auto least = static_cast<std::size_t>(std::ranges::min_element(bucket) - bucket.begin());
    const auto most = static_cast<std::size_t>(std::ranges::max_element(bucket) - bucket.begin());
    const auto add = [&](std::size_t i) {
      points.push_back({static_cast<double>(start + i) * spacing, bucket[i] / unit});
    };
    add(std::min(least, most));
    if (least != most) add(std::max(least, most));
  }
  return points;
}

std::string chart_html(const Chart& chart, double width) {
  const double plot_right = width - 12;
  const auto [low, high] = extent_of(chart.panels, &Point::x);
  const Axis x{chart.logarithmic_x ? decade_ticks(low, high) : round_ticks(low, high, 10), plot_left, plot_right,
               chart.logarithmic_x};
  std::string svg;
  double top = 10;
  for (const Panel& panel : chart.panels) svg += draw_panel(panel, x, top);
  const double pitch = (plot_right - plot_left) / static_cast<double>(x.ticks.size() - 1);
  const bool is_crowded =
      std::ranges::any_of(x.ticks, [&](double tick) { return text_width(x.label(tick)) + 8 > pitch; });
  for (std::size_t i = 0; i < x.ticks.size(); i += is_crowded ? 2 : 1)
    svg += svg_text(x(x.ticks[i]), top - 1, x.label(x.ticks[i]), "middle");
  return svg_figure(width, top + 20, svg + svg_text((plot_left + plot_right) / 2, top + 14, chart.x_title, "middle"),
                    chart.caption);
}

}  // namespace stormgraph
