#include "report/diagram.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "report/diagram_layout.hpp"
#include "report/html.hpp"
#include "text/format.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

// The most that one sheet holds, in pixels. It prints at about three quarters of its size.
constexpr Point sheet_size{8 * card_pitch.x, 14 * card_pitch.y};

constexpr std::size_t small_line = 14;  // characters

/// The same as in the app's NodeSymbol.tsx, in a box of 20 pixels.
std::string node_symbol(std::string_view type, Point at) {
  static const std::map<std::string_view, std::pair<const char*, const char*>> symbols{
      // the path and its fill
      {"subbasin", {"M6 3h8l4 7-4 7H6l-4-7z", "#b9dfc9"}},
      {"junction", {"M5 10a5 5 0 1 0 10 0a5 5 0 1 0-10 0", "#555"}},
      {"inflow", {"M4 3l13 7-13 7z", "#fff"}},
      {"diversion", {"M10 2l8 8-8 8-8-8z", "#f3d9a4"}},
      {"reach", {"M2 7h16v6H2z", "#ddd"}},
      {"pond", {"M1.5 5h17l-4.5 10H6z", "#8fb4d4"}},
      {"manhole", {"M8 2h4l2 5v11H6V7z", "#ddd"}}};
  const auto [path, fill] = symbols.contains(type) ? symbols.at(type) : std::pair("M4 4h12v12H4z", "#fff");
  return fmt::format(R"svg(<path transform="translate({:.0f} {:.0f})" d="{}" fill="{}" stroke="#333"/>)svg", at.x, at.y,
                     path, fill);
}

/// Where a long name is broken into two lines of smaller letters.
std::size_t line_break_in(const std::string& name) {
  std::size_t cut = 0;
  while (cut < name.size() && width_of(name.substr(0, cut + 1)) <= small_line) ++cut;
  const std::size_t gap = name.find_last_of(" -_", cut - 1);
  return cut < name.size() && gap < cut && gap > cut / 3 ? gap + 1 : cut;
}

/// For the caption, if the name does not fit its card.
std::string full_name_note(const std::string& name) {
  return width_of(name.substr(line_break_in(name))) > small_line
             ? fmt::format(" A shortened name is \u201C{}\u201D in full.", name)
             : "";
}

std::string node_card(const Node& node, const std::string& flow, Point at) {
  constexpr std::size_t one_line = 11;
  std::string svg =
      fmt::format(R"(<rect x="{:.0f}" y="{:.0f}" width="{}" height="{}" rx="4" fill="#fff" stroke="#555"/>)", at.x,
                  at.y, card_size.x, card_size.y) +
      node_symbol(node.type(), {at.x + 2, at.y + 7});
  const double x = at.x + 23;
  if (width_of(node.name) <= one_line) {
    return svg + svg_text(x, at.y + 14, node.name, "start", R"(font-weight="bold" font-size="10")") +
           svg_text(x, at.y + 27, flow, "start", R"(font-size="10.5")");
  }
  const std::size_t cut = line_break_in(node.name);
  constexpr std::string_view small = R"(font-weight="bold" font-size="8.5")";
  return svg + svg_text(x, at.y + (cut < node.name.size() ? 10 : 15), node.name.substr(0, cut), "start", small) +
         svg_text(x, at.y + 19, shortened(node.name.substr(cut), small_line), "start", small) +
         svg_text(x, at.y + 30, flow, "start", R"(class="small")");
}

struct DrawnLink {
  std::size_t from = 0;
  std::size_t to = 0;
  std::size_t port = 0;
  std::string label;  // empty for the node's own
  bool is_two_way = false;
};

std::string port_label(const Node& node, std::size_t port) {
  const auto* pond = node.as<Pond>();
  if (port == 0) return "";
  if (pond == nullptr) return "diverted";
  std::vector<std::string_view> names;
  for (const Outlet& outlet : pond->outlets) {
    if (pond->port_of(outlet) == port) names.emplace_back(outlet.name);
  }
  return fmt::to_string(fmt::join(names, ", "));
}

std::vector<DrawnLink> drawn_links(const Scenario& scenario) {
  std::vector<DrawnLink> links;
  for (std::size_t node = 0; node < scenario.nodes.size(); ++node) {
    const NodeTraits traits = scenario.nodes[node].traits();
    for (std::size_t port = 0; port < scenario.graph.targets(node).size(); ++port) {
      const std::optional<std::size_t> target = scenario.graph.targets(node)[port];
      if (!target) continue;
      const bool is_two_way = (traits.feels_level || traits.passes_level) &&
                              scenario.graph.are_grouped(node, *target) &&
                              scenario.graph.pond_below(node, port).has_value();
      links.push_back({node, *target, port, port_label(scenario.nodes[node], port), is_two_way});
    }
  }
  return links;
}

/// From the right of a card if the way is clear; else from its bottom, along one of the lanes beneath its row, which
/// `lanes_used` counts.
std::string link_drawing(const DrawnLink& link, const std::vector<Point>& places, std::map<double, int>& lanes_used) {
  const Point from = places[link.from];
  const Point to = places[link.to];
  const double middle = from.y + card_size.y / 2;
  const double turn = to.x - 12;
  const auto is_in_the_way = [&](const Point& card) {
    return card.x > from.x && card.x < turn && middle > card.y && middle < card.y + card_size.y;
  };
  const bool is_direct = link.port == 0 && turn > from.x + card_size.x && std::ranges::none_of(places, is_in_the_way);
  const auto order = static_cast<double>(link.port > 1 ? (link.port - 1) % 3 : 0);
  const Point start =
      is_direct ? Point{from.x + card_size.x, middle} : Point{from.x + 50 - 18 * order, from.y + card_size.y};
  const double lane = is_direct ? middle : start.y + 11 + 3 * (lanes_used[from.y]++ % 3);
  const double end = to.y + card_size.y / 2 + (is_direct ? 0 : 9);
  const std::string_view color = link.is_two_way ? "#0072B2" : "#444";
  std::string heads = fmt::format("M{:.0f} {:.0f}l-7 -3.5v7z", to.x, end);
  if (link.is_two_way)
    heads += fmt::format("M{:.0f} {:.0f}{}", start.x, start.y, is_direct ? "l7 -3.5v7z" : "l-3.5 7h7z");
  std::string svg = fmt::format(
      R"(<path class="{0}" d="M{1:.0f} {2:.0f}V{3:.0f}H{4:.0f}V{5:.0f}H{9:.0f}" fill="none" stroke="{6}" stroke-width="{7}"/><path d="{8}" fill="{6}"/>)",
      link.is_two_way ? "two-way" : "one-way", start.x, start.y, lane, is_direct ? turn : turn - 4, end, color,
      link.is_two_way ? 2 : 1, heads, to.x - 5);
  if (link.label.empty()) return svg;
  return svg + svg_text(start.x + (order > 0 ? -5 : 5), start.y + 9, shortened(link.label, 18),
                        order > 0 ? "end" : "start", R"(class="small halo")");
}

const StormResult& largest_storm(const Results& results) {
  return *std::ranges::max_element(results.storms, {}, [](const StormResult& storm) {
    double sum = 0;
    for (const NodeResult& node : storm.nodes) sum += node.metrics[Metric::PeakFlow];
    return sum;
  });
}

/// The nodes of each sheet, in reading order.
std::vector<std::vector<std::size_t>> diagram_sheets(const std::vector<Point>& places) {
  const Point origin{std::ranges::min(places, {}, &Point::x).x, std::ranges::min(places, {}, &Point::y).y};
  std::map<std::pair<double, double>, std::vector<std::size_t>> tiles;
  for (std::size_t node = 0; node < places.size(); ++node) {
    tiles[{std::floor((places[node].y - origin.y + 1) / sheet_size.y),
           std::floor((places[node].x - origin.x + 1) / sheet_size.x)}]
        .push_back(node);
  }
  std::vector<std::vector<std::size_t>> sheets;
  sheets.reserve(tiles.size());
  for (auto& tile : tiles) sheets.push_back(std::move(tile.second));
  return sheets;
}

}  // namespace

std::string routing_diagram(const Project& project, const Results& results) {
  const Scenario& scenario = project.scenario;
  if (scenario.nodes.empty()) return "";
  const Formatter format(project.units);
  const StormResult& storm = largest_storm(results);
  const std::vector<Point> places = card_places(scenario, project.layout);
  const std::vector<DrawnLink> links = drawn_links(scenario);
  const std::vector<std::vector<std::size_t>> sheets = diagram_sheets(places);
  std::vector<std::size_t> sheet_of(places.size());
  for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
    for (const std::size_t node : sheets[sheet]) sheet_of[node] = sheet;
  }

  std::string html;
  std::map<double, int> lanes_used;
  for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
    std::string svg;
    std::string caption = fmt::format("Each node shows its peak flow in storm {}.", scenario.storms[storm.storm].name);
    if (sheets.size() > 1) caption.insert(0, fmt::format("Sheet {} of {}. ", sheet + 1, sheets.size()));
    if (std::ranges::any_of(links, &DrawnLink::is_two_way))
      caption += " A heavy line with two arrowheads is a link that feels backwater.";
    for (const DrawnLink& link : links) {
      if (sheet_of[link.from] != sheet) continue;
      if (sheet_of[link.to] == sheet) {
        svg += link_drawing(link, places, lanes_used);
        continue;
      }
      const Point at = places[link.from];
      const std::string& target = scenario.nodes[link.to].name;
      if (link.port == 0) {
        svg += svg_text(at.x + card_size.x, at.y - 3,
                        fmt::format("to {}, sheet {}", shortened(target, 10), sheet_of[link.to] + 1), "end",
                        R"(class="small halo")");
      } else {
        caption += fmt::format(" Node {} also discharges to {} on sheet {} ({}).", scenario.nodes[link.from].name,
                               target, sheet_of[link.to] + 1, link.label);
      }
    }
    Point low{never, never};
    Point high{-never, -never};
    for (const std::size_t node : sheets[sheet]) {
      const Point at = places[node];
      svg += node_card(scenario.nodes[node],
                       format.quantity(measure::flow(storm.nodes[node].metrics[Metric::PeakFlow])), at);
      caption += full_name_note(scenario.nodes[node].name);
      low = {std::min(low.x, at.x - 20), std::min(low.y, at.y - 14)};
      high = {std::max(high.x, at.x + card_size.x + 2), std::max(high.y, at.y + card_pitch.y)};
    }
    html += svg_figure(high.x - low.x, high.y - low.y,
                       fmt::format(R"svg(<g transform="translate({:.0f} {:.0f})">{}</g>)svg", -low.x, -low.y, svg),
                       caption);
  }
  return html;
}

}  // namespace stormgraph
