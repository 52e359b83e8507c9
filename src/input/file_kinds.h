#pragma once

#include <optional>
#include <string>

#include "swapdiff/file_pair.h"

namespace swapdiff {

/// The new path, or the old one of a file that is gone.
[[nodiscard]] inline const std::string& path_of(const FilePair& pair) {
  return pair.new_file ? pair.new_file->path : pair.old_file.value().path;
}

/// Neither a link nor a submodule.
[[nodiscard]] constexpr bool is_file(FileMode mode) {
  return mode == FileMode::regular || mode == FileMode::executable;
}

[[nodiscard]] constexpr bool same_type(FileMode one, FileMode other) {
  return one == other || (is_file(one) && is_file(other));
}

/// What git makes of a mode that is not a directory's. Old trees hold such modes as 0100664.
[[nodiscard]] constexpr FileMode canonical_mode(std::uint32_t mode) {
  const std::uint32_t kind = mode & 0170000;
  if (kind == 0100000) return (mode & 0100) != 0 ? FileMode::executable : FileMode::regular;
  return kind == 0120000 ? FileMode::symlink : FileMode::submodule;
}

/// The status of a path from its two sides, which may be anything that has a `mode`.
template <typename Side>
[[nodiscard]] FileStatus status_between(const std::optional<Side>& before,
                                        const std::optional<Side>& after) {
  if (!before) return FileStatus::added;
  if (!after) return FileStatus::deleted;
  return same_type(before->mode, after->mode) ? FileStatus::modified : FileStatus::type_changed;
}

[[nodiscard]] constexpr char status_letter(FileStatus status) {
  return "MADRCTU"[static_cast<int>(status)];
}

/// The kind of a pair whose sides are of these kinds.
[[nodiscard]] constexpr ContentKind combined_kind(ContentKind one, ContentKind other) {
  if (one == ContentKind::too_large || other == ContentKind::too_large)
    return ContentKind::too_large;
  if (one == ContentKind::binary || other == ContentKind::binary) return ContentKind::binary;
  return one == other ? one : ContentKind::detect;
}

}  // namespace swapdiff
