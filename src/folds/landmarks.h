#pragma once

#include <vector>

#include "document/document.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The lines that give a reordered stretch its structure, such as headings and braces. An entry
/// that passes one may mean something else, so it is shown:
///
///   [release]       [release]
///   debug = off     [test]
///   [test]          debug = off
class Landmarks {
 public:
  Landmarks(Documents documents, const Reordering& reordering);

  [[nodiscard]] bool empty() const { return lines_.old_side.empty() && lines_.new_side.empty(); }

  /// Whether a line is no landmark, and has the same ones above it as before.
  [[nodiscard]] bool may_fold(Sides<LineIndex> line) const;

 private:
  Sides<const Text*> texts_;
  Sides<std::vector<LineIndex>> lines_;
  std::size_t same_in_front_ = 0;
};

/// Whether a line of a moved block says what the block holds: it is a heading, or opens a block
/// that is no deeper than `depth`.
[[nodiscard]] bool is_outline_line(const Document& document, LineIndex line, int depth);

/// The nearest heading at or above a line, if it is not very far up.
[[nodiscard]] std::optional<LineIndex> heading_above(const Document& document, LineIndex line);

}  // namespace swapdiff
