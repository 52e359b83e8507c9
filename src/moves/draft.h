#pragma once

#include <algorithm>
#include <vector>

#include "moves/alignment.h"
#include "support/radix_sort.h"

namespace swapdiff {

/// A move in the making. Its positions are set aside in the pairings of its two files.
struct Draft {
  Sides<FileIndex> file;
  Sides<SymbolSpan> span;
  /// In the tokens that the two ends have in common.
  Letters shared = 0;
  /// The size of its edits: their letters, but at least 1 for each.
  Letters changed = 0;

  /// False while the two ends are alike, token for token.
  [[nodiscard]] bool edited() const { return changed > 0; }
  [[nodiscard]] bool within_one_file() const { return file.old_side == file.new_side; }
  /// A draft that was given up has no tokens.
  [[nodiscard]] bool dropped() const { return span.old_side.empty(); }
};

[[nodiscard]] inline bool same_files(const Draft& one, const Draft& other) {
  return one.file.old_side == other.file.old_side && one.file.new_side == other.file.new_side;
}

/// The tokens that a draft's spans refer to.
[[nodiscard]] inline Sides<const Tokens*> tokens_of(Sides<FileIndex> file,
                                                    const Alignments& files) {
  return {&files[file.old_side].tokens.old_side, &files[file.new_side].tokens.new_side};
}

/// Marks all of a draft's positions as moved, and frees any partners that they had.
inline void set_aside(const Draft& draft, Alignments& files) {
  for (const Side side : both_sides) {
    files[draft.file[side]].pairing.set_aside(side, draft.span[side]);
    files[draft.file[side]].disturbed = true;
  }
}

inline void drop(Draft& draft, Alignments& files) {
  for (const Side side : both_sides) {
    files[draft.file[side]].pairing.release(side, draft.span[side]);
  }
  draft.span = {};
}

inline void erase_dropped(std::vector<Draft>& drafts) {
  std::erase_if(drafts, [](const Draft& draft) { return draft.dropped(); });
}

/// A key that orders by file, then by position.
[[nodiscard]] constexpr std::uint64_t place_of(FileIndex file, Position at) {
  return std::uint64_t{file} << 32 | at;
}

[[nodiscard]] inline std::uint64_t place_of(const Draft& draft, Side side) {
  return place_of(draft.file[side], draft.span[side].begin);
}

using DraftIndex = std::uint32_t;

[[nodiscard]] inline std::vector<DraftIndex> order_on(Side side, const std::vector<Draft>& drafts) {
  return sorted_indices(drafts, [&](const Draft& draft) { return place_of(draft, side); });
}

}  // namespace swapdiff
