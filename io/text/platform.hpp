#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

// All that differs between operating systems.
namespace stormgraph {

/// Makes a write to a closed pipe, or past a size limit, fail instead of ending the program. Windows needs no such
/// thing.
void survive_failed_writes();

bool standard_error_is_terminal();

/// Whether the two go to one terminal, file or pipe.
bool standard_streams_are_joined();

/// Such as /dev/null or NUL, which is written to but never replaced.
bool is_device_or_pipe(const std::filesystem::path& path);

/// Why no file could be moved to this path, and what to do; empty if no reason is known.
std::string_view why_place_is_refused(const std::filesystem::path& path);

/// The path that leads to a file from a folder; its full path if there is no other.
std::filesystem::path path_as_seen_from(const std::filesystem::path& folder, const std::filesystem::path& file);

/// Waits until a file's contents are on the disk. False if they could not be put there.
bool flush_to_disk(const std::filesystem::path& path);

/// Whether a file would lose its hard links or its owner if another were put in its place.
bool has_other_names_or_owner(const std::filesystem::path& path);

/// 3 for /dev/fd/3 itself, but nothing for a link to it.
std::optional<int> descriptor_at(const std::filesystem::path& path);
/// Whether it is a descriptor of any process, such as /proc/120/fd/1.
bool is_stream_of_a_process(const std::filesystem::path& path);
/// 1 or 2, if standard output or error goes to this ordinary file.
std::optional<int> standard_stream_sent_to(const std::filesystem::path& path);
/// At the stream's own position. False, with `errno` set, if not all could be written.
bool write_to_descriptor(int descriptor, std::string_view bytes);

unsigned long this_process();
/// True if that cannot be told.
bool is_running(unsigned long process);

/// While one exists, Ctrl-C and other requests to end the program wait. They take effect when the last is destroyed.
class HeldInterrupts {
 public:
  HeldInterrupts();
  HeldInterrupts(const HeldInterrupts&) = delete;
  HeldInterrupts& operator=(const HeldInterrupts&) = delete;
  ~HeldInterrupts();

  static bool is_pending();
};

}  // namespace stormgraph
