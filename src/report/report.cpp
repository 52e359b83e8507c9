#include "swapdiff/report.h"

#include <algorithm>

#include "document/conversions.h"

namespace swapdiff {
namespace {

bool is_deleted_and_inserted(ChangeKind kind) {
  return kind == ChangeKind::content || kind == ChangeKind::indentation ||
         kind == ChangeKind::form || kind == ChangeKind::spacing;
}

std::vector<Range> ranges_of(const std::vector<Change>& changes, Region Change::*side,
                             const Text& text) {
  std::vector<Region> regions;
  for (const Change& change : changes) {
    const Region& region = change.*side;
    if (region.empty() || !is_deleted_and_inserted(change.kind)) continue;
    if (!regions.empty() && regions.back().bytes.end == region.bytes.begin) {
      regions.back().lines.end = region.lines.end;
      regions.back().bytes.end = region.bytes.end;
    } else {
      regions.push_back(region);
    }
  }
  std::vector<Range> ranges;
  ranges.reserve(regions.size());
  for (const Region& region : regions) ranges.push_back(text.range(region));
  return ranges;
}

std::vector<Range> ranges_of(const FileDiff& file, Region Change::*side, const Text& text) {
  std::vector<Range> ranges = ranges_of(file.changes, side, text);
  // The byte-order mark is no part of the text, so no change covers it.
  const std::uint32_t mark = text.bom_size();
  if (mark == 0 || !marks_differ(file.old_text, file.new_text)) return ranges;
  if (!ranges.empty() && ranges.front().offset == mark) {
    ranges.front().offset = 0;
    ranges.front().bytes += mark;
  } else {
    ranges.insert(ranges.begin(), {1, 1, 0, mark});
  }
  return ranges;
}

}  // namespace

std::vector<Range> deleted_ranges(const FileDiff& file) {
  return ranges_of(file, &Change::old_region, file.old_text);
}

std::vector<Range> inserted_ranges(const FileDiff& file) {
  return ranges_of(file, &Change::new_region, file.new_text);
}

std::vector<Range> deleted_ranges(const Report& report, const Move& move) {
  return ranges_of(move.edits, &Change::old_region, report.file(move.from.file).old_text);
}

std::vector<Range> inserted_ranges(const Report& report, const Move& move) {
  return ranges_of(move.edits, &Change::new_region, report.file(move.to.file).new_text);
}

bool only_stored_form_differs(const FilePair& pair) {
  if (!pair.old_file || !pair.new_file || pair.content_kind != ContentKind::text) return false;
  const FileVersion& before = *pair.old_file;
  const FileVersion& after = *pair.new_file;
  return !before.object_id.empty() && !after.object_id.empty() &&
         before.object_id != after.object_id && before.content.view() == after.content.view();
}

bool differs(const FileDiff& file) {
  const FilePair& pair = file.pair;
  if (pair.is_hidden) return false;
  if (pair.status != FileStatus::modified || !pair.old_file || !pair.new_file ||
      pair.old_file->mode != pair.new_file->mode) {
    return true;
  }
  if ((pair.excerpts && pair.excerpts->empty()) || !pair.notes.empty()) return true;
  if (pair.content_kind != ContentKind::text) {
    // A source that leaves both sides unread has already found that they differ.
    const std::string_view old_content = pair.old_file->content.view();
    return old_content.empty() || old_content != pair.new_file->content.view();
  }
  return only_stored_form_differs(pair) || !file.conversions.empty() ||
         std::ranges::any_of(
             file.changes, [](const Change& change) { return change.kind != ChangeKind::ignored; });
}

}  // namespace swapdiff
