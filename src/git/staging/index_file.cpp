#include "git/staging/index_file.h"

#include <sys/stat.h>

#include "support/fields.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

// The fixed part of an entry: ten 32-bit fields, the id and 16 bits of flags.
constexpr std::size_t id_offset = 40;
constexpr std::size_t flags_offset = id_offset + sha1_size;
constexpr std::size_t fixed_size = flags_offset + 2;

constexpr std::uint32_t assume_unchanged_flag = 0x8000;
constexpr std::uint32_t extended_flag = 0x4000;
constexpr std::uint32_t skip_worktree_flag = 0x4000;  // These two are among the extended flags.
constexpr std::uint32_t intent_to_add_flag = 0x2000;

template <std::size_t Size = 4>
std::uint32_t big_endian(std::string_view bytes, std::size_t offset) {
  std::uint32_t value = 0;
  for (std::size_t at = 0; at < Size; ++at) {
    value = value << 8 | static_cast<unsigned char>(bytes[offset + at]);
  }
  return value;
}

/// Version 4 stores how much to cut from the path before, then what to append.
std::optional<std::string> take_compressed_path(std::string_view& rest, std::string_view previous) {
  std::size_t cut = 0;
  for (;; cut = (cut + 1) << 7) {
    if (rest.empty() || cut > previous.size()) return std::nullopt;
    const auto byte = static_cast<unsigned char>(rest.front());
    rest.remove_prefix(1);
    cut += byte & 0x7F;
    if (byte < 0x80) break;
  }
  if (cut > previous.size()) return std::nullopt;
  return std::string(previous.substr(0, previous.size() - cut)).append(take_field(rest, '\0'));
}

bool take_entry(std::string_view& rest, bool compressed, IndexFile& index) {
  const std::string_view start = rest;
  if (start.size() < fixed_size + 2) return false;
  const std::uint32_t flags = big_endian<2>(start, flags_offset);
  const bool extended = (flags & extended_flag) != 0;
  const std::uint32_t more_flags = extended ? big_endian<2>(start, fixed_size) : 0;
  if ((more_flags & ~(skip_worktree_flag | intent_to_add_flag)) != 0) return false;
  rest.remove_prefix(fixed_size + (extended ? 2 : 0));

  IndexEntry entry;
  entry.raw_id = start.substr(id_offset, sha1_size);
  entry.stamp = {big_endian(start, 0),  big_endian(start, 4),  big_endian(start, 8),
                 big_endian(start, 12), big_endian(start, 20), big_endian(start, 36)};
  entry.mode = canonical_mode(big_endian(start, 24));
  entry.stage = static_cast<std::uint8_t>(flags >> 12 & 3);
  entry.intent_to_add = (more_flags & intent_to_add_flag) != 0;
  entry.trusted = (flags & assume_unchanged_flag) != 0 || (more_flags & skip_worktree_flag) != 0;
  if (compressed) {
    auto path = take_compressed_path(rest, index.entries.empty() ? "" : index.entries.back().path);
    if (!path) return false;
    entry.path = index.expanded_paths.emplace_back(std::move(*path));
  } else {
    entry.path = take_field(rest, '\0');
    const std::size_t padded_size = (start.size() - rest.size() + 7) / 8 * 8;
    if (padded_size > start.size()) return false;
    rest = start.substr(padded_size);
  }
  index.entries.push_back(entry);
  return !entry.path.empty();
}

/// Each directory is its name, its count of entries (-1 if its tree is not known), its count of
/// subdirectories, which follow it, and the id of its tree.
void read_known_trees(std::string_view rest, IndexFile& index) {
  struct Level {
    std::string directory;
    unsigned remaining;
  };
  std::vector<Level> levels;
  while (!rest.empty()) {
    while (!levels.empty() && levels.back().remaining == 0) levels.pop_back();
    std::string directory(take_field(rest, '\0'));
    if (!levels.empty()) {
      directory.insert(0, levels.back().directory) += '/';
      --levels.back().remaining;
    }
    const bool known = !take_field(rest, ' ').starts_with('-');
    levels.push_back({directory, leading_number<unsigned>(take_field(rest, '\n'))});
    if (!known) continue;
    if (rest.size() < sha1_size) return;
    index.known_trees.emplace(std::move(directory), ObjectId::from_raw(rest.substr(0, sha1_size)));
    rest.remove_prefix(sha1_size);
  }
}

bool read_extensions(std::string_view rest, IndexFile& index) {
  while (rest.size() >= 8) {
    const std::size_t size = big_endian(rest, 4);
    const bool optional = rest.front() >= 'A' && rest.front() <= 'Z';
    if (!optional || size > rest.size() - 8) return false;
    if (rest.starts_with("TREE")) read_known_trees(rest.substr(8, size), index);
    rest.remove_prefix(8 + size);
  }
  return rest.empty();
}

}  // namespace

std::optional<IndexFile> read_index_file(const std::string& path) {
  IndexFile index;
  struct stat status {};
  if (stat(path.c_str(), &status) == 0) {
    index.written_seconds = static_cast<std::uint32_t>(status.st_mtime);
  }
  const auto content = read_file_if_present(path);
  if (!content) return index;
  index.content = *content;

  constexpr std::size_t header_size = 12;
  std::string_view rest = content->view();
  if (rest.size() < header_size + sha1_size || !rest.starts_with("DIRC")) return std::nullopt;
  const std::uint32_t version = big_endian(rest, 4);
  const std::uint32_t count = big_endian(rest, 8);
  if (version < 2 || version > 4 || count > rest.size() / fixed_size) return std::nullopt;
  rest.remove_prefix(header_size);
  rest.remove_suffix(sha1_size);  // A checksum, which git itself checks only in fsck.

  index.entries.reserve(count);
  for (std::uint32_t number = 0; number < count; ++number) {
    if (!take_entry(rest, version == 4, index)) return std::nullopt;
  }
  if (!read_extensions(rest, index)) return std::nullopt;
  return index;
}

}  // namespace swapdiff::git
