#pragma once

#include "document/document.h"

namespace swapdiff {

// Some comments are read by tools, and stop working when their lines are joined or cut. No list
// could name them all, so any comment that does not look like plain prose is taken for one.

/// Whether a line has such a comment, as in "// @ts-ignore", "# type: int" or "x; // NOLINT".
[[nodiscard]] bool has_tool_comment(const Document& document, LineIndex line);

/// Whether a line starts with such a comment in the first column, the only place where Go obeys
/// "//go:generate" and "//line".
[[nodiscard]] bool has_fixed_column(const Document& document, LineIndex line);

/// Whether the comment around a line may be code for a tool: an example that a test runner
/// executes, the C above Go's `import "C"`, or the TOML of a Python script.
[[nodiscard]] bool may_hold_code(const Document& document, LineIndex line);

}  // namespace swapdiff
