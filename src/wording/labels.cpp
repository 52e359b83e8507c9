#include "wording/labels.h"

#include <vector>

#include "wording/mechanical.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

std::string_view unchanged_noun(const Report& report, Frame frame) {
  if (!frame.copy) return frame.reordering ? "reordered line" : "unchanged line";
  return frame.own_side(report) == Side::new_side ? "more copied line" : "more deleted line";
}

}  // namespace

std::string LabelWords::of(const Note& note, Frame frame) const {
  const std::string quote = std::string(note.quote) + (note.is_quote_cut ? "..." : "");
  switch (note.kind) {
    case Note::Kind::only_white_space:
      return "white space only";
    case Note::Kind::indentation:
      return "indentation only: " + step_phrase(note.step);
    case Note::Kind::unusual_indentation:
      return "indented unlike the rest: " + step_phrase(note.step);
    case Note::Kind::indented_with_tabs:
      return "indented with tabs";
    case Note::Kind::no_final_newline:
      return "No newline at end of file";
    case Note::Kind::section:
      return "under " + quote;
    case Note::Kind::omitted_line:
      return "not copied: " + quote;
    case Note::Kind::omitted_words:
      return "the original has: " + quote;
    case Note::Kind::encoded_data:
      break;
  }
  const Region data = text_of_rows(report, file, frame, note.side).region(note.lines);
  return counted(note.lines.size() - 1, "more line") + " of encoded data, " +
         counted(data.bytes.size(), "byte") + " in all";
}

std::string LabelWords::of(const Statement& statement) const {
  switch (statement.kind) {
    case Statement::Kind::example:
      return replacement_phrase(report.replacement(statement.replacements.front()), arrow);
    case Statement::Kind::packages:
      return std::string(packages_phrase);
    case Statement::Kind::repeat:
      return repeat_phrase(report, report.repeat(statement.repeat), short_paths);
    case Statement::Kind::layout:
      return "layout only";
    case Statement::Kind::blank_lines_deleted:
      return "layout only: " + counted(statement.count, "blank line") + " deleted";
    case Statement::Kind::replacements:
      break;
  }
  std::vector<std::string> wordings;
  for (const ReplacementId id : statement.replacements)
    wordings.push_back(wording_phrase(report.replacement(id), arrow));
  return joined(wordings);
}

std::string LabelWords::of(const Fold& fold, Frame frame) const {
  const Text& text = text_of_rows(report, file, frame, Side::new_side);
  if (fold.kind == FoldKind::repeat) {
    return repeated_phrase(report, report.repeat(fold.repeat),
                           text.number(fold.lines.new_side.begin), short_paths) +
           (fold.needs_reading ? ", but among other lines" : "");
  }
  std::string mechanical = folded_phrase(report, fold.mechanical, text, arrow);
  if (fold.kind == FoldKind::mechanical || fold.unchanged == 0) return mechanical;
  return counted(fold.unchanged, unchanged_noun(report, frame)) +
         (mechanical.empty() ? "" : "; " + mechanical);
}

}  // namespace swapdiff
