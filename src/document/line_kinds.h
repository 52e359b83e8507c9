#pragma once

#include <optional>
#include <string_view>

#include "swapdiff/text.h"

// What a line is, going by its look alone, so that the answers hold for any language.
namespace swapdiff {

/// How many more brackets and block comments a text opens than it closes.
[[nodiscard]] int bracket_balance(std::string_view text);

/// Whether a line starts with a mark that some language uses for comments.
[[nodiscard]] bool is_comment(std::string_view line);

/// The title of a line such as "## Title", "== Title" or one that is underlined.
[[nodiscard]] std::optional<std::string_view> title_at(const Text& text, LineIndex line);

/// Whether a line is a title, or names a section as "[section]" does.
[[nodiscard]] bool is_heading(const Text& text, LineIndex line);

/// Whether the next line that is not blank lies deeper.
[[nodiscard]] bool opens_scope(const Text& text, LineIndex line);

/// Whether the lines before and after this one may mean different things because of it: it is a
/// heading, a label, a comment, a directive or blank, or it opens or closes something.
[[nodiscard]] bool is_scope_line(const Text& text, LineIndex line);

}  // namespace swapdiff
