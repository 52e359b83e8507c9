#pragma once

#include "document/document.h"

namespace swapdiff {

/// Whether a line is all or part of a statement that only brings names into its file. One that is
/// there for what it runs or overrides, as `import "./polyfill"` and `from a import *` are, is not.
[[nodiscard]] bool is_import(const Document& document, LineIndex line);

}  // namespace swapdiff
