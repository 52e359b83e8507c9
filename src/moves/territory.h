#pragma once

#include "moves/claims.h"
#include "text/outline.h"
#include "text/vocabulary.h"

namespace swapdiff {

/// One side of one file, as the search for links sees it.
struct Territory {
  FileIndex file = 0;
  Side side = Side::old_side;
  const Tokens* tokens = nullptr;
  Claims* claims = nullptr;
  Outline* outline = nullptr;
  Vocabulary* vocabulary = nullptr;
  /// For the model of a copy, `tokens` is the whole text, and the claims start at `first_claimed`.
  bool is_model = false;
  Position first_claimed = 0;

  [[nodiscard]] Use use(Position at) const { return claims->use(side, at - first_claimed); }
  [[nodiscard]] const EditInPlace* edit_at(Position at) const {
    return claims->edit_at(side, at - first_claimed);
  }
  [[nodiscard]] Cut cut_before(Position at) const { return outline->cut_before(*tokens, at); }
};

}  // namespace swapdiff
