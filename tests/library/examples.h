#pragma once

#include <optional>
#include <string>
#include <vector>

#include "swapdiff/diff.h"

namespace swapdiff::test {

using Lines = std::vector<std::string>;

/// A C function of `statements` + 4 lines with its comment, and a blank line after it. No two names
/// share a line that has letters.
[[nodiscard]] std::string function(const std::string& name, int statements = 3);

/// Heavy enough to stay in place while other functions move past it.
inline const std::string stays = function("stays", 30);

[[nodiscard]] std::string indented(const std::string& text, const std::string& by = "    ");
/// Replaces every occurrence, of which there must be at least one.
[[nodiscard]] std::string replaced(std::string text, const std::string& from,
                                   const std::string& to);
[[nodiscard]] std::string to_utf16(const std::string& ascii, Encoding encoding);

[[nodiscard]] FilePair file_pair(const std::string& path, std::optional<std::string> old_content,
                                 std::optional<std::string> new_content);

/// Like `diff`, but throws if the report is unsound.
[[nodiscard]] Report sound_diff(std::vector<FilePair> pairs, const DiffOptions& options = {});
[[nodiscard]] Report sound_diff(const std::string& old_content, const std::string& new_content,
                                const DiffOptions& options = {});

[[nodiscard]] DiffOptions by_word();

/// The new text of each move.
[[nodiscard]] Lines moved_texts(const Report& report);
/// Each change that is no end of a move, as "KIND -old text+new text".
[[nodiscard]] Lines other_changes(const Report& report);
[[nodiscard]] Lines edits_of(const Report& report, const Move& move);

}  // namespace swapdiff::test
