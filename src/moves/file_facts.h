#pragma once

#include <optional>
#include <vector>

#include "moves/alignment.h"

namespace swapdiff {

/// What judging a move needs to know about one of its files. Each fact is worked out when it is
/// first asked for, since most files have no move in doubt. The pairs must not change meanwhile.
class FileFacts {
 public:
  explicit FileFacts(const Alignment& file) : file_(&file) {}

  /// How often a token occurs on its side: a line in the whole text, a word near the changes.
  [[nodiscard]] std::uint32_t occurrences(Side side, Position at);

  [[nodiscard]] bool in_licence_header(Side side, Position at);

  /// The old tokens that a move within this file goes past. Empty if it passes nothing that stays.
  [[nodiscard]] SymbolSpan passed_by(Sides<SymbolSpan> move);

  /// Whether no blank line lies among some old tokens.
  [[nodiscard]] bool within_one_paragraph(SymbolSpan old_span);

 private:
  struct Census {
    std::vector<Symbol> lines;  // By line: each line of the text, without its indentation.
    std::vector<std::uint32_t> counts;
  };

  [[nodiscard]] Census take_census(Side side) const;

  const Alignment* file_;
  Sides<std::optional<Census>> censuses_;
  Sides<std::optional<LineIndex>> licence_sizes_;
  std::optional<std::vector<Run>> staying_;
  std::optional<std::vector<LineIndex>> blank_lines_;
};

}  // namespace swapdiff
