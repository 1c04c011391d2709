#include "text/source.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "text/strings.hpp"
#include "text/typography.hpp"

namespace stormgraph {

Source::Source(std::string name, std::string_view bytes, bool is_file)
    : name_(std::move(name)),
      is_file_(is_file),
      typed_(decode(bytes, name_)),
      plain_(is_ascii(typed_.text) ? "" : plain_typography(typed_.text)),
      line_starts_{0} {
  if (plain_ == typed_.text) plain_ = std::string();
  const std::string& lines = text();
  constexpr std::size_t most_lines = 3'000'000;
  for (std::size_t end = lines.find('\n'); end != std::string::npos; end = lines.find('\n', end + 1)) {
    if (line_starts_.size() > most_lines)
      throw InputError(name_, fmt::format("the file has more than the limit of {} lines; split it", most_lines));
    line_starts_.push_back(end + 1);
  }
}

std::size_t Source::line_of(std::size_t offset) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin());
}

Place Source::place_of(std::size_t offset, std::size_t end) const {
  Place place(name_);
  if (!is_file_) return place;
  const auto position_of = [&](std::size_t at) {
    const std::size_t line = line_of(at);
    const std::size_t start = line_starts_[line - 1];
    return Place::Position{line, width_of(std::string_view(text()).substr(start, at - start)) + 1};
  };
  place.begin = position_of(offset);
  place.end = position_of(end == std::string::npos ? line_end(text(), offset) : end);
  return place;
}

}  // namespace stormgraph
