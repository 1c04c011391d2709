#include "swmm/input_file.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "core/units.hpp"
#include "text/strings.hpp"

namespace stormgraph::swmm {
namespace {

constexpr std::array part_headings{
    "[OPTIONS]",
    "[JUNCTIONS]\n;;Name Invert MaxDepth InitDepth SurDepth PondedArea",
    "[OUTFALLS]\n;;Name Invert Type",
    "[STORAGE]\n;;Name Invert MaxDepth InitDepth Shape Curve",
    "[CONDUITS]\n;;Name From To Length Roughness InletInvert OutletInvert InitFlow",
    "[PUMPS]\n;;Name From To Curve Status StartDepth StopDepth",
    "[ORIFICES]\n;;Name From To Type Invert Coefficient Gated",
    "[WEIRS]\n;;Name From To Type Crest Coefficient Gated Contractions EndCoefficient",
    "[OUTLETS]\n;;Name From To Crest Type Curve Gated",
    "[XSECTIONS]\n;;Link Shape Height Width LeftSlope RightSlope Barrels Culvert",
    "[LOSSES]\n;;Link Entrance Exit Average Gated",
    "[CONTROLS]",
    "[INFLOWS]\n;;Node Constituent Series",
    "[CURVES]\n;;Name Type Depth Value",
    "[TIMESERIES]\n;;Name Hours Value",
    "[REPORT]",
    "[COORDINATES]\n;;Node X Y",
};

// SWMM reads lines of up to 1,024 bytes, and a link's line holds four names.
constexpr std::size_t longest_swmm_name = 100;
constexpr std::size_t longest_swmm_text = 900;

std::string cut_to(std::string text, std::size_t bytes) {
  if (text.size() <= bytes) return text;
  while (bytes > 0 && (static_cast<unsigned char>(text[bytes]) & 0xC0U) == 0x80U) --bytes;  // within a character
  text.resize(bytes);
  return text;
}

/// Within a level run a point says nothing.
std::vector<Point> without_level_runs(std::span<const Point> points) {
  const auto level = [](const Point& a, const Point& b) { return std::abs(a.y - b.y) <= 1e-8 * std::abs(a.y); };
  std::vector<Point> kept;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i == 0 || i + 1 == points.size() || !level(kept.back(), points[i]) || !level(kept.back(), points[i + 1])) {
      kept.push_back(points[i]);
    }
  }
  return kept;
}

}  // namespace

std::string InputFile::name_for(const std::string& wanted) {
  std::string legal = cut_to(wanted, longest_swmm_name);
  for (char& c : legal) {
    if (static_cast<unsigned char>(c) <= ' ' || contains(";\"[*", std::string_view(&c, 1))) c = '_';
  }
  std::string name = legal;
  for (int copy = 2; !taken_.insert(lower_case(name)).second; ++copy) name = fmt::format("{}_{}", legal, copy);
  if (name != wanted) {
    note({"{} is named {}: SWMM ignores case, and its names are short and hold no space, semicolon, quote, [ or *",
          {in_quotes(wanted), name}});
  }
  return name;
}

void InputFile::add(Part part, std::initializer_list<Term> cells) {
  std::string& text = parts_[part];
  for (const Term& cell : cells) {
    const auto* number = std::get_if<Measure>(&cell);
    text += number != nullptr ? fmt::format("{:.9g}", format_.convert(*number)) : std::get<std::string>(cell);
    text += ' ';
  }
  text.back() = '\n';
}

void InputFile::extend(Part part, std::initializer_list<Term> cells) {
  parts_[part].back() = ' ';
  add(part, cells);
}

void InputFile::note_once(const Message& message) {
  if (std::ranges::count(notes_, format_.sentence(message)) == 0) note(message);
}

void InputFile::add_to_map(const Site& site) {
  add(Part::Coordinates, {site.name, measure::number(100 * site.on_map.x), measure::number(100 * site.on_map.y)});
}

void InputFile::add_curve(const std::string& name, const std::string& kind, Dimension of_y,
                          std::span<const Point> by_depth) {
  std::string lead = name + " " + kind;
  double last_depth = -1;
  for (const Point& point : without_level_runs(by_depth)) {
    if (point.x <= last_depth * (1 + 1e-7)) continue;  // SWMM refuses a curve whose depths, as printed, do not rise
    last_depth = point.x;
    add(Part::Curves, {lead, measure::length(point.x), Measure{of_y, point.y}});
    lead = name;
  }
}

void InputFile::add_series(const std::string& name, Dimension dimension, const Series& values, const Clock& clock) {
  constexpr double trace = 1e-9;  // SWMM ignores far larger flows, and a recession never reaches 0
  std::vector<Point> points;
  points.reserve(values.size());
  for (std::size_t i = 0; i < values.size() && clock.time(i) < end_ + clock.step; ++i)
    points.push_back({clock.time(i), values[i] < trace ? 0 : values[i]});
  for (const Point& point : without_level_runs(points)) {
    add(Part::Timeseries, {name, fmt::format("{:.6f}", point.x / units::hour), Measure{dimension, point.y}});
  }
}

void InputFile::add_levels(const std::string& name, const Curve& levels) {
  constexpr double apart = 0.5;  // s; SWMM refuses times that do not rise
  std::vector<Point> points{{0, levels(0)}};
  for (const Point& point : levels.points()) {
    const bool is_repeat = point.x < points.back().x + apart && point.y == points.back().y;
    if (point.x > 0 && point.x < end_ && !is_repeat)
      points.push_back({std::max(point.x, points.back().x + apart), point.y});
  }
  points.push_back({std::max(end_, points.back().x + apart), levels(end_)});
  for (const Point& point : points)
    add(Part::Timeseries, {name, fmt::format("{:.6f}", point.x / units::hour), measure::length(point.y)});
}

void InputFile::add_source(const Site& source, const Site& to) {
  constexpr double fall = units::foot;
  add(Part::Junctions, {source.name, measure::length(source.invert), measure::length(fall), "0", "0", "0"});
  add(Part::Conduits, {source.name, source.name, to.name, measure::length(100 * fall), "0.01",
                       measure::length(source.invert), measure::length(source.invert - fall), "0"});
  add(Part::Xsections, {source.name, "DUMMY 0 0 0 0"});
}

void InputFile::add_rated_link(const std::string& name, const Site& from, const Site& to, double crest,
                               std::span<const Point> flow_by_depth) {
  // Gated, since SWMM would read the same curve for flow the other way.
  add(Part::Outlets, {name, from.name, to.name, measure::length(crest), "TABULAR/DEPTH", name, "YES"});
  add_curve(name, "RATING", Dimension::Flow, flow_by_depth);
}

Site InputFile::place_outfall(const std::string& link, const Site& from, double invert) {
  const double aside = 0.2 * outfalls_of_[from.name]++;
  Site outfall{name_for(link + ".out"), invert, {from.on_map.x + aside, from.on_map.y - 0.5}};
  add_to_map(outfall);
  return outfall;
}

Site InputFile::add_outfall(const std::string& link, const Site& from, double invert) {
  Site outfall = place_outfall(link, from, invert);
  add(Part::Outfalls, {outfall.name, measure::length(invert), "FREE"});
  return outfall;
}

SwmmModel InputFile::finish(const std::string& title) const {
  std::string text = "[TITLE]\n" + cut_to(printable(title), longest_swmm_text) + "\n";
  for (const std::string& note : notes_) text += ";; " + cut_to(printable(note), longest_swmm_text) + "\n";
  for (const auto& [part, lines] : parts_) {
    text += fmt::format("\n{}\n{}", part_headings.at(static_cast<std::size_t>(part)), lines);
  }
  return {std::move(text), notes_};
}

}  // namespace stormgraph::swmm

void stormgraph::SwmmModel::add_note(const std::string& note) {
  const std::size_t after_title = text.find('\n', text.find('\n') + 1) + 1;
  text.insert(after_title, ";; " + swmm::cut_to(printable(note), swmm::longest_swmm_text) + "\n");
  notes.insert(notes.begin(), note);
}
