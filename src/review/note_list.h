#pragma once

#include <string>
#include <vector>

#include "render/output.h"
#include "review/notes.h"

namespace swapdiff {

/// A note with its place and its code, as they are now or else as they were. It needs no report.
struct ListedNote {
  explicit ListedNote(const PlacedNote& placed);

  ReviewNote note;
  std::string path;
  LineNumber first;
  LineNumber last;
  std::string code;
  bool is_gone;

  /// "path:12-14", which is not yet printable.
  [[nodiscard]] std::string place() const;
};

void write_notes_as_markdown(const std::vector<ListedNote>& notes, Output& out);
void write_notes_as_json(const std::vector<ListedNote>& notes, Output& out);

}  // namespace swapdiff
