#pragma once

#include <vector>

#include <map>
#include <optional>
#include <tuple>

#include "document/document.h"
#include "folds/replacements.h"
#include "swapdiff/report.h"

namespace swapdiff {

// A replacement of one name by another has pitfalls that other replacements do not.

[[nodiscard]] bool is_rename(Substitution substitution);

/// Whether some bytes are code in a programming language, and no string, comment or prose.
[[nodiscard]] bool is_in_code(const Document& document, ByteSpan bytes);

/// Finds the places in an old text where a rename does more than rename.
class RenameHazards {
 public:
  explicit RenameHazards(const Document& old_document) : document_(old_document) {}

  /// Whether the new name is one that its function or class already uses, or is a key too, as in
  /// JavaScript's `{ userId }`.
  [[nodiscard]] bool may_change_meaning(const Occurrence& occurrence);

 private:
  [[nodiscard]] bool captures(ByteSpan old_name, std::string_view new_name);

  const Document& document_;
  /// By the first line of a scope, a name, and whether it is that of a member.
  std::map<std::tuple<std::optional<LineIndex>, std::string_view, bool>, bool> is_used_;
};

/// The remaining places that a rename may have missed. None if they are many, since the old name
/// then lives on.
[[nodiscard]] std::vector<MoveEnd> missed_places(const Report& report, const Replacement& rename);

}  // namespace swapdiff
