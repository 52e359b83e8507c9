#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rows/row_context.h"

// By word, a change may start and end anywhere in a line. These decide which lines show it.

namespace swapdiff {

/// Whether one of the exact changes has rows of its own: it covers whole lines, or is an end of a
/// long move.
[[nodiscard]] bool is_block(const RowContext& context, const Change& change);

/// Changes that share lines, and the text to show around them.
struct WordGroup {
  std::span<const Change> changes;
  ByteSpan old_bytes;
  ByteSpan new_bytes;

  [[nodiscard]] bool is_only_whitespace() const;
};

/// The group that starts with the first of the changes, which is no block. It stays within bounds.
[[nodiscard]] WordGroup first_group(const RowContext& context, std::span<const Change> changes,
                                    ByteSpan old_bounds, ByteSpan new_bounds);

/// The group's lines as deleted and inserted, if so little stayed that marks would be hard to read.
[[nodiscard]] std::optional<Change> as_rewrite(const RowContext& context, const WordGroup& group);

/// The region without a blank part of a line, or a part of a very long one, at either end.
[[nodiscard]] Region without_scraps(const RowContext& context, Side side, ByteSpan bytes,
                                    ByteSpan bounds);

}  // namespace swapdiff
