#include "review/jumps.h"

#include "report/queries.h"
#include "system/format.h"

namespace swapdiff {
namespace {

/// The first item in a direction that passes a test, in the sections that pass another.
template <class SectionTest, class ItemTest>
std::optional<Spot> seek(ReviewState& state, Direction direction, const SectionTest& may_hold,
                         const ItemTest& is_wanted) {
  const Spot from = state.viewport.cursor();
  // Past zero, an index wraps round and so ends its loop.
  const std::size_t step = direction == Direction::down ? 1 : ~std::size_t{0};
  for (std::size_t section = from.section; section < state.sheet.section_count(); section += step) {
    if (!may_hold(section)) continue;
    const std::size_t count = state.sheet.items(section).size();
    std::size_t item = section == from.section ? from.item + step : step == 1 ? 0 : count - 1;
    for (; item < count; item += step) {
      if (is_wanted(Spot{section, item})) return Spot{section, item};
    }
  }
  return std::nullopt;
}

/// Whether the row above is unread too, whatever remarks lie between.
bool continues_unread(ReviewState& state, Spot at) {
  while (at.item-- > 1) {
    const Sheet::Item& above = state.sheet.item(at);
    const bool is_remark =
        above.row == nullptr ||
        (above.row->label != nullptr && (std::holds_alternative<Note>(*above.row->label) ||
                                         std::holds_alternative<Statement>(*above.row->label)));
    if (!is_remark) return state.progress.is_unread(at);
  }
  return false;
}

struct LinkEnd {
  const MoveEnd* place;
  Side side;
};

std::optional<LinkEnd> other_end_of(const Report& report, const FileDiff& file, const Row& row) {
  const auto end_of_link = [](const Move& link, Side side) {
    return LinkEnd{&end_on(link, side), side};
  };
  for (const Side side : both_sides) {
    for (const Piece& piece : row.cell(side).pieces) {
      if (piece.mark == Mark::departure)
        return end_of_link(report.move(piece.move), Side::new_side);
      if (piece.mark == Mark::arrival) return end_of_link(report.move(piece.move), Side::old_side);
    }
  }
  if (row.frame.has_block()) {
    const bool has_left = row.label != nullptr && std::holds_alternative<Departure>(*row.label);
    return end_of_link(row.frame.block(report),
                       has_left ? Side::new_side : opposite(row.frame.own_side(report)));
  }
  const auto* fold = std::get_if<Fold>(row.label);
  const auto* stated = std::get_if<Statement>(row.label);
  if (fold != nullptr && fold->kind == FoldKind::repeat)
    return LinkEnd{&report.repeat(fold->repeat).places.front().to, Side::new_side};
  if (stated == nullptr || stated->kind != Statement::Kind::repeat) return std::nullopt;
  const std::vector<Replacement::Place>& places = report.repeat(stated->repeat).places;
  const auto other = std::ranges::find_if(
      places, [&](const Replacement::Place& each) { return &report.file(each.to.file) != &file; });
  return other != places.end() ? std::optional(LinkEnd{&other->to, Side::new_side}) : std::nullopt;
}

/// Opens a gap that holds the line, and takes the banner of a block for its first line.
void go_to_line(ReviewState& state, std::size_t section, Side side, LineIndex line) {
  Sheet& sheet = state.sheet;
  state.habits.jumps.push_back(state.viewport.bookmark());
  Spot to = sheet.find_line(section, side, line);
  if (const Fold* fold = sheet.item(to).fold(); fold != nullptr && fold->is_unchanged_text() &&
                                                !fold->is_open &&
                                                fold->lines[side].contains(line)) {
    sheet.set_open(section, fold->id, true);
    state.viewport.put(to = sheet.find_line(section, side, line), state.viewport.height() / 4);
  }
  const Row* above = to.item > 0 ? sheet.item({section, to.item - 1}).row : nullptr;
  if (above != nullptr && std::get_if<Banner>(above->label) != nullptr) --to.item;
  state.viewport.jump(to);
}

std::optional<Spot> departure_of(Sheet& sheet, std::size_t section, const MoveEnd& place) {
  const std::vector<Sheet::Item>& items = sheet.items(section);
  for (std::size_t index = 0; index < items.size(); ++index) {
    const Row* row = items[index].row;
    if (row != nullptr && std::get_if<Departure>(row->label) != nullptr &&
        &row->frame.block(sheet.report()).from == &place)
      return Spot{section, index};
  }
  return std::nullopt;
}

}  // namespace

void jump_from_here(ReviewState& state, Spot to) {
  state.habits.jumps.push_back(state.viewport.bookmark());
  state.viewport.jump(to);
}

void jump_back(ReviewState& state) {
  if (state.habits.jumps.empty()) return state.say("There is no jump to come back from.");
  state.viewport.go_to(state.habits.jumps.back());
  state.habits.jumps.pop_back();
}

bool go_to_unread(ReviewState& state, Direction direction) {
  const Spot bottom = state.viewport.visible().back();
  const std::optional<Spot> found = seek(
      state, direction,
      [&](std::size_t section) {
        return section == 0 ? state.change.unreadable_count > 0
                            : !state.progress.left_in(section).empty();
      },
      [&](Spot at) {
        // Of a run of lines that does not fit the screen, each screenful is a stop.
        return at == Spot() ||
               (state.progress.is_unread(at) &&
                (!continues_unread(state, at) || (direction == Direction::down && bottom < at)));
      });
  if (found) {
    state.viewport.jump(*found);
  } else if (state.progress.left().empty()) {
    state.say("Nothing here is left to read.");
  } else {
    state.say(direction == Direction::down ? "Nothing more to read below."
                                           : "Nothing more to read above.");
  }
  return found.has_value();
}

bool go_to_file(ReviewState& state, Direction direction) {
  const Spot from = state.viewport.cursor();
  const std::size_t section =
      direction == Direction::down ? from.section + 1 : from.section - (from.item == 0 ? 1 : 0);
  const bool exists = section > 0 && section < state.sheet.section_count();
  if (exists) {
    state.viewport.put({section}, 0);
  } else {
    state.say(direction == Direction::down ? "This is the last file." : "This is the first file.");
  }
  return exists;
}

void go_to_note(ReviewState& state, Direction direction) {
  const auto has_notes = [&](std::size_t section) {
    return section == 0 || std::ranges::any_of(state.sheet.notes(), [&](const PlacedNote& each) {
             return state.sheet.home_of(each) == state.sheet.tally(section).file;
           });
  };
  const std::optional<Spot> found = seek(
      state, direction, has_notes, [&](Spot at) { return state.sheet.item(at).note != nullptr; });
  if (!found)
    return state.say(direction == Direction::down ? "There is no note below."
                                                  : "There is no note above.");
  state.viewport.jump(*found);
}

void go_to_match(ReviewState& state, Direction direction) {
  const Search& search = state.habits.search;
  if (search.text().empty()) return state.say("Type / and what to search for.");
  const Bookmark from = state.viewport.bookmark();
  const Spot cursor = state.viewport.cursor();
  const std::size_t count = state.sheet.items(cursor.section).size();
  const std::optional<Spot> found = search.next(state.sheet, state.viewport, direction);
  if (!found) return state.say("Not found: " + search.text());
  state.habits.jumps.push_back(from);
  // A fold that opened above the cursor has given the items below it other numbers.
  if (count != state.sheet.items(cursor.section).size()) state.viewport.go_to(from);
  state.viewport.jump(*found);
  if ((direction == Direction::down) == (*found <= cursor))
    state.say("The search went round the end.");
}

void go_to_other_end(ReviewState& state) {
  Sheet& sheet = state.sheet;
  const Report& report = sheet.report();
  const Spot at = state.viewport.cursor();
  const Row* row = sheet.item(at).row;
  const std::optional<LinkEnd> end =
      row != nullptr ? other_end_of(report, *sheet.tally(at.section).file, *row) : std::nullopt;
  if (!end) {
    return state.say(row != nullptr && row->frame.reordering ? "Both ends of a reordering are here."
                                                             : "This line is in no move or copy.");
  }
  const std::optional<std::size_t> section = sheet.section_of(&report.file(end->place->file));
  if (!section) {
    const Location location = location_of(report, *end->place, end->side);
    return state.say(formatted("The other end is at {}:{}, which is not shown.", location.path,
                               location.line.value));
  }
  if (const std::optional<Spot> left = departure_of(sheet, *section, *end->place))
    return jump_from_here(state, *left);
  go_to_line(state, *section, end->side, end->place->region.lines.begin);
}

void go_to_chosen_entry(ReviewState& state) {
  state.is_in_list = false;
  if (state.list.entries().empty()) return;
  const auto [kind, section, definition] = state.list.entries()[state.list.chosen()];
  if (definition == nullptr) {
    state.habits.jumps.push_back(state.viewport.bookmark());
    return state.viewport.put({section}, 0);
  }
  const Side side = definition->to ? Side::new_side : Side::old_side;
  const LineSpan lines = definition->place().region.lines;
  const std::vector<Sheet::Item>& items = state.sheet.items(section);
  for (std::size_t index = 0; index < items.size(); ++index) {
    const Row* row = items[index].row;
    if (row != nullptr && row->needs_reading && lines.contains(row->place[side]))
      return jump_from_here(state, {section, index});
  }
  go_to_line(state, section, side, lines.begin);
}

}  // namespace swapdiff
