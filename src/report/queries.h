#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "document/document.h"
#include "input/file_kinds.h"
#include "support/sides.h"
#include "swapdiff/report.h"

// Small questions about a report that several views ask.

namespace swapdiff {

/// Adds up rising spans of lines. By word, several may touch the same line.
class LineCounter {
 public:
  std::uint64_t fresh(LineSpan lines) {
    const LineIndex begin = std::max(lines.begin, counted_);
    if (begin >= lines.end) return 0;
    counted_ = lines.end;
    return lines.end - begin;
  }

 private:
  LineIndex counted_ = 0;
};

/// The files that a view shows.
[[nodiscard]] std::vector<const FileDiff*> differing_files(const Report& report);

/// The files that a person is shown: a conflicted one once, as its difference from one side, and
/// none that `--unread` leaves out.
[[nodiscard]] std::vector<const FileDiff*> files_to_read(const Report& report);

/// Whether one of the report's files is such a difference.
[[nodiscard]] bool is_in_conflict(const Report& report, const FileDiff& file);

/// Whether a patch says that a file differs, and not how.
[[nodiscard]] inline bool is_content_unknown(const FilePair& pair) {
  return pair.excerpts && pair.excerpts->empty();
}

/// The old path, or the new one of a file that was added.
[[nodiscard]] const std::string& old_path_of(const FilePair& pair);

[[nodiscard]] inline bool has_two_paths(const FilePair& pair) {
  return pair.status == FileStatus::renamed || pair.status == FileStatus::copied;
}

[[nodiscard]] inline bool mode_changed(const FilePair& pair) {
  return pair.old_file && pair.new_file && pair.old_file->mode != pair.new_file->mode;
}

/// Also right for a file so large that it was not read.
[[nodiscard]] bool content_differs(const FilePair& pair);

/// The bytes of a side, or none where it is absent.
[[nodiscard]] inline std::string_view content_of(const std::optional<FileVersion>& version) {
  return version ? version->content.view() : std::string_view();
}

/// Whether the file was compared symbol by symbol.
[[nodiscard]] inline bool is_text(const FileDiff& file) {
  return file.pair.content_kind == ContentKind::text && file.pair.status != FileStatus::unmerged;
}

[[nodiscard]] inline bool is_move(const Change& change) {
  return change.kind == ChangeKind::moved_out || change.kind == ChangeKind::moved_in;
}

/// The side on which a copy is a change of its file.
[[nodiscard]] inline Side own_side(const Copy& copy) {
  return copy.role == CopyRole::added ? Side::new_side : Side::old_side;
}

/// The side on which a move is shown: where it arrives, unless that file is hidden.
[[nodiscard]] inline Side shown_side(const Report& report, const Move& move) {
  return report.file(move.to.file).pair.is_hidden ? Side::old_side : Side::new_side;
}

/// Whether a definition lies in hidden files only.
[[nodiscard]] inline bool is_hidden(const Report& report, const DefinitionChange& definition) {
  return report.file(definition.place().file).pair.is_hidden &&
         (!definition.from || report.file(definition.from->file).pair.is_hidden);
}

[[nodiscard]] inline bool converts(const FileDiff& file, Conversion::Aspect aspect) {
  return std::ranges::find(file.conversions, aspect, &Conversion::aspect) != file.conversions.end();
}

[[nodiscard]] inline bool converts_every_line_end(const FileDiff& file) {
  return converts(file, Conversion::Aspect::line_ends) &&
         file.old_text.line_ends() != LineEnds::mixed &&
         file.new_text.line_ends() != LineEnds::mixed;
}

/// Whether a file has conversions that say what became of each line. "LF to mixed" does not.
[[nodiscard]] inline bool has_exact_conversions(const FileDiff& file) {
  return converts(file, Conversion::Aspect::line_ends) ? converts_every_line_end(file)
                                                       : !file.conversions.empty();
}

/// Whether the file's conversions account for the change.
[[nodiscard]] inline bool is_conversion(const FileDiff& file, const Change& change) {
  return change.kind == ChangeKind::form && has_exact_conversions(file);
}

[[nodiscard]] inline const Text& text_on(const FileDiff& file, Side side) {
  return side == Side::old_side ? file.old_text : file.new_text;
}

/// Only for a text file.
[[nodiscard]] inline Documents documents_of(const FileDiff& file) {
  return {file.old_document.get(), file.new_document.get()};
}

/// Those that hold the two ends of a move or a copy.
[[nodiscard]] inline Documents documents_of(const Report& report, const Move& link) {
  return {report.file(link.from.file).old_document.get(),
          report.file(link.to.file).new_document.get()};
}

/// The number that people see, from 1.
template <class Id>
[[nodiscard]] constexpr std::uint32_t number_of(Id id) {
  return static_cast<std::uint32_t>(id) + 1;
}

[[nodiscard]] inline const Region& region_of(const Change& change, Side side) {
  return side == Side::old_side ? change.old_region : change.new_region;
}

[[nodiscard]] inline const MoveEnd& end_on(const Move& link, Side side) {
  return side == Side::old_side ? link.from : link.to;
}

/// Where a line's text ends, before any line end.
[[nodiscard]] inline ByteOffset text_end(const Text& text, LineIndex line) {
  return text.line_start(line) + static_cast<ByteOffset>(text.line(line).size());
}

}  // namespace swapdiff
