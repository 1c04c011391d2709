#include "text/platform.hpp"

#include <cerrno>
#include <charconv>
#include <climits>
#include <csignal>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

// For Linux and the browser. io/cross/windows has its own.
namespace stormgraph {

void survive_failed_writes() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

bool standard_streams_are_joined() {
  struct stat out {};
  struct stat err {};
  return fstat(STDOUT_FILENO, &out) == 0 && fstat(STDERR_FILENO, &err) == 0 && out.st_dev == err.st_dev &&
         out.st_ino == err.st_ino;
}

bool standard_error_is_terminal() { return isatty(STDERR_FILENO) != 0; }

bool is_device_or_pipe(const std::filesystem::path& path) {
  std::error_code error;
  return std::filesystem::is_other(path, error);
}

std::string_view why_place_is_refused(const std::filesystem::path& /*path*/) { return {}; }

std::filesystem::path path_as_seen_from(const std::filesystem::path& folder, const std::filesystem::path& file) {
  return std::filesystem::proximate(std::filesystem::absolute(file), std::filesystem::absolute(folder));
}

bool flush_to_disk(const std::filesystem::path& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return false;
  const bool flushed = fsync(file) == 0 || errno == EINVAL;  // some file systems have nothing to flush
  return close(file) == 0 && flushed;
}

bool has_other_names_or_owner(const std::filesystem::path& path) {
  struct stat file {};
  return stat(path.c_str(), &file) == 0 && (file.st_nlink > 1 || file.st_uid != geteuid());
}

std::optional<int> descriptor_at(const std::filesystem::path& path) {
  const std::string name = path.filename().string();
  int descriptor = -1;
  const auto [end, failure] = std::from_chars(name.data(), name.data() + name.size(), descriptor);
  if (failure != std::errc() || *end != '\0') return std::nullopt;
  for (const char* folder : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
    std::error_code error;
    if (std::filesystem::equivalent(std::filesystem::absolute(path, error).parent_path(), folder, error))
      return descriptor;
  }
  return std::nullopt;
}

bool is_stream_of_a_process(const std::filesystem::path& path) {
  std::error_code error;
  return path.parent_path().filename() == "fd" &&
         std::filesystem::canonical(path.parent_path(), error).native().starts_with("/proc/");
}

std::optional<int> standard_stream_sent_to(const std::filesystem::path& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode)) return std::nullopt;
  for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat stream {};
    if (fstat(descriptor, &stream) == 0 && stream.st_dev == file.st_dev && stream.st_ino == file.st_ino)
      return descriptor;
  }
  return std::nullopt;
}

bool write_to_descriptor(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
  return true;
}

unsigned long this_process() { return static_cast<unsigned long>(getpid()); }

bool is_running(unsigned long process) {
  // Signal 0 is not sent; it only asks whether it could be.
  return process <= INT_MAX && (kill(static_cast<pid_t>(process), 0) == 0 || errno != ESRCH);
}

}  // namespace stormgraph
