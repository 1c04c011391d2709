#pragma once

#include <string>
#include <string_view>

#include "text/grid.hpp"

namespace stormgraph {

// Of a figure, in CSS pixels.
inline constexpr double full_width = 700;
inline constexpr double half_width = 342;

/// Users' text stays text.
std::string escaped(std::string_view text);

std::string html_element(std::string_view tag, std::string_view text);
std::string html_table(const Grid& grid, std::string_view caption = {});

/// A whole page, with its styles for screen and paper. `footer` is printed on each sheet after the cover.
std::string html_page(std::string_view title, std::string_view footer, const std::string& body);

/// About how many pixels a figure's text takes.
double text_width(std::string_view text);

/// The text, cut with an ellipsis if it has more characters than this.
std::string shortened(std::string_view text, std::size_t most);

std::string svg_figure(double width, double height, const std::string& drawing, std::string_view caption);
std::string svg_text(double x, double y, std::string_view text, std::string_view anchor = "start",
                     std::string_view attributes = {});

}  // namespace stormgraph
