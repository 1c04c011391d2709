#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/curve.hpp"

namespace stormgraph {

/// In the units of its axes.
struct ChartLine {
  std::string name;
  std::vector<Point> points;
  std::string peak_label;  // marks the highest point, unless it is empty
  bool as_dots = false;
};

/// A plot with its own y axis.
struct Panel {
  std::string y_title;
  std::vector<ChartLine> lines;
  double height = 150;
  bool from_zero = true;
  bool hangs = false;  // filled, from the top down, as rain is drawn
};

/// Panels above one another, on one x axis.
struct Chart {
  std::string x_title;
  std::vector<Panel> panels;
  std::string caption;
  bool logarithmic_x = false;
};

std::string chart_html(const Chart& chart, double width);

/// The values at x = i x spacing, with only the highest and the lowest of each `stride`, so that every peak is kept.
std::vector<Point> thinned(std::span<const double> values, std::size_t stride, double spacing, double unit);

/// Multiples of 1, 2 or 5 times a power of ten that span a range in about `count` steps.
std::vector<double> round_ticks(double low, double high, int count);

}  // namespace stormgraph
