#include "review/state.h"

namespace swapdiff {

ReviewState::ReviewState(ReviewedChange reviewed, ReviewStore& own_store, WindowSize size,
                         ReviewHabits own_habits)
    : change(std::move(reviewed)), store(own_store), habits(std::move(own_habits)) {
  fit(size);
}

std::size_t ReviewState::list_width() const {
  const std::size_t fewest_columns = habits.format == Format::side_by_side ? 160 : 100;
  return window.columns < fewest_columns ? 0 : std::min<std::size_t>(window.columns / 4, 44);
}

void ReviewState::fit(WindowSize size) {
  const bool keeps_rows = sheet.screen().options.format == habits.format;
  const Bookmark mark = viewport.bookmark();
  const Spot cursor = viewport.cursor();
  window = {std::max(size.columns, margin + 2), std::max<std::size_t>(size.rows, 3)};
  sheet.set_layout(habits.format,
                   static_cast<std::uint32_t>(window.columns - list_width() - margin));
  viewport.set_height(window.rows - 2);
  list.set_height(viewport.height());
  list.choose_file(cursor.section);
  selection.reset();
  if (keeps_rows) {
    viewport.put({cursor.section, cursor.item}, mark.height);
  } else {
    viewport.go_to(mark);
  }
}

}  // namespace swapdiff
