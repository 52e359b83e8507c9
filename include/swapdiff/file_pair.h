#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "swapdiff/bytes.h"
#include "swapdiff/span.h"

namespace swapdiff {

/// The kinds of entry, numbered as in a git tree.
enum class FileMode : std::uint32_t {
  regular = 0100644,
  executable = 0100755,
  symlink = 0120000,
  submodule = 0160000,
};

enum class FileStatus : std::uint8_t {
  modified,
  added,
  deleted,
  renamed,
  copied,
  type_changed,  ///< Between a file, a symbolic link and a submodule.
  unmerged,
};

/// One side of a comparison.
struct FileVersion {
  std::string path;
  /// A link's content is its target, and a submodule's is the line "Subproject commit ID".
  Bytes content;
  FileMode mode = FileMode::regular;
  /// The name of the content in its store, in hexadecimal. May be empty.
  std::string object_id;
};

enum class ContentKind : std::uint8_t {
  detect,  ///< Text or binary, by looking at the content.
  text,
  binary,
  too_large,  ///< Past the size limit. The content may be left unread.
};

/// What a file is for.
enum class FileRole : std::uint8_t { source, test, docs, config, lock, generated };

/// Whole lines of each side that correspond, such as a hunk of a patch.
struct Excerpt {
  ByteSpan old_bytes;
  ByteSpan new_bytes;
  /// What stands above it, such as the first line of its function.
  std::string heading;
  /// How many lines that lie above it in the real file are missing from the content, in all.
  std::uint32_t old_missing = 0;
  std::uint32_t new_missing = 0;
};

/// A file before and after. A side is absent where the file does not exist.
struct FilePair {
  std::optional<FileVersion> old_file;
  std::optional<FileVersion> new_file;
  FileStatus status = FileStatus::modified;
  ContentKind content_kind = ContentKind::detect;
  /// For a rename or a copy, the percentage of content that the sides share.
  std::uint8_t similarity = 0;
  /// Written by a program, and not meant to be read. Nothing moves into it or out of it.
  bool generated = false;
  /// Set where only these parts are known, in order. The content between them only keeps them
  /// apart, and is neither compared nor shown.
  std::optional<std::vector<Excerpt>> excerpts{};
  /// The name in its attribute `diff`, which says what lines start a function.
  std::string driver{};
  /// Further facts for a reader, one a line, such as the commits that a submodule gained.
  std::vector<std::string> notes{};
  /// Where the old side is the result of a merge: its conflicts over this file, which the new side
  /// resolves. If the sides do not differ, the status is `unmerged`.
  std::vector<std::string> conflicts{};
  /// From its attribute `whitespace`: what counts as an error, written as for `core.whitespace`.
  std::optional<std::string> whitespace_rules{};
  /// Part of the change, but not of what is to be shown. It is only searched for the other ends of
  /// moves and copies, and the report says nothing else about it.
  bool is_hidden = false;
  /// From its attributes. Otherwise its path decides.
  std::optional<FileRole> role{};
};

/// False for a symbolic link or a submodule, whose content only looks like a line.
[[nodiscard]] inline bool holds_lines(const FilePair& pair) {
  const auto is_file = [](const std::optional<FileVersion>& version) {
    return !version || version->mode == FileMode::regular || version->mode == FileMode::executable;
  };
  return is_file(pair.old_file) && is_file(pair.new_file);
}

}  // namespace swapdiff
