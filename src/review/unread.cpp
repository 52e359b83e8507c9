#include "review/unread.h"

#include "record/record.h"
#include "report/queries.h"
#include "report/read_parts.h"
#include "system/format.h"
#include "wording/file_phrases.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

ReadParts read_parts_of(const Report& report, const FileDiff& file, ReviewStore& store) {
  const std::vector<ReviewHunk> hunks = review_hunks(report, file);
  ReadParts parts;
  for (const ReviewHunk& hunk : std::span(hunks).subspan(1)) {
    if (!store.is_read(path_of(file.pair), hunk)) continue;
    parts.hunks.push_back(hunk.bytes);
    parts.line_count += hunk.lines_to_read;
  }
  // A change that needs no reading is still news, unless the file was marked as it is now.
  const bool has_only_hunks =
      !parts.hunks.empty() && !needs_reading_as_whole(tally_file(report, file)) &&
      std::ranges::all_of(file.changes, [&](const Change& each) { return parts.holds(each); });
  parts.is_whole_file = parts.hunks.size() + 1 == hunks.size() &&
                        (has_only_hunks || store.is_read(path_of(file.pair), hunks.front()));
  return parts;
}

/// Whether every change that touches a definition is left out.
bool is_read(const Report& report, const DefinitionChange& definition) {
  const auto has_news = [&](const std::optional<NamedPlace>& place, Side side) {
    if (!place) return false;
    const FileDiff& file = report.file(place->file);
    return !file.read || std::ranges::any_of(file.changes, [&](const Change& change) {
      const ByteSpan bytes = region_of(change, side).bytes;
      return !bytes.empty() && bytes.begin < place->region.bytes.end &&
             place->region.bytes.begin < bytes.end && change.kind != ChangeKind::moved_out &&
             !file.read->holds(change);
    });
  };
  return definition.to_read > 0 && report.file(definition.place().file).read &&
         !has_news(definition.to, Side::new_side) &&
         (!has_news(definition.from, Side::old_side) ||
          (definition.to && definition.from && definition.from->file != definition.to->file));
}

}  // namespace

std::string leave_out_read(Report& report, ReviewStore& store) {
  std::uint64_t lines = 0;
  std::uint64_t hunks = 0;
  std::uint64_t files = 0;
  for (const FileDiff* file : files_to_read(report)) {
    if (!store.has_marks(path_of(file->pair))) continue;
    ReadParts parts = read_parts_of(report, *file, store);
    lines += parts.line_count;
    hunks += parts.hunks.size();
    files += parts.is_whole_file ? 1 : 0;
    if (parts.is_whole_file || !parts.hunks.empty())
      report.files[file - report.files.data()].read = std::make_shared<ReadParts>(std::move(parts));
  }
  if (hunks + files == 0) return "Nothing is marked as read.";
  for (DefinitionChange& each : report.definitions)
    each.is_implied = each.is_implied || is_read(report, each);
  return formatted("Left out as read: {} in {}{}.", counted(lines, "line"), counted(hunks, "hunk"),
                   files > 0 ? ", and with them " + counted(files, "whole file") : "");
}

}  // namespace swapdiff
