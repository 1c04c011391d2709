#include "report/html.hpp"

#include <fmt/core.h>

#include "text/strings.hpp"

namespace stormgraph {
namespace {

constexpr std::string_view page_style = R"(
body{font:10pt/1.35 Arial,"Liberation Sans",sans-serif;color:#1b1b1b;max-width:7.3in;margin:.4in auto;overflow-wrap:anywhere}
h1{font-size:28pt;line-height:1.15;margin:6pt 0;color:#1f4e79}
h2{font-size:14pt;border-bottom:1.5pt solid #1f4e79;color:#1f4e79;margin:18pt 0 6pt}
h3{font-size:11.5pt;margin:12pt 0 3pt}h2,h3,h3+p,caption{break-after:avoid}p{margin:4pt 0;break-inside:avoid}
.cover{border-top:8pt solid #1f4e79;padding-top:1in;break-after:page}.cover>p{font-size:14pt}
.cover .kind{font-size:11pt;letter-spacing:1.5pt;text-transform:uppercase;color:#555}
.signing{display:flex;gap:.5in;align-items:flex-end;margin:.8in 0 .6in}.signing dl{flex:1;margin:0}
dt,.seal{font-size:8.5pt;color:#555}dd{margin:0 0 10pt;min-height:22pt;font-size:12pt;border-bottom:.5pt solid #555}
.seal{width:2.4in;height:2.4in;margin-right:1pt;border:.5pt solid #555;text-align:center;line-height:2.4in}
nav p{margin:0;padding:2.5pt 0 2.5pt 24pt;border-bottom:.5pt solid #ddd}nav small{color:#555;margin-left:8pt}
nav span{display:inline-block;width:24pt;margin-left:-24pt;color:#1f4e79;font-weight:bold}
table{border-collapse:collapse;margin:6pt 0 8pt;font-size:8.5pt;line-height:1.2;font-variant-numeric:tabular-nums;overflow-wrap:break-word}
body>table,.together>table{width:100%}caption{text-align:left;font-weight:bold;white-space:nowrap;font-size:9pt;padding-bottom:2pt}
tr,figure,table.short,.together,.rules tbody{break-inside:avoid}
tbody tr:nth-child(-n+2):not(:last-child),tbody tr:nth-last-child(2){break-after:avoid}
th,td{padding:1.5pt 5pt;text-align:left;border-bottom:.5pt solid #ccc}td{white-space:pre-wrap;vertical-align:top}
td.n{white-space:pre}th{vertical-align:bottom;border-bottom:1pt solid #333;background:#eef3f8}.n{text-align:right}
.n+:not(.n){padding-left:14pt}.cover+h2{margin-top:0}
.rules tbody th{background:none;border:0;padding-top:6pt;font-size:9.5pt}.rules th div{font-weight:normal}
.rules td:not(:last-child){white-space:pre}.fail{font-weight:bold;color:#b03000}.pass{color:#1f4e79}
.verdict{font-size:12pt;font-weight:bold;padding:7pt 10pt;margin:8pt 0;border:1.5pt solid;border-left-width:7pt}
.caution{padding:4pt 8pt;border-left:4pt solid #b03000;background:#fbf0ea}
figure{margin:6pt 0 8pt}figcaption,.note,.sheet p{font-size:8.5pt;color:#444}.note{break-before:avoid}
.plots{orphans:1;widows:1}figure.half{display:inline-block;vertical-align:top;width:49%}figure.half figcaption{padding-right:10pt}
svg{display:block;max-width:100%;max-height:8.4in;height:auto;font-size:11px}
svg .halo{paint-order:stroke;stroke:#fff;stroke-width:3px}svg .small{font-size:9.5px}
.sheet p{margin:2pt 0}.brief{break-inside:avoid}.beside{display:flex;flex-wrap:wrap;gap:0 14pt;align-items:flex-start}
.beside>*{flex:1 1 auto}.beside>.sheet{flex-basis:0;min-width:min-content}.sheet table{width:100%;margin-bottom:3pt}
.brief .beside>.sheet{flex-basis:3in}.beside>figure.half{flex:none;width:46%}
@page{margin:.55in .6in .7in;@bottom-right{content:"Page " counter(page) " of " counter(pages);font:8pt Arial;white-space:nowrap}}
@page:first{@bottom-left{content:none}@bottom-right{content:none}}
@media print{body{margin:0;max-width:none;print-color-adjust:exact}}
)";

/// For a string in a style sheet, where an entity means nothing and a quotation mark or a tag would end it.
std::string css_escaped(std::string_view text) {
  std::string safe;
  for (const char c : printable(text)) {
    const bool is_safe = is_letter(c) || is_digit(c) || c == ' ' || static_cast<unsigned char>(c) > 127;
    safe += is_safe ? std::string(1, c) : fmt::format("\\{:x} ", static_cast<int>(c));
  }
  return safe;
}

/// Raises the power in each unit that follows a number or opens parentheses: "5 ft3" and "(m3/s)".
std::string with_powers(std::string_view html) {
  std::string text;
  for (std::size_t i = 0; i < html.size(); ++i) {
    const auto follows = [&](std::string_view unit) {
      if (!text.ends_with(unit)) return false;
      const std::string_view lead = std::string_view(text).substr(0, text.size() - unit.size());
      return lead.ends_with('(') || (lead.size() > 1 && lead.back() == ' ' && is_digit(lead[lead.size() - 2]));
    };
    const char next = i + 1 < html.size() ? html[i + 1] : ' ';
    if ((html[i] == '2' || html[i] == '3') && contains(" .,;)/<", {&next, 1}) &&
        (follows("ft") || follows("m") || follows("km") || follows("mi"))) {
      text += html[i] == '2' ? "\u00B2" : "\u00B3";
    } else {
      text += html[i];
    }
  }
  return text;
}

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
  constexpr std::size_t kept_whole = 8;
  std::string html = fmt::format("<table{}>{}<thead><tr>", grid.rows.size() <= kept_whole ? " class=\"short\"" : "",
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

std::string html_page(std::string_view title, std::string_view footer, const std::string& body) {
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\"><head><meta "
      "charset=\"utf-8\">{}<style>{}@page{{@bottom-left{{content:\"{}\";font:8pt Arial}}}}</style></head>"
      "<body>\n{}</body></html>\n",
      html_element("title", title), page_style, css_escaped(footer), with_powers(body));
}

double text_width(std::string_view text) { return 5.8 * static_cast<double>(width_of(text)); }

std::string shortened(std::string_view text, std::size_t most) {
  if (width_of(text) <= most) return std::string(text);
  std::size_t end = 0;
  while (width_of(text.substr(0, end + 1)) < most) ++end;
  return std::string(text.substr(0, end)) + "\u2026";
}

std::string svg_figure(double width, double height, const std::string& drawing, std::string_view caption) {
  return fmt::format(
      "<figure{4}><svg role=\"img\" width=\"{0:.0f}\" viewBox=\"0 0 {0:.0f} {1:.0f}\">{2}</svg>{3}</figure>\n", width,
      height, drawing, html_element("figcaption", caption), width == half_width ? " class=\"half\"" : "");
}

std::string svg_text(double x, double y, std::string_view text, std::string_view anchor, std::string_view attributes) {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" {}>{}</text>)", x, y, anchor, attributes,
                     escaped(text));
}

}  // namespace stormgraph
