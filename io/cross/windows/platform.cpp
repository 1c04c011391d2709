#include "text/platform.hpp"

#include <algorithm>
#include <cerrno>
#include <cwctype>

#include <windows.h>

namespace stormgraph {
namespace {

class OpenFile {
 public:
  OpenFile(const std::filesystem::path& path, DWORD access)
      : handle_(CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                            OPEN_EXISTING, 0, nullptr)) {}
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (handle_ != INVALID_HANDLE_VALUE) CloseHandle(handle_);
  }

  HANDLE handle() const { return handle_; }

 private:
  HANDLE handle_;
};

HANDLE stream_handle(int descriptor) { return GetStdHandle(descriptor == 1 ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE); }

/// NUL is a character device too, so _isatty would not do.
bool is_console(HANDLE handle) {
  DWORD mode = 0;
  return GetConsoleMode(handle, &mode) != 0;
}

/// Nothing unless it is a file on a disk.
std::optional<BY_HANDLE_FILE_INFORMATION> facts_about(HANDLE handle) {
  BY_HANDLE_FILE_INFORMATION facts{};
  const bool is_known = GetFileType(handle) == FILE_TYPE_DISK && GetFileInformationByHandle(handle, &facts) != 0;
  return is_known ? std::optional(facts) : std::nullopt;
}

bool are_one_file(HANDLE one, HANDLE other) {
  const auto a = facts_about(one);
  const auto b = facts_about(other);
  return a && b && a->dwVolumeSerialNumber == b->dwVolumeSerialNumber && a->nFileIndexHigh == b->nFileIndexHigh &&
         a->nFileIndexLow == b->nFileIndexLow && (a->nFileIndexHigh | a->nFileIndexLow) != 0;
}

/// Such as C:\a\b or \\server\share\a\b, without the prefix \\?\ if it had one.
std::wstring full_name(const std::filesystem::path& path) {
  std::wstring name = std::filesystem::path(path).make_preferred();
  if (name.starts_with(LR"(\\?\UNC\)")) name.erase(2, 6);
  if (name.starts_with(LR"(\\?\)")) name.erase(0, 4);
  std::wstring full(GetFullPathNameW(name.c_str(), 0, nullptr, nullptr), L'\0');
  full.resize(GetFullPathNameW(name.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
  return full;
}

/// C: or \\server\share of a full name, in capitals.
std::wstring volume_of(std::wstring full) {
  const std::size_t last_part = full.starts_with(LR"(\\)") ? full.find(L'\\', 2) + 1 : 0;
  full.resize(std::min(full.size(), full.find(L'\\', last_part)));
  for (wchar_t& letter : full) letter = static_cast<wchar_t>(std::towupper(letter));
  return full;
}

}  // namespace

bool standard_error_is_terminal() { return is_console(stream_handle(2)); }

bool standard_streams_are_joined() {
  HANDLE out = stream_handle(1);
  HANDLE err = stream_handle(2);
  return out == err || (is_console(out) && is_console(err)) || are_one_file(out, err);
}

// The full name of NUL, CON or a pipe begins with \\.\ and has no drive.
bool is_device_or_pipe(const std::filesystem::path& path) {
  std::wstring full(MAX_PATH, L'\0');
  return GetFullPathNameW(path.c_str(), MAX_PATH, full.data(), nullptr) > 0 && full.starts_with(LR"(\\.\)") &&
         full[5] != L':';
}

std::string_view why_place_is_refused(const std::filesystem::path& path) {
  if (path.filename().native().find_first_of(L"<>:\"|?*") != std::wstring::npos)
    return "a file's name cannot hold any of < > : \" | ? *; choose another";
  const OpenFile file(path, DELETE);
  if (file.handle() != INVALID_HANDLE_VALUE || GetLastError() != ERROR_SHARING_VIOLATION) return {};
  return "it is open in another program; close it there, and try again";
}

// MinGW's std::filesystem takes \\server\share for a folder on the current drive.
std::filesystem::path path_as_seen_from(const std::filesystem::path& folder, const std::filesystem::path& file) {
  const std::wstring from = full_name(folder);
  const std::wstring to = full_name(file);
  const std::wstring volume = volume_of(to);
  if (volume != volume_of(from)) return to;
  const auto within = [&](const std::wstring& full) {
    return std::filesystem::path(L"." + full.substr(volume.size()));
  };
  return within(to).lexically_relative(within(from));
}

bool flush_to_disk(const std::filesystem::path& path) {
  errno = EIO;
  return FlushFileBuffers(OpenFile(path, GENERIC_WRITE).handle()) != 0;
}

bool has_other_names_or_owner(const std::filesystem::path& path) {
  const auto facts = facts_about(OpenFile(path, 0).handle());
  return facts && facts->nNumberOfLinks > 1;
}

std::optional<int> descriptor_at(const std::filesystem::path& /*path*/) { return std::nullopt; }
bool is_stream_of_a_process(const std::filesystem::path& /*path*/) { return false; }

std::optional<int> standard_stream_sent_to(const std::filesystem::path& path) {
  if (is_device_or_pipe(path)) return std::nullopt;
  const OpenFile file(path, 0);
  for (const int descriptor : {1, 2}) {
    if (are_one_file(file.handle(), stream_handle(descriptor))) return descriptor;
  }
  return std::nullopt;
}

bool write_to_descriptor(int descriptor, std::string_view bytes) {
  constexpr std::size_t most_at_once = 1U << 20U;
  errno = EIO;
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    const auto size = static_cast<DWORD>(std::min(bytes.size(), most_at_once));
    if (WriteFile(stream_handle(descriptor), bytes.data(), size, &written, nullptr) == 0) return false;
  }
  return true;
}

unsigned long this_process() { return GetCurrentProcessId(); }

bool is_running(unsigned long process) {
  HANDLE handle = OpenProcess(SYNCHRONIZE, FALSE, process);
  if (handle == nullptr) return GetLastError() != ERROR_INVALID_PARAMETER;
  const bool has_ended = WaitForSingleObject(handle, 0) == WAIT_OBJECT_0;
  CloseHandle(handle);
  return !has_ended;
}

}  // namespace stormgraph
