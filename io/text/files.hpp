#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <set>
#include <string>

namespace stormgraph {

inline constexpr std::size_t largest_file = 64'000'000;  // bytes

std::filesystem::path path_from(std::string_view utf8);
std::string text_of(const std::filesystem::path& path);

/// Whether it starts from a root, a drive or a network share, and not from some folder.
bool is_full_path(const std::filesystem::path& path);

/// As Windows and macOS compare names, which is without the case of Latin-1, Greek and Cyrillic letters too.
std::string without_case(std::string_view name);

/// What `errno` says.
std::string last_system_error();

/// Throws InputError.
std::string read_file(const std::filesystem::path& path);

/// Gives the bytes of a data file that a scenario names, or nothing if it is not there. It may throw InputError.
using FileSource = std::function<std::optional<std::string>(const std::filesystem::path&)>;

std::optional<std::string> read_from_disk(const std::filesystem::path& path);

/// Turns users' names into file names that stay in their folder and differ even where case is ignored.
class FileNamer {
 public:
  std::string name_for(std::string_view name);

 private:
  std::set<std::string> taken_;
};

}  // namespace stormgraph
