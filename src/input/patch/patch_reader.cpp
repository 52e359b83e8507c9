#include "input/patch/patch_reader.h"

#include <algorithm>

#include "document/characters.h"
#include "input/patch/file_patch_reader.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

bool tells_of_change(std::string_view line) {
  return starts_with_any(line, {"diff -", "Only in ", "Submodule ", "* Unmerged path ",
                                "Property changes on: ", "Cannot display: "}) ||
         (starts_with_any(line, {"Binary files ", "Files ", "Symbolic links "}) &&
          line.ends_with(" differ")) ||
         (line.starts_with("File ") && line.find(" while file ") != std::string_view::npos);
}

bool may_stand_between_files(std::string_view line) {
  return tells_of_change(line) ||
         starts_with_any(line, {"diff ", "Index: ", "=======", "Common subdirectories: ", "  > ",
                                "  < ", "svn:mime-type "});
}

/// Whether a diff starts in the middle of the line, as under `--line-prefix`.
bool hides_a_diff(std::string_view line, PatchInput& input) {
  const auto next_has = [&](std::initializer_list<std::string_view> parts) {
    const std::string next = input.text(1);
    return std::ranges::any_of(parts, [&](auto part) { return next.find(part) != next.npos; });
  };
  if (line.find("diff --git ") != line.npos || line.find("diff --cc ") != line.npos)
    return next_has({"index ", "mode 1", "--- "});
  return line.find("+++ ") != line.npos && next_has({"@@ -"});
}

}  // namespace

std::optional<PatchPart> PatchReader::next() {
  PatchPart part;
  bool is_empty = true;
  files_seen_.clear();
  try {
    while ((is_empty || !hurries_ || !part.files.empty() || !input_.may_wait()) &&
           input_.has_line() && read_next(part)) {
      is_empty = false;
    }
  } catch (const UnreadablePatch& fault) {
    has_other_form_ |= fault.is_other_form;
    part.fault =
        "line " + std::to_string(input_.line_number()) + " of the patch: " +
        (has_other_form_ ? "its lines do not have the form of a unified diff" : fault.what());
    part.is_other_form = has_other_form_;
    part.files.clear();
    is_broken_ = commit_is_reported_ = true;
  }
  input_.hand_over(part);
  if (!part.fault.empty()) {
    for (PatchLine& line : part.lines) line.role = LineRole::text;
    return part;
  }
  part.is_comparison |= !part.files.empty() || (is_empty && !commit_is_reported_);
  if (is_empty && !part.is_comparison) return std::nullopt;
  part.commit = commit_;
  commit_is_reported_ |= part.is_comparison;
  return part;
}

bool PatchReader::read_next(PatchPart& part) {
  const std::string text = input_.text();
  LogText::Line line = log_.read(text, input_);
  const std::string_view body = std::string_view(text).substr(line.graph_width);
  input_.set_graph_width(line.graph_width);
  if (!is_broken_ && starts_file_patch(body, input_)) return read_file(body, part);
  if (!is_broken_ && body.starts_with("@@ -")) throw UnreadablePatch("a hunk belongs to no file");
  if (std::exchange(follows_hunk_, false) && line.commit.empty()) check_end_of_hunk(body, part);
  if (!part.files.empty() && !may_stand_between_files(body)) return false;
  if (!line.commit.empty()) {
    part.is_comparison = !commit_is_reported_;
    if (part.is_comparison) return false;
    commit_ = std::move(line.commit);
    commit_is_reported_ = is_broken_ = false;
  }
  if (!line.is_of_header && !is_blank(body)) {
    part.has_loose_text = has_loose_text_ = true;
    const bool hides = hides_a_diff(body, input_);
    if (hides || tells_of_change(body)) part.unread_changes.emplace_back(body);
    // Its lines could be taken for anything.
    is_broken_ |= hides && !body.starts_with("diff ");
  }
  input_.take({});
  return true;
}

void PatchReader::check_end_of_hunk(std::string_view line, const PatchPart& part) const {
  // In a format of the user's own, a commit may start with any character.
  if (part.files.back().is_from_git && has_loose_text_ && !log_.has_known_format()) return;
  // A mail's signature starts with "-- ".
  if (line.find_first_of("+-") == 0 && line != "-- " && line != "--" && line != "---" &&
      !line.starts_with("------")) {
    throw UnreadablePatch("a hunk has more lines than its header says");
  }
}

bool PatchReader::read_file(std::string_view first_line, PatchPart& part) {
  follows_hunk_ = false;
  // With no text between two commits, a file that comes again is all that shows the second. But a
  // change of type is a deletion and then an addition.
  const bool is_again = !files_seen_.emplace(first_line).second;
  if (is_again && !(part.files.back().pair.status == FileStatus::deleted &&
                    input_.header(1).starts_with("new file ")))
    return false;
  part.files.push_back(read_file_patch(input_, static_cast<std::uint32_t>(part.files.size())));
  follows_hunk_ = !part.files.back().hunks.empty();
  return true;
}

}  // namespace swapdiff
