#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace swapdiff {

/// What does not count as a change of a submodule. Each level includes those before it.
enum class IgnoreSubmodules : std::uint8_t { none, untracked, dirty, all };

enum class SubmoduleFormat : std::uint8_t { ids, log, diff };

/// The entries that the index has for a conflicted file, by their numbers.
enum class Stage : std::uint8_t { none, base, ours, theirs };

/// What becomes of the files in the work tree that git neither tracks nor ignores.
enum class Untracked : std::uint8_t {
  left_out,
  looked_at,  ///< Left out, with a remark if one holds text that was deleted.
  shown,      ///< As added, in a comparison that has a work tree.
  demanded,   ///< The same, and any other comparison is an error.
};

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

  /// Patterns for paths to leave out. See `is_excluded`.
  std::vector<std::string> excluded{};
  /// As after git's `--diff-filter`.
  std::string status_filter{};
  /// Each is absent where config decides.
  std::optional<bool> relative{};
  std::optional<std::string> order_file{};
  std::optional<IgnoreSubmodules> ignore_submodules{};
  /// With `relative`, from the top of the repository. Absent for the current directory.
  std::optional<std::string> relative_to{};
  SubmoduleFormat submodule_format = SubmoduleFormat::ids;
  /// The most files outside the given paths that are searched for the other ends of links.
  std::uint32_t most_hidden_files = 0;
  /// Whether to leave out those of them that share no text with the files that are shown.
  bool sift_hidden_files = true;
  Untracked untracked = Untracked::left_out;
  /// What a conflicted file of the work tree is compared with.
  Stage conflict_stage = Stage::ours;
  /// Whether the first revision stands for its merge base with the second, or with HEAD.
  bool from_merge_base = false;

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
  /// To read more than this for one comparison is an Error.
  std::uint64_t max_total_size = std::numeric_limits<std::uint64_t>::max();
  unsigned jobs = 1;
};

}  // namespace swapdiff
