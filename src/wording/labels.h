#pragma once

#include <string>
#include <string_view>

#include "folds/frame.h"
#include "rows/labels.h"
#include "wording/short_paths.h"

namespace swapdiff {

/// The words for the labels among the rows of one file.
struct LabelWords {
  const Report& report;
  const FileDiff& file;
  const ShortPaths& short_paths;
  std::string_view arrow;

  /// It may quote the file, and so is not printable.
  [[nodiscard]] std::string of(const Note& note, Frame frame) const;
  [[nodiscard]] std::string of(const Statement& statement) const;
  /// What the fold holds.
  [[nodiscard]] std::string of(const Fold& fold, Frame frame) const;
};

}  // namespace swapdiff
