#pragma once

#include <optional>
#include <vector>

#include "match/runs.h"
#include "match/units.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Builds a list of changes from left to right. It compares the bytes of all that is given to it as
/// paired, so the list is sound whatever went into the pairing.
class ChangeList {
 public:
  /// `file` is the one that both sides belong to, or null for the two ends of a move.
  ChangeList(Sides<const Units*> units, const FileDiff* file, const DiffOptions& options);

  void add_paired(Run run);
  void add_unpaired(Sides<SymbolSpan> spans, ChangeKind kind = ChangeKind::content);
  void add_move_end(Sides<SymbolSpan> spans, MoveId move);

  void add_copy(Sides<SymbolSpan> spans, CopyId copy);
  void reserve(std::size_t changes) { changes_.reserve(changes); }
  [[nodiscard]] std::vector<Change> finish() &&;

 private:
  struct Pending {
    Sides<SymbolSpan> spans;
    ChangeKind kind;
  };

  [[nodiscard]] std::optional<ChangeKind> compare_lines(Sides<Position> at) const;
  [[nodiscard]] std::optional<ChangeKind> compare_words(Sides<Position> at) const;
  [[nodiscard]] bool continues_pending(Sides<SymbolSpan> spans, ChangeKind kind) const;
  void compare_space_before(Sides<Position> at);
  void flush();
  [[nodiscard]] bool is_ignored(Sides<Region> regions) const;

  Sides<const Units*> units_;
  const DiffOptions& options_;
  bool whole_file_;
  bool encodings_differ_;
  bool marks_differ_;
  bool has_conversions_;
  bool converts_line_ends_;
  std::optional<Pending> pending_;
  std::vector<Change> changes_;
};

}  // namespace swapdiff
