#include "review/writing.h"

#include "document/characters.h"

namespace swapdiff {
namespace {

/// Of a range with old and new lines, the new ones.
LinePlace chosen_lines(ReviewState& state) {
  const Spot cursor = state.viewport.cursor();
  const Spot other =
      state.selection && state.selection->section == cursor.section ? *state.selection : cursor;
  LinePlace all = state.sheet.line_at(cursor);
  bool has_line = false;
  for (Spot at = std::min(cursor, other); at.item <= std::max(cursor, other).item; ++at.item) {
    const Row* row = state.sheet.item(at).row;
    if (row == nullptr || row->label != nullptr) continue;
    const LinePlace own = state.sheet.line_at(at);
    if (!std::exchange(has_line, true) ||
        (own.side == Side::new_side && all.side == Side::old_side))
      all = own;
    if (own.file == all.file && own.side == all.side)
      all.lines = {std::min(all.lines.begin, own.lines.begin),
                   std::max(all.lines.end, own.lines.end)};
  }
  return all;
}

void show_notes_anew(ReviewState& state) {
  const Bookmark mark = state.viewport.bookmark();
  state.sheet.read_notes();
  state.viewport.go_to(mark);
}

}  // namespace

bool start_note(ReviewState& state) {
  if (const PlacedNote* placed = state.sheet.item(state.viewport.cursor()).note;
      placed != nullptr && !state.selection) {
    state.draft = placed->note;
    return true;
  }
  const auto [file, side, lines] = chosen_lines(state);
  if (file == nullptr) {
    state.say("A note needs a line or a file.");
    return false;
  }
  const std::optional<Commit>& commit = state.change.commit;
  state.draft = ReviewNote{
      {}, {}, Anchor(*file, side, lines), state.change.comparison, commit ? commit->id : ""};
  return true;
}

void finish_note(ReviewState& state, std::string_view text) {
  std::optional<ReviewNote> note = std::exchange(state.draft, {});
  state.selection.reset();
  while (!text.empty() && (text.back() == '\n' || is_blank(text.substr(text.size() - 1))))
    text.remove_suffix(1);
  if (!note || text.empty() || text == note->text) return;
  if (note->id.empty()) {
    note->text = text;
    state.store.add(std::move(*note));
  } else {
    state.store.rewrite(*note, std::string(text));
  }
  show_notes_anew(state);
}

void delete_notes(ReviewState& state, bool all) {
  const PlacedNote* own = state.sheet.item(state.viewport.cursor()).note;
  for (const PlacedNote& each : state.sheet.notes()) {
    if (all || &each == own) state.store.remove(each.note);
  }
  show_notes_anew(state);
}

}  // namespace swapdiff
