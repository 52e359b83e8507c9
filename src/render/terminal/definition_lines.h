#pragma once

#include <span>
#include <string>
#include <vector>

#include "render/terminal/screen.h"
#include "wording/definitions.h"

namespace swapdiff {

/// What stands under a file in the summary: a verb, and the definitions that it is said of, or
/// the packages of a lock file.
class DefinitionLines {
 public:
  DefinitionLines(const Report& report, const FileDiff& file, std::size_t width,
                  const ShortPaths& short_paths, const Screen& screen);

  /// One line for each verb.
  [[nodiscard]] std::size_t fewest() const { return lists_.size(); }
  /// With a few more for each verb whose names do not fit one.
  [[nodiscard]] std::size_t wanted() const;
  /// Whatever has no room is counted.
  void write(std::size_t lines) const;

 private:
  struct Item {
    std::vector<PhrasePart> parts;
    std::string link;
  };
  struct List {
    std::string_view verb;
    Style style;
    std::vector<Item> items;
  };

  [[nodiscard]] std::vector<std::string> lines_of(const List& list, std::size_t most) const;

  std::vector<List> lists_;
  std::size_t most_lines_;  // Of one verb.
  /// Of the column of names.
  std::size_t width_;
  const Screen& screen_;
};

}  // namespace swapdiff
