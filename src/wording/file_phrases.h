#pragma once

#include <string>
#include <vector>

#include "wording/totals.h"

namespace swapdiff {

/// What a header says beside the paths: "renamed, 1 block moved, +12 -11, 3 to read". With
/// `explain` it ends as "swap-insert: at most 96 swaps" does.
[[nodiscard]] std::string file_description(const FileTally& each, bool explain);

/// What changed in a file that its lines cannot show, one sentence each. They may quote git.
[[nodiscard]] std::vector<std::string> file_notices(const FileDiff& file);

/// What changed in a file that no count of lines shows: "binary", "mode 100644 to 100755".
/// A rename is not among it.
[[nodiscard]] std::vector<std::string> uncounted_changes(const FileDiff& file);

/// Whether there is any such change, or a conflict.
[[nodiscard]] bool needs_reading_as_whole(const FileTally& tally);

/// Those changes in one phrase, after "added" or "deleted" where that applies.
[[nodiscard]] std::string file_remarks(const FileTally& tally);

}  // namespace swapdiff
