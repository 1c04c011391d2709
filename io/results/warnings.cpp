#include "results/warnings.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

namespace stormgraph {

std::vector<std::string> warning_lines(std::span<const Warning> warnings, const Formatter& format,
                                       std::size_t most_of_one_code) {
  struct Line {
    const Warning* warning;
    std::string text;
    std::vector<std::string_view> storms;
  };
  std::vector<Line> lines;
  std::map<std::string_view, std::size_t> counts;
  for (const Warning& warning : warnings) {
    const auto is_alike = [&](const Line& line) {
      return line.warning->node == warning.node && line.warning->code == warning.code;
    };
    const bool may_be_shown = counts[warning.code.name] <= most_of_one_code || std::ranges::any_of(lines, is_alike);
    std::string text = may_be_shown ? format.sentence(warning.message) : "";
    auto line = std::ranges::find_if(
        lines, [&](const Line& other) { return other.warning->node == warning.node && other.text == text; });
    if (line == lines.end()) {
      if (++counts[warning.code.name] > most_of_one_code) continue;
      line = lines.insert(line, {&warning, std::move(text)});
    }
    if (!warning.storm.empty() && std::ranges::find(line->storms, warning.storm) == line->storms.end())
      line->storms.push_back(warning.storm);
  }

  std::vector<std::string> result;
  for (const Line& line : lines) {
    std::string subject = line.warning->node;
    if (!line.storms.empty())
      subject += fmt::format("{}storm{} {}", subject.empty() ? "" : ", ", line.storms.size() > 1 ? "s" : "",
                             fmt::join(line.storms, ", "));
    result.push_back(
        fmt::format("{}{}{} [{}]", subject, subject.empty() ? "" : ": ", line.text, line.warning->code.name));
  }
  for (const auto& [code, count] : counts) {
    if (count > most_of_one_code)
      result.push_back(
          fmt::format("and {} more like these; --json lists them all [{}]", count - most_of_one_code, code));
  }
  return result;
}

}  // namespace stormgraph
