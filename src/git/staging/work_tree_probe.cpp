#include "git/staging/work_tree_probe.h"

#include <fcntl.h>

#include <cerrno>

namespace swapdiff::git {

WorkTreeProbe::WorkTreeProbe(const std::string& top, const Config& config,
                             std::uint32_t index_seconds)
    : top_(open(top.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)),
      trust_executable_bit_(config.boolean("core.fileMode").value_or(true)),
      has_symlinks_(config.boolean("core.symlinks").value_or(true)),
      trust_change_time_(config.boolean("core.trustCtime").value_or(true)),
      check_all_fields_(config.string("core.checkStat") != "minimal"),
      index_seconds_(index_seconds) {
  if (!top_.is_open()) throw_system_error("cannot open '" + top + "'");
}

std::optional<Version> WorkTreeProbe::look(const IndexEntry& entry) {
  if (entry.trusted) return entry.version();
  struct stat status {};
  if (!in_real_directory(entry.path) || !examine(entry.path, status)) return std::nullopt;
  if (!S_ISREG(status.st_mode) && !S_ISLNK(status.st_mode)) {
    needs_git_ = true;
    return std::nullopt;
  }
  const FileMode mode = mode_of(status, entry.mode);
  if (mode == entry.mode && is_untouched(entry, status)) return entry.version();
  return Version{std::string(entry.path), mode, {}, true};
}

bool WorkTreeProbe::examine(std::string_view path, struct stat& status) {
  const std::string name(path);
  if (fstatat(top_.get(), name.c_str(), &status, AT_SYMLINK_NOFOLLOW) == 0) return true;
  needs_git_ |= errno != ENOENT && errno != ENOTDIR;
  return false;
}

// A file that is reached through a link is not the tracked one.
bool WorkTreeProbe::in_real_directory(std::string_view path) {
  std::size_t size = 0;
  while ((size = path.find('/', size) + 1) != 0) {
    const std::string_view directory = path.substr(0, size);
    if (real_directory_.starts_with(directory)) continue;
    struct stat status {};
    if (!examine(path.substr(0, size - 1), status) || !S_ISDIR(status.st_mode)) return false;
    real_directory_ = directory;
  }
  return true;
}

FileMode WorkTreeProbe::mode_of(const struct stat& status, FileMode staged) const {
  if (S_ISLNK(status.st_mode)) return FileMode::symlink;
  if (!has_symlinks_ && staged == FileMode::symlink) return staged;
  if (!trust_executable_bit_) return is_file(staged) ? staged : FileMode::regular;
  return canonical_mode(status.st_mode);
}

bool WorkTreeProbe::is_untouched(const IndexEntry& entry, const struct stat& status) const {
  // A file can change unseen within the second in which the index was written. When git next
  // writes the index, it gives such an entry a size of zero.
  const FileStamp& staged = entry.stamp;
  if (entry.intent_to_add || staged.size == 0 || staged.modified_seconds >= index_seconds_) {
    return false;
  }
  FileStamp now = staged;
  now.size = static_cast<std::uint32_t>(status.st_size);
  now.modified_seconds = static_cast<std::uint32_t>(status.st_mtim.tv_sec);
  if (check_all_fields_) {
    now.modified_nanoseconds = static_cast<std::uint32_t>(status.st_mtim.tv_nsec);
    now.inode = static_cast<std::uint32_t>(status.st_ino);
  }
  if (check_all_fields_ && trust_change_time_) {
    now.changed_seconds = static_cast<std::uint32_t>(status.st_ctim.tv_sec);
    now.changed_nanoseconds = static_cast<std::uint32_t>(status.st_ctim.tv_nsec);
  }
  return now == staged;
}

}  // namespace swapdiff::git
