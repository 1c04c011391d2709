#include "text/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>

#include <fmt/core.h>

#include "text/encoding.hpp"
#include "text/errors.hpp"
#include "text/platform.hpp"
#include "text/strings.hpp"

namespace stormgraph {
namespace {

namespace fs = std::filesystem;

bool is_reserved_on_windows(const std::string& name) {
  const std::string stem = lower_case(name.substr(0, name.find('.')));
  return stem == "con" || stem == "prn" || stem == "aux" || stem == "nul" ||
         (stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) && is_digit(stem[3]));
}

}  // namespace

fs::path path_from(std::string_view utf8) { return std::u8string(utf8.begin(), utf8.end()); }

std::string text_of(const fs::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

// MinGW's is_absolute() is false for \\server\share.
bool is_full_path(const fs::path& path) {
  return path.is_absolute() || (path.has_root_directory() && replaced(text_of(path), "\\", "/").starts_with("//"));
}

std::string without_case(std::string_view name) {
  std::string lower;
  for (const char32_t c : characters_of(lower_case(name))) {
    const bool is_capital = (c >= U'À' && c <= U'Þ') || (c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я');
    append_utf8(lower, is_capital ? c + U'à' - U'À' : c);
  }
  return lower;
}

std::string last_system_error() { return std::generic_category().message(errno != 0 ? errno : EIO); }

std::string read_file(const fs::path& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) throw InputError(text_of(path), "this is a folder; name a file");
  errno = 0;
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    const std::string reason = last_system_error();
    const std::string_view fix = contains(text_of(path), "*") ? "; name one file, without a wildcard" : "";
    throw InputError(text_of(path), fmt::format("cannot open the file: {}{}", reason, fix), fault::missing_file);
  }

  std::string bytes;
  std::array<char, 65536> block{};
  while (file.read(block.data(), block.size()) || file.gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
    if (bytes.size() > largest_file) {
      throw InputError(text_of(path),
                       fmt::format("the file is above the limit of {} MB; split it", largest_file / 1'000'000));
    }
  }
  if (file.bad()) throw InputError(text_of(path), fmt::format("cannot read the file: {}", last_system_error()));
  return bytes;
}

std::optional<std::string> read_from_disk(const fs::path& path) {
  std::error_code error;
  if (is_device_or_pipe(path)) throw InputError(text_of(path), "this is a device or a pipe; name an ordinary file");
  return fs::exists(path, error) || error ? std::optional(read_file(path)) : std::nullopt;
}

std::string FileNamer::name_for(std::string_view name) {
  constexpr std::size_t longest = 80;
  std::string safe;
  for (const char c : printable(name)) {
    const auto byte = static_cast<unsigned char>(c);
    if (safe.size() >= longest && (byte & 0xC0U) != 0x80U) break;
    safe += is_letter(c) || is_digit(c) || byte >= 0x80 || (!safe.empty() && (c == '-' || c == '.')) ? c : '_';
  }
  if (safe.empty() || safe.ends_with('.')) safe += '_';
  if (is_reserved_on_windows(safe)) safe.insert(0, "_");
  std::string unique = safe;
  for (int copy = 2; !taken_.insert(without_case(unique)).second; ++copy) unique = fmt::format("{}_{}", safe, copy);
  return unique;
}

}  // namespace stormgraph
