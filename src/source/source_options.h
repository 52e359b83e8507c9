#pragma once

#include <cstdint>
#include <limits>

namespace swapdiff {

/// How any source lists and reads its pairs of files.
struct SourceOptions {
  bool find_renames = true;
  /// The least similarity, in percent, that makes a rename.
  unsigned rename_threshold = 50;
  /// Also take changed files as sources, and a source more than once.
  bool find_copies = false;
  /// With more than this many sources times as many added files, renames with edits are not looked
  /// for. Zero is no limit.
  std::uint32_t rename_limit = 1000;
  /// For a check that must fail closed. No setting narrows the list, a merge lists what it changed
  /// by itself, and a parent that a shallow clone lacks is an error.
  bool exhaustive = false;

  bool reverse = false;
  /// Treat every file as text, whatever its content and attributes.
  bool force_text = false;
  bool textconv = true;
  /// Whether the attribute `linguist-generated` counts.
  bool mark_generated = false;
  /// False where only names and statuses are wanted.
  bool read_content = true;
  /// True where each side needs its `object_id`, even if that means hashing a file.
  bool need_object_ids = false;
  /// A larger file is left unread, as `ContentKind::too_large`.
  std::uint64_t max_file_size = std::numeric_limits<std::uint64_t>::max();
  unsigned jobs = 1;
};

}  // namespace swapdiff
