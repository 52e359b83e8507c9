#include "wording/totals.h"

#include <algorithm>

#include "input/patch/patch_layout.h"
#include "report/queries.h"
#include "report/roles.h"
#include "system/format.h"
#include "wording/file_phrases.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

std::string only_moves_phrase(const Report& report) {
  const auto has = [&](MoveKind kind) {
    return std::any_of(report.moves.begin(), report.moves.end(),
                       [kind](const Move& move) { return move.kind == kind; });
  };
  if (report.moves.empty()) return "This change only renames files";
  if (report.unit == Unit::word) return "This change only moves text";
  if (has(MoveKind::edited)) return "This change only moves lines and changes their white space";
  return has(MoveKind::reindented) ? "This change only moves and reindents lines"
                                   : "This change only moves lines";
}

}  // namespace

std::string blocks_phrase(const Tally& tally) {
  const std::uint64_t blocks = tally.blocks_in + tally.blocks_out + tally.blocks_within;
  if (blocks == 0) return {};
  return counted(blocks, "block") + (blocks == tally.blocks_in    ? " moved in"
                                     : blocks == tally.blocks_out ? " moved out"
                                                                  : " moved");
}

std::string to_read_phrase(const Tally& tally) {
  return std::to_string(tally.to_read()) + " to read";
}

std::string more_files_phrase(std::span<const FileTally> files) {
  std::vector<std::string> parts;
  for (std::size_t role = 0; role < role_names.size(); ++role) {
    const auto count = std::ranges::count(files, static_cast<FileRole>(role), &FileTally::role);
    if (count > 0) parts.push_back(formatted("{} {}", count, role_names.at(role)));
  }
  return counted(files.size(), "more file") + ": " + joined(parts);
}

std::string totals_phrase(const std::vector<FileTally>& files, Legend legend) {
  std::vector<std::string> parts;
  const auto add = [&](std::uint64_t Tally::*field, std::string_view what, std::string_view mark) {
    const std::uint64_t count = sum(files, field);
    if (count == 0) return;
    parts.push_back(parts.empty() ? counted(count, "line") : std::to_string(count));
    parts.back() += what;
    if (legend == Legend::bar_marks) parts.back() += mark;
  };
  add(&Tally::moved, " moved", " (=)");
  add(&Tally::copied, " copied", " (=)");
  add(&Tally::duplicates, " deleted as duplicates", " (=)");
  add(&Tally::replaced, " with replacements", " (=)");
  add(&Tally::reformatted, " reformatted", " (=)");
  add(&Tally::repeated, " as in an earlier file", " (=)");
  add(&Tally::listed, " told as packages", " (=)");
  add(&Tally::generated, " generated", " (=)");
  if (const std::uint64_t places = sum(files, &Tally::places); places > 0)
    parts.push_back(counted(places, "place") + " to check" +
                    (legend == Legend::bar_marks ? " (?)" : ""));
  add(&Tally::inserted, " inserted", " (+)");
  add(&Tally::deleted, " deleted", " (-)");
  add(&Tally::respaced, " with other white space", " (~)");
  LineCounts lines;
  for (const FileTally& each : files) {
    lines.inserted += each.file->numstat.inserted;
    lines.deleted += each.file->numstat.deleted;
  }
  const std::string count = counted(files.size(), "file");
  if (lines.inserted + lines.deleted == 0 && parts.empty()) return count + " changed";
  return formatted("{}, +{} -{}{}{}", count, lines.inserted, lines.deleted,
                   parts.empty() ? "" : ": ", joined(parts));
}

std::string verdict_phrase(const Report& report, const std::vector<FileTally>& files,
                           const ViewOptions& options) {
  const std::size_t unread = options.patch != nullptr ? options.patch->unread_count : 0;
  const auto [changed, to_read] = reading_counts(files);
  const std::uint64_t others = std::ranges::count_if(files, needs_reading_as_whole);
  const bool only_relocates =
      to_read == 0 && report.replacements.empty() &&
      std::ranges::none_of(report.files,
                           [](const FileDiff& file) { return file.read != nullptr; }) &&
      sum(files, &Tally::reformatted) + sum(files, &Tally::generated) +
              sum(files, &Tally::listed) ==
          0;
  if (only_relocates && others + unread == 0) return only_moves_phrase(report);
  // The edits inside a move may be lines of a hidden file.
  const std::string lines =
      to_read > changed ? counted(to_read, "line")
                        : std::to_string(to_read) + " of " + counted(changed, "changed line");
  std::string phrase = changed == 0 ? "No line changed"
                       : only_relocates
                           ? "Lines only moved"
                           : lines + (to_read == 1 ? " needs reading" : " need reading");
  if (others > 0) phrase += "; " + counted(others, "file") + " changed in other ways";
  if (unread > 0) phrase += "; " + counted(unread, "other change") + " could not be read";
  return phrase;
}

}  // namespace swapdiff
