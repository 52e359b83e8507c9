#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "folds/frame.h"
#include "folds/indent_step.h"
#include "input/commit.h"
#include "swapdiff/report.h"

// The words in which the views describe a report. All results are printable.

namespace swapdiff {

/// "1 line", "2 lines".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

/// "LF", "CRLF" or "CR".
[[nodiscard]] std::string_view line_end_name(std::string_view line_end);

/// "#1".
[[nodiscard]] std::string move_label(MoveId id);

/// What happened to a move on the way: "1 edited", "reindented +1 tab", or nothing.
[[nodiscard]] std::string move_changes(const Report& report, const Move& move);

/// What happened to the block of a frame. For a copy: "2 differ, 1 left out".
[[nodiscard]] std::string block_changes(const Report& report, Frame frame);

/// "#1 moved from", "#1-#3 moved to" or "copied from", for the end of a block on one side.
[[nodiscard]] std::string way_phrase(const Report& report, Frame frame, Side side);

/// "31 lines, 1 edited", "31 lines, unchanged" or "3 lines in 3 pieces".
[[nodiscard]] std::string size_and_changes(const Report& report, Frame frame);

/// "200 lines reordered by 137 moves", or "reordered: 1 line moved up from line 9".
[[nodiscard]] std::string reordering_phrase(const Report& report, const Reordering& reordering);

/// What stands for an unchanged part of a very long line, and for the rest of some encoded data.
[[nodiscard]] std::string cut_phrase(std::string_view left_out, std::string_view ellipsis);
[[nodiscard]] std::string encoded_phrase(std::string_view data, std::string_view ellipsis);

/// "Tue Nov 14 22:13:20 2023 +0000", as git prints it.
[[nodiscard]] std::string date_of(const Commit& commit);

[[nodiscard]] std::string joined(const std::vector<std::string>& parts);

/// "+4 spaces", "each tab to 4 spaces" or "none".
[[nodiscard]] std::string step_phrase(IndentStep step);

/// The message without trailing white space, line by line.
[[nodiscard]] std::vector<std::string_view> message_lines(const Commit& commit);
[[nodiscard]] std::string abbreviated(std::string_view object_id);
[[nodiscard]] std::string octal(FileMode mode);
[[nodiscard]] std::string_view name_of(Engine engine);
[[nodiscard]] std::string_view name_of(FileStatus status);

}  // namespace swapdiff
