#pragma once

#include <algorithm>

#include "swapdiff/report.h"

namespace swapdiff {

[[nodiscard]] inline bool converts(const FileDiff& file, Conversion::Aspect aspect) {
  return std::ranges::find(file.conversions, aspect, &Conversion::aspect) != file.conversions.end();
}

[[nodiscard]] inline bool converts_every_line_end(const FileDiff& file) {
  return converts(file, Conversion::Aspect::line_ends) &&
         file.old_text.line_ends() != LineEnds::mixed &&
         file.new_text.line_ends() != LineEnds::mixed;
}

}  // namespace swapdiff
