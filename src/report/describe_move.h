#pragma once

#include "moves/draft.h"
#include "swapdiff/diff.h"

namespace swapdiff {

/// Works out a move's kind, name and edits from the bytes at its two ends.
[[nodiscard]] Move describe_move(const Draft& draft, const Alignments& files,
                                 std::string_view destination_path, const DiffOptions& options);

}  // namespace swapdiff
