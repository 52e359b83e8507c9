#pragma once

#include <vector>

#include "alignment/alignment.h"

namespace swapdiff {

// An alignment finds the smallest edits, which may be halves of one:
//
//   old   import { grid } from     "{" to "* as", and "}" to nothing.
//   new   import * as grid from    The whole edit is "{ grid }" to "* as grid".

struct WholeEdit {
  Sides<ByteSpan> words;
  /// It holds kept tokens too.
  bool is_joined = false;

  [[nodiscard]] bool is_one_sided() const {
    return words.old_side.empty() || words.new_side.empty();
  }
};

/// Whether both sides close each bracket and quote that they open, and no other. Only the bracket
/// of a call that gains or loses its first argument may stay open: "weigh(" to "weigh(scale, ".
[[nodiscard]] bool is_whole(Sides<const Text*> texts, Sides<ByteSpan> bytes);

/// The edits of a segment, each joined with what it takes to balance it, if that is near.
[[nodiscard]] std::vector<WholeEdit> whole_edits(const Segment& segment, Sides<const Text*> texts);

}  // namespace swapdiff
