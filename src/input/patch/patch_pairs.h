#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "input/patch/patch.h"
#include "input/source_options.h"

namespace swapdiff {

/// Where the files that a patch names may be found. Either function may be empty.
struct BlobStore {
  /// By its id, which may be abbreviated.
  std::function<std::optional<Bytes>(const std::string& id)> find;
  std::function<std::optional<Bytes>(const std::string& commit, const std::string& path)>
      find_in_commit;
};

/// The two versions of a file: whole if the store has one of them that agrees with the hunks, and
/// otherwise as excerpts.
[[nodiscard]] FilePair pair_from_patch(const FilePatch& patch, const std::string& commit,
                                       const BlobStore& blobs);

/// All files of a part, listed as the options ask and as git would list them.
[[nodiscard]] std::vector<FilePair> pairs_from_patch(const PatchPart& part, const BlobStore& blobs,
                                                     const SourceOptions& options);

}  // namespace swapdiff
