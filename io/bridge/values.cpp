#include "bridge/values.hpp"

#include <fmt/core.h>

#include "bridge/form_hints.hpp"
#include "text/encoding.hpp"

namespace stormgraph::answers {
namespace {

/// A message that begins with a key, as "`depth` is missing" does, is about that key and not about its holder.
Steps field_path(const Diagnostic& diagnostic) {
  Steps path = diagnostic.path;
  const std::string& message = diagnostic.message;
  if (!message.starts_with('`')) return path;
  const std::string key = message.substr(1, message.find('`', 1) - 1);
  if (path.empty() || path.back() != key) path.push_back(key);
  return path;
}

}  // namespace

Json bytes_json(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  for (const char byte : bytes) append_utf8(text, static_cast<unsigned char>(byte));
  return text;
}

std::string bytes_from(const Json& json) {
  const auto& text = json.get_ref<const std::string&>();
  if (is_ascii(text)) return text;
  std::string bytes;
  for (const char32_t character : characters_of(text)) bytes += static_cast<char>(character);
  return bytes;
}

std::string text_in(const Json& object, const char* key) { return object.value(key, std::string()); }

UnitSystem units_in(const Json& request) { return text_in(request, "units") == "si" ? UnitSystem::Si : UnitSystem::Us; }

std::string as_sentence(std::string_view text) {
  std::string sentence = capitalized(std::string(text));
  if (sentence.empty()) return sentence;
  return sentence.ends_with('.') || sentence.ends_with('?') ? sentence : sentence + ".";
}

Json grid_json(const Grid& grid) {
  Json headings = Json::array();
  for (const Grid::Heading& heading : grid.headings)
    headings.push_back({{"name", heading.name}, {"unit", heading.unit}, {"isNumber", heading.is_number}});
  return {{"headings", std::move(headings)}, {"rows", grid.rows}};
}

Json chart_json(const Chart& chart) {
  Json panels = Json::array();
  for (const Panel& panel : chart.panels) {
    Json lines = Json::array();
    for (const ChartLine& line : panel.lines) {
      std::vector<double> x;
      std::vector<double> y;
      for (const Point& point : line.points) {
        x.push_back(point.x);
        y.push_back(point.y);
      }
      lines.push_back({{"name", line.name}, {"peak", line.peak_label}, {"x", x}, {"y", y}});
    }
    panels.push_back({{"yTitle", panel.y_title},
                      {"fromZero", panel.from_zero},
                      {"hangs", panel.hangs},
                      {"lines", std::move(lines)}});
  }
  return {{"xTitle", chart.x_title}, {"logarithmicX", chart.logarithmic_x}, {"panels", std::move(panels)}};
}

Json diagnostics_json(std::span<const Diagnostic> diagnostics, std::string_view scenario) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) {
    const Place& place = diagnostic.place;
    const bool is_elsewhere = !place.file.empty() && place.file != scenario;
    Json json{{"severity", diagnostic.severity == Diagnostic::Severity::Error ? "error" : "warning"},
              {"code", diagnostic.code},
              {"path", field_path(diagnostic)},
              {"message", in_app_words(diagnostic.message)}};
    if (is_elsewhere) {
      json["message"] =
          fmt::format("in {}{}, {}", place.file, place.begin.line > 0 ? fmt::format(", line {}", place.begin.line) : "",
                      diagnostic.message);
    } else if (place.begin.line > 0) {
      json["range"] = {place.begin.line, place.begin.column, place.end.line, place.end.column};
    }
    list.push_back(std::move(json));
  }
  return list;
}

}  // namespace stormgraph::answers
