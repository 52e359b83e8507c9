#pragma once

#include "review/state.h"

// The moves of the cursor that go by what the rows mean. Each says why if it goes nowhere.
namespace swapdiff {

/// Goes there, and lets Ctrl-O come back.
void jump_from_here(ReviewState& state, Spot to);
void jump_back(ReviewState& state);

/// To the next lines that need reading and have no mark, or to a file that does as a whole.
bool go_to_unread(ReviewState& state, Direction direction);
bool go_to_file(ReviewState& state, Direction direction);
void go_to_note(ReviewState& state, Direction direction);
void go_to_match(ReviewState& state, Direction direction);
void go_to_other_end(ReviewState& state);
void go_to_chosen_entry(ReviewState& state);

}  // namespace swapdiff
