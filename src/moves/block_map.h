#pragma once

#include <optional>
#include <vector>

#include "moves/draft.h"

namespace swapdiff {

/// A token of one side of some file.
struct Place {
  FileIndex file = 0;
  Position at = 0;

  [[nodiscard]] Place stepped(Direction direction, Position by = 1) const {
    return {file, direction == Direction::forward ? at + by : at - by};
  }
  friend bool operator==(Place, Place) = default;
};

/// The last pair of tokens of a block, which is either a draft or a run that stays in place.
struct BlockEdge {
  Sides<Place> place;
  Draft* draft = nullptr;
};

[[nodiscard]] inline BlockEdge edge_of(Draft& draft, Direction direction) {
  return {{{draft.file.old_side, edge(draft.span.old_side, direction)},
           {draft.file.new_side, edge(draft.span.new_side, direction)}},
          &draft};
}

/// Finds and changes the block that a token belongs to. The list of drafts must not change.
class BlockMap {
 public:
  BlockMap(std::vector<Draft>& drafts, Alignments& files);

  /// The block that ends with a token, going in a direction. Nothing if the token is in no block.
  [[nodiscard]] std::optional<BlockEdge> edge_at(Side side, Place place, Direction direction) const;

  [[nodiscard]] bool is_free(Side side, Place place) const {
    return files_[place.file].pairing.is_free(side, place.at);
  }
  [[nodiscard]] Sides<const Tokens*> tokens(Sides<Place> place) const {
    return tokens_of({place.old_side.file, place.new_side.file}, files_);
  }

  /// Whether the tokens `by` beyond an edge could be part of its block.
  [[nodiscard]] bool can_extend(const BlockEdge& edge, Direction direction, Position by) const;
  /// Whether a block that has given up `by - 1` pairs at an edge can give up one more.
  [[nodiscard]] bool can_retract(const BlockEdge& edge, Direction direction, Position by) const;

  /// The tokens must be free.
  void extend(const BlockEdge& edge, Direction direction, Position by);
  void retract(const BlockEdge& edge, Direction direction, Position by);

 private:
  void label(const Draft& draft, Side side, SymbolSpan span);

  std::vector<Draft>& drafts_;
  Alignments& files_;
};

}  // namespace swapdiff
