#include "report/continuations.h"

#include "document/characters.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

bool cuts(const Document& document, LineIndex line) {
  return line < document.text().line_count() && document.is_continuation(line) &&
         is_blank(document.text().line(line));
}

std::size_t count_cuts(const Document& document) {
  std::size_t count = 0;
  for (LineIndex line = 0; line < document.text().line_count(); ++line)
    count += cuts(document, line) ? 1 : 0;
  return count;
}

}  // namespace

std::vector<LineIndex> cut_continuations(const FileDiff& file) {
  std::vector<LineIndex> lines;
  for (const Change& change : file.changes) {
    if (!is_move(change)) continue;
    for (const LineIndex boundary : {change.new_region.lines.begin, change.new_region.lines.end}) {
      if (cuts(*file.new_document, boundary) && (lines.empty() || lines.back() != boundary))
        lines.push_back(boundary);
    }
  }
  // A list may end with a backslash and a blank line, both before it is sorted and after.
  if (!lines.empty() && count_cuts(*file.new_document) <= count_cuts(*file.old_document))
    lines.clear();
  return lines;
}

}  // namespace swapdiff
