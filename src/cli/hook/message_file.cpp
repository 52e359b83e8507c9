#include "cli/hook/message_file.h"

#include "config/git_version.h"
#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

/// Git drops this comment and all that follows, under `-v` and `--cleanup=scissors`.
constexpr std::string_view scissors = " ------------------------ >8 ------------------------";

/// Where a line with just this text starts, at or after the start of a line.
std::size_t find_line(std::string_view message, const std::string& text, std::size_t from = 0) {
  return ('\n' + std::string(message)).find('\n' + text + '\n', from);
}

std::optional<std::string> comment_mark(std::string_view message, bool has_status,
                                        const Config& config) {
  std::string mark = "#";
  for (const auto& [key, value] : config.entries()) {
    if (key == "core.commentchar" || (key == "core.commentstring" && git_is_at_least(45)))
      mark = value.value_or(mark);
  }
  if (lower_case(mark) != "auto") return mark;
  // Git has taken one that starts no line of the message. Its status has a line with only that.
  mark.clear();
  for (const char candidate : std::string_view("#;@!$%^&|:")) {
    if (find_line(message, {candidate}) != message.npos) mark += candidate;
  }
  return has_status && mark.size() == 1 ? std::optional(mark) : std::nullopt;
}

/// Where the comment lines at the end of a text begin.
std::size_t start_of_last_comments(std::string_view text, const std::string& mark) {
  std::size_t start = 0;
  for (std::string_view rest = text; !rest.empty();) {
    if (!take_field(rest, '\n').starts_with(mark)) start = text.size() - rest.size();
  }
  return start;
}

}  // namespace

std::optional<CommentPlace> find_comment_place(std::string_view message, const CommitCall& call,
                                               const Config& config) {
  const std::string cleanup =
      call.cleanup.value_or(config.string("commit.cleanup").value_or("default"));
  const bool has_status =
      call.lists_status.value_or(config.boolean("commit.status").value_or(true));
  const std::optional<std::string> mark = comment_mark(message, has_status, config);
  if (!mark || !has_item("default strip scissors", cleanup)) return std::nullopt;
  // After the first paragraph of git's comments, which says how to write the message.
  const std::size_t cut =
      std::min(find_line(message, *mark + std::string(scissors)), message.size());
  const bool keeps_comments = cleanup == "scissors";
  const std::size_t gap = find_line(
      message, *mark, keeps_comments ? cut : start_of_last_comments(message.substr(0, cut), *mark));
  if (gap != message.npos && (keeps_comments || gap < cut))
    return CommentPlace{gap + mark->size() + 1, *mark};
  return keeps_comments ? std::nullopt : std::optional(CommentPlace{cut, *mark});
}

std::string with_comments(std::string message, const CommentPlace& place, std::string_view lines) {
  // The cursor starts in the first line, which must stay free for the subject.
  std::string comments = place.offset > 0 && message[place.offset - 1] == '\n' ? "" : "\n";
  while (!lines.empty()) {
    const std::string_view line = take_field(lines, '\n');
    comments.append(place.mark)
        .append(line.empty() || line.starts_with(' ') ? "" : " ")
        .append(line) += '\n';
  }
  return message.insert(place.offset, comments + place.mark + '\n');
}

}  // namespace swapdiff
