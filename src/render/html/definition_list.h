#pragma once

#include <vector>

#include "record/tally.h"
#include "render/html/markup.h"

namespace swapdiff {

/// The verbs of one file, each with links to its definitions. Nothing if it has none.
void write_definition_list(const Report& report, const FileDiff& file, const Anchors& anchors,
                           const ShortPaths& short_paths, std::string_view link_attributes,
                           Output& out);

/// Lists the definitions of the files that have most to read, at the top of the page.
void write_overview(const Report& report, const std::vector<FileTally>& files,
                    const Anchors& anchors, const ShortPaths& short_paths, Output& out);

/// Writes the targets of those links, each at the first row of a file that reaches its definition.
class DefinitionTargets {
 public:
  DefinitionTargets(const Report& report, const FileDiff& file, const Anchors& anchors);

  void reach(Side side, LineIndex line);
  void write_reached(Output& out);
  /// For those that no row reached.
  void write_rest(Output& out);

 private:
  struct Target {
    LineIndex line = 0;
    DefinitionId id{};
  };

  const Anchors& anchors_;
  Sides<std::vector<Target>> pending_;  // The last first.
  std::vector<DefinitionId> reached_;
};

}  // namespace swapdiff
