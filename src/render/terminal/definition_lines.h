#pragma once

#include <span>
#include <string>
#include <vector>

#include "render/terminal/screen.h"
#include "wording/definitions.h"

namespace swapdiff {

/// What stands under a file in the summary: a verb, and the definitions that it is said of.
class DefinitionLines {
 public:
  DefinitionLines(const Report& report, const FileDiff& file, std::size_t width,
                  const ShortPaths& short_paths, const Screen& screen);

  /// One line for each verb.
  [[nodiscard]] std::size_t fewest() const { return groups_.size(); }
  /// With a few more for each verb whose names do not fit one.
  [[nodiscard]] std::size_t wanted() const;
  /// Whatever has no room is counted.
  void write(std::size_t lines) const;

 private:
  [[nodiscard]] std::string linked_text(DefinitionId id, const std::string& text) const;
  [[nodiscard]] std::vector<std::string> lines_of(const VerbGroup& group, std::size_t most) const;

  const Report& report_;
  std::vector<VerbGroup> groups_;
  /// Of the column of names.
  std::size_t width_;
  const ShortPaths& short_paths_;
  const Screen& screen_;
};

}  // namespace swapdiff
