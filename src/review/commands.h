#pragma once

#include "review/state.h"

namespace swapdiff {

/// What a key asks for that lies outside the state.
struct Request {
  enum class Kind : std::uint8_t {
    none,
    quit,
    suspend,
    redraw,
    reload,
    switch_unit,
    edit_file,
    edit_note,     ///< The draft.
    other_commit,  ///< The next in `direction`.
    next_unread,   ///< The same, and on until one has something to read.
  };

  Kind kind = Kind::none;
  Direction direction = Direction::down;
};

[[nodiscard]] Request press(ReviewState& state, Key key);

}  // namespace swapdiff
