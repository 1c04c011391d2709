#include "report/html.hpp"

#include <fmt/core.h>

#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr std::string_view page_style = R"(
body{font:10.5pt/1.4 Arial,"Liberation Sans",sans-serif;color:#1b1b1b;max-width:7.3in;margin:.4in auto;overflow-wrap:anywhere}
h1{font-size:20pt;margin:0}h2{font-size:14pt;border-bottom:1.5pt solid #1f4e79;color:#1f4e79;margin-top:22pt}
h3{font-size:11.5pt;margin:16pt 0 4pt}h2,h3,h3+p,caption{break-after:avoid}p{margin:4pt 0}
table{border-collapse:collapse;margin:6pt 0 10pt;font-size:9pt;font-variant-numeric:tabular-nums;overflow-wrap:break-word}
caption{text-align:left;font-weight:bold;white-space:nowrap}tr,figure,table.short,.together{break-inside:avoid}
th,td{padding:1.5pt 6pt;text-align:left;border-bottom:.5pt solid #ccc}td{white-space:pre-wrap}td.n{white-space:pre}
th{vertical-align:bottom;border-bottom:1pt solid #333}.n{text-align:right}.fail{font-weight:bold;color:#b03000}
.verdict{font-size:12pt;font-weight:bold;padding:7pt 10pt;margin:12pt 0;border:1.5pt solid;border-left-width:7pt}
.pass{color:#1f4e79}figure{margin:6pt 0 10pt}figcaption{font-size:9pt;color:#444}
svg{max-width:100%;max-height:9in;height:auto;font-size:11px}svg .halo{paint-order:stroke;stroke:#fff;stroke-width:3px}
.sheet p{font-size:9pt;margin:2pt 0}.brief{break-inside:avoid}
.brief>.sheet,.brief>table{display:inline-table;vertical-align:top;margin:6pt 22pt 6pt 0}.brief .sheet table{margin:0 0 3pt}
@page{margin:.6in;@bottom-right{content:counter(page) " of " counter(pages);font:8pt Arial}}
@media print{body{margin:0;max-width:none}}
)";

}  // namespace

std::string escaped(std::string_view text) {
  std::string safe = replaced(printable(text), "&", "&amp;");
  for (const auto& [from, to] : {std::pair{"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    safe = replaced(safe, from, to);
  return safe;
}

std::string html_element(std::string_view tag, std::string_view text) {
  return fmt::format("<{0}>{1}</{0}>\n", tag, escaped(text));
}

std::string html_table(const Grid& grid, std::string_view caption) {
  if (grid.rows.empty()) return "";
  constexpr std::size_t fits_a_page = 26;
  std::string html = fmt::format("<table{}>{}<thead><tr>", grid.rows.size() <= fits_a_page ? " class=\"short\"" : "",
                                 caption.empty() ? "" : html_element("caption", caption));
  for (const Grid::Heading& heading : grid.headings) {
    html += fmt::format("<th{}>{}{}</th>", heading.is_number ? " class=\"n\"" : "", escaped(heading.name),
                        heading.unit.empty() ? "" : "<br>(" + heading.unit + ")");
  }
  html += "</tr></thead>\n";
  for (const auto& row : grid.rows) {
    html += "<tr>";
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string_view failing = row[i] == "FAIL" ? " class=\"fail\"" : "";
      html += fmt::format("<td{}>{}</td>", grid.headings[i].is_number ? " class=\"n\"" : failing, escaped(row[i]));
    }
    html += "</tr>\n";
  }
  return html + "</table>\n";
}

std::string html_page(std::string_view title, const std::string& body) {
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\"><head><meta "
      "charset=\"utf-8\">{}<style>{}</style></head><body>\n{}</body></html>\n",
      html_element("title", title), page_style, body);
}

std::string svg_figure(double width, double height, const std::string& drawing, std::string_view caption) {
  return fmt::format(
      "<figure><svg role=\"img\" width=\"{0:.0f}\" viewBox=\"0 0 {0:.0f} {1:.0f}\">{2}</svg>{3}</figure>\n", width,
      height, drawing, html_element("figcaption", caption));
}

std::string svg_text(double x, double y, std::string_view text, std::string_view anchor, std::string_view attributes) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" {}>{}</text>)", x, y, anchor, attributes,
                     escaped(text));
}

}  // namespace stormgraph
