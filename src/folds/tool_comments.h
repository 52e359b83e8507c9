#pragma once

#include "document/document.h"

namespace swapdiff {

// Some comments are read by tools, and stop working when their lines are joined or cut. No list
// could name them all, so any comment that does not look like plain prose is taken for one.

/// Whether a line has such a comment, as in "// @ts-ignore", "# type: int" or "x; // NOLINT".
[[nodiscard]] bool has_tool_comment(const Document& document, LineIndex line);

/// Whether a line of a comment follows the start of an example, which a test runner may execute.
[[nodiscard]] bool follows_example(const Document& document, LineIndex line);

}  // namespace swapdiff
