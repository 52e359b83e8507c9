#include "review/commands.h"

#include "document/characters.h"
#include "review/jumps.h"
#include "review/writing.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

using Asks = Request::Kind;
using PromptKind = Prompt::Purpose;

constexpr std::size_t wheel_lines = 3;

/// A key that moves by lines, in the diff, the list or the help.
struct Motion {
  Direction direction;
  std::size_t lines;
  bool scrolls = true;
};

constexpr std::size_t to_the_end = std::numeric_limits<std::uint32_t>::max();

std::optional<Motion> motion_of(Key key, std::size_t height) {
  using enum Direction;
  const std::size_t page = std::max<std::size_t>(height, 2) - 1;
  switch (key.code) {
    case 'j':
    case Key::down:
      return Motion{down, 1, false};
    case 'k':
    case Key::up:
      return Motion{up, 1, false};
    case ' ':
    case control('f'):
    case Key::page_down:
      return Motion{down, page};
    case 'b':
    case control('b'):
    case Key::page_up:
      return Motion{up, page};
    case control('d'):
      return Motion{down, (height + 1) / 2};
    case control('u'):
      return Motion{up, (height + 1) / 2};
    case 'G':
    case Key::end:
      return Motion{down, to_the_end};
    case 'g':
    case Key::home:
      return Motion{up, to_the_end};
    case Key::wheel_down:
      return Motion{down, wheel_lines};
    case Key::wheel_up:
      return Motion{up, wheel_lines};
    default:
      return std::nullopt;
  }
}

Request move_in_diff(ReviewState& state, Motion motion, Key key) {
  Viewport& viewport = state.viewport;
  if (motion.lines == to_the_end) {
    state.habits.jumps.push_back(viewport.bookmark());
    viewport.put(viewport.end(motion.direction), viewport.height());
    return {};
  }
  const bool has_moved = motion.scrolls ? viewport.scroll(motion.direction, motion.lines)
                                        : viewport.move(motion.direction, motion.lines);
  return {has_moved || key.code != ' ' ? Asks::none : Asks::other_commit};
}

/// Opens or closes the fold at the cursor, or closes the one that the cursor is in.
void toggle_fold(ReviewState& state) {
  Sheet& sheet = state.sheet;
  const Spot cursor = state.viewport.cursor();
  const std::size_t height = state.viewport.height_of_cursor();
  state.selection.reset();
  if (sheet.item(cursor).kind == Sheet::Item::Kind::header) {
    sheet.toggle_expanded(cursor.section);
    return state.viewport.put(cursor, height);
  }
  std::size_t rows_between = 0;
  for (Spot at = cursor; at.item > 0; --at.item) {
    const Sheet::Item item = sheet.item(at);
    if (const Fold* fold = item.fold(); fold != nullptr && rows_between <= fold->row_count) {
      if (fold->lines.old_side.empty() && fold->lines.new_side.empty())
        return state.say("The patch does not have these lines.");
      return state.viewport.put(sheet.set_open(at.section, fold->id, !fold->is_open),
                                height - std::min(height, rows_between));
    }
    rows_between += item.row != nullptr ? 1 : 0;
  }
  state.say("There is no fold here. On the header of a file, Enter opens all that is shortened.");
}

/// Away from any hunk, it takes the next one of the file that is in view.
void mark_hunk(ReviewState& state) {
  Spot cursor = state.viewport.cursor();
  while (cursor.item > 0 && state.sheet.item(cursor).note != nullptr) --cursor.item;
  const std::uint64_t before = state.progress.left().lines;
  const std::vector<Spot> visible = state.viewport.visible();
  const auto takes = [&](Spot at) {
    const Row* row =
        at.section == cursor.section && cursor < at ? state.sheet.item(at).row : nullptr;
    return row != nullptr && row->needs_reading && state.progress.toggle_hunk(at);
  };
  if (!state.progress.toggle_hunk(cursor) && std::ranges::none_of(visible, takes))
    return state.say("Nothing here needs reading.");
  const std::uint64_t now = state.progress.left().lines;
  if (now < before) state.say("Marked " + counted(before - now, "line") + " as read.");
}

Request write_note(ReviewState& state, bool in_editor) {
  if (!start_note(state) || !state.draft) return {};
  if (in_editor || state.draft->text.find('\n') != std::string::npos) return {Asks::edit_note};
  state.prompt = Prompt{PromptKind::note, "note: ", state.draft->text};
  return {};
}

void ask_to_delete(ReviewState& state, bool all) {
  const std::size_t count = state.sheet.notes().size();
  if (all ? count == 0 : state.sheet.item(state.viewport.cursor()).note == nullptr)
    return state.say("There is no note here. ) goes to the next one.");
  state.prompt =
      all ? Prompt{PromptKind::delete_all_notes, "Delete " + counted(count, "note") + "? (y/n) "}
          : Prompt{PromptKind::delete_note, "Delete this note? (y/n) "};
}

void answer(ReviewState& state, Prompt& prompt, Key key) {
  const PromptKind purpose = prompt.purpose;
  const bool ends = !key.is_pasted &&
                    (key.code == Key::enter || key.code == Key::escape || key.code == control('c'));
  if (purpose == PromptKind::delete_note || purpose == PromptKind::delete_all_notes) {
    if (key.code == 'y' && !key.is_pasted)
      delete_notes(state, purpose == PromptKind::delete_all_notes);
  } else if (!ends) {
    return prompt.edit(key);
  } else if (purpose == PromptKind::note) {
    finish_note(state, key.code == Key::enter ? prompt.text : "");
  } else if (key.code == Key::enter) {
    if (!prompt.text.empty()) state.habits.search = Search(prompt.text);
    go_to_match(state, Direction::down);
  }
  state.prompt.reset();
}

void click(ReviewState& state, Key key, bool is_on_list) {
  if (key.row == 0 || key.row > state.viewport.height()) return;
  if (is_on_list) {
    state.list.choose(state.list.top() + key.row - 1);
    return go_to_chosen_entry(state);
  }
  const std::vector<Spot> visible = state.viewport.visible();
  if (key.row > visible.size()) return;
  state.is_in_list = false;
  state.viewport.put(visible[key.row - 1], key.row - 1);
  if (state.sheet.item(state.viewport.cursor()).fold() != nullptr) toggle_fold(state);
}

/// Returns false for a key that means the same as in the diff.
bool press_in_list(ReviewState& state, Key key) {
  const std::size_t section =
      state.list.entries().empty() ? 0 : state.list.entries()[state.list.chosen()].section;
  if (key.code == Key::enter) {
    go_to_chosen_entry(state);
  } else if (key.code == Key::right || key.code == 'l') {
    state.list.choose_file(section);
  } else if (key.code == 'x' || key.code == 'X') {
    state.progress.toggle_file(section);
  } else {
    state.is_in_list = false;
    return key.code == Key::tab || key.code == Key::escape;
  }
  return true;
}

Request press_in_diff(ReviewState& state, Key key) {
  using enum Direction;
  const Direction direction =
      key.code < Key::up && is_one_of(static_cast<char>(key.code), "[{(<N") ? up : down;
  switch (key.code) {
    case ']':
    case '[':
      return {go_to_unread(state, direction) ? Asks::none : Asks::next_unread, direction};
    case '}':
    case '{':
      return {go_to_file(state, direction) ? Asks::none : Asks::other_commit, direction};
    case '>':
    case '<':
      return {Asks::other_commit, direction};
    case ')':
    case '(':
      go_to_note(state, direction);
      break;
    case 'n':
    case 'N':
      go_to_match(state, direction);
      break;
    case '/':
      state.prompt = Prompt{PromptKind::search, "/"};
      break;
    case 'o':
      go_to_other_end(state);
      break;
    case control('o'):
      jump_back(state);
      break;
    case Key::enter:
      toggle_fold(state);
      break;
    case 'x':
      mark_hunk(state);
      break;
    case 'X':
      state.progress.toggle_file(state.viewport.cursor().section);
      break;
    case 'v':
    case 'V':
      state.selection = state.selection ? std::nullopt : std::optional(state.viewport.cursor());
      break;
    case 'c':
    case 'C':
      return write_note(state, key.code == 'C');
    case 'd':
    case 'D':
      ask_to_delete(state, key.code == 'D');
      break;
    case Key::tab:
      state.is_in_list = true;
      break;
    case 's':
      state.habits.format =
          state.habits.format == Format::unified ? Format::side_by_side : Format::unified;
      state.fit(state.window);
      break;
    case Key::escape:
      state.selection.reset();
      state.habits.search = Search();
      break;
    case '?':
    case 'h':
      state.help_top = 0;
      break;
    case 'w':
      return {Asks::switch_unit};
    case 'e':
      return {Asks::edit_file};
    case 'r':
      return {Asks::reload};
    case 'q':
    case control('c'):
      return {Asks::quit};
    default:
      break;
  }
  return {};
}

Request dispatch(ReviewState& state, Key key) {
  const std::size_t height = state.viewport.height();
  const std::optional<Motion> motion = motion_of(key, height);
  const bool is_mouse =
      key.code == Key::click || key.code == Key::wheel_up || key.code == Key::wheel_down;
  const bool is_on_list =
      is_mouse && state.list_width() > 0 ? key.column < state.list_width() : state.is_in_list;
  if (state.help_top) {
    const std::size_t top = *state.help_top;
    state.help_top.reset();
    if (motion)
      state.help_top = motion->direction == Direction::down ? top + motion->lines
                                                            : top - std::min(top, motion->lines);
  } else if (key.code == Key::click) {
    click(state, key, is_on_list);
  } else if (motion && is_on_list) {
    state.list.move(motion->direction, motion->lines);
    state.is_in_list = true;
  } else if (motion) {
    state.is_in_list = false;
    return move_in_diff(state, *motion, key);
  } else if (!is_on_list || !press_in_list(state, key)) {
    return press_in_diff(state, key);
  }
  return {};
}

}  // namespace

Request press(ReviewState& state, Key key) {
  if (!key.is_pasted && key.code == control('z')) return {Asks::suspend};
  if (!key.is_pasted && key.code == control('l')) return {Asks::redraw};
  state.say({});
  Request request;
  if (state.prompt) {
    answer(state, *state.prompt, key);
  } else if (!key.is_pasted) {
    request = dispatch(state, key);
  }
  // Jumps may number the items anew, and a range lies in one file.
  const bool moves = state.prompt || request.kind == Asks::edit_note || motion_of(key, 1) ||
                     key.code == 'v' || key.code == 'V';
  if (!moves || (state.selection && state.selection->section != state.viewport.cursor().section))
    state.selection.reset();
  return request;
}

}  // namespace swapdiff
