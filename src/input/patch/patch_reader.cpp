#include "input/patch/patch_reader.h"

#include <algorithm>
#include <array>

#include "input/patch/file_patch_reader.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

/// The lines before a hunk take memory though the patch does not hold them.
constexpr std::uint64_t most_lines = std::uint64_t{1} << 24;

bool starts_with_any(std::string_view line, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts,
                             [&](std::string_view start) { return line.starts_with(start); });
}

bool tells_of_change(std::string_view line) {
  return starts_with_any(line, {"diff -", "Only in ", "Submodule ", "* Unmerged path ",
                                "Property changes on: ", "Cannot display: "}) ||
         (starts_with_any(line, {"Binary files ", "Files ", "Symbolic links "}) &&
          line.ends_with(" differ")) ||
         (line.starts_with("File ") && line.find(" while file ") != std::string_view::npos);
}

bool may_stand_between_files(std::string_view line) {
  return tells_of_change(line) ||
         starts_with_any(
             line, {"diff ", "Index: ", "=======", "Common subdirectories: ", "  > ", "  < "});
}

std::string_view take_commit_id(std::string_view& line) {
  constexpr std::size_t fewest_digits = 7;
  const std::string_view id = line.substr(0, line.find_first_not_of("0123456789abcdef"));
  line.remove_prefix(id.size());
  return id.size() >= fewest_digits && (line.empty() || line.front() == ' ') ? id : "";
}

}  // namespace

std::optional<PatchPart> PatchReader::next() {
  PatchPart part;
  bool is_empty = true;
  files_seen_.clear();
  last_lines_ = 0;
  try {
    while ((is_empty || !hurries_ || !part.files.empty() || !input_.may_wait()) &&
           input_.has_line() && read_next(part)) {
      is_empty = false;
    }
  } catch (const MalformedPatch& fault) {
    part.fault = "line " + std::to_string(input_.line_number()) + " of the patch: " + fault.what();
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
  const std::string line = input_.text();
  if (!is_broken_ && starts_file_patch(line, input_)) return read_file(line, part);
  if (!is_broken_ && line.starts_with("@@ -")) throw MalformedPatch("a hunk belongs to no file");
  if (!part.files.empty() && !may_stand_between_files(line)) return false;
  if (std::string commit = commit_started_by(line); !commit.empty()) {
    part.is_comparison = !commit_is_reported_;
    if (part.is_comparison) return false;
    commit_ = std::move(commit);
    commit_is_reported_ = is_broken_ = false;
  }
  if (part.unread_change.empty() && tells_of_change(line)) part.unread_change = line;
  input_.take({});
  return true;
}

bool PatchReader::read_file(std::string_view first_line, PatchPart& part) {
  // With no text between two commits, a file that comes again is all that shows the second. But a
  // change of type is a deletion and then an addition.
  const bool is_again = !files_seen_.emplace(first_line).second;
  if (is_again && !(part.files.back().pair.status == FileStatus::deleted &&
                    input_.header(1).starts_with("new file ")))
    return false;
  part.files.push_back(read_file_patch(input_, static_cast<std::uint32_t>(part.files.size())));
  if (const std::vector<PatchHunk>& hunks = part.files.back().hunks; !hunks.empty()) {
    last_lines_ += std::max(hunks.back().first_line.old_side, hunks.back().first_line.new_side);
  }
  if (last_lines_ > most_lines)
    throw MalformedPatch("the line numbers before this line are too large");
  return true;
}

std::string PatchReader::commit_started_by(std::string_view line) {
  const Marker marker = take_prefix(line, "commit ") ? Marker::log
                        : take_prefix(line, "From ") ? Marker::mail
                                                     : Marker::one_line;
  const std::string_view id = take_commit_id(line);
  if (id.empty() || (marker_ != Marker::unknown && marker != marker_)) return {};
  if (marker == Marker::log && !line.empty() && !line.starts_with(" (")) return {};
  marker_ = marker;
  return std::string(id);
}

}  // namespace swapdiff
