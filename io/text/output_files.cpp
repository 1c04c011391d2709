#include "text/output_files.hpp"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <fstream>
#include <random>

#include <fmt/core.h>

#include "text/errors.hpp"
#include "text/files.hpp"

namespace stormgraph {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view draft_prefix = ".stormgraph-";  // then the writer's process, in hexadecimal
constexpr std::string_view draft_suffix = ".tmp";

[[noreturn]] void fail_to_write(const fs::path& path, const std::string& reason) {
  throw OutputError(fmt::format("cannot write {}: {}", text_of(path), reason));
}

bool put_bytes(const fs::path& path, std::string_view bytes, std::ios::openmode mode = std::ios::trunc) {
  errno = 0;
  std::ofstream file(path, std::ios::binary | mode);
  file.write(bytes.data(), std::ssize(bytes));
  file.close();
  return !file.fail();
}

/// The path, and then each that a symbolic link leads to, whether or not the last exists.
std::vector<fs::path> chain_of_links(const fs::path& path) {
  constexpr std::size_t most_links = 40;  // as in Linux
  std::vector<fs::path> chain{path};
  std::error_code error;
  while (fs::is_symlink(chain.back(), error)) {
    if (chain.size() > most_links) fail_to_write(path, "its symbolic links go round in a loop");
    chain.push_back(chain.back().parent_path() / fs::read_symlink(chain.back(), error));
  }
  return chain;
}

/// The draft has shown that there is room, and is kept if the copy fails all the same.
void copy_in_place(const fs::path& draft, const fs::path& target) {
  errno = 0;
  std::error_code error;
  const std::uintmax_t size = fs::file_size(draft, error);
  std::fstream file(target, std::ios::binary | std::ios::in | std::ios::out);
  if (!file) fail_to_write(target, last_system_error());
  if (size > 0) file << std::ifstream(draft, std::ios::binary).rdbuf();
  file.close();
  if (!error && file) fs::resize_file(target, size, error);
  if (error || !file || !flush_to_disk(target)) {
    const std::string reason = error ? error.message() : last_system_error();
    const fs::path kept = fs::path(draft).replace_extension(".new");
    fs::rename(draft, kept, error);
    fail_to_write(target, fmt::format("{}; its new contents are in {}", reason, text_of(kept)));
  }
  fs::remove(draft, error);
}

}  // namespace

std::optional<int> stream_named_by(const fs::path& path) {
  for (const fs::path& link : chain_of_links(path)) {
    if (const std::optional<int> descriptor = descriptor_at(link)) return descriptor;
  }
  return standard_stream_sent_to(path);
}

void remove_abandoned_drafts(const fs::path& folder) {
  // A process number is used again in time, and means nothing on another machine that shares the folder.
  constexpr auto longest_write = std::chrono::hours(1);
  std::error_code error;
  for (fs::directory_iterator entry(folder / ".", error); !error && entry != fs::end(entry); entry.increment(error)) {
    const std::string name = text_of(entry->path().filename());
    if (!name.starts_with(draft_prefix) || !name.ends_with(draft_suffix)) continue;
    unsigned long process = 0;
    const char* const rest = std::from_chars(&name[draft_prefix.size()], &name.back(), process, 16).ptr;
    if (process == 0 || *rest != '-') continue;
    std::error_code ignored;
    if (!is_running(process) || fs::file_time_type::clock::now() - longest_write > entry->last_write_time(ignored))
      fs::remove(entry->path(), ignored);
  }
}

OutputFiles::~OutputFiles() {
  std::error_code ignored;
  for (const Staged& staged : staged_) fs::remove(staged.draft, ignored);
}

void OutputFiles::add(const fs::path& path, std::string_view bytes) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (fs::is_regular_file(status) &&
      std::ranges::any_of(inputs_, [&](const fs::path& input) { return fs::equivalent(path, input, error); })) {
    throw InputError(text_of(path),
                     "this is one of the input files, and would be overwritten; choose another place for the output");
  }
  if (fs::is_directory(status)) fail_to_write(path, "it is a folder");
  if (const std::optional<int> stream = stream_named_by(path)) {
    if (!write_to_descriptor(*stream, bytes)) fail_to_write(path, last_system_error());
  } else if (is_device_or_pipe(path) || std::ranges::any_of(chain_of_links(path), is_stream_of_a_process)) {
    if (!put_bytes(path, bytes, std::ios::app)) fail_to_write(path, last_system_error());
  } else {
    stage(path, bytes);
  }
}

void OutputFiles::stage(const fs::path& path, std::string_view bytes) {
  if (!interrupts_) interrupts_.emplace();
  if (HeldInterrupts::is_pending()) fail_to_write(path, "the program was interrupted");
  const fs::path target = chain_of_links(path).back();
  std::error_code error;
  const fs::file_status status = fs::status(target, error);
  const bool replaces = fs::exists(status);
  constexpr fs::perms any_write = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
  if (replaces && (status.permissions() & any_write) == fs::perms::none)
    fail_to_write(path, "it is read-only; make it writable, or choose another name");

  if (const std::string_view reason = why_place_is_refused(target); !reason.empty())
    fail_to_write(path, std::string(reason));

  const fs::path folder = target.parent_path();
  if (folders_.insert(folder).second) remove_abandoned_drafts(folder.empty() ? "." : folder);
  const fs::path draft = folder / fmt::format("{}{:x}-{:08x}-{}{}", draft_prefix, this_process(),
                                              std::random_device()(), staged_.size(), draft_suffix);
  staged_.push_back({draft, target});
  if (!put_bytes(draft, bytes)) fail_to_write(path, last_system_error());
  if (replaces) {
    // The old file must not give way to an empty one.
    if (!flush_to_disk(draft)) fail_to_write(path, last_system_error());
    fs::permissions(draft, status.permissions(), error);
  }
}

void OutputFiles::commit() {
  for (const auto& [draft, target] : staged_) {
    std::error_code error;
    if (has_other_names_or_owner(target)) {
      copy_in_place(draft, target);
    } else {
      fs::rename(draft, target, error);
    }
    const bool is_first = target == staged_.front().target;
    if (error)
      fail_to_write(
          target,
          error.message() + (is_first ? "" : "; some of the other files are new and some are old, so run this again"));
  }
  staged_.clear();
  interrupts_.reset();
}

void write_file(const fs::path& path, std::string_view bytes, std::vector<fs::path> inputs) {
  OutputFiles files(std::move(inputs));
  files.add(path, bytes);
  files.commit();
}

}  // namespace stormgraph
