#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>

#include "input/commit.h"
#include "render/output.h"
#include "rows/rows.h"
#include "wording/short_paths.h"

namespace swapdiff {

/// Untrusted text. Writing it to an Output makes it the content of an element.
struct Escaped {
  std::string_view text;
  Lookalikes lookalikes = Lookalikes::none;
};

Output& operator<<(Output& out, Escaped escaped);

/// The ids of one report's elements. A page may hold many reports, each under its commit.
class Anchors {
 public:
  Anchors(const Report& report, const Commit* commit);

  [[nodiscard]] std::string commit() const { return prefix_ + "commit"; }
  [[nodiscard]] std::string file(const FileDiff& file) const;
  [[nodiscard]] std::string definition(DefinitionId id) const;
  /// A move has an end on each side. A reordering or a copy has only one.
  [[nodiscard]] std::string end(Frame frame, Side side) const;

 private:
  std::string prefix_;
  std::map<const FileDiff*, std::size_t> numbers_;  // Of the files that differ.
};

/// The class that gives a move, or a reordering, its colour.
[[nodiscard]] std::string_view color_class(Frame frame);

/// "name:line", with the whole path as its title.
void write_place(Location location, const ShortPaths& short_paths, Output& out);

}  // namespace swapdiff
