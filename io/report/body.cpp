#include "report/body.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "report/html.hpp"
#include "results/grids.hpp"

namespace stormgraph {
namespace {

/// The decimals that suit a column on paper. They are the same all the way down, so that the digits line up.
std::optional<int> printed_decimals(const Column& column, const Formatter& format) {
  double smallest = never;
  double biggest = 0;
  for (const double value : column.values) {
    const double size = std::abs(format.convert({column.dimension, value}));
    if (!(size > 0)) continue;
    smallest = std::min(smallest, size);
    biggest = std::max(biggest, size);
  }
  const auto for_digits = [](double size, int digits) {
    return size > 0 && size < never ? std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(size))), 2, 6) : 2;
  };
  const bool us = format.system() == UnitSystem::Us;
  switch (column.dimension) {
    case Dimension::BasinArea:
      return for_digits(smallest, 2);
    case Dimension::Flow:
      return for_digits(biggest, 3);
    case Dimension::Number:
      return column.heading == "C" ? std::optional(2) : std::nullopt;
    case Dimension::TravelTime:
      return 1;
    case Dimension::Length:
      if (column.heading == "Length") return us ? 0 : 1;
      return us ? 2 : 3;
    default:
      return std::nullopt;
  }
}

}  // namespace

std::string in_plain_words(std::string_view message) {
  std::string text;
  bool is_open = false;
  for (const char character : message) {
    if (character == '`') {
      is_open = !is_open;
      text += is_open ? "\u201C" : "\u201D";
    } else {
      text += is_open && character == '_' ? ' ' : character;
    }
  }
  return text;
}

std::vector<std::size_t> ReportBody::outfalls() const {
  std::vector<std::size_t> nodes;
  for (std::size_t node = 0; node < scenario().nodes.size() && nodes.size() < most_outfalls_shown; ++node) {
    const auto lets_water_go = [&](const StormResult& storm) { return storm.nodes[node].leaving > 0; };
    if (scenario().is_outfall(node) ||
        (scenario().nodes[node].to.empty() && std::ranges::any_of(results().storms, lets_water_go)))
      nodes.push_back(node);
  }
  return nodes;
}

void ReportBody::add_section(std::string_view title) {
  sections_.push_back({std::string(title), {}});
  html_ += html_element("h2", fmt::format("{}. {}", sections_.size(), title));
}

void ReportBody::add_subsection(std::string_view title) {
  std::vector<std::string>& parts = sections_.back().parts;
  parts.push_back(fmt::format("{}.{}\u00A0{}", sections_.size(), parts.size() + 1, title));
  html_ += html_element("h3", parts.back());
}

void ReportBody::add_paragraph(std::string_view text, std::string_view style) {
  if (text.empty()) return;
  html_ += style.empty() ? html_element("p", text) : fmt::format("<p class=\"{}\">{}</p>\n", style, escaped(text));
}

void ReportBody::add_table(const Grid& grid, std::string_view caption) { html_ += html_table(grid, caption); }

void ReportBody::add_sheet(const Worksheet& sheet) {
  Grid grid = worksheet_table(sheet, format(), false);
  int flow_decimals = 0;  // the same in each column, so that they add up to their total
  for (const Column& column : sheet.columns) {
    if (column.dimension == Dimension::Flow)
      flow_decimals = std::max(flow_decimals, printed_decimals(column, format()).value_or(0));
  }
  for (std::size_t i = 0; i < sheet.columns.size(); ++i) {
    const Column& column = sheet.columns[i];
    const std::optional<int> decimals =
        column.dimension == Dimension::Flow ? flow_decimals : printed_decimals(column, format());
    for (std::size_t row = 0; row < column.values.size(); ++row) {
      if (decimals && std::isfinite(column.values[row]))
        grid.rows[row][i] = fixed_text(format().convert({column.dimension, column.values[row]}), *decimals);
    }
  }
  html_ += "<div class=\"sheet\">" + html_table(grid, sheet.title);
  for (const Message& note : sheet.notes) add_paragraph(in_plain_words(format().sentence(note)) + ".");
  html_ += "</div>\n";
}

std::string ReportBody::contents() const {
  constexpr std::size_t most_listed = 12;
  std::string html = "<nav><h2>Contents</h2>\n";
  for (std::size_t i = 0; i < sections_.size(); ++i) {
    const std::vector<std::string>& parts = sections_[i].parts;
    const std::size_t listed = std::min(parts.size(), most_listed);
    const std::string more = listed < parts.size() ? fmt::format(", and {} more", parts.size() - listed) : "";
    html += fmt::format("<p><span>{}</span>{} <small>{}{}</small></p>\n", i + 1, escaped(sections_[i].title),
                        escaped(fmt::to_string(fmt::join(std::span(parts).first(listed), ", "))), more);
  }
  return html + "</nav>";
}

}  // namespace stormgraph
