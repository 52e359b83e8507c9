#pragma once

#include <string_view>

#include "moves/link.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Works out the kind, name and edits of a move or a copy from the bytes at its two ends.
[[nodiscard]] Move describe_move(const Link& link, const FileMatches& files,
                                 const DiffOptions& options);

}  // namespace swapdiff
