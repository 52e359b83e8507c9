#include "review/viewport.h"

#include "report/queries.h"

namespace swapdiff {
namespace {

bool has_place(const Sheet::Item& item, const std::optional<Sides<LineIndex>>& place) {
  return item.row != nullptr && place && item.row->place.old_side == place->old_side &&
         item.row->place.new_side == place->new_side;
}

}  // namespace

Viewport::Viewport(Sheet& sheet) : sheet_(sheet), top_(end(Direction::up)), cursor_(top_) {}

Spot Viewport::end(Direction direction) const {
  if (direction == Direction::up) return {sheet_.items(0).empty() ? 1U : 0U};
  Spot last = {sheet_.section_count() - 1};
  // The last item of a file is a blank line.
  last.item = sheet_.items(last.section).size() - (last.section > 0 ? 2 : 1);
  last.line = sheet_.lines(last).size() - 1;
  return last;
}

std::optional<Spot> Viewport::next_item(Spot from, Direction direction) const {
  const auto [section, item, line] = from;
  if (direction == Direction::up) {
    if (item > 0) return Spot{section, item - 1};
    if (section == 0 || sheet_.items(section - 1).empty()) return std::nullopt;
    return Spot{section - 1, sheet_.items(section - 1).size() - 1};
  }
  const bool is_last = section + 1 == sheet_.section_count();
  if (item + (is_last && section > 0 ? 2 : 1) < sheet_.items(section).size())
    return Spot{section, item + 1};
  return is_last ? std::nullopt : std::optional(Spot{section + 1});
}

std::optional<Spot> Viewport::next_line(Spot from, Direction direction) const {
  const bool is_down = direction == Direction::down;
  if (is_down ? from.line + 1 < sheet_.lines(from).size() : from.line > 0)
    return Spot{from.section, from.item, is_down ? from.line + 1 : from.line - 1};
  std::optional<Spot> next = next_item(from, direction);
  if (next && !is_down) next->line = sheet_.lines(*next).size() - 1;
  return next;
}

Spot Viewport::lines_on(Spot from, Direction direction, std::size_t count) const {
  for (std::optional<Spot> next; count > 0 && (next = next_line(from, direction)); --count)
    from = *next;
  return from;
}

std::vector<Spot> Viewport::visible() const {
  std::vector<Spot> all = {top_};
  for (std::optional<Spot> next;
       all.size() < height_ && (next = next_line(all.back(), Direction::down));)
    all.push_back(*next);
  return all;
}

std::size_t Viewport::height_of_cursor() const {
  const std::vector<Spot> all = visible();
  return std::ranges::lower_bound(all, cursor_) - all.begin();
}

void Viewport::keep_cursor_in_view() {
  if (cursor_ < top_) top_ = cursor_;
  if (visible().back() < cursor_) top_ = lines_on(cursor_, Direction::up, height_ - 1);
}

void Viewport::set_height(std::size_t height) {
  height_ = std::max<std::size_t>(height, 1);
}

bool Viewport::move(Direction direction, std::size_t lines) {
  const Spot before = std::exchange(cursor_, lines_on(cursor_, direction, lines));
  keep_cursor_in_view();
  return cursor_ != before;
}

bool Viewport::scroll(Direction direction, std::size_t lines) {
  const std::size_t height = height_of_cursor();
  const Spot before = top_;
  if (direction == Direction::up) {
    top_ = lines_on(top_, direction, lines);
  } else {
    const Spot bottom = lines_on(visible().back(), direction, lines);
    top_ = std::max(top_, lines_on(bottom, Direction::up, height_ - 1));
  }
  if (top_ == before) return move(direction, lines);
  cursor_ = lines_on(top_, Direction::down, height);
  return true;
}

void Viewport::put(Spot to, std::size_t height) {
  cursor_ = to;
  top_ = lines_on(to, Direction::up, std::min(height, height_ - 1));
}

void Viewport::jump(Spot to) {
  cursor_ = to;
  if (to < top_ || visible().back() < lines_on(to, Direction::down, height_ / 3))
    put(to, height_ / 4);
  top_ = std::min(top_, lines_on(visible().back(), Direction::up, height_ - 1));
}

Bookmark Viewport::bookmark() const {
  const FileDiff* file = sheet_.tally(cursor_.section).file;
  Bookmark mark = {file != nullptr ? path_of(file->pair) : "", {}, 0, height_of_cursor()};
  const std::vector<Sheet::Item>& items = sheet_.items(cursor_.section);
  for (std::size_t index = cursor_.item + 1; index-- > 0;) {
    if (items[index].row == nullptr) continue;
    if (mark.place && !has_place(items[index], mark.place)) break;
    mark.rank += mark.place ? 1 : 0;
    mark.place = items[index].row->place;
  }
  return mark;
}

void Viewport::go_to(const Bookmark& mark) {
  const std::optional<std::size_t> section =
      sheet_.section_of(find_file(sheet_.report(), mark.path));
  if (!section || !mark.place)
    return put(section ? Spot{*section} : end(Direction::up), mark.height);
  Spot to = sheet_.find_line(*section, Side::new_side, mark.place->new_side);
  const std::vector<Sheet::Item>& items = sheet_.items(*section);
  for (std::size_t index = 0, rank = 0; index < items.size() && rank <= mark.rank; ++index) {
    if (!has_place(items[index], mark.place)) continue;
    to.item = index;
    ++rank;
  }
  put(to, mark.height);
}

}  // namespace swapdiff
