#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/source_options.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// One side of a comparison, not yet read.
struct DiskFile {
  std::string location;  ///< Where to read it.
  std::string name;      ///< What to call it.
  FileMode mode = FileMode::regular;
  /// True for a link to be read as such. Git passes a link's target in a plain file instead.
  bool is_link = false;
  bool is_stream = false;  ///< It can be read only once.
};

/// Two files to compare. A side is absent where the file does not exist.
struct DiskPair {
  std::optional<DiskFile> old_file;
  std::optional<DiskFile> new_file;
};

/// Reads both sides within the size limit, and tells what kind of change it is.
[[nodiscard]] FilePair read_pair(const DiskPair& files, const SourceOptions& options);

/// Whether `pair`, as read from `files`, has the same content and mode on both sides.
[[nodiscard]] bool is_unchanged(const FilePair& pair, const DiskPair& files);

/// Has git hash each side that lacks an object id. `origins` says where each pair was read.
void add_object_ids(std::vector<FilePair>& pairs, const std::vector<DiskPair>& origins);

}  // namespace swapdiff
