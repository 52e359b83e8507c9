#pragma once

#include "review/state.h"

// The commands that write, change and delete notes.
namespace swapdiff {

/// Makes the draft: the note at the cursor, or a new one on the chosen lines. False if neither.
bool start_note(ReviewState& state);
/// Stores the draft with this text. An empty text changes nothing.
void finish_note(ReviewState& state, std::string_view text);

/// The one at the cursor, or all that are on the sheet.
void delete_notes(ReviewState& state, bool all);

}  // namespace swapdiff
