#include "review/progress.h"

#include "report/queries.h"
#include "wording/file_phrases.h"

namespace swapdiff {

ReviewProgress::ReviewProgress(Sheet& sheet, ReviewStore& store)
    : sheet_(sheet), store_(store), sections_(sheet.section_count()) {
  for (std::size_t section = 1; section < sections_.size(); ++section) {
    const FileTally& own = sheet.tally(section);
    const Left all = {own.tally.to_read() + own.tally.read, needs_reading_as_whole(own) ? 1U : 0U};
    sections_[section].left = all;
    at_first_ = {at_first_.lines + all.lines, at_first_.files + all.files};
  }
  left_ = at_first_;
  for (std::size_t section = 1; section < sections_.size(); ++section) {
    if (store.has_marks(path_of(sheet.tally(section).file->pair))) count(section);
  }
}

void ReviewProgress::count(std::size_t section) {
  const FileDiff& file = *sheet_.tally(section).file;
  Section& own = sections_[section];
  if (own.hunks.empty()) own.hunks = review_hunks(sheet_.report(), file);
  own.is_read.clear();
  Left now;
  for (const ReviewHunk& hunk : own.hunks) {
    own.is_read.push_back(store_.is_read(path_of(file.pair), hunk));
    now.lines += own.is_read.back() ? 0 : hunk.lines_to_read;
  }
  now.files = !own.is_read.front() && needs_reading_as_whole(sheet_.tally(section)) ? 1 : 0;
  left_ = {left_.lines - own.left.lines + now.lines, left_.files - own.left.files + now.files};
  own.left = now;
}

std::uint64_t ReviewProgress::left_in(std::size_t section,
                                      const DefinitionChange& definition) const {
  const Section& own = sections_[section];
  const Side side = definition.to ? Side::new_side : Side::old_side;
  const LineSpan lines = definition.place().region.lines;
  for (std::size_t index = 1; index < own.hunks.size(); ++index) {
    const LineSpan hunk = own.hunks[index].lines[side];
    if (!own.is_read[index] && hunk.begin <= lines.end && lines.begin <= hunk.end)
      return definition.to_read;
  }
  return own.hunks.empty() ? definition.to_read : 0;
}

std::optional<std::size_t> ReviewProgress::hunk_at(Spot at) {
  const std::vector<ReviewHunk>& hunks = sections_[at.section].hunks;
  const Sheet::Item& item = sheet_.item(at);
  if (item.kind == Sheet::Item::Kind::header && !hunks.empty()) {
    const bool has_own = hunks.size() == 1 || needs_reading_as_whole(sheet_.tally(at.section));
    return has_own ? std::optional(0) : std::nullopt;
  }
  const Row* row = item.row;
  if (row == nullptr || hunks.size() < 2 ||
      (item.fold() != nullptr && !row->frame.is_open() && !row->needs_reading))
    return std::nullopt;
  const bool is_old = row->frame.has_block()
                          ? row->frame.own_side(sheet_.report()) == Side::old_side
                          : row->old_cell.line && !row->new_cell.line;
  const Side side = is_old ? Side::old_side : Side::new_side;
  const LineIndex line = row->place[side];
  const auto distance = [&](const ReviewHunk& hunk) {
    const LineSpan lines = hunk.lines[side];
    return line < lines.begin ? lines.begin - line : line + 1 - std::min(line + 1, lines.end);
  };
  auto hunk = std::partition_point(hunks.begin() + 1, hunks.end() - 1, [&](const ReviewHunk& each) {
    return each.lines[side].end <= line;
  });
  if (hunk != hunks.begin() + 1 && distance(hunk[-1]) < distance(*hunk)) --hunk;
  return row->needs_reading || distance(*hunk) <= hunk_context ? std::optional(hunk - hunks.begin())
                                                               : std::nullopt;
}

bool ReviewProgress::is_marked(Spot at) {
  if (sheet_.item(at).kind == Sheet::Item::Kind::header && is_file_marked(at.section)) return true;
  const std::optional<std::size_t> hunk = hunk_at(at);
  return hunk && sections_[at.section].is_read[*hunk];
}

bool ReviewProgress::is_unread(Spot at) {
  const Sheet::Item& item = sheet_.item(at);
  if (item.kind == Sheet::Item::Kind::header) return left_in(at.section).files > 0;
  const bool shows_its_rows = item.fold() != nullptr && item.fold()->is_open;
  return item.row != nullptr && item.row->needs_reading && !shows_its_rows && !is_marked(at);
}

bool ReviewProgress::is_file_marked(std::size_t section) const {
  const Section& own = sections_[section];
  return own.left.empty() && std::ranges::count(own.is_read, true) > 0;
}

void ReviewProgress::set_read(std::size_t section, std::span<const ReviewHunk> hunks,
                              bool is_read) {
  store_.set_read(path_of(sheet_.tally(section).file->pair), hunks, is_read);
  count(section);
}

bool ReviewProgress::toggle_hunk(Spot at) {
  if (at.section == 0) return false;
  count(at.section);
  const Section& own = sections_[at.section];
  const std::optional<std::size_t> hunk = hunk_at(at);
  if (hunk) set_read(at.section, std::span(own.hunks).subspan(*hunk, 1), !own.is_read[*hunk]);
  return hunk.has_value();
}

void ReviewProgress::toggle_file(std::size_t section) {
  if (section == 0) return;
  count(section);
  set_read(section, sections_[section].hunks, !is_file_marked(section));
}

}  // namespace swapdiff
