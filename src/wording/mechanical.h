#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rows/labels.h"
#include "swapdiff/report.h"
#include "wording/short_paths.h"

// What the views say in place of mechanical changes.

namespace swapdiff {

/// "weigh → weigh_grams". This and the phrases below are printable.
[[nodiscard]] std::string wording_phrase(const Replacement& replacement, std::string_view arrow);

/// "weigh → weigh_grams, 12 times in 3 files".
[[nodiscard]] std::string replacement_phrase(const Replacement& replacement,
                                             std::string_view arrow);

/// The definitions that hold all the places of a replacement, if they are few.
[[nodiscard]] std::vector<std::string> functions_touched(const Report& report,
                                                         const Replacement& replacement);

inline constexpr std::string_view packages_phrase = "lines that the list of packages accounts for";

/// "the same change is made at b.py:2, c.py:9", for the first place of a repeat.
[[nodiscard]] std::string repeat_phrase(const Report& report, const Repeat& repeat,
                                        const ShortPaths& short_paths);

/// "+4 -0 at line 9, the same as at a.py:2", for a later place.
[[nodiscard]] std::string repeated_phrase(const Report& report, const Repeat& repeat,
                                          LineNumber line, const ShortPaths& short_paths);

/// "weigh → weigh_grams at lines 8, 13; layout only at lines 60-64", for lines of a new text.
[[nodiscard]] std::string folded_phrase(const Report& report, const FoldedLines& lines,
                                        const Text& text, std::string_view arrow);

}  // namespace swapdiff
