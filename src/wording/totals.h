#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "record/tally.h"
#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// "2 blocks moved", "1 block moved out", or nothing.
[[nodiscard]] std::string blocks_phrase(const Tally& tally);

/// "3 to read".
[[nodiscard]] std::string to_read_phrase(const Tally& tally);

/// "22 more files: 3 source, 18 test, 1 lock".
[[nodiscard]] std::string more_files_phrase(std::span<const FileTally> files);

enum class Legend : std::uint8_t { none, bar_marks };

/// "3 files, +42 -41: 40 lines moved, 2 inserted, 1 deleted".
[[nodiscard]] std::string totals_phrase(const std::vector<FileTally>& files, Legend legend);

/// "3 of 83 changed lines need reading", or that the change only moves lines.
[[nodiscard]] std::string verdict_phrase(const Report& report, const std::vector<FileTally>& files,
                                         const ViewOptions& options);

}  // namespace swapdiff
