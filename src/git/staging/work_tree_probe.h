#pragma once

#include <sys/stat.h>

#include <optional>
#include <string>
#include <string_view>

#include "config/config.h"
#include "git/staging/index_file.h"
#include "system/descriptor.h"

namespace swapdiff::git {

/// Tells from `lstat` alone what became of the files in an index.
class WorkTreeProbe {
 public:
  WorkTreeProbe(const std::string& top, const Config& config, std::uint32_t index_seconds);

  /// The entry's own version if the file is untouched, a version in the work tree if it may have
  /// changed, and nothing if it is gone.
  [[nodiscard]] std::optional<Version> look(const IndexEntry& entry);

  /// Whether it has met what only git can judge: a submodule, a special or an unreachable file.
  [[nodiscard]] bool needs_git() const { return needs_git_; }

 private:
  [[nodiscard]] bool examine(std::string_view path, struct stat& status);
  [[nodiscard]] bool in_real_directory(std::string_view path);
  [[nodiscard]] FileMode mode_of(const struct stat& status, FileMode staged) const;
  [[nodiscard]] bool is_untouched(const IndexEntry& entry, const struct stat& status) const;

  Descriptor top_;
  bool trust_executable_bit_;
  bool has_symlinks_;
  bool trust_change_time_;
  bool check_all_fields_;
  std::uint32_t index_seconds_;
  /// The latest directory found to have no symbolic link in its path.
  std::string real_directory_;
  bool needs_git_ = false;
};

}  // namespace swapdiff::git
